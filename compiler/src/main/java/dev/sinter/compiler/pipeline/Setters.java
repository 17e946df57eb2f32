package dev.sinter.compiler.pipeline;

import dev.sinter.Document;
import dev.sinter.compiler.emit.EntryClass;
import dev.sinter.compiler.pack.ClassNames;
import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.AtomicType;
import java.math.BigDecimal;

/** Chooses the Java type in which an entry class takes a stylesheet parameter. */
final class Setters {
    private Setters() {}

    static EntryClass.Setter of(Binding parameter) {
        DeclaredType type = parameter.type();
        ItemTest item = type == null ? DeclaredType.ANY.item() : type.item();
        boolean isMany = type != null
                && !(item instanceof ItemTest.AnyItem)
                && (type.occurrence() == DeclaredType.Occurrence.ZERO_OR_MORE
                        || type.occurrence() == DeclaredType.Occurrence.ONE_OR_MORE);
        // A Java number becomes an xs:integer, which is not an xs:int. Its text converts to either.
        boolean asText = !isMany
                && item instanceof ItemTest.AtomicTest atomic
                && atomic.type() != AtomicType.INTEGER
                && atomic.type().isA(AtomicType.INTEGER);
        Class<?> javaType = asText ? long.class : javaType(item);
        return new EntryClass.Setter(
                parameter.name().clark(), ClassNames.camelCase(parameter.name().local()), javaType, isMany, asText);
    }

    private static Class<?> javaType(ItemTest item) {
        if (item instanceof ItemTest.AtomicTest atomic) {
            return switch (atomic.type()) {
                case BOOLEAN -> boolean.class;
                case INTEGER -> long.class;
                case DOUBLE -> double.class;
                case DECIMAL -> BigDecimal.class;
                case NUMERIC -> Number.class;
                case ANY_ATOMIC -> Object.class;
                default -> String.class;
            };
        }
        boolean isDocument = item instanceof ItemTest.DocumentTest
                || (item instanceof ItemTest.NodeTest node && node.kind() == Kind.DOCUMENT);
        return isDocument ? Document.class : Object.class;
    }
}
