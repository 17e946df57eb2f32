package dev.sinter.runtime.tree;

import dev.sinter.runtime.value.Name;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names of one tree, or of all the temporary trees of one run. The vocabulary's names keep their codes, and others
 * get the next free one. Each code stands for the spelling, prefix included, that was first seen for it.
 */
public final class NameTable {
    private final Vocabulary vocabulary;
    private final NameIndex others = new NameIndex();
    private @Nullable Name[] spellings;

    public NameTable(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.spellings = new Name[vocabulary.names().size() + 16];
        this.spellings[0] = Name.NONE;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    int size() {
        return vocabulary.names().size() + others.size();
    }

    public int code(Name name) {
        NameIndex known = vocabulary.names();
        int code = known.find(name);
        if (code < 0) {
            code = known.size() + others.add(name);
            if (code == spellings.length) {
                spellings = Arrays.copyOf(spellings, code * 2);
            }
        }
        if (spellings[code] == null) {
            spellings[code] = name;
        }
        return code;
    }

    /** Whether a code stands for this name with this very prefix. */
    boolean isSpelled(int code, Name name) {
        Name spelling = name(code);
        return spelling == name || spelling.prefix().equals(name.prefix());
    }

    /** Whether a node has used this code. */
    boolean isUsed(int code) {
        return spellings[code] != null;
    }

    public Name name(int code) {
        return Objects.requireNonNull(spellings[code]);
    }
}
