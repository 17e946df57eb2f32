package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Term;

/**
 * A translated path, whose nodes may not be whole.
 *
 * @param mayNest whether the path goes on within each of its nodes
 */
record Nodes(Term term, int depth, boolean mayBeDocument, boolean mayNest) {
    Nodes with(Term other) {
        return new Nodes(other, depth, mayBeDocument, mayNest);
    }
}
