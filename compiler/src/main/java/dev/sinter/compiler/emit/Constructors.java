package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Attribute;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Join;
import dev.sinter.compiler.core.Term.Leaf;
import dev.sinter.compiler.core.Term.Recover;
import dev.sinter.compiler.core.Term.Redirect;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Term.Withhold;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.exec.NodeValues;
import dev.sinter.runtime.exec.OpenResult;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.LiteralText;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.output.StartTag;
import dev.sinter.runtime.output.Tape;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits a term to be written: as calls on an output, with no sequence in between. */
final class Constructors {
    private static final Member START_TAG = output("startElement", StartTag.class);
    private static final Member START_ELEMENT = output("startElement", Name.class, Namespaces.class);
    private static final Member END_ELEMENT = output("endElement");
    private static final Member WITHHOLD = output("withholdNamespaces");
    private static final Member ATTRIBUTE = output("attribute", Name.class, String.class);
    private static final Member TEXT = output("text", String.class);
    private static final Member LITERAL_TEXT = output("text", LiteralText.class);
    private static final Member UNESCAPED = output("unescapedText", String.class);
    private static final Member CONTINUE_TEXT = output("continueText");
    private static final Member COMMENT = output("comment", String.class);
    private static final Member INSTRUCTION = output("processingInstruction", String.class, String.class);
    private static final Member NAMESPACE = output("namespace", String.class, String.class);
    private static final Member NODE = output("node", Tree.class, int.class);
    private static final Member ITEMS = output("items", Sequence.class);
    private static final Member START_COPY = output("startCopy", Tree.class, int.class, boolean.class);
    private static final Member END_COPY = output("endCopy", Tree.class, int.class);
    private static final Member COPY = output("copy", Tree.class, int.class, boolean.class);
    private static final Member COPY_STREAMED = output("copyStreamed", Tree.class, int.class, boolean.class);
    private static final Member COPY_ITEMS =
            Member.method(ItemValues.class, "copy", Output.class, Sequence.class, boolean.class, boolean.class);
    private static final Member NODE_TEXT =
            Member.method(NodeValues.class, "writeText", Output.class, Tree.class, int.class);
    private static final Member NODE_ATTRIBUTE =
            Member.method(NodeValues.class, "writeAttribute", Output.class, Name.class, Tree.class, int.class);
    private static final Member NEW_DOCUMENT = Member.method(Run.class, "newDocument");
    private static final Member FINISH_DOCUMENT = Member.method(TreeOutput.class, "finish", String.class);
    private static final Member RESULT_OUTPUT = Member.method(OpenResult.class, "output");
    private static final Member FINISH_RESULT = Member.method(OpenResult.class, "finish");
    private static final Member FOREST = Member.method(Run.class, "forest");
    private static final Member NEW_SEQUENCE = Member.constructor(SequenceOutput.class, Forest.class, String.class);
    private static final Member FINISH_SEQUENCE = Member.method(SequenceOutput.class, "finish");
    private static final Member NEW_TAPE = Member.constructor(Tape.class, Forest.class);
    private static final Member PLAY = Member.method(Tape.class, "playTo", Output.class);

    private final Body body;

    Constructors(Body body) {
        this.body = body;
    }

    private static Member output(String method, Class<?>... parameters) {
        return Member.method(Output.class, method, parameters);
    }

    /** Whether the term can only be written, so that its value must be collected from an output. */
    boolean isWritten(Term term) {
        return Terms.isConstructor(term)
                || (term instanceof Invoke invoke
                        && body.linkage.target(invoke.procedure()).writes());
    }

    Value collected(Term term, String baseUri) {
        Code code = body.code;
        Operand made = code.create(NEW_SEQUENCE, code.call(FOREST, body.run), code.string(baseUri));
        Local out = code.local(SequenceOutput.class, made);
        write(term, out);
        return Value.stable(Shape.SEQUENCE, code.local(Sequence.class, code.call(FINISH_SEQUENCE, out)));
    }

    Value document(Document document) {
        Code code = body.code;
        Local out = code.local(TreeOutput.class, code.call(NEW_DOCUMENT, body.run));
        write(document.content(), out);
        Local tree = code.local(Tree.class, code.call(FINISH_DOCUMENT, out, code.string(document.baseUri())));
        return Value.stable(Shape.NODE, tree, code.integer(0));
    }

    Value redirect(Redirect redirect) {
        Code code = body.code;
        Local result =
                code.local(OpenResult.class, body.values.of(redirect.result()).operand());
        write(redirect.content(), code.local(Output.class, code.call(RESULT_OUTPUT, result)));
        code.run(redirect.at(), FINISH_RESULT, result);
        return body.conversions.nothing(Shape.SEQUENCE);
    }

    void write(Term term, Operand out) {
        body.control.spread(term, part -> writePart(part, out));
    }

