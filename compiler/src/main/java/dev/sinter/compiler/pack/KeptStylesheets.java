package dev.sinter.compiler.pack;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.DynamicCompiler;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Atomic;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What {@code fn:transform} has compiled for one program, which all its runs share. A later run takes a stylesheet only if
 * it reads the same bytes under its own resolver and access policy.
 */
public final class KeptStylesheets {
    private static final int MOST = 64;

    private record Kept(Program program, Recording recording, WeakReference<Run> checkedBy) {}

    private final Map<DynamicCompiler.Stylesheet, Kept> recent = new LinkedHashMap<>(16, 0.75f, true);

    /** Threads may race to compile one stylesheet, which is better than that they all wait for any. */
    public Program find(DynamicCompiler.Stylesheet stylesheet, Run run, Function<Resources, Program> compile) {
        // Nodes and functions belong to one run, which the key would keep alive.
        if (!stylesheet.staticParameters().values().stream()
                .allMatch(value -> value instanceof Atomic || value.size() == 0)) {
            return compile.apply(run.resources());
        }
        Kept kept = known(stylesheet);
        if (kept != null && (kept.checkedBy.refersTo(run) || readsTheSame(kept.recording, run.resources()))) {
            keep(stylesheet, new Kept(kept.program, kept.recording, new WeakReference<>(run)));
            return kept.program;
        }
        Recording recording = new Recording(new FileCopy("", new byte[0]), run.resources());
        Program program = compile.apply(recording.resources());
        keep(stylesheet, new Kept(program, recording, new WeakReference<>(run)));
        return program;
    }

    private static boolean readsTheSame(Recording recording, Resources resources) {
        Map<String, byte[]> files = new HashMap<>();
        recording.files().forEach(file -> files.put(file.uri(), file.bytes()));
        for (Recording.Request request : recording.requests()) {
            FileCopy now = read(request, resources);
            if (now == null ? request.target() != null : !now.uri().equals(request.target()) || !isAmong(now, files)) {
                return false;
            }
        }
        return recording.isRepeatable()
                && recording.entities().keySet().stream()
                        .allMatch(uri -> isAmong(resources.entityOfModule(uri), files));
    }

    private static boolean isAmong(@Nullable FileCopy file, Map<String, byte[]> files) {
        return file != null && Arrays.equals(file.bytes(), files.get(file.uri()));
    }

    private static @Nullable FileCopy read(Recording.Request request, Resources resources) {
        try {
            return FileCopy.of(resources.resolve(request.reference(), request.baseUri(), "XTSE0165"), resources);
        } catch (Fault | SinterException unreadable) {
            return null;
        }
    }

    private synchronized @Nullable Kept known(DynamicCompiler.Stylesheet stylesheet) {
        return recent.get(stylesheet);
    }

    private synchronized void keep(DynamicCompiler.Stylesheet stylesheet, Kept kept) {
        recent.put(stylesheet, kept);
        if (recent.size() > MOST) {
            recent.remove(recent.keySet().iterator().next());
        }
    }
}
