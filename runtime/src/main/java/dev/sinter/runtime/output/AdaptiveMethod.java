package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.DoublePrinter;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.DurationValue;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The adaptive output method (Serialization 3.1, 10), which has a form for every value. */
public final class AdaptiveMethod {
    private final OutputFormat format;
    private final StringBuilder text = new StringBuilder();
    private @Nullable OutputFormat nodeFormat;

    private AdaptiveMethod(OutputFormat format) {
        this.format = format;
    }

    /** A value as a message shows it. */
    public static String show(Sequence value) {
        return serialize(value, new OutputFormat(Map.of("omit-xml-declaration", "yes"), false), ", ");
    }

    static String serialize(Sequence value, OutputFormat format, String separator) {
        AdaptiveMethod method = new AdaptiveMethod(format);
        method.items(value, separator);
        return method.text.toString();
    }

    private void items(Sequence items, String separator) {
        for (int i = 0, size = items.size(); i < size; i++) {
            text.append(i == 0 ? "" : separator);
            item(items.get(i));
        }
    }

    private void item(Item item) {
        if (item instanceof Atomic value) {
            atomic(value);
        } else if (item instanceof Node node) {
            node(node);
        } else if (item instanceof MapItem map) {
            text.append("map{");
            String separator = "";
            for (MapEntry entry : map.entries()) {
                text.append(separator);
                atomic(entry.key());
                member(":", entry.value());
                separator = ",";
            }
            text.append('}');
        } else if (item instanceof ArrayItem array) {
            text.append('[');
            for (int i = 0; i < array.count(); i++) {
                member(i == 0 ? "" : ",", array.member(i));
            }
            text.append(']');
        } else {
            FunctionItem function = (FunctionItem) item;
            text.append(nameOf(function.name())).append('#').append(function.arity());
        }
    }

    private void member(String before, Sequence value) {
        text.append(before).append(value.size() == 1 ? "" : "(");
        items(value, ",");
        text.append(value.size() == 1 ? "" : ")");
    }

    private static String nameOf(@Nullable Name name) {
        if (name == null) {
            return "(anonymous-function)";
        }
        String prefix =
                switch (name.uri()) {
                    case Name.FUNCTIONS_URI -> "fn:";
                    case Name.FUNCTIONS_URI + "/math" -> "math:";
                    case Name.FUNCTIONS_URI + "/map" -> "map:";
                    case Name.FUNCTIONS_URI + "/array" -> "array:";
                    case Name.SCHEMA_URI -> "xs:";
                    default -> "Q{" + name.uri() + "}";
                };
        return prefix + name.local();
    }

    private void node(Node node) {
        int kind = node.tree().kind(node.index());
        Name name = node.tree().name(node.index());
        if (kind == Kind.ATTRIBUTE) {
            attribute(name.lexical(), node.string());
        } else if (kind == Kind.NAMESPACE) {
            attribute(name.local().isEmpty() ? "xmlns" : "xmlns:" + name.local(), node.string());
        } else {
            text.append(xml(node));
        }
    }

    /** A character that the encoding lacks, in a name or a comment, is left for the whole text's escaping. */
    private String xml(Node node) {
        if (nodeFormat == null) {
            nodeFormat = format.with("method", "xml");
        }
        try {
            return ResultOutput.serialize(node, nodeFormat);
        } catch (Fault fault) {
            if (!fault.code().equals("SERE0008")) {
                throw fault;
            }
            return ResultOutput.serialize(node, nodeFormat.with("encoding", "UTF-8"));
        }
    }

    private void attribute(String name, String value) {
        text.append(name).append("=\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '"' -> text.append("&quot;");
                case '\t', '\n', '\r' -> text.append("&#").append((int) c).append(';');
                default -> text.append(c);
            }
        }
        text.append('"');
    }

    private void atomic(Atomic value) {
        if (value instanceof StringValue) {
            quoted(value.string());
        } else if (value instanceof BooleanValue) {
            text.append(value.string()).append("()");
        } else if (value instanceof DoubleValue) {
            text.append(Double.isFinite(value.number()) ? scientific(value.number()) : value.string());
        } else if (value.type().isA(AtomicType.DECIMAL)) {
            text.append(value.string());
        } else if (value instanceof QNameValue qName) {
            text.append("Q{")
                    .append(qName.name().uri())
                    .append('}')
                    .append(qName.name().local());
        } else {
            AtomicType type = value instanceof DurationValue ? AtomicType.DURATION : value.type();
            text.append(type.isA(AtomicType.DATE_TIME) ? AtomicType.DATE_TIME : type)
                    .append('(');
            quoted(value.string());
            text.append(')');
        }
    }

    private void quoted(String value) {
        String doubled = value.replace("\"", "\"\"");
        text.append('"');
        text.append(format.substitutions == null ? doubled : String.join("", format.substitutions.split(doubled)));
        text.append('"');
    }

    private static String scientific(double number) {
        String sign = Math.copySign(1, number) < 0 ? "-" : "";
        if (number == 0) {
            return sign + "0.0e0";
        }
        BigDecimal exact = DoublePrinter.shortest(Math.abs(number)).stripTrailingZeros();
        String digits = exact.unscaledValue().toString();
        String fraction = digits.length() == 1 ? "0" : digits.substring(1);
        return sign + digits.charAt(0) + "." + fraction + "e" + (digits.length() - 1 - exact.scale());
    }
}
