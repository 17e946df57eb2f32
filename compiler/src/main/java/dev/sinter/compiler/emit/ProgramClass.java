package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Unit;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.exec.Tables;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.objectweb.asm.Opcodes;

/** Emits the subclass of {@link Program}, through which the runtime finds all else. */
final class ProgramClass {
    private static final Member SUPER = Member.constructor(Program.class, Program.Declarations.class);
    private static final Member DECLARATIONS = Member.constructor(
            Program.Declarations.class,
            String.class,
            Vocabulary.class,
            SpaceRules.class,
            Map.class,
            int.class,
            int.class,
            boolean.class);
    private static final Member VOCABULARY = Member.method(Tables.class, "vocabulary", String.class, boolean.class);
    private static final Member SPACE_RULES = Member.method(Tables.class, "spaceRules", String.class);
    private static final Member PROPERTIES = Member.method(Tables.class, "properties", String.class);

    private final ClassFile file;
    private final Linkage linkage;

    ProgramClass(ClassFile file, Linkage linkage) {
        this.file = file;
        this.linkage = linkage;
    }

    void emit(Unit.Facts facts, Member locations) {
        constructor(facts);
        for (Entry entry : Entry.values()) {
            entry(entry);
        }
        override(
                "locations",
                String.class,
                List.of(String.class),
                (code, arguments) -> code.call(locations, arguments.get(0)));
    }

    private void constructor(Unit.Facts facts) {
        Code code = file.method(Opcodes.ACC_PUBLIC, "<init>", "()V");
        Operand declarations = code.create(
                DECLARATIONS,
                code.string(facts.systemId()),
                code.call(
                        VOCABULARY,
                        code.string(Tables.ofNames(linkage.names())),
                        code.bool(linkage.needsNamespaceNodes())),
                code.call(SPACE_RULES, code.string(Tables.of(facts.spaceRules()))),
                code.call(PROPERTIES, code.string(Tables.of(facts.outputProperties()))),
                code.integer(facts.globalCount()),
                code.integer(facts.keyCount()),
                code.bool(facts.recovers()));
        code.run(SUPER, code.local(Program.class), declarations);
        code.returns();
        code.end();
    }

    /** The method has the parameters of the procedure, and boxes its result. */
    private void entry(Entry entry) {
        Linkage.Target target = linkage.target(entry.procedure());
        override(
                entry.procedure(),
                target.writes() ? void.class : Sequence.class,
                target.javaParameters(),
                (code, arguments) -> {
                    Operand result = code.call(target.member(), arguments.toArray(Operand[]::new));
                    return target.writes() ? result : new Conversions(code).boxed(Value.once(target.result(), result));
                });
    }

    private void override(
            String name, Class<?> result, List<Class<?>> parameters, BiFunction<Code, List<Local>, Operand> body) {
        Code code = file.method(Opcodes.ACC_PROTECTED, name, Member.descriptor(result, parameters));
        code.local(Program.class);
        code.returns(
                result, body.apply(code, parameters.stream().map(code::local).toList()));
        code.end();
    }
}
