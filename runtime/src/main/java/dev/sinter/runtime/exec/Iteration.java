package dev.sinter.runtime.exec;

/** What passes from one turn of {@code xsl:iterate} to the next. It changes only as the last thing in a turn. */
public final class Iteration {
    private Parameters parameters;
    private boolean isBroken;

    private Iteration(Parameters parameters) {
        this.parameters = parameters;
    }

    public static Iteration of(Parameters initial) {
        return new Iteration(initial);
    }

    public Parameters parameters() {
        return parameters;
    }

    public void next(Parameters changed) {
        parameters = changed;
    }

    public void stop() {
        isBroken = true;
    }

    public boolean isBroken() {
        return isBroken;
    }
}
