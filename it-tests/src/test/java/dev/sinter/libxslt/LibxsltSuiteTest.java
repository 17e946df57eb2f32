package dev.sinter.libxslt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs libxslt's tests. The list of known failures has a case and its reason on each line, and can only shrink. */
class LibxsltSuiteTest {
    private static final Path SUITE = Path.of(System.getProperty("sinter.suites", "../../shared/suites"), "libxslt")
            .toAbsolutePath()
            .normalize();
    private static final Path KNOWN_FAILURES = Path.of("libxslt-known-failures.txt");

    @Test
    void exactlyTheKnownFailuresFail(@TempDir Path scratch) throws IOException {
        String absent = "No " + SUITE
                + ". Copy the folder tests of github.com/GNOME/libxslt there, or name its parent with -Dsinter.suites.";
        if (!Files.isDirectory(SUITE)) {
            System.err.println(absent);
        }
        assumeTrue(Files.isDirectory(SUITE), absent);
        List<SuiteCase> cases = SuiteCase.allIn(SUITE);
        Map<String, String> failures = new TreeMap<>();
        cases.forEach(each -> each.failure(scratch).ifPresent(why -> failures.put(each.name(), why)));
        List<String> inLayout = failures.keySet().stream()
                .filter(name -> failures.get(name).startsWith(SuiteCase.LAYOUT_ONLY))
                .toList();
        System.out.printf(
                "libxslt: %d of %d cases pass, and %d more differ only in layout%n",
                cases.size() - failures.size(), cases.size(), inLayout.size());

        List<String> lines = Files.readAllLines(KNOWN_FAILURES);
        assertThat(lines).as("each known failure has a reason").allMatch(line -> line.matches("\\S+ \\S.*"));
        List<String> known = lines.stream().map(line -> line.split(" ", 2)[0]).toList();
        List<String> fixed =
                known.stream().filter(name -> !failures.containsKey(name)).toList();
        known.forEach(failures::remove);
        failures.forEach((name, why) -> System.out.println(name + " " + why));
        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(failures.keySet())
                    .as("failures that are not in " + KNOWN_FAILURES)
                    .isEmpty();
            softly.assertThat(lines)
                    .filteredOn(line -> line.contains(" " + SuiteCase.LAYOUT_ONLY))
                    .map(line -> line.split(" ", 2)[0])
                    .as("cases that differ only in layout")
                    .containsExactlyInAnyOrderElementsOf(inLayout);
            softly.assertThat(fixed)
                    .as("known failures that pass; remove them from " + KNOWN_FAILURES)
                    .isEmpty();
        });
    }
}
