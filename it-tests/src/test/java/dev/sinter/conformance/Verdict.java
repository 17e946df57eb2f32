package dev.sinter.conformance;

import java.nio.file.Path;

/**
 * How a case went.
 *
 * @param reason why it failed or was skipped; empty if it passed
 */
record Verdict(Case testCase, Status status, String reason) {
    enum Status {
        PASSED,
        FAILED,
        SKIPPED
    }

    @Override
    public String toString() {
        String stylesheet = testCase.isXPath()
                ? testCase.expression().strip().replaceAll("\\s+", " ")
                : testCase.stylesheet().map(Path::toString).orElse("(embedded)");
        return testCase.id() + " " + testCase.level() + " " + stylesheet + "\n    " + reason.replaceAll("[\r\n]+", " ");
    }
}
