package dev.sinter.compiler.pipeline;

import dev.sinter.compiler.core.CorePrinter;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.emit.Emitter;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.compiler.link.DynamicExpressions;
import dev.sinter.compiler.link.ExtensionLibrary;
import dev.sinter.compiler.link.LinkOptions;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.link.Linker;
import dev.sinter.compiler.lower.Lowering;
import dev.sinter.compiler.optimize.Optimizer;
import dev.sinter.compiler.stream.Streamer;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.StackGuard;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Limit;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.xml.transform.Source;

/** The way from a stylesheet's files to its classes. Every phase recurses over trees, so each gets a large stack. */
public final class Phases {
    public static final String NAME_IN_MEMORY = CompilerService.NAME_IN_MEMORY;

    private Phases() {}

    public static LinkedStylesheet link(Source source, Resources resources, boolean strict) {
        return link(source, resources, CompileOptions.STANDARD.withStrict(strict));
    }

    public static LinkedStylesheet link(Source source, Resources resources, CompileOptions options) {
        Linker linker = new Linker(source, resources, linkOptions(options, resources), new StaticEngine(resources));
        LinkedStylesheet stylesheet = onLargeStack(linker::finish, Resources.uriOf(source));
        linker.warnings().forEach(resources::warn);
        return stylesheet;
    }

    private static LinkOptions linkOptions(CompileOptions options, Resources resources) {
        Map<Name, Sequence> values = new HashMap<>();
        for (Map.Entry<String, String> parameter : options.staticParameters().entrySet()) {
            values.put(Name.ofClark(parameter.getKey()), staticValue(parameter.getValue(), resources));
        }
        List<Source> packages = new ArrayList<>();
        for (String uri : options.packages()) {
            try {
                packages.add(resources.resolve(uri, "", "XTSE0165"));
            } catch (Fault fault) {
                throw new SinterException(fault.code(), fault.description(), new Location(uri, 0, 0), fault.getCause());
            }
        }
        return LinkOptions.of(options.strict())
                .withStaticParameters(values)
                .withPackages(packages)
                .withExtensions(ExtensionLibrary.of(options.extensions()));
    }

    private static Sequence staticValue(String given, Resources resources) {
        if (!given.startsWith(CompileOptions.EXPRESSION)) {
            return StringValue.untyped(given);
        }
        Site site = Site.outermost(new Location("", 0, 0), Namespaces.NONE.with("xs", Name.SCHEMA_URI));
        LinkedStylesheet expression = DynamicExpressions.link(given.substring(1), site, List.of(), List.of());
        return new StaticEngine(resources).valueOf(expression, DynamicExpressions.TEMPLATE);
    }

    /** Those that a run can set. */
    static List<Binding> parameters(LinkedStylesheet stylesheet) {
        List<Binding> parameters = new ArrayList<>();
        for (Declaration.Global global : stylesheet.globals().values()) {
            if (global.isParameter()) {
                parameters.add(global.binding());
            }
        }
        return parameters;
    }

    static List<String> parameterNames(LinkedStylesheet stylesheet) {
        return parameters(stylesheet).stream()
                .map(parameter -> parameter.name().clark())
                .toList();
    }

    /** The optimized core as text, and whether it streams. */
    public static String core(LinkedStylesheet stylesheet, CompileOptions options) {
        return onLargeStack(
                () -> {
                    Streamer.Result result = finished(stylesheet, options, new Signatures(), false);
                    return CorePrinter.print(result.unit()) + "; " + String.join("\n; ", result.report()) + "\n";
                },
                stylesheet.site().location().systemId());
    }

    /** The class files, by their binary names. */
    public static Map<String, byte[]> classes(LinkedStylesheet stylesheet, String name) {
        return classes(stylesheet, name, CompileOptions.STANDARD);
    }

    public static Map<String, byte[]> classes(LinkedStylesheet stylesheet, String name, CompileOptions options) {
        return classes(stylesheet, name, options, false);
    }

    static Map<String, byte[]> classes(
            LinkedStylesheet stylesheet, String name, CompileOptions options, boolean sourceIsSmall) {
        Signatures signatures = new Signatures();
        return onLargeStack(
                () -> Emitter.emit(
                        stylesheet.isStatic()
                                ? optimized(stylesheet)
                                : finished(stylesheet, options, signatures, sourceIsSmall)
                                        .unit(),
                        name,
                        null,
                        signatures),
                stylesheet.site().location().systemId());
    }

    private static Streamer.Result finished(
            LinkedStylesheet stylesheet, CompileOptions options, Signatures signatures, boolean sourceIsSmall) {
        Unit lowered = Lowering.lower(stylesheet);
        if (!options.optimizes()) {
            return Streamer.refuse(Optimizer.doLeast(lowered), "the optimizer is off");
        }
        Unit unit = Optimizer.optimize(lowered, signatures);
        return sourceIsSmall ? Streamer.applyForSmallSource(unit, signatures) : Streamer.apply(unit, signatures);
    }

    static Unit optimized(LinkedStylesheet stylesheet) {
        return Optimizer.optimize(Lowering.lower(stylesheet));
    }

    static <T> T onLargeStack(Callable<T> phase, String systemId) {
        try {
            return StackGuard.callOnLargeStack(phase);
        } catch (StackOverflowError overflow) {
            throw new SinterException(
                    Fault.LIMIT,
                    "the stylesheet nests too deeply for the compiler's stack; the system property "
                            + Limit.STACK.property() + " enlarges that",
                    new Location(systemId, 0, 0));
        } catch (Fault fault) {
            throw new SinterException(
                    fault.code(), fault.description(), new Location(systemId, 0, 0), fault.getCause());
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }
}
