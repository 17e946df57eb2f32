package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Let;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The forms that only pass on what their inner terms give, and so are the same for every use. */
final class Control {
    private final Body body;

    Control(Body body) {
        this.body = body;
    }

    static boolean branches(Term term) {
        return term instanceof Let
                || term instanceof Do
                || term instanceof If
                || term instanceof TypeSwitch
                || term instanceof ParameterOr;
    }

    /** Emits bindings and choices, and gives each alternative that remains to a statement. */
    void branch(Term term, Consumer<Term> alternative) {
        body.code.scoped(() -> {
            Term rest = enter(term);
            if (rest instanceof If choice) {
                choose(choice, alternative);
            } else if (rest instanceof TypeSwitch choice) {
                dispatch(choice, alternative);
            } else if (rest instanceof ParameterOr parameter) {
                body.calls.readParameter(parameter, next -> branch(next, alternative));
            } else {
                alternative.accept(rest);
            }
        });
    }

    /** Also emits sequences and loops, and gives each part that remains to a statement, which should be small. */
    void spread(Term term, Consumer<Term> part) {
        branch(term, rest -> {
            if (rest instanceof Items items) {
                items.members().forEach(member -> spread(member, part));
            } else if (rest instanceof For loop) {
                body.loops.withFocus(loop.focus(), loop.input(), loop.body(), () -> spread(loop.body(), part));
            } else {
                part.accept(rest);
            }
        });
    }

    /** Emits the bindings and effects that a term starts with, and returns what is left. */
    Term enter(Term term) {
        Term rest = term;
        while (true) {
            if (rest instanceof Let let) {
                body.bind(let.variable(), body.values.of(let.value()));
                rest = let.body();
            } else if (rest instanceof Do statement) {
                spread(statement.effect(), effect -> body.conversions.stable(body.values.of(effect)));
                rest = statement.body();
            } else {
                return rest;
            }
        }
    }

    private void choose(If choice, Consumer<Term> alternative) {
        Code code = body.code;
        Label otherwise = new Label();
        Label done = new Label();
        body.tests.jumpIf(choice.test(), false, otherwise);
        branch(choice.then(), alternative);
        code.jump(done);
        code.place(otherwise);
        branch(choice.otherwise(), alternative);
        code.place(done);
    }

    private void dispatch(TypeSwitch choice, Consumer<Term> alternative) {
        Code code = body.code;
        Operand tag = code.call(Steps.TAG, body.values.node(choice.node()).spread());
        boolean byName = choice.tests().stream().anyMatch(test -> !test.isNameless());
        List<Label> arms = new ArrayList<>();
        SortedMap<Integer, Label> targets = new TreeMap<>();
        for (NodeType test : choice.tests()) {
            Name name = test.name();
            arms.add(new Label());
            int key = name != null ? body.linkage.nameCode(name) : Integer.numberOfTrailingZeros(test.kinds());
            targets.put(key, arms.get(arms.size() - 1));
        }
        Label otherwise = new Label();
        Label done = new Label();
        Operand key = byName
                ? code.apply(Opcodes.IUSHR, tag, code.integer(Kind.BITS))
                : code.apply(Opcodes.IAND, tag, code.integer(Kind.MASK));
        code.jumpBy(key, targets, otherwise);
        for (int i = 0; i < arms.size(); i++) {
            code.place(arms.get(i));
            branch(choice.arms().get(i), alternative);
            code.jump(done);
        }
        code.place(otherwise);
        branch(choice.otherwise(), alternative);
        code.place(done);
    }
}
