package dev.sinter.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The cases that are known to fail, one {@code set/case} on a line. The list can only shrink. */
final class KnownFailures {
    private final Path file;
    private final Set<String> ids;

    KnownFailures(Path file) throws IOException {
        this.file = file;
        this.ids = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
    }

    /** Failures that are not listed. */
    List<Verdict> regressions(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.status() == Verdict.Status.FAILED
                        && !ids.contains(verdict.testCase().id()))
                .toList();
    }

    /** Listed cases that pass. */
    List<String> fixed(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.status() == Verdict.Status.PASSED)
                .map(verdict -> verdict.testCase().id())
                .filter(ids::contains)
                .toList();
    }

    /** Removes the cases that pass. It adds failures only where there is no list yet. */
    void shrink(List<Verdict> verdicts) throws IOException {
        if (!Files.exists(file)) {
            regressions(verdicts).forEach(verdict -> ids.add(verdict.testCase().id()));
        }
        fixed(verdicts).forEach(ids::remove);
        Files.writeString(file, ids.stream().map(id -> id + "\n").collect(Collectors.joining()));
    }
}
