package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import java.util.Objects;

/** Why a term cannot be streamed. */
final class Obstacle extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason goes on from "the expression at ...". */
    Obstacle(Location at, String reason) {
        super("the expression at " + placeOf(at) + " " + reason, null, false, false);
    }

    /** Too much is needed of a node, by the given term or by the cause of that need. */
    static Obstacle of(Need need, Term use) {
        Term cause = need.cause();
        if (cause instanceof Step step) {
            return new Obstacle(
                    step.at(),
                    step.axis() == Axis.PRECEDING_OR_ANCESTOR_OR_SELF
                            ? "counts all the nodes before a record"
                            : "leaves a record by the " + step.axis() + " axis");
        } else if (cause instanceof Call call) {
            return new Obstacle(
                    call.at(),
                    Primitive.DOCUMENT_OF.isCalledBy(call)
                            ? "goes from a record to the root, and selects more than a header"
                            : Primitive.KEY_INDEX.isCalledBy(call)
                                    ? "looks up a key in the whole document"
                                    : "gives a node to a function that may go anywhere in its document");
        }
        return new Obstacle(
                use.at(),
                cause == null
                        ? "needs the whole of the document element"
                        : "lets a node out to code that may go anywhere in its document");
    }

    /** Without the folder, so that the classes are the same wherever they are compiled. */
    static String placeOf(Location at) {
        return at.systemId().substring(at.systemId().lastIndexOf('/') + 1) + ":" + at.line() + ":" + at.column();
    }

    String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
