package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Sequence;
import java.net.URI;
import java.util.List;
import java.util.Objects;

/** How a value is held on the JVM. */
enum Shape {
    BOOLEAN,
    LONG,
    DOUBLE,
    STRING,
    /** A Java string that stands for an {@code xs:untypedAtomic}. */
    UNTYPED,
    /** A Java string that stands for an {@code xs:anyURI}. */
    URI,
    /** A tree and an index. */
    NODE,
    /** A tree and an index, which is negative for the empty sequence. */
    OPTIONAL_NODE,
    SEQUENCE,
    /** A Java object that is no sequence. */
    OPAQUE;

    static Shape of(Type type) {
        if (type.opaque() != null) {
            return OPAQUE;
        }
        if (type.kinds() != 0 && type.isAtMostOne() && type.isOnly(Type.NODES)) {
            return type.isOne() ? NODE : OPTIONAL_NODE;
        }
        return switch (type.isOne() ? type.kinds() : 0) {
            case Type.BOOLEANS -> BOOLEAN;
            case Type.INTS, Type.LONGS, Type.INTS | Type.LONGS -> LONG;
            case Type.DOUBLES -> DOUBLE;
            case Type.STRINGS -> STRING;
            case Type.UNTYPED -> UNTYPED;
            case Type.URIS -> URI;
            default -> SEQUENCE;
        };
    }

    /** A method returns one thing, so a node that is returned is boxed. */
    static Shape ofResult(Type type) {
        return of(type).isNode() ? SEQUENCE : of(type);
    }

    boolean isNode() {
        return this == NODE || this == OPTIONAL_NODE;
    }

    boolean isText() {
        return this == STRING || this == UNTYPED || this == URI;
    }

    boolean isNumber() {
        return this == LONG || this == DOUBLE;
    }

    /** The Java types of the parts of a value of this shape and type. */
    List<Class<?>> parts(Type type) {
        return switch (this) {
            case BOOLEAN -> List.of(boolean.class);
            case LONG -> List.of(long.class);
            case DOUBLE -> List.of(double.class);
            case STRING, UNTYPED, URI -> List.of(String.class);
            case NODE, OPTIONAL_NODE -> List.of(Tree.class, int.class);
            case SEQUENCE -> List.of(Sequence.class);
            case OPAQUE -> List.of(Objects.requireNonNull(type.opaque()));
        };
    }
}
