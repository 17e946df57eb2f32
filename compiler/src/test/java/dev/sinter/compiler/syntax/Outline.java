package dev.sinter.compiler.syntax;

import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.StringValue;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Prints a syntax tree on one line, without its sites, for tests to compare. */
public final class Outline {
    private Outline() {}

    public static String of(Object node) {
        if (node instanceof XPath.Literal literal) {
            return literal.value() instanceof StringValue
                    ? "'" + literal.value().string() + "'"
                    : literal.value().string();
        }
        if (node instanceof XPath.Step step) {
            return step.axis() + "::" + of(step.test()) + (step.predicates().isEmpty() ? "" : of(step.predicates()));
        }
        if (node instanceof ItemTest.NodeTest test) {
            if (test.uri() == null && test.local() == null) {
                return (test.kind() == ItemTest.NodeTest.ANY_KIND ? "node" : Kind.keyword(test.kind())) + "()";
            }
            return (test.uri() == null ? "*:" : test.uri().isEmpty() ? "" : "{" + test.uri() + "}")
                    + (test.local() == null ? "*" : test.local());
        }
        if (node instanceof XPath.VariableReference reference) {
            return "$" + reference.name();
        }
        if (node instanceof Name name) {
            return name.lexical();
        }
        if (node instanceof List<?> list) {
            return list.stream().map(Outline::of).collect(Collectors.joining(" ", "[", "]"));
        }
        return node instanceof Record record ? ofRecord(record) : String.valueOf(node);
    }

    private static String ofRecord(Record record) {
        StringJoiner text = new StringJoiner(" ", record.getClass().getSimpleName() + "(", ")");
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(record);
                if (value != null && !(value instanceof Site)) {
                    text.add(of(value));
                }
            } catch (ReflectiveOperationException impossible) {
                throw new AssertionError(impossible);
            }
        }
        return text.toString();
    }
}
