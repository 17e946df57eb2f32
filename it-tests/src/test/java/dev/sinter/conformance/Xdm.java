package dev.sinter.conformance;

import dev.sinter.runtime.value.Name;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.ItemTypeFactory;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.WhitespaceStrippingPolicy;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XQueryExecutable;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;

/** Trees and XPath from an engine other than the one on trial. */
final class Xdm {
    /** The prefixes that the suites take for granted. */
    static final Map<String, String> PREFIXES = Map.of(
            "xs", Name.SCHEMA_URI,
            "xsi", Name.SCHEMA_URI + "-instance",
            "fn", Name.FUNCTIONS_URI,
            "math", Name.FUNCTIONS_URI + "/math",
            "map", Name.FUNCTIONS_URI + "/map",
            "array", Name.FUNCTIONS_URI + "/array");

    private static final Processor SAXON = processor();
    private static final ItemTypeFactory TYPES = new ItemTypeFactory(SAXON);
    private static final XQueryExecutable UNWRAP = query("document { /*/node() }");
    private static final XQueryExecutable WRAP = query("declare variable $items external; document { $items }");
    private static final Pattern DECLARATION = Pattern.compile("\\A\uFEFF?(<\\?xml\\s[^>]*>)?");
    private static final Pattern VERSION_1_1 = Pattern.compile("<\\?xml\\s+version=.1\\.1");
    private static final Pattern DOCTYPE =
            Pattern.compile("\\A((?:\\s|<!--.*?-->|<\\?.*?\\?>)*?)\\s*<!DOCTYPE\\s[^>\\[]*>\\s*", Pattern.DOTALL);

    private Xdm() {}

