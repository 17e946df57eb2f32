package dev.sinter.runtime.exec;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.KeptDocuments;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Sequence;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled stylesheet: the class that the compiler generates extends this. It holds no state of a run, so all threads
 * share one instance.
 */
public abstract class Program {
    /** Follows a stylesheet's name in the name of its generated subclass. */
    public static final String CLASS_SUFFIX = "$Program";

    /**
     * What a stylesheet declares besides code.
     *
     * @param outputProperties of the unnamed {@code xsl:output}, by JAXP's keys, with names as <code>{uri}local</code>
     * @param recovers whether errors are recovered from where XSLT 1.0 allows it
     */
    public record Declarations(
            String systemId,
            Vocabulary vocabulary,
            SpaceRules spaceRules,
            Map<String, String> outputProperties,
            int globalCount,
            int keyCount,
            boolean recovers) {}

    private final Declarations declarations;
    private @Nullable Evaluator evaluator;
    private @Nullable KeptDocuments keptDocuments;
    private volatile @Nullable StreamPlan plan;

    protected Program(Declarations declarations) {
        this.declarations = declarations;
    }

    /** Makes the program of the stylesheet that was compiled under a name. */
    public static Program load(ClassLoader loader, String name) {
        try {
            Class<?> generated = Class.forName(name + CLASS_SUFFIX, true, loader);
            return generated.asSubclass(Program.class).getConstructor().newInstance();
        } catch (ReflectiveOperationException failure) {
            String description = failure instanceof ClassNotFoundException
                    ? "there is no compiled stylesheet " + name + " on the class path"
                    : "cannot load the compiled stylesheet " + name + ": " + failure;
            throw new SinterException("XTSE0165", description, new Location("", 0, 0), failure);
        }
    }

    public final Declarations declarations() {
        return declarations;
    }

    /** The public form of a fault that was raised in a run of this program. */
    public final SinterException locate(Fault fault) {
        if (fault.detail() instanceof SinterException located) {
            return located;
        }
        Location location = LocationTable.locate(this, fault);
        return new SinterException(
                fault.code(), fault.description(), location, fault.getCause(), TemplateChain.of(this, fault));
    }

    final StreamPlan plan(Run run) {
        StreamPlan known = plan;
        if (known == null) {
            known = StreamPlan.ofTable(planStreaming(run, 0).get(0).string());
            plan = known;
        }
        return known;
    }

    final synchronized KeptDocuments keptDocuments() {
        if (keptDocuments == null) {
            keptDocuments = new KeptDocuments();
        }
        return keptDocuments;
    }

    final synchronized Evaluator evaluator() {
        if (evaluator == null) {
            evaluator = new Evaluator();
        }
        return evaluator;
    }

    // Names are written as {uri}local. The stack is the estimate that StackGuard describes.

    /** Applies a mode, or the default one for the empty string, to the initial match selection. */
    protected abstract void applyTemplates(Run run, int stack, Output out, String mode);

    /** The same in the default mode, for a source that is the first window of a streamed document. */
    protected abstract void stream(Run run, int stack, Output out);

    /** The table of the {@link StreamPlan}. */
    protected abstract Sequence planStreaming(Run run, int stack);

    protected abstract void callTemplate(Run run, int stack, Output out, String name);

    /** The public function {@code name#arity}, if there is one. */
    protected abstract Sequence findFunction(Run run, int stack, String signature);

    protected abstract Sequence evaluateGlobal(Run run, int stack, long global);

    /** Enters all that a key matches in a document into an index. */
    protected abstract Sequence indexKey(Run run, int stack, long key, Tree tree, int root, KeyIndex index);

    protected abstract Sequence callClosure(Run run, int stack, long body, Parameters captured, Sequence[] arguments);

    /** An accumulator's value after a visit to a node; the very same value if no rule matches. */
    protected abstract Sequence accumulate(
            Run run, int stack, long accumulator, Tree tree, int node, long visit, Sequence value);

    /** The {@link LocationTable} of one of this program's classes, or the empty string for any other class. */
    protected abstract String locations(String className);
}
