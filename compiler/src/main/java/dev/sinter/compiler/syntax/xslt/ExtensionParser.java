package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Parses the extension instructions that Sinter has: those that write files, and those of extension classes. */
public final class ExtensionParser {
    private static final List<String> REDIRECT_URIS = List.of(
            "http://xml.apache.org/xalan/redirect",
            "org.apache.xalan.xslt.extensions.Redirect",
            "org.apache.xalan.lib.Redirect",
            "xalan://org.apache.xalan.lib.Redirect");

    private static final Map<Name, Instruction.FileAction> FILE_ACTIONS = fileActions();

    /** libxslt's instruction that shows the local variables. */
    private static final Name DEBUG = new Name("libxslt", "http://xmlsoft.org/XSLT/namespace", "debug");

    private ExtensionParser() {}

    /** DocBook puts its chunks in the right folder only where {@code saxon:output} is available too, as it is in libxslt. */
    private static Map<Name, Instruction.FileAction> fileActions() {
        Map<Name, Instruction.FileAction> actions = new HashMap<>();
        actions.put(new Name("exsl", "http://exslt.org/common", "document"), Instruction.FileAction.NEST);
        actions.put(new Name("saxon", "http://icl.com/saxon", "output"), Instruction.FileAction.WRITE);
        actions.put(new Name("xsltc", "http://xml.apache.org/xalan/xsltc", "output"), Instruction.FileAction.WRITE);
        for (String uri : REDIRECT_URIS) {
            actions.put(new Name("redirect", uri, "write"), Instruction.FileAction.WRITE);
            actions.put(new Name("redirect", uri, "open"), Instruction.FileAction.OPEN);
            actions.put(new Name("redirect", uri, "close"), Instruction.FileAction.CLOSE);
        }
        return actions;
    }

    /** Those that need no extension class. */
    public static List<Name> builtInElements() {
        List<Name> names = new ArrayList<>(FILE_ACTIONS.keySet());
        names.addAll(List.of(ExsltFunctionParser.RESULT, DEBUG));
        return names;
    }

    /** Null for an instruction that is not available. */
    static @Nullable Instruction parse(SourceElement element, InstructionParser instructions) {
        Name name = element.markup().name();
        if (element.inherited().compilation().hasExtension(name) || name.equals(DEBUG)) {
            Map<String, ValueTemplate> attributes = new LinkedHashMap<>();
            for (Markup.Attribute attribute : element.markup().attributes()) {
                if (!attribute.name().uri().equals(Name.XSLT_URI)) {
                    attributes.put(attribute.name().clark(), element.template(attribute));
                }
            }
            return new Instruction.Extension(element.site(), name, attributes, instructions.body(element));
        }
        Instruction.FileAction action = FILE_ACTIONS.get(name);
        return action == null ? null : subsidiary(element, action, instructions);
    }

    static Instruction subsidiary(
            SourceElement element, Instruction.FileAction action, InstructionParser instructions) {
        Site site = element.site();
        ElementRule output = Objects.requireNonNull(Grammar.rule("output"));
        Map<String, ValueTemplate> properties = new TreeMap<>();
        for (Markup.Attribute attribute : element.markup().attributes()) {
            String name = attribute.name().clark();
            if (output.attributes().containsKey(name)
                    && !List.of("name", "parameter-document", "use-character-maps")
                            .contains(name)) {
                properties.put(name, element.template(attribute));
            }
        }
        return new Instruction.Subsidiary(
                site,
                action,
                reference(element),
                element.optionalTemplate("append"),
                properties,
                instructions.body(element));
    }

    /** Xalan takes {@code select}, and {@code file} where that is absent or empty. */
    private static ValueTemplate reference(SourceElement element) {
        Site site = element.site();
        ValueTemplate written = element.optionalTemplate(element.has("href") ? "href" : "file");
        XPath select = element.optionalExpression("select");
        if (select == null) {
            if (written == null) {
                throw site.error("XTSE0010", element.markup().name().lexical() + " needs the attribute href or file");
            }
            return written;
        }
        XPath otherwise = new XPath.Literal(site, StringValue.of(""));
        for (XPath part : written == null ? List.<XPath>of() : written.parts()) {
            otherwise = new XPath.Concatenation(site, otherwise, part);
        }
        Name name = Name.of("(file)");
        XPath chosen = new XPath.VariableReference(site, name);
        XPath text = new XPath.FunctionCall(site, new Name("", Name.FUNCTIONS_URI, "string"), List.of(select));
        return new ValueTemplate(
                site, List.of(new XPath.Let(site, name, text, new XPath.If(site, chosen, chosen, otherwise))));
    }
}
