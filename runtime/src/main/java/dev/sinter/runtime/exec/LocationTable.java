package dev.sinter.runtime.exec;

import dev.sinter.error.Location;
import dev.sinter.runtime.fault.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Maps bytecode positions to places in the stylesheet. It is read only after an error. The table of a class is text: a
 * line {@code @method} starts a method, a line {@code #systemId} names the file of the entries that follow, and an entry
 * is {@code bytecodeIndex line column}, in ascending order.
 */
public final class LocationTable {
    private final StringBuilder text = new StringBuilder();
    private String systemId = "";

    public void startMethod(String name) {
        text.append('@').append(name).append('\n');
    }

    public void add(int bytecodeIndex, Location location) {
        if (!location.systemId().equals(systemId)) {
            systemId = location.systemId();
            text.append('#').append(systemId).append('\n');
        }
        text.append(bytecodeIndex).append(' ').append(location.line()).append(' ');
        text.append(location.column()).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** The innermost place in the stylesheet that led to a fault, or else the stylesheet as a whole. */
    static Location locate(Program program, Fault fault) {
        for (Fault.Caller caller : fault.callers()) {
            Location location = find(program.locations(caller.className()), caller);
            if (location != null) {
                return location;
            }
        }
        return new Location(program.declarations().systemId(), 0, 0);
    }

    private static @Nullable Location find(String table, Fault.Caller caller) {
        Location found = null;
        String file = "";
        boolean inMethod = false;
        for (String line : table.lines().toList()) {
            if (line.startsWith("@")) {
                inMethod = line.substring(1).equals(caller.methodName());
            } else if (line.startsWith("#")) {
                file = line.substring(1);
            } else if (inMethod) {
                String[] fields = line.split(" ", -1);
                if (Integer.parseInt(fields[0]) <= caller.bytecodeIndex()) {
                    found = new Location(file, Integer.parseInt(fields[1]), Integer.parseInt(fields[2]));
                }
            }
        }
        return found;
    }
}
