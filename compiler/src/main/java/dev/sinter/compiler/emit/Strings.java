package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Term.StringOf;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.output.StringOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits a term for a Java string. */
final class Strings {
    private static final Member CONCAT = Member.method(String.class, "concat", String.class);
    private static final Member BUILDER = Member.constructor(StringBuilder.class, int.class);
    private static final Member APPEND = Member.method(StringBuilder.class, "append", String.class);
    private static final Member BUILT = Member.method(StringBuilder.class, "toString");
    private static final Member OUTPUT = Member.constructor(StringOutput.class, String.class);
    private static final Member FINISH = Member.method(StringOutput.class, "finish");
    private static final int ROOM_FOR_A_PART = 16;

    private final Body body;

    Strings(Body body) {
        this.body = body;
    }

    /** The string of the term's first item. */
    Operand of(Term term) {
        if (term instanceof StringOf string) {
            return first(string.input(), string.plain());
        } else if (term instanceof Join join) {
            return join(join.parts().stream().map(this::of).toList());
        } else if (term instanceof SimpleContent content) {
            return simpleContent(content);
        }
        return first(term, false);
    }

    /** The node whose string value a term is, if it plainly is one; that needs no string to be made. */
    @Nullable
    Term nodeOf(Term term) {
        return term instanceof StringOf string
                        && body.type(string.input()).kinds() != 0
                        && body.type(string.input()).isOnly(Type.NODES)
                ? string.input()
                : null;
    }

    private Operand first(Term term, boolean plain) {
        Type type = body.type(term);
        if (!(term instanceof For) || type.isOnly(Type.NODES)) {
            return body.conversions.string(body.sequences.leading(term), plain);
        }
        // An atomic value that may be absent has no unboxed shape, so convert it inside the loop.
        Local string = body.code.local(String.class, body.code.string(""));
        Label done = new Label();
        body.loops.each(term, item -> {
            string.set(body.conversions.string(item, plain));
            body.code.jump(done);
        });
        body.code.place(done);
        return string;
    }

    private Operand join(List<Operand> parts) {
        Code code = body.code;
        if (parts.size() <= 2) {
            return parts.stream()
                    .reduce((left, right) -> code.call(CONCAT, left, right))
                    .orElse(code.string(""));
        }
        Operand builder = code.create(BUILDER, code.integer(ROOM_FOR_A_PART * parts.size()));
        for (Operand part : parts) {
            builder = code.call(APPEND, builder, part);
        }
        return code.call(BUILT, builder);
    }

    private Operand simpleContent(SimpleContent content) {
        Code code = body.code;
        Operand separator = content.separator() == null ? code.string(null) : of(content.separator());
        Local out = code.local(StringOutput.class, code.create(OUTPUT, separator));
        body.constructors.write(content.content(), out);
        return code.call(FINISH, out);
    }
}
