package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Term.For;

import java.util.LinkedHashSet;
import dev.sinter.error.Location;
import org.jspecify.annotations.Nullable;
import java.util.Set;

/** What one attempt at streaming a stylesheet has found. */
final class Findings {
    /** For people: what is held in memory. */
    final Set<String> notes = new LinkedHashSet<>();

    /** Whether a window that has been passed may be needed again. */
    boolean rereads;

    /** How many loops let go of each record before the next. */
    int flowingLoops;

    /** How many passes start at the principal source itself. */
int sourcePasses;

/** How many documents of {@code xsl:source-document} are streamed. */
    int documents;

    /** The first place at which selected nodes are all held. */
    @Nullable
    Location firstHeld;

    void held(Location at) {
        firstHeld = firstHeld == null ? at : firstHeld;
        notes.add("It holds what the expression at " + Obstacle.placeOf(at) + " selects.");
    }
}
