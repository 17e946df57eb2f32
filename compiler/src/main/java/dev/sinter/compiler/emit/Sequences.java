package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Sequence;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits the value of a path or a loop: its first item, its size, or a list of its items. */
final class Sequences {
    private static final Member NODE_LIST = Member.constructor(NodeList.class);
    private static final Member ADD_NODE = Member.method(NodeList.class, "add", Tree.class, int.class);
    private static final Member ADD_NODES = Member.method(NodeList.class, "addAll", Sequence.class);
    private static final Member ITEM_LIST = Member.constructor(ItemList.class);
    private static final Member ADD_ITEMS = Member.method(ItemList.class, "addAll", Sequence.class);
    private static final Member EXTENDED = Member.method(ItemValues.class, "extended", Sequence.class, Sequence.class);
    private static final Member SORT = Member.method(Nodes.class, "inDocumentOrder", Sequence.class);
    private static final Member SIZE = Member.method(Sequence.class, "size");
    private static final Member FIRST = Member.method(Sequence.class, "first");
    private static final Member OR_EMPTY = Member.method(Sequence.class, "ofNullable", Sequence.class);

    private final Body body;

    Sequences(Body body) {
        this.body = body;
    }

    Value value(Term term) {
        if (term instanceof Count count) {
            return count(count.input());
        } else if (term instanceof First first) {
            return first(first.input());
        } else if (term instanceof DocumentOrder order) {
            return Value.once(Shape.SEQUENCE, body.code.call(order.at(), SORT, body.values.boxed(order.input())));
        } else if (Terms.isEmpty(term)) {
            return body.conversions.nothing(Shape.SEQUENCE);
        }
        Value attribute = term instanceof Step step ? body.steps.attribute(step) : null;
        return attribute != null ? attribute : body.type(term).isAtMostOne() ? onlyItem(term) : list(term);
    }

    /** A value that starts with the term's first item, for a consumer that reads no further. */
    Value leading(Term term) {
        return Loops.streams(term) && !body.type(term).isAtMostOne() ? first(term) : body.values.of(term);
    }

    private Value first(Term input) {
        Type type = body.type(input);
        if (type.isAtMostOne()) {
            return body.values.of(input);
        }
        if (!Loops.streams(input)) {
            return type.isOnly(Type.NODES)
                    ? body.values.as(Shape.OPTIONAL_NODE, input)
                    : Value.once(
                            Shape.SEQUENCE, body.code.call(OR_EMPTY, body.code.call(FIRST, body.values.boxed(input))));
        }
        Slot result = emptySlot(type.withCounts((type.counts() & Type.ZERO) | Type.ONE));
        Label done = new Label();
        takeItems(input, item -> {
            result.set(body.conversions.to(result.shape(), item));
            body.code.jump(done);
        });
        body.code.place(done);
        return result.value();
    }

    /** Does not leave at the item, since members that give none may still have effects. */
    private Value onlyItem(Term term) {
        Slot result = emptySlot(body.type(term));
        takeItems(term, item -> result.set(body.conversions.to(result.shape(), item)));
        return result.value();
    }

    private Slot emptySlot(Type type) {
        Slot slot = Slot.allocate(body.code, type);
        slot.set(body.conversions.nothing(slot.shape()));
        return slot;
    }

    private void takeItems(Term term, Consumer<Value> consumer) {
        body.control.spread(term, part -> body.loops.each(part, consumer));
    }

    Value count(Term input) {
        Code code = body.code;
        Local count = code.local(int.class, code.integer(0));
        body.control.spread(input, part -> {
            if (isStored(part)) {
                count.set(code.apply(Opcodes.IADD, count, code.call(SIZE, body.values.boxed(part))));
            } else {
                body.loops.each(part, item -> code.increment(count, 1));
            }
        });
        return Value.stable(Shape.LONG, code.apply(Opcodes.I2L, count));
    }

    private Value list(Term term) {
        Code code = body.code;
        if (term instanceof Items items && items.members().get(0) instanceof Ref start && isStored(start)) {
            Term rest = new Items(
                    items.at(), items.members().subList(1, items.members().size()));
            return Value.once(
                    Shape.SEQUENCE,
                    code.call(EXTENDED, body.values.boxed(start), newList(rest).operand()));
        }
        return newList(term);
    }

    private Value newList(Term term) {
        Code code = body.code;
        boolean ofNodes = body.type(term).isOnly(Type.NODES);
        Local list = code.local(Sequence.class, code.create(ofNodes ? NODE_LIST : ITEM_LIST));
        body.control.spread(term, part -> {
            if (isStored(part)) {
                code.run(ofNodes ? ADD_NODES : ADD_ITEMS, list, body.values.boxed(part));
            } else if (ofNodes) {
                body.loops.each(
                        part,
                        node -> code.run(
                                ADD_NODE,
                                list,
                                body.conversions.to(Shape.NODE, node).spread()));
            } else {
                body.loops.each(part, item -> code.run(ADD_ITEMS, list, body.conversions.boxed(item)));
            }
        });
        return Value.stable(Shape.SEQUENCE, list);
    }

    private boolean isStored(Term part) {
        return !Loops.streams(part) && Shape.of(body.type(part)) == Shape.SEQUENCE;
    }
}
