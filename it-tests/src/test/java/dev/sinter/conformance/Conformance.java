package dev.sinter.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The command line of the runner, which starts in the folder {@code it-tests}. The arguments are sets, cases, levels
 * such as {@code XSLT10+}, and {@code --shrink}, {@code --new} or {@code --skipped}.
 */
public final class Conformance {
    static final Path SUITES = Path.of(System.getProperty("sinter.suites", "../../shared/suites"))
            .toAbsolutePath()
            .normalize();
    static final boolean OPTIMIZES = !"false".equals(System.getProperty("sinter.optimize"));
    static final Path KNOWN_FAILURES = Path.of("known-failures.txt");
    static final String ABSENT = "No suites in " + SUITES
            + ". Clone github.com/w3c/xslt30-test and github.com/w3c/qt3tests into a folder, and name that folder with -Dsinter.suites.";

    private Conformance() {}

    public static void main(String[] arguments) throws IOException {
        if (catalogs().isEmpty()) {
            System.err.println(ABSENT);
            System.exit(2);
        }
        List<String> words = List.of(arguments);
        StreamedRuns streamed = new StreamedRuns();
        List<Verdict> verdicts =
                run(words.stream().filter(word -> !word.startsWith("--")).toList(), streamed);
        KnownFailures known = new KnownFailures(KNOWN_FAILURES);
        if (words.contains("--shrink")) {
            known.shrink(verdicts);
        }
        Verdict.Status shown = words.contains("--skipped") ? Verdict.Status.SKIPPED : Verdict.Status.FAILED;
        List<Verdict> regressions = known.regressions(verdicts);
        (words.contains("--new") || words.contains("--shrink") ? regressions : verdicts)
                .stream().filter(verdict -> verdict.status() == shown).forEach(System.out::println);
        streamed.differences().forEach(System.out::println);
        System.out.print(summary(verdicts) + streamed.summary());
        int fixed = known.fixed(verdicts).size();
        System.out.printf("%d failures are not on the list, and %d listed cases pass%n", regressions.size(), fixed);
        System.exit(
                regressions.isEmpty() && fixed == 0 && streamed.differences().isEmpty() ? 0 : 1);
    }

    static List<Path> catalogs() {
        return Stream.of("xslt30-test", "edges", "qt3tests")
                .map(suite -> SUITES.resolve(suite).resolve("catalog.xml"))
                .filter(Files::exists)
                .toList();
    }

    static List<Verdict> run(List<String> selectors, StreamedRuns streamed) throws IOException {
        Map<Boolean, Set<String>> byLevel = selectors.stream()
                .collect(Collectors.partitioningBy(word -> word.matches("XSLT\\d0\\+|XPath"), Collectors.toSet()));
        Set<String> levels = byLevel.get(true);
        List<Case> cases = catalogs().stream()
                .flatMap(catalog -> Catalog.read(catalog, byLevel.get(false)).stream())
                .filter(each -> levels.isEmpty() || levels.contains(each.isXPath() ? each.level() : each.spec()))
                .toList();
        if (cases.isEmpty()) {
            throw new IllegalArgumentException("no set or case is named by " + selectors);
        }
        return Runner.run(cases, streamed);
    }

    /** Pass rates by level; the project's own cases are counted apart from the W3C's. Then what does not apply. */
    static String summary(List<Verdict> verdicts) {
        Map<String, List<Verdict>> groups = verdicts.stream()
                .filter(verdict -> verdict.status() != Verdict.Status.SKIPPED)
                .collect(Collectors.groupingBy(
                        verdict -> verdict.testCase().level(), TreeMap::new, Collectors.toList()));
        StringBuilder text = new StringBuilder();
        groups.forEach((level, group) -> {
            long passed = group.stream()
                    .filter(verdict -> verdict.status() == Verdict.Status.PASSED)
                    .count();
            text.append(String.format(
                    Locale.ROOT,
                    "%-8s %5d of %5d pass  %5.1f%%%n",
                    level,
                    passed,
                    group.size(),
                    100.0 * passed / group.size()));
        });
        Map<String, Long> skipped = verdicts.stream()
                .filter(verdict -> verdict.status() == Verdict.Status.SKIPPED)
                .collect(Collectors.groupingBy(
                        verdict -> (verdict.testCase().isXPath() ? "XPath: " : "XSLT: ")
                                + Applicability.featureOf(verdict.reason()),
                        TreeMap::new,
                        Collectors.counting()));
        text.append(String.format(
                "%d cases do not apply%n",
                skipped.values().stream().mapToLong(Long::longValue).sum()));
        skipped.forEach((feature, count) -> text.append(String.format(Locale.ROOT, "%6d  %s%n", count, feature)));
        return text.toString();
    }
}