    private void writePart(Term term, Operand out) {
        if (term instanceof Element element) {
            element(element, out);
        } else if (term instanceof Text text) {
            text(text, out);
        } else if (term instanceof Attribute attribute) {
            attribute(attribute, out);
        } else if (term instanceof Withhold) {
            body.code.run(WITHHOLD, out);
        } else if (term instanceof Leaf leaf) {
            leaf(leaf, out);
        } else if (term instanceof Copy copy) {
            copy(copy, out);
        } else if (term instanceof DeepCopy copy) {
            deepCopy(copy, out);
        } else if (term instanceof Recover recover && body.linkage.disablesEscaping()) {
            taped(recover, out);
        } else if (term instanceof Invoke invoke && isWritten(invoke)) {
            if (!body.jumpsBack(invoke)) {
                body.calls.invoke(invoke, out);
            }
        } else if (Loops.streams(term) && body.type(term).isOnly(Type.NODES)) {
            body.loops.each(term, node -> body.code.run(term.at(), NODE, out, asNode(node)));
        } else {
            body.code.run(term.at(), ITEMS, out, body.values.boxed(term));
        }
    }

    private void taped(Recover recover, Operand out) {
        Code code = body.code;
        Local tape = code.local(Tape.class, code.create(NEW_TAPE, code.call(FOREST, body.run)));
        Label done = new Label();
        code.guard(() -> write(recover.value(), tape), Fault.class, fault -> {
            body.bind(recover.fault(), Value.stable(Shape.OPAQUE, fault));
            write(recover.handler(), out);
            code.jump(done);
        });
        code.run(recover.at(), PLAY, tape, out);
        code.place(done);
    }

    private void element(Element element, Operand out) {
        Code code = body.code;
        LiteralStart start = LiteralStart.of(element);
        if (start != null) {
            code.run(element.at(), START_TAG, out, code.constant(start.tag()));
        } else {
            code.run(
                    element.at(),
                    START_ELEMENT,
                    out,
                    body.calls.opaque(element.name()),
                    code.constant(element.namespaces()));
        }
        (start != null ? start.rest() : List.of(element.content())).forEach(member -> write(member, out));
        code.run(element.at(), END_ELEMENT, out);
    }

    private void attribute(Attribute attribute, Operand out) {
        Operand name = body.calls.opaque(attribute.name());
        Term node = body.strings.nodeOf(attribute.value());
        if (node != null) {
            body.code.run(attribute.at(), NODE_ATTRIBUTE, out, name, firstNode(node));
        } else {
            body.code.run(attribute.at(), ATTRIBUTE, out, name, body.strings.of(attribute.value()));
        }
    }

    private void text(Text text, Operand out) {
        if (text.unescaped()) {
            body.code.run(text.at(), UNESCAPED, out, body.strings.of(text.value()));
        } else {
            body.control.branch(text.value(), value -> textParts(text.at(), value, out));
        }
    }

    private void textParts(Location at, Term value, Operand out) {
        Code code = body.code;
        List<Term> parts = value instanceof Join join && !join.parts().isEmpty() ? join.parts() : List.of(value);
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0) {
                code.run(CONTINUE_TEXT, out);
            }
            String literal = Terms.literalString(parts.get(i));
            Term node = body.strings.nodeOf(parts.get(i));
            if (literal != null && !literal.isEmpty()) {
                code.run(at, LITERAL_TEXT, out, code.constant(new Constants.LiteralTextOf(literal)));
            } else if (node != null) {
                code.run(at, NODE_TEXT, out, firstNode(node));
            } else {
                code.run(at, TEXT, out, body.strings.of(parts.get(i)));
            }
        }
    }

    private void leaf(Leaf leaf, Operand out) {
        Operand name = body.strings.of(leaf.name());
        Operand value = body.strings.of(leaf.value());
        if (leaf.kind() == Kind.COMMENT) {
            body.code.run(leaf.at(), COMMENT, out, value);
        } else {
            body.code.run(leaf.at(), leaf.kind() == Kind.NAMESPACE ? NAMESPACE : INSTRUCTION, out, name, value);
        }
    }

    private void copy(Copy copy, Operand out) {
        Code code = body.code;
        Operand node = body.values.node(copy.node()).spread();
        Label done = new Label();
        code.jumpIf(
                Opcodes.IFEQ,
                true,
                done,
                code.call(copy.at(), START_COPY, out, node, code.bool(copy.withNamespaces())));
        write(copy.content(), out);
        code.run(copy.at(), END_COPY, out, node);
        code.place(done);
    }

    private void deepCopy(DeepCopy copy, Operand out) {
        Code code = body.code;
        Operand withNamespaces = code.bool(copy.withNamespaces());
        if (copy.input() instanceof Term.Pull pull && pull.axis() == Axis.SELF) {
            code.run(
                    copy.at(),
                    COPY_STREAMED,
                    out,
                    body.values.node(pull.origin()).spread(),
                    withNamespaces);
            return;
        }
        body.control.spread(copy.input(), part -> {
            Type type = body.type(part);
            if (type.isOnly(Type.NODES) && (Loops.streams(part) || type.isAtMostOne())) {
                body.loops.each(part, node -> code.run(copy.at(), COPY, out, asNode(node), withNamespaces));
            } else {
                code.run(copy.at(), COPY_ITEMS, out, body.values.boxed(part), withNamespaces, code.bool(copy.plain()));
            }
        });
    }

    private Operand firstNode(Term nodes) {
        return body.conversions
                .to(Shape.OPTIONAL_NODE, body.sequences.leading(nodes))
                .spread();
    }

    private Operand asNode(Value item) {
        return body.conversions.to(Shape.NODE, item).spread();
    }
}
