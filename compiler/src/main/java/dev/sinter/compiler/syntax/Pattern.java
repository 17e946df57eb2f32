package dev.sinter.compiler.syntax;

import java.util.List;

/** A pattern (XSLT 3.0, 5.5), split at its outermost unions. */
public record Pattern(Site site, String text, List<Alternative> alternatives) {
    /**
     * One branch of a pattern. The expression is a {@code ContextItem} under any number of {@code Filter}s, or is made
     * of {@code Slash}, {@code Step} on a forward axis, {@code Combination}, {@code Parenthesized} and {@code Filter};
     * leftmost in a path there may be a {@code Root}, a {@code VariableReference}, or a {@code FunctionCall} of {@code
     * id}, {@code key}, {@code doc}, {@code root} or {@code element-with-id}. A leftmost {@code document-node()} is on
     * the self axis.
     */
    public record Alternative(XPath expression, double defaultPriority) {}
}
