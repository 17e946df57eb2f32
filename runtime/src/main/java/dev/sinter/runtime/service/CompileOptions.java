package dev.sinter.runtime.service;

import dev.sinter.runtime.value.Name;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a user decides about a compilation.
 *
 * @param strict whether a 1.0 stylesheet gets pure XSLT 3.0 behaviour
 * @param optimizes whether the optimizer runs; without it, nothing streams
 * @param staticParameters untyped texts, by names written as <code>{uri}local</code>; sorted
 * @param packages the URIs of library packages
 */
public record CompileOptions(
        boolean strict,
        boolean optimizes,
        Map<String, String> staticParameters,
        List<String> packages,
        Extensions extensions) {
    /** Starts the value of a static parameter that is an XPath expression. No text of XML has it. */
    public static final String EXPRESSION = "\uFFFF";

    public static final CompileOptions STANDARD = new CompileOptions(false, true, Map.of(), List.of(), Extensions.NONE);

    public CompileOptions {
        staticParameters = Collections.unmodifiableMap(new TreeMap<>(staticParameters));
        packages = List.copyOf(packages);
    }

    public CompileOptions withOptimizer(boolean isOn) {
        return new CompileOptions(strict, isOn, staticParameters, packages, extensions);
    }

    public CompileOptions withExtensions(Extensions others) {
        return new CompileOptions(strict, optimizes, staticParameters, packages, others);
    }

    public CompileOptions withStrict(boolean newStrict) {
        return new CompileOptions(newStrict, optimizes, staticParameters, packages, extensions);
    }

    public CompileOptions withStaticParameter(String name, String value) {
        Map<String, String> parameters = new TreeMap<>(staticParameters);
        parameters.put(Name.ofClark(name).clark(), Objects.requireNonNull(value));
        return new CompileOptions(strict, optimizes, parameters, packages, extensions);
    }

    public CompileOptions withPackages(List<String> newPackages) {
        return new CompileOptions(strict, optimizes, staticParameters, newPackages, extensions);
    }
}
