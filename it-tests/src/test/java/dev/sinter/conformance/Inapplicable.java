package dev.sinter.conformance;

/** Ends a case that turns out to need what this copy of the suite lacks. */
final class Inapplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Inapplicable(String reason) {
        super(reason);
    }
}