    private static Processor processor() {
        Processor processor = new Processor(false);
        processor.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "file");
        Configuration settings = processor.getUnderlyingConfiguration();
        settings.setErrorReporterFactory(configuration -> error -> {});
        // Later JDKs allow only 100 levels.
        settings.setParseOptions(settings.getParseOptions().withParserProperty("jdk.xml.maxElementDepth", "0"));
        return processor;
    }

    private static XQueryExecutable query(String text) {
        try {
            return SAXON.newXQueryCompiler().compile(text);
        } catch (SaxonApiException e) {
            throw new IllegalStateException(e);
        }
    }

    static XdmNode parse(Source source) {
        DocumentBuilder builder = SAXON.newDocumentBuilder();
        builder.setWhitespaceStrippingPolicy(WhitespaceStrippingPolicy.NONE);
        try {
            return builder.build(source);
        } catch (SaxonApiException e) {
            throw new Unjudgeable("ill-formed XML: " + e.getMessage());
        }
    }

    /** Reads serialized XML, which may be a fragment, as a document node. The version serves unless the text says 1.1. */
    static XdmNode parseContent(String xml, String version) {
        String content = DOCTYPE.matcher(withoutDeclaration(xml)).replaceFirst("$1");
        String declared = VERSION_1_1.matcher(xml).lookingAt() ? "1.1" : version;
        String wrapped = "<?xml version='" + declared + "'?><wrapper>" + content + "</wrapper>";
        try {
            XQueryEvaluator unwrap = UNWRAP.load();
            unwrap.setContextItem(parse(new StreamSource(new StringReader(wrapped))));
            return (XdmNode) unwrap.evaluateSingle();
        } catch (SaxonApiException e) {
            throw new Unjudgeable(e.getMessage());
        }
    }

    static XdmNode documentOf(XdmValue items) {
        try {
            XQueryEvaluator wrap = WRAP.load();
            wrap.setExternalVariable(new QName("items"), items);
            return (XdmNode) wrap.evaluateSingle();
        } catch (SaxonApiException e) {
            throw new Unjudgeable(e.getMessage());
        }
    }

    static XdmAtomicValue atomic(String lexical, String schemaType) {
        try {
            return new XdmAtomicValue(lexical, TYPES.getAtomicType(new QName(Name.SCHEMA_URI, schemaType)));
        } catch (SaxonApiException e) {
            throw new Unjudgeable(e.getMessage());
        }
    }

    static XdmItem select(String path, XdmNode document) {
        try {
            XPathCompiler compiler = SAXON.newXPathCompiler();
            PREFIXES.forEach(compiler::declareNamespace);
            return compiler.evaluateSingle(path, document);
        } catch (SaxonApiException e) {
            throw new Unjudgeable(e.getMessage());
        }
    }

    /** An element's attributes, and the declarations of its prefixes. */
    static Map<String, String> attributesAndPrefixes(XdmNode element) {
        Map<String, String> all = new TreeMap<>();
        element.axisIterator(Axis.ATTRIBUTE).forEachRemaining(each -> all.put(name(each), each.getStringValue()));
        element.axisIterator(Axis.NAMESPACE).forEachRemaining(binding -> {
            if (binding.getNodeName() != null) {
                all.put("xmlns:" + name(binding), binding.getStringValue());
            }
        });
        return all;
    }

    /** Text that an attribute's value gives back unchanged. */
    static String escaped(String text) {
        return text.codePoints()
                .mapToObj(c -> c < ' ' || "&<\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }

    static String withoutDeclaration(String xml) {
        return DECLARATION.matcher(xml).replaceFirst("");
    }

    /** Evaluates an expression with the prefixes of a catalog's element. The context item may be null. */
    static XdmValue evaluate(String expression, XdmNode element, XdmItem context, Map<String, XdmValue> variables) {
        return evaluate(expression, element, context, variables, Map.of());
    }

    /** The same, with more prefixes. */
    static XdmValue evaluate(
            String expression,
            XdmNode element,
            XdmItem context,
            Map<String, XdmValue> variables,
            Map<String, String> prefixes) {
        XPathCompiler compiler = SAXON.newXPathCompiler();
        prefixes.forEach(compiler::declareNamespace);
        compiler.setBaseURI(element.getBaseURI());
        PREFIXES.forEach(compiler::declareNamespace);
        element.axisIterator(Axis.NAMESPACE).forEachRemaining(binding -> {
            if (binding.getNodeName() != null) {
                compiler.declareNamespace(binding.getNodeName().getLocalName(), binding.getStringValue());
            }
        });
        variables.keySet().forEach(name -> compiler.declareVariable(new QName(name)));
        try {
            var selector = compiler.compile(expression).load();
            for (var variable : variables.entrySet()) {
                selector.setVariable(new QName(variable.getKey()), variable.getValue());
            }
            if (context != null) {
                selector.setContextItem(context);
            }
            return selector.evaluate();
        } catch (SaxonApiException e) {
            throw new Unjudgeable(expression.strip() + " raises " + e.getMessage());
        }
    }

    static List<XdmNode> elements(XdmNode parent) {
        List<XdmNode> elements = new ArrayList<>();
        parent.children(child -> child.getNodeKind() == XdmNodeKind.ELEMENT).forEach(elements::add);
        return elements;
    }

    static List<XdmNode> elements(XdmNode parent, String localName) {
        return elements(parent).stream()
                .filter(child -> name(child).equals(localName))
                .toList();
    }

    static String name(XdmNode element) {
        return element.getNodeName().getLocalName();
    }

    /** The value of an attribute of the type {@code xs:boolean}, or of one that says yes or no. */
    static boolean flag(XdmNode element, String attribute, boolean absent) {
        String value = element.attribute(attribute);
        return value == null ? absent : Set.of("true", "1", "yes").contains(value.strip());
    }

    /** The file that an element's {@code file} attribute names. */
    static Path file(XdmNode element) {
        return Path.of(element.getBaseURI())
                .resolveSibling(element.attribute("file"))
                .normalize();
    }

    /** A name in an attribute, as <code>{uri}local</code>; without a prefix it is in no namespace. */
    static String clarkName(XdmNode element, String attribute) {
        String name = element.attribute(attribute).strip();
        return name.contains(":") || name.startsWith("Q{") ? new QName(name, element).getClarkName() : name;
    }
}
