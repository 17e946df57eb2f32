package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.xpath.Signature;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xslt.Grammar;
import dev.sinter.error.Location;
import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.functions.FunctionClasses;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The functions that Sinter implements. A signature is parsed when its name is first asked for. */
public final class FunctionLibrary {

    /** The one function that takes any number of arguments, from two up. */
    public static final Name CONCAT = new Name("", Name.FUNCTIONS_URI, "concat");

    private static final Site SITE = Site.outermost(
            new Location("", 0, 0),
            ExsltModules.PREFIXES
                    .with("fn", Name.FUNCTIONS_URI)
                    .with("xs", Name.SCHEMA_URI)
                    .with("math", Name.FUNCTIONS_URI + "/math")
                    .with("map", Name.FUNCTIONS_URI + "/map")
                    .with("array", Name.FUNCTIONS_URI + "/array"));

    private static final Map<Name, List<BuiltInFunction>> PARSED = new ConcurrentHashMap<>();

    /** The methods of each module of EXSLT that has been asked for, by its namespace. */
    private static final Map<String, Map<Name, List<Method>>> MODULES = new ConcurrentHashMap<>();

    private FunctionLibrary() {}

    /** The declared methods that a call with so many arguments may mean; none for a function that the lowering builds. */
    public static List<BuiltInFunction> overloads(Name name, int arity) {
        return declared(name, arity, false);
    }

    /** As {@link #overloads}, for a call that keeps the results of XSLT 1.0. */
    public static List<BuiltInFunction> legacyOverloads(Name name, int arity) {
        List<BuiltInFunction> legacy = declared(name, arity, true);
        return legacy.isEmpty() ? overloads(name, arity) : legacy;
    }

    private static List<BuiltInFunction> declared(Name name, int arity, boolean legacy) {
        List<BuiltInFunction> overloads = new ArrayList<>();
        for (BuiltInFunction function : named(name)) {
            if (function.method().getAnnotation(Function.class).legacy() != legacy) {
                continue;
            }
            List<BuiltInFunction.Parameter> parameters = function.parameters();
            if (arity == parameters.size()
                    || (arity >= 0
                            && arity < parameters.size()
                            && parameters.get(arity).defaultValue() != null)) {
                overloads.add(function);
            }
        }
        return overloads;
    }

    public static boolean isAvailable(Name name, int arity) {
        return LoweredFunctions.ALL.containsKey(new FunctionName(
                        ExsltModules.canonical(name), name.equals(CONCAT) ? Math.min(arity, 2) : arity))
                || !overloads(name, arity).isEmpty();
    }

    /** The signature of an available function, with as many parameters as the arity; but {@link #CONCAT} has two. */
    public static Signature signature(Name name, int arity) {
        String lowered = LoweredFunctions.ALL.get(
                new FunctionName(ExsltModules.canonical(name), name.equals(CONCAT) ? 2 : arity));
        if (lowered != null) {
            return Signature.parse(Snippet.of(lowered, SITE));
        }
        BuiltInFunction general =
                Collections.min(overloads(name, arity), Comparator.comparing(FunctionLibrary::mayBeShortCut));
        List<Signature.Parameter> parameters = general.parameters().stream()
                .limit(arity)
                .map(parameter -> new Signature.Parameter(parameter.name(), parameter.type(), null))
                .toList();
        return new Signature(general.name(), parameters, general.result());
    }

    /** Where a function has several methods, those for nodes and doubles only save a conversion. */
    private static boolean mayBeShortCut(BuiltInFunction function) {
        return function.parameters().stream()
                .map(parameter -> parameter.type().item())
                .anyMatch(item ->
                        item instanceof ItemTest.NodeTest || item.equals(new ItemTest.AtomicTest(AtomicType.DOUBLE)));
    }

    /** All that can be called, in a fixed order. {@link #CONCAT} is listed with two arguments only. */
    public static List<FunctionName> available() {
        Namespaces exslt = ExsltModules.PREFIXES;
        return available(
                name -> true,
                IntStream.range(0, exslt.size()).mapToObj(exslt::uri).toList());
    }

