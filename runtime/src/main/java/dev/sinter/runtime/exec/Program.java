package dev.sinter.runtime.exec;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Sequence;
import java.util.Map;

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
        Location location = LocationTable.locate(this, fault);
        return new SinterException(
                fault.code(), fault.description(), location, fault.getCause(), TemplateChain.of(this, fault));
    }

    /** Applies a mode, named as <code>{uri}local</code> or by the empty string, to the global context item. */
    protected abstract void applyTemplates(Run run, Output out, String mode);

    /** Calls a template, named as <code>{uri}local</code>. */
    protected abstract void callTemplate(Run run, Output out, String name);

    protected abstract Sequence evaluateGlobal(Run run, int stack, long global);

    /** Enters all that a key matches in a tree into an index. */
    protected abstract void indexKey(Run run, long key, Tree tree, KeyIndex index);

    /** The {@link LocationTable} of one of this program's classes, or the empty string for any other class. */
    protected abstract String locations(String className);
}
