package dev.sinter.conformance;

/** A case cannot be set up, or an assertion cannot be evaluated. That is a failure, even under {@code not}. */
final class Unjudgeable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unjudgeable(String reason) {
        super(reason, null, false, false);
    }
}
