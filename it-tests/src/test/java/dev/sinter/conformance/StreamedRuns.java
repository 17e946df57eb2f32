package dev.sinter.conformance;

import dev.sinter.Streaming;
import dev.sinter.runtime.exec.StreamPlan;
import dev.sinter.runtime.input.LargeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;

/**
 * Runs again, in tiny windows, each case that the analysis lets stream or projects. The results, the messages and the error
 * must be those of a run on one whole tree, byte for byte.
 */
final class StreamedRuns {
    /** How a case's documents are read if they are large. */
    enum Way {
        SOURCE("stream their source"),
        DOCUMENTS("stream an xsl:source-document"),
        PROJECTED("project their source");

        private final String description;

        Way(String description) {
            this.description = description;
        }

        static Optional<Way> of(StreamPlan plan, boolean startsAtSource) {
            return startsAtSource && plan.streams()
                    ? Optional.of(SOURCE)
                    : plan.streamsDocuments()
                            ? Optional.of(DOCUMENTS)
                            : Optional.of(PROJECTED).filter(way -> startsAtSource && plan.projection() != null);
        }
    }

    /** The first ends a window at every tag. A source of 16 windows counts as large. */
    private static final int[] WINDOWS = {1, 20};

    private final Map<Way, Integer> counts = new TreeMap<>();
    private final Map<String, String> differences = new ConcurrentSkipListMap<>();
    private int total;

    /** Nothing else may run meanwhile, since the size of a window is a system property. */
    void compare(List<Trial> trials) {
        total += trials.size();
        List<Trial> accepted = new ArrayList<>();
        for (Trial trial : trials) {
            trial.way().ifPresent(way -> {
                counts.merge(way, 1, Integer::sum);
                accepted.add(trial);
            });
        }
        Map<Trial, String> expected = new ConcurrentHashMap<>();
        AllCores.forEach(accepted, trial -> expected.put(trial, trial.transcript(Streaming.OFF, false)));
        try {
            for (int window : WINDOWS) {
                System.setProperty(LargeText.WINDOW_PROPERTY, Integer.toString(window));
                AllCores.forEach(accepted, trial -> compare(trial, window, expected.get(trial)));
            }
        } finally {
            System.clearProperty(LargeText.WINDOW_PROPERTY);
        }
    }

    /** One size is tried on a stream, which can be read only once. A case that prints the time differs from itself. */
    private void compare(Trial trial, int window, String expected) {
        String actual = trial.transcript(Streaming.AUTOMATIC, window == WINDOWS[0]);
        if (!actual.equals(expected) && trial.transcript(Streaming.OFF, false).equals(expected)) {
            differences.putIfAbsent(
                    trial.id(), TreeComparison.contrast("in windows of " + window + ", the result", expected, actual));
        }
    }

    List<String> differences() {
        return differences.entrySet().stream()
                .map(each -> each.getKey() + "\n    " + each.getValue())
                .toList();
    }

    String summary() {
        String ways = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().description)
                .collect(Collectors.joining(", "));
        return counts.isEmpty()
                ? ""
                : String.format(
                        "Of %d cases that compile, %s; %d differ from a run on a whole tree%n",
                        total, ways, differences.size());
    }
}
