package dev.sinter.runtime.exec;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.CollectionMembers;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.input.TextResource;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Nodes;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.XmlChars;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of one transformation. One thread uses it at a time. */
public final class Run {
    private final Program program;
    private final Invocation invocation;
    private final Forest forest;
    private final @Nullable Sequence[] globals;
    private final BitSet evaluating = new BitSet(0);
    private final StackGuard stackGuard = new StackGuard();
    private final Map<String, Tree> documents = new HashMap<>();

    /** The same by reference and base URI, since resolving a URI takes longer than most uses of a document. */
    private final Map<List<String>, Tree> requests = new HashMap<>();

    private final Map<List<String>, String> texts = new HashMap<>();
    private final Map<String, List<String>> collections = new HashMap<>();
    private final Map<Tree, Tree> adopted = new HashMap<>();
    private @Nullable Tree source;
    private @Nullable LocalDateTime now;
    private @Nullable Set<String> resultUris;

    public Run(Program program, Invocation invocation) {
        Program.Declarations declarations = program.declarations();
        this.program = program;
        this.invocation = invocation;
        this.forest = new Forest(declarations.vocabulary(), declarations.spaceRules());
        this.globals = new Sequence[declarations.globalCount()];
    }

    /**
     * Reads the source and pushes the principal result.
     *
     * @throws SinterException for every dynamic error
     */
    public void execute(Output out) {
        try {
            if (invocation.source() != null) {
                source = invocation.source().in(forest);
            }
            Name template = invocation.initialTemplate();
            Name mode = invocation.initialMode();
            if (template != null) {
                program.callTemplate(this, out, template.clark());
            } else if (source != null) {
                program.applyTemplates(this, out, mode == null ? "" : mode.clark());
            } else {
                throw new Fault("XTDE0044", "there is neither a source document nor an initial template");
            }
        } catch (Fault fault) {
            throw locate(fault);
        } catch (StackOverflowError overflow) {
            throw locate(new Fault(Fault.LIMIT, "the calling thread's stack is too small", overflow));
        }
    }

    /** The public form of a fault that was raised in this run. */
    public SinterException locate(Fault fault) {
        return program.locate(fault);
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
            now = LocalDateTime.now(ZoneOffset.ofTotalSeconds(60 * CalendarValue.IMPLICIT_TIMEZONE));
        }
        return now;
    }

    public StackGuard stackGuard() {
        return stackGuard;
    }

    Program program() {
        return program;
    }

    /** The global context item, if there is one. */
    public Sequence source() {
        return Nodes.box(source, 0);
    }

    /** A document that was parsed on its own, as this run sees it; the same each time. */
    public Tree adopt(Tree document) {
        Tree view = adopted.get(document);
        if (view == null) {
            view = forest.adopt(document);
            adopted.put(document, view);
        }
        return view;
    }

    /** The document at a URI, read at most once in a run. The reference has no fragment. */
    public Tree document(String reference, String baseUri) {
        List<String> request = List.of(reference, baseUri);
        Tree document = requests.get(request);
        if (document == null) {
            document = resolveDocument(reference, baseUri);
            requests.put(request, document);
        }
        return document;
    }

    private Tree resolveDocument(String reference, String baseUri) {
        String uri = Resources.absolute(reference, baseUri);
        Tree document = documentRead(uri);
        if (document == null) {
            if (resultUris != null && resultUris.contains(uri)) {
                throw new Fault("XTDE1500", uri + " is both written and read");
            }
            Resources resources = invocation.resources();
            document = resources.parse(resources.resolve(reference, baseUri, "FODC0002"), forest);
            documents.put(uri, document);
        }
        return document;
    }

    /** The text at a URI, read at most once in a run. */
    public String text(String reference, String baseUri, String encoding) {
        return texts.computeIfAbsent(
                List.of(Resources.absolute(reference, baseUri), encoding),
                unread -> TextResource.read(resources(), reference, baseUri, encoding));
    }

    /** The URIs of a collection's members, listed at most once in a run. */
    public List<String> collection(String reference, String baseUri) {
        return collections.computeIfAbsent(
                Resources.absolute(reference, baseUri),
                unlisted -> CollectionMembers.list(resources(), reference, baseUri, forest));
    }

    public Resources resources() {
        return invocation.resources();
    }

    private @Nullable Tree documentRead(String uri) {
        Tree document = documents.get(uri);
        boolean isSource = document == null
                && source != null
                && uri.equals(Resources.uriOf(source.origin().documentUri()));
        return isSource ? source : document;
    }

    Invocation.Results results() {
        return invocation.results();
    }

    /** Notes that a final result is about to be written (XSLT 3.0, 25.2). */
    void reserveResult(String uri) {
        if (resultUris == null) {
            resultUris = new HashSet<>();
        }
        if (!resultUris.add(uri)) {
            throw new Fault("XTDE1490", (uri.isEmpty() ? "the principal result" : uri) + " is written twice");
        }
        if (documentRead(uri) != null && !uri.equals(results().baseUri())) {
            throw new Fault("XTDE1500", uri + " is both read and written");
        }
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
            Sequence value = program.evaluateGlobal(this, stack, index);
            globals[index] = value;
            return value;
        } finally {
            evaluating.clear(index);
        }
    }

    public boolean hasParameter(Name name) {
        return invocation.parameters().containsKey(name);
    }

    public Sequence parameter(Name name) {
        return Objects.requireNonNull(invocation.parameters().get(name)).in(this);
    }

    public TreeOutput newDocument() {
        return new TreeOutput(forest, true, program.declarations().recovers());
    }

    public void message(Tree content, int root, boolean terminates) {
        if (terminates) {
            terminate(content, root, "", Namespaces.NONE);
        }
        invocation.messages().message(content, false);
    }

    /** Sends a message, and fails with the given code, or with XTMM9000 if that is no name. */
    public void terminate(Tree content, int root, String code, Namespaces namespaces) {
        invocation.messages().message(content, true);
        Name name = namespaces.expand(XmlChars.trim(code), "");
        throw new Fault(
                name == null ? "XTMM9000" : Failures.codeOf(name),
                "xsl:message ended the transformation: " + content.string(root).strip());
    }
}
