package dev.sinter.runtime.exec;

import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.nio.charset.StandardCharsets;

/** Comparisons under a collation other than that of code points. */
public final class Collated {
    private Collated() {}

    public static Collation collation(String uri, String baseUri, String errorCode) {
        return Collation.named(Resources.absolute(uri, baseUri), errorCode);
    }

    /** For a string, one whose code points compare as the collation compares it. Any other value stays. */
    public static Atomic key(Collation collation, Atomic value) {
        return value instanceof StringValue && collation != Collation.CODEPOINT
                ? StringValue.of(new String(collation.key(value.string()), StandardCharsets.ISO_8859_1))
                : value;
    }

    /** A general comparison. */
    public static boolean compare(
            Collation collation, Relation relation, Sequence left, Sequence right, boolean compatible) {
        if (compatible && (!relation.isEquality() || isBoolean(left) || isBoolean(right))) {
            return Comparisons.compatible(relation, left, right);
        }
        for (int i = 0; i < left.size(); i++) {
            for (int j = 0; j < right.size(); j++) {
                Atomic a = left.get(i).atomize();
                Atomic b = right.get(j).atomize();
                boolean holds = (a instanceof StringValue && b instanceof StringValue)
                        ? relation.holds(collation.compare(a.string(), b.string()))
                        : compatible ? Comparisons.compatible(relation, a, b) : Comparisons.general(relation, a, b);
                if (holds) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isBoolean(Sequence value) {
        return value.size() == 1 && value.get(0) instanceof BooleanValue;
    }
}
