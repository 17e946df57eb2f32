package dev.sinter.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The cases that are known to fail: on each line a {@code set/case}, and perhaps a reason. The list can only shrink. */
final class KnownFailures {
    private final Path file;
    private final Map<String, String> lines = new TreeMap<>();
    private final Set<String> ids = lines.keySet();

    KnownFailures(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file)) {
            Files.readAllLines(file).forEach(line -> lines.put(line.split(" ", 2)[0], line));
        }
    }

    /** Failures that are not listed. */
    List<Verdict> regressions(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.status() == Verdict.Status.FAILED
                        && !ids.contains(verdict.testCase().id()))
                .toList();
    }

    /** Listed cases that pass, or do not apply. One whose outcome depends on today's date may do either. */
    List<String> fixed(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> verdict.status() != Verdict.Status.FAILED)
                .map(verdict -> verdict.testCase().id())
                .filter(id -> ids.contains(id) && !lines.get(id).contains(" depends on the date: "))
                .toList();
    }

    /** Removes the cases that pass. It adds failures only where there is no list yet. */
    void shrink(List<Verdict> verdicts) throws IOException {
        if (!Files.exists(file)) {
            regressions(verdicts)
                    .forEach(verdict -> lines.put(
                            verdict.testCase().id(), verdict.testCase().id()));
        }
        fixed(verdicts).forEach(ids::remove);
        Files.writeString(file, lines.values().stream().map(line -> line + "\n").collect(Collectors.joining()));
    }
}
