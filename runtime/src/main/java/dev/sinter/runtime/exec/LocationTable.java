package dev.sinter.runtime.exec;

import dev.sinter.error.Location;
import dev.sinter.runtime.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps bytecode positions to places in the stylesheet. It is read only after an error. The table of a class is text: a
 * line {@code @method} starts a method, a line {@code #systemId} names the file of the entries that follow, and an entry
 * is {@code bytecodeIndex line column}, in ascending order. One more table, whose entries are {@code line column verb
 * description}, says where each declaration starts.
 */
public final class LocationTable {
    /** Stands in place of a class name for the table of declarations. */
    public static final String DECLARATIONS = "";

    /**
     * A declaration that holds code.
     *
     * @param verb one word for how it is reached, such as "called"
     */
    public record Declared(Location start, String verb, String description) {}

    private final StringBuilder text = new StringBuilder();
    private String systemId = "";

    public void startMethod(String name) {
        text.append('@').append(name).append('\n');
    }

    private void enterFile(Location location) {
        if (!location.systemId().equals(systemId)) {
            systemId = location.systemId();
            text.append('#').append(systemId).append('\n');
        }
    }

    public void add(int bytecodeIndex, Location location) {
        enterFile(location);
        text.append(bytecodeIndex).append(' ').append(location.line()).append(' ');
        text.append(location.column()).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }

    public static String of(List<Declared> declarations) {
        LocationTable table = new LocationTable();
        for (Declared declared : declarations) {
            table.enterFile(declared.start);
            table.text.append(declared.start.line() + " " + declared.start.column() + " ");
            table.text.append(declared.verb + " " + declared.description + "\n");
        }
        return table.toString();
    }

    static List<Declared> declarations(Program program) {
        List<Declared> declarations = new ArrayList<>();
        String file = "";
        for (String line : program.locations(DECLARATIONS).lines().toList()) {
            String[] fields = line.split(" ", 4);
            if (line.startsWith("#")) {
                file = line.substring(1);
            } else if (fields.length == 4) {
                Location start = new Location(file, Integer.parseInt(fields[0]), Integer.parseInt(fields[1]));
                declarations.add(new Declared(start, fields[2], fields[3]));
            }
        }
        return declarations;
    }

    /** The innermost place in the stylesheet that led to a fault, or else the stylesheet as a whole. */
    static Location locate(Program program, Fault fault) {
        for (Fault.Caller caller : fault.callers()) {
            Location location = find(program, caller);
            if (location != null) {
                return location;
            }
        }
        return new Location(program.declarations().systemId(), 0, 0);
    }

    static @Nullable Location find(Program program, Fault.Caller caller) {
        String table = program.locations(caller.className());
        String heading = "@" + caller.methodName() + "\n";
        int start = table.startsWith(heading) ? 0 : table.indexOf("\n" + heading);
        int found = -1;
        int line = start < 0 ? table.length() : table.indexOf('\n', start + 1) + 1;
        for (; line < table.length() && table.charAt(line) != '@'; line = table.indexOf('\n', line) + 1) {
            if (table.charAt(line) != '#'
                    && Integer.parseInt(table, line, table.indexOf(' ', line), 10) <= caller.bytecodeIndex()) {
                found = line;
            }
        }
        if (found < 0) {
            return null;
        }
        int name = table.lastIndexOf("\n#", found) + 2;
        String file = name < 2 ? "" : table.substring(name, table.indexOf('\n', name));
        String[] fields = table.substring(found, table.indexOf('\n', found)).split(" ", -1);
        return new Location(file, Integer.parseInt(fields[1]), Integer.parseInt(fields[2]));
    }
}
