package dev.sinter.compiler.syntax;

import dev.sinter.error.SinterException;
import java.util.ArrayList;
import java.util.List;

/** Collects the mistakes that one compilation finds, so that the author sees several at once. */
public final class StaticErrors {
    private static final int MOST = 20;

    private final List<SinterException> errors = new ArrayList<>();

    public void add(SinterException error) {
        for (SinterException known : errors) {
            if (known.location().equals(error.location()) && known.description().equals(error.description())) {
                return;
            }
        }
        if (errors.size() < MOST) {
            errors.add(error);
        }
    }

    /** Runs a step, and notes its mistake if it finds one. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (SinterException error) {
            add(error);
        }
    }

    /** Throws the first mistake, with the others suppressed. */
    public void throwIfAny() {
        if (!errors.isEmpty()) {
            SinterException first = errors.get(0);
            errors.subList(1, errors.size()).forEach(first::addSuppressed);
            throw first;
        }
    }
}
