package dev.sinter.runtime.input;

/** The scanner met an error, or something that it leaves to the JDK's parser. */
final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Declined() {
        super(null, null, false, false);
    }
}
