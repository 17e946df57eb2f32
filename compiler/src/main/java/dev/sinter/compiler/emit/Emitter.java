package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.core.Workers;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.tree.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Emits the classes of a program. The same core always gives the same bytes. */
public final class Emitter {
    /** The most {@link Weights weight} in one class, which keeps its constant pool within bounds. */
    private static final int CLASS_BUDGET = 20_000;

    private final Unit unit;
    private final String name;
    private final Signatures signatures;
    private final Linkage linkage;
    private final Map<ClassFile, List<Procedure>> parts = new LinkedHashMap<>();

    private Emitter(Unit unit, String name, @Nullable Vocabulary vocabulary, Signatures signatures) {
        this.linkage = new Linkage(unit, name.replace('.', '/'), vocabulary);
        this.unit = unit;
        this.name = name.replace('.', '/');
        this.signatures = signatures;
        signatures.solve(unit);
    }

    /** Returns the classes by their binary names, each of which is the given name, a dollar sign, and more. */
    public static Map<String, byte[]> emit(Unit unit, String name) {
        return emit(unit, name, null, new Signatures());
    }

    /** With a vocabulary, the classes read the trees of the program that has it. They can have no modes. */
    public static Map<String, byte[]> emit(
            Unit unit, String name, @Nullable Vocabulary vocabulary, Signatures signatures) {
        return new Emitter(Splitter.split(Spill.apply(unit)), name, vocabulary, signatures).emit();
    }

    private Map<String, byte[]> emit() {
        distribute();

        List<ClassFile> files = new ArrayList<>(parts.keySet());
        if (linkage.callsJava()) {
            // Bridges are numbered as they are asked for.
            files.forEach(this::emitMethods);
        } else {
            Workers.map(unit, files, this::emitMethods);
        }
        String systemId = unit.facts().systemId();
        LocationClasses locations = new LocationClasses(name, files, unit.facts());
        ClassFile program = new ClassFile(name + Program.CLASS_SUFFIX, Program.class, systemId);
        new ProgramClass(program, linkage).emit(unit.facts(), locations.lookup());
        files.addAll(locations.files());
        files.add(program);
        Map<String, byte[]> classes = new LinkedHashMap<>();
        files.forEach(file -> file.finishInto(classes));
        linkage.addBridges(classes);
        return classes;
    }

    private ClassFile emitMethods(ClassFile file) {
        for (Procedure procedure : Objects.requireNonNull(parts.get(file))) {
            new ProcedureMethod(file, procedure, linkage, signatures.typing(procedure)).emit();
        }
        return file;
    }

    /** A class holds procedures of one module, so that its line numbers mean something, and it loads only if needed. */
    private void distribute() {
        Map<String, List<Procedure>> byModule = new LinkedHashMap<>();
        for (Procedure procedure : unit.procedures().values()) {
            byModule.computeIfAbsent(procedure.at().systemId(), module -> new ArrayList<>())
                    .add(procedure);
        }
        byModule.forEach((module, procedures) -> {
            ClassFile file = null;
            int room = 0;
            for (Procedure procedure : procedures) {
                int weight = Weights.of(procedure.body());
                if (file == null || weight > room) {
                    file = new ClassFile(name + "$" + (parts.size() + 1), Object.class, module);
                    room = CLASS_BUDGET;
                }
                room -= weight;
                parts.computeIfAbsent(file, empty -> new ArrayList<>()).add(procedure);
                linkage.place(procedure, file.name(), signatures);
            }
        });
    }
}
