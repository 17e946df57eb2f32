package dev.sinter.compiler.syntax;

import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item type, or the node test of a step. */
public sealed interface ItemTest {
    /** {@code item()}. */
    record AnyItem() implements ItemTest {}

    record AtomicTest(AtomicType type) implements ItemTest {}

    /**
     * A kind test or a name test. A part of the name that is null may be anything. The name of a processing
     * instruction is in no namespace.
     *
     * @param kind one of the runtime's {@code Kind}, or {@link #ANY_KIND}
     */
    record NodeTest(
            int kind, @Nullable String uri, @Nullable String local) implements ItemTest {
        public static final int ANY_KIND = -1;

        /** {@code node()}. */
        public static final NodeTest ANY = of(ANY_KIND);

        public static NodeTest of(int kind) {
            return new NodeTest(kind, null, null);
        }
    }

    /** {@code document-node(element(...))}. */
    record DocumentTest(ItemTest element) implements ItemTest {}

    /**
     * {@code element(name, type)} or {@code attribute(name, type)}.
     *
     * @param admitsUntyped whether a node that was not validated has the type
     * @param isNillable whether it has a question mark, or is of attributes
     */
    record AnnotationTest(NodeTest node, Name type, boolean admitsUntyped, boolean isNillable) implements ItemTest {}

    /** {@code function(*)}. */
    record AnyFunction() implements ItemTest {}

    record FunctionTest(List<DeclaredType> parameters, DeclaredType result) implements ItemTest {}

    /** {@code map(*)} is {@code map(xs:anyAtomicType, item()*)}. */
    record MapTest(AtomicType key, DeclaredType value) implements ItemTest {}

    /** {@code array(*)} is {@code array(item()*)}. */
    record ArrayTest(DeclaredType member) implements ItemTest {}
}
