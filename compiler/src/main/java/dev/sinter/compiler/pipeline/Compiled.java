package dev.sinter.compiler.pipeline;

import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.pack.CacheEntry;
import dev.sinter.compiler.pack.Recording;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** A stylesheet's class files for a {@code MemoryLoader}, and the names of its parameters. */
public record Compiled(Map<String, byte[]> classes, List<String> parameters) {
    /** Takes them from the cache folder, if there is one and it has them. */
    public static Compiled of(Source source, Resources resources, CompileOptions options, @Nullable Path cache) {
        FileCopy principal = cache == null ? null : FileCopy.of(source, resources);
        if (cache == null || principal == null) {
            return compile(source, resources, options);
        }
        CacheEntry entry = new CacheEntry(cache, principal, resources, options);
        Map<String, byte[]> classes = new HashMap<>();
        List<String> parameters = entry.read(classes);
        if (parameters != null) {
            return new Compiled(classes, parameters);
        }
        Recording recording = new Recording(principal, resources, false);
        Compiled compiled = compile(principal.replacing(source), recording.resources(), options);
        entry.write(compiled.classes, compiled.parameters, recording);
        return compiled;
    }

    private static Compiled compile(Source source, Resources resources, CompileOptions options) {
        LinkedStylesheet linked = Phases.link(source, resources, options);
        return new Compiled(Phases.classes(linked, Phases.NAME_IN_MEMORY), Phases.parameterNames(linked));
    }
}
