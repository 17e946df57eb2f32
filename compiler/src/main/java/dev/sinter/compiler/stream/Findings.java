package dev.sinter.compiler.stream;

import dev.sinter.error.Location;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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

    /** The steps whose nodes are all held. */
    final List<Location> held = new ArrayList<>();

    List<String> report() {
        Stream<String> selections =
                held.stream().map(at -> "It holds what the expression at " + Obstacle.placeOf(at) + " selects.");
        return Stream.concat(selections, notes.stream()).distinct().toList();
    }
}
