package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.json.JsonOptions;
import dev.sinter.runtime.json.JsonToValue;
import dev.sinter.runtime.json.JsonToXml;
import dev.sinter.runtime.json.XmlToJson;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.Sequence;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Functions on JSON (Functions and Operators 3.1, 17.5). The option {@code liberal} allows no deviation. */
public final class JsonFunctions {
    private static final RequiredType FALLBACK =
            new RequiredType(new FunctionType(new RequiredType[] {Options.STRING}, Options.STRING), 1, 1);

    private JsonFunctions() {}

    @Function("fn:parse-json($text as xs:string?) as item()?")
    public static Sequence parseJson(@Nullable Item text) {
        return text == null ? Sequence.EMPTY : JsonToValue.parse(text.string(), forValues(MapItem.NONE));
    }

    @Function("fn:parse-json($text as xs:string?, $options as map(*)) as item()?")
    public static Sequence parseJson(Run run, @Nullable Item text, MapItem options) {
        JsonOptions checked = forValues(options);
        return text == null ? Sequence.EMPTY : JsonToValue.parse(text.string(), checked);
    }

    @Function("fn:json-doc($href as xs:string?) as item()?")
    public static Sequence jsonDoc(Run run, StaticContext context, @Nullable Item href) {
        return jsonDoc(run, context, href, MapItem.NONE);
    }

    @Function("fn:json-doc($href as xs:string?, $options as map(*)) as item()?")
    public static Sequence jsonDoc(Run run, StaticContext context, @Nullable Item href, MapItem options) {
        JsonOptions checked = forValues(options);
        return href == null
                ? Sequence.EMPTY
                : JsonToValue.parse(run.text(href.string(), context.baseUri(), ""), checked);
    }

    @Function("fn:json-to-xml($text as xs:string?) as document-node()?")
    public static @Nullable Item jsonToXml(Run run, StaticContext context, @Nullable Item text) {
        return jsonToXml(run, context, text, MapItem.NONE);
    }

    @Function("fn:json-to-xml($text as xs:string?, $options as map(*)) as document-node()?")
    public static @Nullable Item jsonToXml(Run run, StaticContext context, @Nullable Item text, MapItem options) {
        Options given = new Options(options);
        JsonOptions checked = read(given, given.choice("FOJS0005", "duplicates", "retain", "use-first", "reject"));
        if (given.isSet("validate")) {
            throw new Fault("FOJS0004", "the option validate needs a schema-aware processor, which Sinter is not");
        }
        if (text == null) {
            return null;
        }
        TreeOutput out = run.newDocument();
        JsonToXml.parse(text.string(), checked, out);
        return new Node(out.finish(context.baseUri()), 0);
    }

    @Function("fn:xml-to-json($node as node()?) as xs:string?")
    public static @Nullable String xmlToJson(@Nullable Tree tree, int node) {
        return xmlToJson(tree, node, MapItem.NONE);
    }

    @Function("fn:xml-to-json($node as node()?, $options as map(*)) as xs:string?")
    public static @Nullable String xmlToJson(@Nullable Tree tree, int node, MapItem options) {
        boolean indents = new Options(options).isSet("indent");
        return tree == null || node == Tree.NO_NODE ? null : XmlToJson.convert(tree, node, indents);
    }

    private static JsonOptions forValues(MapItem options) {
        Options given = new Options(options);
        return read(given, given.choice("FOJS0005", "duplicates", "use-first", "use-last", "reject"));
    }

    private static JsonOptions read(Options given, String duplicates) {
        given.get("liberal", Options.BOOLEAN);
        boolean escapes = given.isSet("escape");
        Sequence fallback = given.get("fallback", FALLBACK);
        if (escapes && fallback != null) {
            throw new Fault("FOJS0005", "the options escape and fallback exclude each other");
        }
        return new JsonOptions(
                JsonOptions.Duplicates.valueOf(
                        duplicates.toUpperCase(Locale.ROOT).replace('-', '_')),
                escapes,
                fallback == null ? null : (FunctionItem) fallback.get(0));
    }
}
