package dev.sinter.runtime.cli;

import dev.sinter.runtime.exec.Evaluator;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The value of {@code --param}: an expression, whose context is the source. A plain literal needs no compiler. */
record ParameterExpression(String name, String text) implements Invocation.Argument {
    @Override
    public Sequence in(Run run) {
        Sequence literal = literal(text.strip());
        if (literal != null) {
            return literal;
        }
        if (!Evaluator.isAvailable()) {
            throw new Fault(
                    "XTDE3175", "without a compiler, --param " + name + " takes only a literal, true() or false()");
        }
        try {
            return Evaluator.evaluateForCaller(
                    run, text, Namespaces.NONE.with("xs", XMLConstants.W3C_XML_SCHEMA_NS_URI), Resources.uriOf("./"));
        } catch (Fault fault) {
            String advice = "; for a text, use --stringparam";
            throw new Fault(fault.code(), "--param " + name + ": " + fault.description() + advice, fault);
        }
    }

    boolean isLiteral() {
        return literal(text.strip()) != null;
    }

    private static @Nullable Sequence literal(String text) {
        if (text.startsWith("'") || text.startsWith("\"")) {
            boolean isWhole = text.indexOf(text.charAt(0), 1) == text.length() - 1;
            return isWhole ? StringValue.of(text.substring(1, text.length() - 1)) : null;
        }
        AtomicType type = text.equals("true()") || text.equals("false()") ? AtomicType.BOOLEAN : numberType(text);
        return type == null ? null : Casts.cast(StringValue.of(text.replace("()", "")), type, Namespaces.NONE);
    }

    private static @Nullable AtomicType numberType(String text) {
        int point = text.indexOf('.');
        int digits = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                digits++;
            } else if (i != point) {
                return null;
            }
        }
        return digits == 0 ? null : point < 0 ? AtomicType.INTEGER : AtomicType.DECIMAL;
    }
}
