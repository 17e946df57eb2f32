package dev.sinter.compiler.syntax;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the mistakes that one compilation finds, so that the author sees them all at once. */
public final class StaticErrors {
    private static final int MOST = 100;

    private final List<SinterException> errors = new ArrayList<>();
    private final Set<String> excusedNames = new HashSet<>();
    private boolean excusesAll;

    public void add(SinterException error) {
        for (SinterException known : errors) {
            if (known.location().equals(error.location()) && known.description().equals(error.description())) {
                return;
            }
        }
        if (errors.size() < MOST) {
            errors.add(error);
        }
        for (Throwable other : error.getSuppressed()) {
            if (other instanceof SinterException further) {
                add(further);
            }
        }
    }

    /** Notes that a name is not declared, unless that only follows from an earlier mistake. */
    public void addUndeclared(Name name, SinterException error) {
        if (!excusesAll && !excusedNames.contains(name.local())) {
            add(error);
        }
    }

    /** Says that a declaration with this local name was lost to a mistake. */
    public void excuse(String localName) {
        excusedNames.add(localName);
    }

    /** Says that any declarations may have been lost to a mistake. */
    public void excuseAll() {
        excusesAll = true;
    }

    /** Runs a step, and notes its mistake if it finds one. Returns whether it found none. */
    public boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (SinterException error) {
            add(error);
            return false;
        }
    }

    /** Throws the first mistake, with the others suppressed. They go by file, and within one from top to bottom. */
    public void throwIfAny() {
        if (errors.isEmpty()) {
            return;
        }
        List<String> files =
                errors.stream().map(error -> error.location().systemId()).toList();
        List<SinterException> sorted = new ArrayList<>(errors);
        sorted.sort(Comparator.comparing(
                SinterException::location,
                Comparator.<Location>comparingInt(location -> files.indexOf(location.systemId()))
                        .thenComparingInt(Location::line)));
        SinterException first = sorted.get(0);
        SinterException all =
                new SinterException(first.code(), first.description(), first.location(), first.getCause());
        sorted.subList(1, sorted.size()).forEach(all::addSuppressed);
        throw all;
    }
}
