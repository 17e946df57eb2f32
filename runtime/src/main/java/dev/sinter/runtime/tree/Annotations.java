package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What only some trees have. Filled by the builder, and read-only after that. */
final class Annotations {
    /** For each element, the namespaces in scope; null while all elements have none. */
    @Nullable
    Namespaces @Nullable [] namespaces;

    /** The names of the nodes whose prefix is not the one that the name table has. */
    final Map<Integer, Name> spellings = new HashMap<>();

    /** The attributes that a DTD declares as ID. */
    final BitSet ids = new BitSet(0);

    /** The attributes that a DTD declares as IDREF or IDREFS. */
    final BitSet references = new BitSet(0);

    /** The URI of the external entity, for each node that is outermost in one. */
    final Map<Integer, String> entityUris = new HashMap<>();

    final Map<String, UnparsedEntity> unparsedEntities = new HashMap<>();
}
