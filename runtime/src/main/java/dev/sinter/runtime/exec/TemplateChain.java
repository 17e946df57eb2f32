package dev.sinter.runtime.exec;

import dev.sinter.error.Location;
import dev.sinter.runtime.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which templates, functions and so on led to a fault. */
final class TemplateChain {
    private final List<LocationTable.Declared> declarations;
    private final List<String> lines = new ArrayList<>();

    private TemplateChain(Program program) {
        declarations = LocationTable.declarations(program);
    }

    /** Innermost first. A line that would only repeat the one before it is left out. */
    static List<String> of(Program program, Fault fault) {
        TemplateChain chain = new TemplateChain(program);
        LocationTable.Declared callee = null;
        boolean leftPiece = false;
        for (Fault.Caller caller : fault.callers()) {
            Location place = LocationTable.find(program, caller);
            if (place == null) {
                continue;
            }
            LocationTable.Declared around = chain.around(place);
            // Modes, and the code that binds parameters, have the place of the stylesheet or of a declaration as a
            // whole.
            if (around != null
                    && (callee == null || !(leftPiece || around.start().equals(place)))) {
                if (callee != null) {
                    chain.add(callee.description() + ", " + callee.verb() + " at "
                            + new Location(place.systemId(), place.line(), 0));
                }
                callee = around;
            }
            // A method with a dollar sign is a piece of the one that calls it.
            leftPiece = caller.methodName().indexOf('$') >= 0;
        }
        if (callee != null && !chain.endsIn(callee)) {
            chain.add(callee.description());
        }
        return chain.lines;
    }

    /** A fault notes only so many callers, so a recursion is cut off. */
    private boolean endsIn(LocationTable.Declared declared) {
        return !lines.isEmpty() && lines.get(lines.size() - 1).startsWith("in " + declared.description() + ",");
    }

    private void add(String text) {
        String line = "in " + text;
        if (lines.isEmpty() || !lines.get(lines.size() - 1).equals(line)) {
            lines.add(line);
        }
    }

    /** The declaration that starts last, at or before a place. */
    private LocationTable.@Nullable Declared around(Location place) {
        LocationTable.Declared last = null;
        for (LocationTable.Declared declared : declarations) {
            Location start = declared.start();
            if (start.systemId().equals(place.systemId())
                    && !isBefore(place, start)
                    && (last == null || isBefore(last.start(), start))) {
                last = declared;
            }
        }
        return last;
    }

    private static boolean isBefore(Location one, Location other) {
        return one.line() != other.line() ? one.line() < other.line() : one.column() < other.column();
    }
}
