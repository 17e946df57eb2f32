package dev.sinter.runtime.exec;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.XmlChars;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of one transformation. One thread uses it at a time. */
public final class Run {
    /** Null in a run that only holds values. */
    private final @Nullable Program program;

    private final Invocation invocation;
    private final Map<Name, Invocation.Argument> parameters;

    /** This run, unless it evaluates an expression for another, with which it shares all but its variables. */
    private final Run outermost;

    /** The number of runs around this one. */
    private final int nesting;

    private final Forest forest;
    private final StackGuard stackGuard;
    private final @Nullable Sequence[] globals;
    private final BitSet evaluating = new BitSet(0);
    private Sequence contextItem = Sequence.EMPTY;
    private @Nullable Documents documents;
    private @Nullable Adoptions adoptions;
    private @Nullable Streams streams;
    private Cell.@Nullable Table cells;
    private @Nullable Map<List<Object>, Memo> memos;
    private @Nullable LocalDateTime now;
    private @Nullable SubsidiaryResults subsidiaryResults;
    private @Nullable Map<Object, Object> extensionState;
    private boolean sharesTrees;

    public Run(Program program, Invocation invocation) {
        this(program, invocation, invocation.parameters(), null);
    }

    private Run(
            @Nullable Program program,
            Invocation invocation,
            Map<Name, Invocation.Argument> parameters,
            @Nullable Run outer) {
        Program.Declarations declarations = program == null
                ? new Program.Declarations("", Vocabulary.NONE, SpaceRules.NONE, Map.of(), 0, 0, false)
                : program.declarations();
        this.program = program;
        this.invocation = invocation;
        this.parameters = parameters;
        this.globals = new Sequence[declarations.globalCount()];
        this.forest = outer == null ? new Forest(declarations.vocabulary(), declarations.spaceRules()) : outer.forest;
        this.stackGuard = outer == null ? new StackGuard() : outer.stackGuard;
        this.nesting = outer == null ? 0 : outer.nesting + 1;
        this.outermost = outer == null ? this : outer.outermost;
    }

    /** A run of no stylesheet, for the values that a caller makes. */
    public static Run detached(Resources resources) {
        return new Run(null, Invocation.ofTemplate(resources, Name.NONE), Map.of(), null);
    }

    Run nested(Program expression, Map<Name, Invocation.Argument> variables, Sequence item) {
        Run nested = new Run(expression, invocation, variables, this);
        nested.contextItem = item;
        return nested;
    }

    /**
     * Reads the source and pushes the principal result.
     *
     * @throws SinterException for every dynamic error
     */
    public void execute(Output out) {
        try {
            readContextItem();
            Name function = start().function();
            Name template = invocation.initialTemplate();
            Name mode = invocation.initialMode();
            if (function != null) {
                out.items(start().callFunction(this, function));
            } else if (template != null) {
                program().callTemplate(this, 0, out, template.clark());
            } else {
                applyTemplates(out, mode);
            }
            if (streams != null) {
                streams.finish();
            }
            if (subsidiaryResults != null) {
                subsidiaryResults.finish();
            }
        } catch (Fault fault) {
            throw locate(fault);
        } catch (StackOverflowError overflow) {
            throw locate(new Fault(Fault.LIMIT, "the thread's stack is exhausted, and -Xss enlarges it", overflow));
        } finally {
            if (streams != null) {
                streams.close();
            }
        }
    }

    private void applyTemplates(Output out, @Nullable Name mode) {
        if (Streams.hasStreamedSource(this)) {
            program().stream(this, 0, out);
        } else {
            program().applyTemplates(this, 0, out, mode == null ? "" : mode.clark());
        }
    }

    /** Whether the run applies templates to its source, in the default mode. */
    boolean startsPlainly() {
        return invocation.initialTemplate() == null
                && invocation.initialMode() == null
                && start().function() == null
                && start().selection() == null;
    }

    public Streams streams() {
        if (streams == null) {
            streams = new Streams(this);
        }
        return streams;
    }

    private void readContextItem() {
        Invocation.Argument given = start().contextItem();
        if (given != null) {
            contextItem = given.in(this);
        } else if (invocation.source() != null) {
            contextItem = new Node(invocation.source().in(forest), 0);
        }
    }

    /** The public form of a fault that was raised in this run. */
    public SinterException locate(Fault fault) {
        return outermost.program().locate(fault);
    }

    /** Reports an error that the run recovers from. */
    public void warn(SinterException error) {
        invocation.resources().warn(error);
    }

    public Forest forest() {
        return forest;
    }

    /** The time in the implicit timezone when this was first asked for. */
    public LocalDateTime now() {
        if (now == null) {
            now = outermost != this
                    ? outermost.now()
                    : LocalDateTime.now(ZoneOffset.ofTotalSeconds(60 * CalendarValue.IMPLICIT_TIMEZONE));
        }
        return now;
    }

