package dev.sinter.conformance;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class ConformanceTest {
    @Test
    void exactlyTheKnownFailuresFail() throws IOException {
        if (Conformance.catalogs().isEmpty()) {
            System.err.println(Conformance.ABSENT);
        }
        assumeFalse(Conformance.catalogs().isEmpty(), Conformance.ABSENT);
        String selection = System.getProperty("sinter.cases", "");
        List<Verdict> verdicts = Conformance.run(selection.isEmpty() ? List.of() : List.of(selection.split(",")));
        KnownFailures known = new KnownFailures(Conformance.KNOWN_FAILURES);
        System.out.print(Conformance.summary(verdicts));

        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(known.regressions(verdicts))
                    .as("failures that are not in known-failures.txt")
                    .isEmpty();
            softly.assertThat(known.fixed(verdicts))
                    .as("known failures that pass; remove them with it-tests/conformance --shrink")
                    .isEmpty();
        });
    }
}
