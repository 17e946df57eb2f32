package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Count;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.First;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Items;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Operator;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.StringValue;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lowers {@code xsl:number}: the counting is paths, as XSLT 3.0, 12.2 defines it, and the runtime formats. */
final class Counting {
    private final Lowering lowering;

    Counting(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(Instruction.Numbering instruction, Scope scope) {
        Site site = instruction.site();
        Location at = site.location();
        Term format = format(instruction.format(), at, scope);
        if (instruction.value() != null) {
            Term values = lowering.expressions.lower(instruction.value(), scope);
            Term text = Primitive.NUMBER_VALUES.call(at, format, values, Terms.bool(at, site.isBackwardsCompatible()));
            return new Text(at, text, false);
        }
        Term selected = instruction.select() == null
                ? new Check(at, scope.item(), Requirements.NODE, false, "XTTE0990", "the context item of xsl:number")
                : new Check(
                        at,
                        lowering.expressions.lower(instruction.select(), scope),
                        Requirements.NODE,
                        false,
                        "XTTE1000",
                        "the select of xsl:number");
        Term numbers = Terms.let(selected, node -> placeMarker(instruction, node, scope));
        return new Text(at, Primitive.NUMBER_ALL.call(at, format, numbers), false);
    }

    private Term placeMarker(Instruction.Numbering instruction, Term node, Scope scope) {
        Location at = node.at();
        UnaryOperator<Term> counts = other -> instruction.count() == null
                ? Primitive.IS_ALIKE.call(at, other, node)
                : lowering.patterns.matches(instruction.count(), other, scope);
        if (instruction.level() == Instruction.Level.ANY) {
            return Terms.filter(countBack(instruction.from(), node, counts, scope), number -> number);
        }
        Term ancestors = counted(instruction, node, counts, scope);
        Term levels = instruction.level() == Instruction.Level.SINGLE
                ? new First(at, ancestors)
                : new DocumentOrder(at, ancestors);
        return Terms.forEach(levels, level -> {
            Term before = Terms.filter(Terms.step(level, Axis.PRECEDING_SIBLING, NodeType.ANY), counts);
            return new Count(at, new Items(at, List.of(level, before)));
        });
    }

    /** A difference of two counts from the start of the document, since those can be looked up. */
    private Term countBack(@Nullable Pattern from, Term node, UnaryOperator<Term> counts, Scope scope) {
        Location at = node.at();
        UnaryOperator<Term> walk = start -> Terms.step(start, Axis.PRECEDING_OR_ANCESTOR_OR_SELF, NodeType.ANY);
        UnaryOperator<Term> upTo = last -> new Count(at, Terms.filter(walk.apply(last), counts));
        if (from == null) {
            return upTo.apply(node);
        }
        Term border =
                new First(at, Terms.filter(walk.apply(node), other -> lowering.patterns.matches(from, other, scope)));
        Term before = Terms.forEach(
                border,
                first -> new Calculate(
                        at, Operator.MINUS, upTo.apply(first), new Count(at, Terms.filter(first, counts))));
        return new Calculate(
                at,
                Operator.MINUS,
                upTo.apply(node),
                new First(at, new Items(at, List.of(before, Terms.integer(at, 0)))));
    }

    /** The ancestors that count, up to the nearest that matches {@code from}. */
    private Term counted(Instruction.Numbering instruction, Term node, UnaryOperator<Term> counts, Scope scope) {
        Term walk = Terms.step(node, Axis.ANCESTOR_OR_SELF, NodeType.ANY);
        Pattern from = instruction.from();
        if (from == null) {
            return Terms.filter(walk, counts);
        }
        Term start = new First(node.at(), Terms.filter(walk, other -> lowering.patterns.matches(from, other, scope)));
        return Terms.let(
                start,
                border -> Terms.filter(
                        walk,
                        other -> Terms.and(
                                Terms.not(Terms.some(border, first -> Terms.compareNodes(Relation.LT, other, first))),
                                counts.apply(other))));
    }

    private Term format(Instruction.NumberFormat format, Location at, Scope scope) {
        Expressions expressions = lowering.expressions;
        return Primitive.NUMBERING.call(
                at,
                expressions.template(format.format(), "1", at, scope),
                expressions.template(format.lang(), "", at, scope),
                expressions.template(format.letterValue(), "", at, scope),
                expressions.template(format.ordinal(), "", at, scope),
                expressions.template(format.groupingSeparator(), "", at, scope),
                groupingSize(format, at, scope),
                expressions.template(format.startAt(), "", at, scope));
    }

    /** XSLT 1.0 engines do not group by a size that is no integer. */
    private Term groupingSize(Instruction.NumberFormat format, Location at, Scope scope) {
        ValueTemplate written = format.groupingSize();
        Term size = lowering.expressions.template(written, "", at, scope);
        if (written == null || !lowering.isLegacy(written.site())) {
            return size;
        }
        String constant = written.constant();
        if (constant != null) {
            return Casts.isCastable(StringValue.of(constant), AtomicType.INTEGER, Namespaces.NONE)
                    ? size
                    : Terms.string(at, "");
        }
        return Terms.let(
                size,
                text -> new If(
                        at,
                        Primitive.IS_CASTABLE.call(
                                at, text, new Constant(at, AtomicType.INTEGER), new Constant(at, Namespaces.NONE)),
                        text,
                        Terms.string(at, "")));
    }
}
