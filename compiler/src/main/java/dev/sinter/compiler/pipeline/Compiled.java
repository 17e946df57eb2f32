package dev.sinter.compiler.pipeline;

import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.pack.CacheEntry;
import dev.sinter.compiler.pack.Cargo;
import dev.sinter.compiler.pack.Recording;
import dev.sinter.compiler.pack.TransletFiles;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.RecordedEvents;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.CompiledClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/**
 * A stylesheet's class files for a {@code MemoryLoader}, and the names of its parameters. It keeps what the compiler
 * read, so that the stylesheet can be serialized with its sources.
 */
public record Compiled(
        Map<String, byte[]> classes, List<String> parameters, CompileOptions options, Recording recording)
        implements CompiledClasses {
    /** Takes them from the cache folder, if there is one and it has them. */
    public static Compiled of(Source source, Resources resources, CompileOptions options, @Nullable Path cache) {
        FileCopy principal = FileCopy.of(source, resources);
        if (principal == null) {
            RecordedEvents events = RecordedEvents.of(source, resources);
            return compile(events, new Recording(Recording.copy(events, resources), resources), options);
        }
        // Nothing would tell that a Java class which the stylesheet calls has changed.
        if (cache == null || options.extensions().callsJava()) {
            return compile(principal.replacing(source), new Recording(principal, resources), options);
        }
        CacheEntry entry = new CacheEntry(cache, principal, resources, options);
        Map<String, byte[]> classes = new HashMap<>();
        Recording check = new Recording(principal, resources);
        List<String> parameters = entry.read(classes, check);
        if (parameters != null) {
            return new Compiled(classes, parameters, options, check);
        }
        Compiled compiled = compile(principal.replacing(source), new Recording(principal, resources), options);
        entry.write(compiled.classes, compiled.parameters, compiled.recording);
        return compiled;
    }

    private static Compiled compile(Source source, Recording recording, CompileOptions options) {
        LinkedStylesheet linked = Phases.link(source, recording.resources(), options);
        return new Compiled(
                Phases.classes(linked, Phases.NAME_IN_MEMORY, options),
                Phases.parameterNames(linked),
                options,
                recording);
    }

    /** The classes know the files by their own URIs, so the files travel under those. */
    @Override
    public Map<String, byte[]> entries() throws IOException {
        if (!recording.isWhole()) {
            throw new IOException("two different files that it was compiled from have one URI");
        }
        TransletFiles files = new TransletFiles();
        for (FileCopy file : new Cargo(recording, List.of(), recording.resources()).files()) {
            files.addFile(file.uri(), file.bytes());
        }
        recording.addAliases(files);
        return files.finish(Phases.NAME_IN_MEMORY, classes, parameters, options, recording);
    }
}
