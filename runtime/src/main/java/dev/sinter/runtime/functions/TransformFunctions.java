package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.CollectedResults;
import dev.sinter.runtime.exec.DynamicCompiler;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.NestedTransformation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.Start;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.ResultOutput;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.ArrayType;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.MapType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Running another stylesheet (Functions and Operators 3.1, 16.3.2). */
public final class TransformFunctions {
    private static final String INVALID = "FOXT0002";
    private static final Name INITIAL_TEMPLATE = new Name("xsl", Name.XSLT_URI, "initial-template");
    private static final RequiredType NAME = one(AtomicType.QNAME);
    private static final RequiredType NODE = one(NodeType.ANY);
    private static final RequiredType POST_PROCESS =
            one(new FunctionType(new RequiredType[] {Options.STRING, RequiredType.ANY}, RequiredType.ANY));

    private final Run run;
    private final String baseUri;
    private final List<String> libraries;
    private final Options options;

    private TransformFunctions(Run run, StaticContext context, Options options) {
        this.run = run;
        this.baseUri = context.baseUri();
        this.libraries = context.libraries().lines().toList();
        this.options = options;
    }

    @Function("fn:transform($options as map(*)) as map(*)")
    public static Item transform(Run run, StaticContext context, MapItem options) {
        return new TransformFunctions(run, context, new Options(options)).results();
    }

    private static RequiredType one(@Nullable ItemType item) {
        return new RequiredType(item, 1, 1);
    }

    private MapItem results() {
        checkRequestedProperties();
        byName("vendor-options");
        for (String ignored : List.of("enable-assertions", "enable-trace")) {
            options.isSet(ignored);
        }
        CollectedResults collected = new CollectedResults(run, uri("base-output-uri"), delivery(), overrides());
        Sequence postProcess = options.get("post-process", POST_PROCESS);
        MapItem results = start(collected);
        if (postProcess != null) {
            for (MapEntry result : results.entries()) {
                results = results.put(result.key(), FunctionOperators.call2(postProcess, result.key(), result.value()));
            }
        }
        return results;
    }

    private void checkRequestedProperties() {
        Sequence requested =
                options.get("requested-properties", one(new MapType(AtomicType.QNAME, one(AtomicType.ANY_ATOMIC))));
        for (MapEntry entry : entries(requested)) {
            Name name = ((QNameValue) entry.key()).name();
            Item value = entry.value().get(0);
            String wanted = value instanceof BooleanValue ? (value.isTrue() ? "yes" : "no") : value.string();
            boolean counts = name.uri().equals(Name.XSLT_URI) && !name.local().equals("version");
            if (counts && !wanted.equals(SystemFunctions.property(name.local()))) {
                throw new Fault("FOXT0001", "there is no processor whose xsl:" + name.local() + " is " + wanted);
            }
        }
    }

    private MapItem start(CollectedResults collected) {
        atMostOne("source-node", "initial-match-selection");
        atMostOne("initial-template", "initial-mode", "initial-function");
        Name function = name("initial-function");
        Name template = name("initial-template");
        Sequence arguments = options.get("function-params", one(ArrayType.ANY));
        if (function != null && arguments == null) {
            throw new Fault(INVALID, "the option initial-function needs function-params");
        }
        Sequence source = options.get("source-node", NODE);
        Sequence selection = source != null ? source : options.get("initial-match-selection", RequiredType.ANY);
        Sequence context = options.get("global-context-item", one(null));
        if (context == null && source != null) {
            context = new Node(((Node) source.get(0)).tree(), 0);
        }
        boolean isDefault = function == null && template == null && selection == null && !options.has("initial-mode");
        NestedTransformation nested = new NestedTransformation(run, stylesheet(), !options.isCleared("cache"));
        List<Sequence> values = arguments == null ? List.of() : ((ArrayItem) arguments.get(0)).members();
        Start start = new Start(
                selection == null ? null : nested.source(selection),
                context == null ? null : nested.source(context),
                arguments(nested, "template-params"),
                arguments(nested, "tunnel-params"),
                function,
                values.stream().map(nested::argument).toList());
        return nested.run(
                start,
                arguments(nested, "stylesheet-params"),
                isDefault ? INITIAL_TEMPLATE : template,
                name("initial-mode"),
                !options.isCleared("enable-messages"),
                collected);
    }

