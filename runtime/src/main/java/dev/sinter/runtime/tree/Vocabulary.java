package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import java.util.List;

/**
 * What a compiled stylesheet expects of every tree that it reads: the codes that it gave to the names it tests, and
 * whether namespace nodes are present. Immutable.
 */
public final class Vocabulary {
    public static final Vocabulary NONE = new Vocabulary(List.of(), false);

    private final NameIndex names = new NameIndex();
    private final SpellingIndex spellings;
    private final boolean namespaceNodes;

    /**
     * Numbers the names from 1; 0 is the code of {@link Name#NONE}.
     *
     * @param namespaceNodes whether the stylesheet uses the namespace axis; no other stylesheet pays for those nodes
     */
    public Vocabulary(List<Name> names, boolean namespaceNodes) {
        this.names.add(Name.NONE);
        for (Name name : names) {
            this.names.add(name);
        }
        this.spellings = new SpellingIndex(names);
        this.namespaceNodes = namespaceNodes;
    }

    NameIndex names() {
        return names;
    }

    SpellingIndex spellings() {
        return spellings;
    }

    public boolean hasNamespaceNodes() {
        return namespaceNodes;
    }

    /** Negative for a name that has none. */
    public int codeOf(Name name) {
        return names.find(name);
    }
}
