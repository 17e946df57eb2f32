package dev.sinter.runtime.exec;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Projection;
import dev.sinter.runtime.tree.StreamedDocument;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeStorage;
import dev.sinter.runtime.value.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** Decides which documents of a run are streamed, and sees that those are read to their ends and closed. */
public final class Streams implements Resources.LargeSources {
    private final Run run;
    private final List<StreamedDocument> open = new ArrayList<>(0);
    private boolean isForbidden;
    private boolean isDemanded;

    /** For the document that is being opened. */
    private @Nullable StreamPlan plan;

    Streams(Run run) {
        this.run = run;
    }

    /** Demands or forbids streaming. */
    public void choose(boolean streams) {
        isDemanded = streams;
        isForbidden = !streams;
    }

    public static boolean hasStreamedSource(Run run) {
        return run.source() instanceof Node node && node.tree().window() != null;
    }

    /** The tree of the principal source, or its first window. */
    public Tree read(Source source, Resources resources, TreeStorage storage) {
        if (isDemanded && !obstacle().isEmpty()) {
            refuseIfDemanded(obstacle());
        }
        plan = isForbidden || !run.startsPlainly() ? null : planOfProgram();
        return plan == null || (!plan.streams() && plan.projection() == null)
                ? resources.parse(source, run.forest(), storage)
                : resources.parseUnlessLarge(source, run.forest(), storage, this);
    }

    public StreamPlan planOfProgram() {
        return run.program().plan(run);
    }

    /** The reason is why something is about to be held whole. */
    void refuseIfDemanded(String reason) {
        if (isDemanded) {
            throw new Fault(Fault.UNSTREAMABLE, "streaming is demanded, but " + reason);
        }
    }

    private String obstacle() {
        return run.startsPlainly()
                ? planOfProgram().obstacle()
                : "a source streams only where the run starts by applying templates to it, in the default mode";
    }

    /** As {@link Documents#sourceDocument}, for code that can stream the document. */
    public static Sequence sourceDocument(Run run, String reference, String baseUri) {
        Streams streams = run.streams();
        if (streams.isForbidden || reference.contains("#") || reference.contains("\\")) {
            return Documents.sourceDocument(run, reference, baseUri);
        }
        run.documents().refuseResult(reference, baseUri);
        return new Node(streams.start(reference, baseUri), 0);
    }

    private Tree start(String reference, String baseUri) {
        Source source = run.resources().resolveUnread(reference, baseUri, "FODC0002");
        plan = new StreamPlan("", true, false, true, null);
        try {
            Tree tree = run.resources().parseUnlessLarge(source, run.forest(), null, this);
            if (tree.window() != null) {
                tree.requireWindow().document().makeErrorsCatchable();
            }
            return tree;
        } catch (SinterException illFormed) {
            throw Fault.of(illFormed);
        }
    }

    /** Reads a document as far as {@code xsl:source-document} would before it starts, and fails if that cannot be done. */
    public void probe(String reference, String baseUri) {
        run.documents().refuseResult(reference, baseUri);
        int others = open.size();
        try {
            start(reference, baseUri);
        } finally {
            while (open.size() > others) {
                open.remove(others).close();
            }
        }
    }

    @Override
    public boolean mustStream() {
        return isDemanded;
    }

    @Override
    public Tree read(StreamedDocument document) {
        StreamPlan how = Objects.requireNonNull(plan);
        Projection projection = how.projection();
        if (projection != null) {
            return document.projected(projection);
        }
        open.add(document);
        if (how.rereads() || (how.readsByUri() && document.hasUri())) {
            document.keep();
        }
        return document.window(0);
    }

    /** What to add to a report that memory ran out. */
    public String advice() {
        if (isForbidden) {
            return "; streaming is switched off";
        }
        return obstacle().isEmpty() || planOfProgram().streamsDocuments()
                ? "; 'sinter explain' lists what the stylesheet holds whole while it streams"
                : "; the source cannot be streamed, because " + obstacle();
    }

    /** Reads ahead to the end of each document. A secondary result cannot be taken back if one proves ill-formed. */
    void checkAhead() {
        finish();
        for (StreamedDocument document : open) {
            if (!document.hasFailed()) {
                document.readToEnd();
            }
        }
    }

    /** An error in the source ends the run, even if it was caught. An {@code xsl:source-document} finishes its own. */
    void finish() {
        if (run.source() instanceof Node node && node.tree().window() != null) {
            node.tree().requireWindow().document().readToEnd();
        }
    }

    void close() {
        for (StreamedDocument document : open) {
            document.close();
        }
        open.clear();
    }
}