    private DynamicCompiler.Stylesheet stylesheet() {
        String option = atMostOne(
                "stylesheet-location",
                "stylesheet-node",
                "stylesheet-text",
                "package-location",
                "package-node",
                "package-text",
                "package-name");
        if (option == null) {

            throw new Fault(
                    INVALID,
                    "transform() needs the location, the node or the text of a stylesheet, or the name of a package");
        }
        Sequence version = options.get("xslt-version", one(AtomicType.DECIMAL));
        if (version != null && version.get(0).number() > 3) {
            throw new Fault(
                    "FOXT0001",
                    "there is no processor for XSLT " + version.get(0).string());
        }
        boolean strict = version != null && version.get(0).number() >= 2;
        Map<Name, Sequence> statics = byName("static-params");
        if (option.endsWith("location") || option.endsWith("name")) {
            String location = option.endsWith("name") ? namedPackage() : uri(option);
            return new DynamicCompiler.Stylesheet(null, location, strict, statics, libraries);
        }
        String uri = uri("stylesheet-base-uri");
        Item given = Sequence.ofNullable(options.get(option, option.endsWith("node") ? NODE : Options.STRING))
                .get(0);
        if (!(given instanceof Node node)) {
            return new DynamicCompiler.Stylesheet(given.string(), uri, strict, statics, libraries);
        }
        // The text keeps an xml:base of the element itself, which must not count twice.
        int outer = Math.max(node.tree().parent(node.index()), 0);
        OutputFormat plain = new OutputFormat(Map.of("method", "xml", "version", "1.1"), false);
        return new DynamicCompiler.Stylesheet(
                ResultOutput.serialize(node, plain),
                uri.isEmpty() ? BaseUris.of(node.tree(), outer) : uri,
                strict,
                statics,
                libraries);
    }

    private String namedPackage() {
        String name = Sequence.ofNullable(options.get("package-name", Options.STRING))
                .get(0)
                .string();
        Sequence given = options.get("package-version", Options.STRING);
        String versions = given == null ? "*" : given.get(0).string();
        return NestedTransformation.compiler()
                .findPackage(name, versions, libraries, run)
                .orElseThrow(() -> new Fault(
                        INVALID, "the stylesheet was compiled with no library " + name + " of version " + versions));
    }

    private CollectedResults.@Nullable Delivery delivery() {
        return options.has("delivery-format")
                ? CollectedResults.Delivery.valueOf(
                        options.choice(INVALID, "delivery-format", "document", "serialized", "raw")
                                .toUpperCase(Locale.ROOT))
                : null;
    }

    private Map<String, @Nullable String> overrides() {
        Map<String, @Nullable String> overrides = new HashMap<>();
        Sequence given = options.get("serialization-params", one(MapType.ANY));
        if (given != null) {
            Map<String, String> properties = new HashMap<>();
            SerializationFunctions.apply((MapItem) given.get(0), properties);
            entries(given).forEach(entry -> overrides.put(entry.key().string(), null));
            overrides.putAll(properties);
        }
        return overrides;
    }

    /** The one of these options that is given, if any is. */
    private @Nullable String atMostOne(String... names) {
        List<String> given = Arrays.stream(names).filter(options::has).toList();
        if (given.size() > 1) {
            throw new Fault(INVALID, "the options " + String.join(" and ", given) + " exclude each other");
        }
        return given.isEmpty() ? null : given.get(0);
    }

    /** Empty if the option is absent. */
    private String uri(String option) {
        Sequence reference = options.get(option, Options.STRING);
        return reference == null
                ? ""
                : Resources.absoluteAsWritten(reference.get(0).string(), baseUri);
    }

    private @Nullable Name name(String option) {
        Sequence name = options.get(option, NAME);
        return name == null ? null : ((QNameValue) name.get(0)).name();
    }

    private Map<Name, Sequence> byName(String option) {
        Map<Name, Sequence> values = new HashMap<>();
        for (MapEntry entry : entries(options.get(option, one(MapType.ANY)))) {
            if (!(entry.key() instanceof QNameValue key)) {
                throw new Fault(
                        INVALID,
                        "the keys of " + option + " must be of xs:QName, not "
                                + entry.key().type());
            }
            values.put(key.name(), entry.value());
        }
        return values;
    }

    private Map<Name, Invocation.Argument> arguments(NestedTransformation nested, String option) {
        Map<Name, Invocation.Argument> arguments = new HashMap<>();
        byName(option).forEach((name, value) -> arguments.put(name, nested.argument(value)));
        return arguments;
    }

    private static List<MapEntry> entries(@Nullable Sequence map) {
        return map == null ? List.of() : ((MapItem) map.get(0)).entries();
    }
}