    public StackGuard stackGuard() {
        return stackGuard;
    }

    Program program() {
        return Objects.requireNonNull(program);
    }

    Start start() {
        return invocation.start();
    }

    Invocation.Results results() {
        return invocation.results();
    }

    public Resources resources() {
        return invocation.resources();
    }

    /** The global context item, if there is one. */
    public Sequence source() {
        return contextItem;
    }

    /** A document that was parsed on its own, as this run sees it; the same each time. */
    public Tree adopt(Tree document) {
        return adoptions().document(document);
    }

    /** A value from outside, as this run sees it. The origin is the run that made its functions, if it has any. */
    public Sequence adopt(Sequence value, @Nullable Run origin) {
        return adoptions().value(value, origin);
    }

    /** The same for a source, which loses the whitespace that the stylesheet strips. */
    public Sequence adoptSource(Sequence value, @Nullable Run origin) {
        return adoptions().source(value, origin);
    }

    private Adoptions adoptions() {
        if (adoptions == null) {
            adoptions = outermost != this ? outermost.adoptions() : new Adoptions(this);
        }
        return adoptions;
    }

    Documents documents() {
        if (documents == null && outermost != this) {
            documents = outermost.documents();
        } else if (documents == null) {
            documents = new Documents(
                    resources(),
                    forest,
                    contextItem instanceof Node node ? node.tree() : null,
                    program == null ? null : program.keptDocuments());
        }
        return documents;
    }

    /**
     * The document at a URI, read at most once in a run. The reference has no fragment.
     *
     * @param spaceRules those of a library package, as {@link Tables} writes them; null for the stylesheet's
     */
    public Tree document(String reference, String baseUri, @Nullable String spaceRules) {
        return (spaceRules == null ? documents() : documents().under(spaceRules)).document(reference, baseUri);
    }

    /** The text at a URI, read at most once in a run. */
    public String text(String reference, String baseUri, String encoding) {
        return documents().text(reference, baseUri, encoding);
    }

    /** The URIs of a collection's members, listed at most once in a run. */
    public List<String> collection(String reference, String baseUri) {
        return documents().collection(reference, baseUri);
    }

    Cell.Table cells() {
        if (cells == null) {
            cells = new Cell.Table();
        }
        return cells;
    }

    SubsidiaryResults subsidiaryResults() {
        if (outermost.subsidiaryResults == null) {
            outermost.subsidiaryResults = new SubsidiaryResults();
        }
        return outermost.subsidiaryResults;
    }

    /** What Java calls keep for the length of the run. */
    public Map<Object, Object> extensionState() {
        if (outermost.extensionState == null) {
            outermost.extensionState = new HashMap<>();
        }
        return outermost.extensionState;
    }

    /** Notes that an extension has been given nodes, which it may keep after the run. */
    public void shareTrees() {
        outermost.sharesTrees = true;
    }

    public boolean sharesTrees() {
        return sharesTrees;
    }

    int nesting() {
        return nesting;
    }

    Run outermost() {
        return outermost;
    }

    boolean isNested() {
        return outermost != this;
    }

    Map<List<Object>, Memo> memos() {
        if (memos == null) {
            memos = new HashMap<>();
        }
        return memos;
    }

    /** A global variable's value, evaluated on first use. */
    public Sequence global(int index, int stack) {
        Sequence value = globals[index];
        return value != null ? value : evaluateGlobal(index, stack);
    }

    private Sequence evaluateGlobal(int index, int stack) {
        if (evaluating.get(index)) {
            throw new Fault("XTDE0640", "the value of a global variable depends on itself");
        }
        evaluating.set(index);
        try {
            Sequence value = program().evaluateGlobal(this, stack + StackGuard.CALLBACK, index);
            globals[index] = value;
            return value;
        } catch (Fault fault) {
            throw fault.leavingGlobal();
        } finally {
            evaluating.clear(index);
        }
    }

    public boolean hasParameter(Name name) {
        return parameters.containsKey(name);
    }

    public Sequence parameter(Name name) {
        return Objects.requireNonNull(parameters.get(name)).in(this);
    }

    public TreeOutput newDocument() {
        return new TreeOutput(forest, true, program().declarations().recovers());
    }

    public void message(Tree content, int root) {
        invocation.messages().message(content, false);
    }

    /** Sends a message, and fails with the given code, or with the other one if that is no name. */
    public void terminate(Tree content, int root, String code, Namespaces namespaces, String otherwise) {
        invocation.messages().message(content, true);
        Name name = namespaces.expand(XmlChars.trim(code), "");
        String what = otherwise.equals("XTMM9000") ? "xsl:message ended the transformation: " : "an assertion failed: ";
        Name raised = name == null ? Failures.nameOf(otherwise) : name;
        throw new Fault(Failures.codeOf(raised), what + content.string(root).strip())
                .withDetail(new Failures.Raised(raised, content.string(root), new Node(content, root)));
    }
}
