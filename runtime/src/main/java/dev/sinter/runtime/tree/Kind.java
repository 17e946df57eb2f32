package dev.sinter.runtime.tree;

/** The kinds of node, as the low bits of a node's tag. The kinds that are not children come last. */
public final class Kind {
    public static final int DOCUMENT = 0;
    public static final int ELEMENT = 1;
    public static final int TEXT = 2;
    public static final int COMMENT = 3;
    public static final int PROCESSING_INSTRUCTION = 4;
    public static final int ATTRIBUTE = 5;
    public static final int NAMESPACE = 6;

    public static final int COUNT = 7;
    public static final int BITS = 3;
    public static final int MASK = (1 << BITS) - 1;

    private Kind() {}

    /** A node's tag: its kind and the code of its name, so that one comparison tests both. */
    public static int tag(int kind, int nameCode) {
        return nameCode << BITS | kind;
    }

    /** The keyword of the kind's test in XPath. */
    public static String keyword(int kind) {
        return switch (kind) {
            case DOCUMENT -> "document-node";
            case ELEMENT -> "element";
            case TEXT -> "text";
            case COMMENT -> "comment";
            case PROCESSING_INSTRUCTION -> "processing-instruction";
            case ATTRIBUTE -> "attribute";
            default -> "namespace-node";
        };
    }
}
