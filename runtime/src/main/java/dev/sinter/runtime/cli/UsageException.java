package dev.sinter.runtime.cli;

/** A command line that makes no sense. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
