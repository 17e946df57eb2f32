package dev.sinter.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.TransformerException;
import org.jspecify.annotations.Nullable;

/** Runs a workload once on each engine that is asked about. Sinter's result is right if it equals a peer's. */
final class Check {
    private static final int CONTEXT_LINES = 3;
    private static final int CONTEXT_COLUMNS = 100;

    private final Map<Engine, String> outlines = new EnumMap<>(Engine.class);
    private final Map<Engine, String> failures = new EnumMap<>(Engine.class);

    private final Workload workload;

    /** Any one, for its output properties. */
    private @Nullable Operation reader;

    Check(Workload workload) {
        this.workload = workload;
    }

    /** Each engine has its own way to redirect {@code xsl:message}; this one costs them all the same. */
    static void silenceMessages() {
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }

    /** Null if the engine fails. */
    @Nullable
    String outline(Engine engine) {
        if (engine.runs(workload) && !outlines.containsKey(engine) && !failures.containsKey(engine)) {
            run(engine);
        }
        return outlines.get(engine);
    }

    private void run(Engine engine) {
        PrintStream errors = System.err;
        silenceMessages();
        try {
            if (engine == Engine.LIBXSLT) {
                outlines.put(engine, outline(engine, new Libxslt(workload, 0).result()));
            } else {
                Operation operation = new Operation(engine, workload);
                reader = operation;
                operation.run();
                outlines.put(engine, operation.outline());
            }
        } catch (TransformerException failure) {
            failures.put(engine, failure.getMessageAndLocation());
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError failure) {
            StackTraceElement[] frames = failure.getStackTrace();
            failures.put(engine, failure + (frames.length == 0 ? "" : " at " + frames[0]));
        } finally {
            System.setErr(errors);
        }
    }

    /** The outline of a result that an engine made elsewhere. */
    String outline(Engine maker, byte[] result) throws IOException {
        if (reader == null && outline(Engine.SAXON) == null) {
            throw new IOException("no engine has compiled the stylesheet, to tell whether it indents");
        }
        return Objects.requireNonNull(reader).outline(maker, result);
    }

    boolean agreesWith(Engine peer) {
        String ours = outline(Engine.SINTER);
        return ours != null && ours.equals(outline(peer));
    }

    /** Sinter's failure, or its first difference from each peer; null if its result is right. */
    @Nullable
    String fault() {
        String ours = outline(Engine.SINTER);
        if (ours == null) {
            return failures.get(Engine.SINTER);
        }
        if (Engine.PEERS.stream().anyMatch(this::agreesWith)) {
            return null;
        }
        StringBuilder report = new StringBuilder("equals no peer's result");
        for (Engine peer : Engine.PEERS) {
            String theirs = outline(peer);
            if (peer.runs(workload)) {
                report.append(theirs == null ? "\n  " + peer.title() + " fails" : difference(ours, theirs, peer));
            }
        }
        return report.toString();
    }

    static String difference(String ours, String theirs, Engine peer) {
        int at = Arrays.mismatch(ours.toCharArray(), theirs.toCharArray());
        int lineStart = ours.lastIndexOf('\n', at - 1) + 1;
        List<String> before = ours.substring(0, lineStart).lines().toList();
        StringBuilder report =
                new StringBuilder("\n  after " + before.size() + " tags and texts like " + peer.title() + "'s:");
        for (String line : before.subList(Math.max(before.size() - CONTEXT_LINES, 0), before.size())) {
            report.append("\n              ").append(excerpt(line, 0));
        }
        int from = Math.max(lineStart, at - CONTEXT_COLUMNS);
        return report
                + String.format(
                        "%n    %-9s %s%n    %-9s %s",
                        "Sinter", excerpt(ours, from), peer.title(), excerpt(theirs, from));
    }

    private static String excerpt(String outline, int from) {
        String rest = outline.substring(from, Math.min(outline.length(), from + 2 * CONTEXT_COLUMNS));
        return rest.lines().findFirst().orElse("(the end)");
    }
}
