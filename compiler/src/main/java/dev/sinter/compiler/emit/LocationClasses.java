package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Unit;
import dev.sinter.runtime.exec.LocationTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The classes that hold the location tables, which only a fault loads. Each asks the next for a table that it lacks. */
final class LocationClasses {
    private static final Member EQUALS = Member.method(String.class, "equals", Object.class);
    private static final int TABLES_IN_A_CLASS = 200;

    private final String name;
    private final List<ClassFile> files = new ArrayList<>();

    LocationClasses(String programName, List<ClassFile> parts, Unit.Facts facts) {
        name = programName + "$Locations";
        Map<String, String> tables = new LinkedHashMap<>();
        parts.forEach(part -> tables.put(part.binaryName(), part.locations().toString()));
        tables.put(LocationTable.DECLARATIONS, LocationTable.of(facts.declarations()));
        Iterator<Map.Entry<String, String>> rest = tables.entrySet().iterator();
        while (rest.hasNext()) {
            emit(rest, facts.systemId());
        }
    }

    /** The method that gives the table of a class. */
    Member lookup() {
        return lookup(0);
    }

    List<ClassFile> files() {
        return files;
    }

    private Member lookup(int index) {
        return Member.generated(index == 0 ? name : name + index, "of", String.class, List.of(String.class));
    }

    private void emit(Iterator<Map.Entry<String, String>> tables, String systemId) {
        Member member = lookup(files.size());
        ClassFile file = new ClassFile(member.owner(), Object.class, systemId);
        files.add(file);
        Code code = file.staticMethod(member);
        Local wanted = code.local(String.class);
        for (int i = 0; i < TABLES_IN_A_CLASS && tables.hasNext(); i++) {
            Map.Entry<String, String> table = tables.next();
            Label other = new Label();
            code.jumpIf(Opcodes.IFEQ, true, other, code.call(EQUALS, wanted, code.string(table.getKey())));
            code.returns(String.class, code.string(table.getValue()));
            code.place(other);
        }
        code.returns(String.class, tables.hasNext() ? code.call(lookup(files.size()), wanted) : code.string(""));
        code.end();
    }
}
