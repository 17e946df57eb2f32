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
import java.util.function.UnaryOperator;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/**
 * A stylesheet's class files for a {@code MemoryLoader}, and the names of its parameters. It keeps what the compiler
 * read, so that the stylesheet can be serialized with its sources.
 */
public record Compiled(
        Map<String, byte[]> classes, List<String> parameters, CompileOptions options, Recording recording)
        implements CompiledClasses {
    /**
     * For one command that names no mode and no template to start with. What only those would need is left out, and so is what
     * only a large source would, if the command has none.
     */
    public static Compiled forDefaultStart(
            Source source, Resources resources, CompileOptions options, boolean sourceIsSmall) {
        return uncached(source, resources, options, LinkedStylesheet::withDefaultStart, sourceIsSmall);
    }

    /** Takes them from the cache folder, if there is one and it has them. */
    public static Compiled of(Source source, Resources resources, CompileOptions options, @Nullable Path cache) {
        // Nothing would tell that a Java class which the stylesheet calls has changed.
        FileCopy principal = cache == null || options.extensions().callsJava() ? null : FileCopy.of(source, resources);
        if (cache == null || principal == null) {
            return uncached(source, resources, options, UnaryOperator.identity(), false);
        }
        CacheEntry entry = new CacheEntry(cache, principal, resources, options);
        Map<String, byte[]> classes = new HashMap<>();
        Recording check = new Recording(principal, resources);
        List<String> parameters = entry.read(classes, check);
        if (parameters != null) {
            return new Compiled(classes, parameters, options, check);
        }
        Recording recording = new Recording(principal, resources);
        Compiled compiled = compile(
                Phases.link(principal.replacing(source), recording.resources(), options), recording, options, false);
        entry.write(compiled.classes, compiled.parameters, compiled.recording);
        return compiled;
    }

    private static Compiled uncached(
            Source source,
            Resources resources,
            CompileOptions options,
            UnaryOperator<LinkedStylesheet> narrowing,
            boolean sourceIsSmall) {
        FileCopy text = FileCopy.of(source, resources);
        Source again = text == null ? RecordedEvents.of(source, resources) : text.replacing(source);
        Recording recording = new Recording(text == null ? Recording.copy(again, resources) : text, resources);
        return compile(
                narrowing.apply(Phases.link(again, recording.resources(), options)), recording, options, sourceIsSmall);
    }

    private static Compiled compile(
            LinkedStylesheet linked, Recording recording, CompileOptions options, boolean sourceIsSmall) {
        return new Compiled(
                Phases.classes(linked, Phases.NAME_IN_MEMORY, options, sourceIsSmall),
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
