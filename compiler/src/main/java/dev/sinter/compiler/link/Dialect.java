package dev.sinter.compiler.link;

import dev.sinter.runtime.value.Name;
import java.util.Set;

/** The kinds of expression, which differ in the functions that they can call (XSLT 3.0, 9.7 and 10.4.1). */
public enum Dialect {
    STYLESHEET,
    STATIC,
    /** The target of an {@code xsl:evaluate}. */
    DYNAMIC,
    /** An expression of EXSLT's dynamic module, which can call all that its stylesheet can. */
    EXSLT;

    /** These depend on a stylesheet or on a transformation. */
    private static final Set<String> OF_A_TRANSFORMATION = Set.of(
            "accumulator-after",
            "accumulator-before",
            "copy-of",
            "current",
            "current-group",
            "current-grouping-key",
            "current-merge-group",
            "current-merge-key",
            "current-output-uri",
            "document",
            "key",
            "regex-group",
            "snapshot",
            "stream-available",
            "unparsed-entity-public-id",
            "unparsed-entity-uri");

    private static final Set<String> OF_THE_PROCESSOR = Set.of(
            "available-system-properties",
            "element-available",
            "function-available",
            "system-property",
            "type-available");

    public boolean hides(Name function) {
        return (this == STATIC || this == DYNAMIC)
                && function.uri().equals(Name.FUNCTIONS_URI)
                && (OF_A_TRANSFORMATION.contains(function.local())
                        || (this == DYNAMIC && OF_THE_PROCESSOR.contains(function.local())));
    }
}
