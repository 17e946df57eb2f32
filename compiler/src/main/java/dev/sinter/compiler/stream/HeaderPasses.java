package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Cached;
import dev.sinter.compiler.core.Term.For;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.error.Location;
import org.jspecify.annotations.Nullable;

/** Translates the {@link Headers} of one procedure. In a streamed document, each takes a pass of its own. */
final class HeaderPasses {
    private final Translation translation;
    private final Procedure procedure;
    private final Variants variants;
    private final Findings findings;

    HeaderPasses(Translation translation, Procedure procedure) {
        this.translation = translation;
        this.procedure = procedure;
        this.variants = translation.variants;
        this.findings = variants.findings;
    }

    /** It is read the first time that it is needed, and then held. */
    Term held(Term term, Term root, Need need) {
        Location at = term.at();
        int flowing = findings.flowingLoops;
        int noted = findings.held.size();
        boolean rereads = findings.rereads;
        Term streamed = from(root).translate(term, need, Sink.HELD);
        findings.flowingLoops = flowing;
        findings.rereads = true;
        if (isLeftToVariants(root)) {
            findings.held.subList(noted, findings.held.size()).clear();
            findings.rereads = rereads;
        }
        Term node = root instanceof Step parent ? parent.origin() : root;
        Term cell = Primitive.CELL_OF_DOCUMENT.call(at, Terms.integer(at, variants.numberOf(term, need)), node);
        Term choice = new If(
                at,
                (root instanceof Step ? Primitive.LACKS_PARENT : Primitive.IS_STREAMED).call(at, node),
                new Cached(
                        at,
                        root instanceof Step ? Primitive.CELL_FOR_OPEN_PARENT.call(at, cell, node) : cell,
                        streamed),
                term);
        return withReplaced(root, choice);
    }

    /**
     * In the rule for the document element, a loop over a path from the root is more likely over the records than over a header.
     * So its first run there holds nothing. Null if the loop is not such a one.
     */
    @Nullable
    Term flowing(For loop, Need need) {
        Term root = variants.needs.rootOfHeader(loop.input());
        if (!(root instanceof Ref)
                || translation.paths.isWithinReach(root)
                || isLeftToVariants(root)
                || !translation.bindings.isOutsideLoops()
                || !from(root).paths.isPath(loop.input())) {
            return null;
        }
        Location at = loop.at();
        Bindings.Alternatives alternatives = translation.bindings.new Alternatives();
        int flowing = findings.flowingLoops;
        try {
            Term first = alternatives.add(() -> translation.paths.loopOver(
                    loop,
                    from(root).paths,
                    input -> withReplaced(root, input),
                    () -> translation.translate(loop.body(), need, Sink.WRITTEN)));
            int noted = findings.held.size();
            Term later = alternatives.add(() -> translation.operands(loop, need, Sink.WRITTEN));
            findings.held.subList(noted, findings.held.size()).clear();
            findings.notes.add("It holds what the loop at " + Obstacle.placeOf(at)
                    + " selects, unless that runs once, at the document element.");
            Term number = Terms.integer(at, variants.numberOf(loop, Need.NAME));
            return new If(at, withReplaced(root, Primitive.IS_FIRST_AT_TOP.call(at, number, root)), first, later);
        } catch (Obstacle needsMore) {
            return null;
        } finally {
            findings.flowingLoops = flowing;
        }
    }

    private Translation from(Term root) {
        Translation own = new Translation(variants, procedure, false);
        own.paths.enterHeader(root);
        return own;
    }

    /** Whether this is the ordinary code for a document node, such as the root's rule, and a streamed one never comes to it. */
    private boolean isLeftToVariants(Term root) {
        return root instanceof Ref ref
                && translation.bindings.of(ref.variable()) == null
                && variants.documentCalls().takesOnlyHandedDown(procedure, ref.variable());
    }

    /** The root's variable may have been replaced in the code around the header. */
    private Term withReplaced(Term root, Term term) {
        return withReplaced(Operands.free(root).iterator().next(), term);
    }

    private Term withReplaced(Variable variable, Term term) {
        if (term instanceof Ref ref && ref.variable() == variable) {
            return translation.translate(ref, Need.NAME, Sink.HELD);
        }
        return Operands.map(term, operand -> withReplaced(variable, operand));
    }
}