    /** Some of those, with the extension functions of these namespaces only. The signatures of the others are not parsed. */
    public static List<FunctionName> available(Predicate<Name> wanted, List<String> uris) {
        Set<FunctionName> all = new TreeSet<>(Comparator.<FunctionName, String>comparing(
                        function -> function.name().clark())
                .thenComparingInt(FunctionName::arity));
        LoweredFunctions.ALL.keySet().stream()
                .filter(function -> wanted.test(function.name()))
                .filter(function -> !StandardFunctions.isExtension(function.name())
                        || uris.contains(function.name().uri()))
                .forEach(all::add);
        List<Name> names = new ArrayList<>(Declared.METHODS.keySet());
        for (String uri : uris) {
            names.addAll(module(uri).keySet());
            ExsltModules.aliasesIn(uri).forEach((local, canonical) -> {
                Name alias = new Name("", uri, local);
                if (wanted.test(alias)) {
                    available(canonical::equals, List.of(canonical.uri()))
                            .forEach(function -> all.add(new FunctionName(alias, function.arity())));
                }
            });
        }
        for (Name name : names.stream().filter(wanted).toList()) {
            for (BuiltInFunction function : named(name)) {
                for (int arity = 0; arity <= function.parameters().size(); arity++) {
                    if (isAvailable(name, arity)) {
                        all.add(new FunctionName(name, arity));
                    }
                }
            }
        }
        return List.copyOf(all);
    }

    /** The XSLT elements for which {@code element-available} is true (XSLT 3.0, 24.2.2). */
    public static List<Name> availableElements() {
        return Grammar.elements().stream()
                .map(local -> new Name("xsl", Name.XSLT_URI, local))
                .toList();
    }

    /** Those of them that are instructions, which are all that {@code element-available} knows in XSLT 1.0 and 2.0. */
    public static List<Name> availableInstructions() {
        return Grammar.instructions().stream()
                .map(local -> new Name("xsl", Name.XSLT_URI, local))
                .toList();
    }

    private static List<BuiltInFunction> named(Name written) {
        Name name = ExsltModules.canonical(written);
        List<Method> methods = (StandardFunctions.isExtension(name) ? module(name.uri()) : Declared.METHODS).get(name);
        return methods == null
                ? List.of()
                : PARSED.computeIfAbsent(
                        name,
                        unused -> methods.stream()
                                .sorted(Comparator.comparing(Method::toString))
                                .map(FunctionLibrary::parse)
                                .toList());
    }

    private static BuiltInFunction parse(Method method) {
        Signature signature =
                Signature.parse(Snippet.of(method.getAnnotation(Function.class).value(), SITE));
        List<BuiltInFunction.Parameter> parameters = signature.parameters().stream()
                .map(parameter ->
                        new BuiltInFunction.Parameter(parameter.name(), parameter.type(), parameter.defaultValue()))
                .toList();
        return new BuiltInFunction(signature.name(), parameters, signature.result(), method);
    }

    /** Apart, so that a stylesheet that calls no declared function needs no reflection. */
    private static final class Declared {
        static final Map<Name, List<Method>> METHODS = methodsOf(FunctionClasses.all());
    }

    private static Map<Name, List<Method>> module(String uri) {
        return ExsltModules.hasFunctionsIn(uri)
                ? MODULES.computeIfAbsent(uri, first -> methodsOf(ExsltModules.classesOf(uri)))
                : Map.of();
    }

    private static Map<Name, List<Method>> methodsOf(List<Class<?>> owners) {
        Map<Name, List<Method>> methods = new HashMap<>();
        for (Class<?> owner : owners) {
            for (Method method : owner.getDeclaredMethods()) {
                Function declaration = method.getAnnotation(Function.class);
                if (declaration != null) {
                    String lexical =
                            declaration.value().substring(0, declaration.value().indexOf('('));
                    Name name = Objects.requireNonNull(SITE.namespaces().expand(lexical, Name.FUNCTIONS_URI));
                    methods.computeIfAbsent(name, unused -> new ArrayList<>()).add(method);
                }
            }
        }
        return methods;
    }
}
