package dev.sinter.conformance;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class ConformanceTest {
    @Test
    void exactlyTheKnownFailuresFailAndStreamingChangesNoResult() throws IOException {
        if (Conformance.catalogs().isEmpty()) {
            System.err.println(Conformance.ABSENT);
        }
        assumeFalse(Conformance.catalogs().isEmpty(), Conformance.ABSENT);
        String selection = System.getProperty("sinter.cases", "");
        StreamedRuns streamed = new StreamedRuns();
        List<Verdict> verdicts =
                Conformance.run(selection.isEmpty() ? List.of() : List.of(selection.split(",")), streamed);
        KnownFailures known = new KnownFailures(Conformance.KNOWN_FAILURES);
        System.out.print(Conformance.summary(verdicts) + streamed.summary());

        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(streamed.differences())
                    .as("cases whose streamed results differ")
                    .isEmpty();
            softly.assertThat(known.regressions(verdicts))
                    .as("failures that are not in known-failures.txt")
                    .isEmpty();
            softly.assertThat(known.fixed(verdicts))
                    .as("known failures that pass; remove them with it-tests/conformance --shrink")
                    .isEmpty();
        });
    }
}
