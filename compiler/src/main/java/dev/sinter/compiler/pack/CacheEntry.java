package dev.sinter.compiler.pack;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.JarStore;
import dev.sinter.runtime.translet.Originals;
import dev.sinter.runtime.translet.Translet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The place of one stylesheet in a cache folder: a jar whose files have their own URIs. It is replaced all at once, and
 * checked whenever it is read, so processes may share the folder without locks.
 */
public final class CacheEntry {
    private static final String NAME = CompilerService.NAME_IN_MEMORY;

    private final Path file;
    private final FileCopy principal;
    private final Resources resources;
    private final CompileOptions options;

    public CacheEntry(Path folder, FileCopy principal, Resources resources, CompileOptions options) {
        // A stylesheet with a URI replaces its own earlier versions, so the folder does not grow with each edit.
        Descriptor.Builder key = new Descriptor.Builder(options);
        key.add(
                Descriptor.PRINCIPAL,
                principal.uri().isEmpty() ? TransletFiles.digest(principal.bytes()) : principal.uri());
        this.file = folder.resolve(TransletFiles.digest(key.build().toBytes()) + ".cache");
        this.principal = principal;
        this.resources = resources;
        this.options = options;
    }

    /** Adds the classes to a map, and returns the names of the parameters; null if the entry is missing, stale or damaged. */
    public @Nullable List<String> read(Map<String, byte[]> classes, Recording check) {
        try (JarStore store = new JarStore(file.toFile())) {
            Translet translet = Translet.find(store, NAME);
            if (Originals.of(translet, principal, check.resources(), options) == null) {
                return null;
            }
            classes.putAll(store.classes(translet.descriptor().values(Descriptor.CLASS)));
            return translet.descriptor().values(Descriptor.PARAMETER);
        } catch (IOException unusable) {
            return null;
        }
    }

    /** A failure is only a warning. */
    public void write(Map<String, byte[]> classes, List<String> parameters, Recording recording) {
        if (!recording.isRepeatable()) {
            return;
        }
        TransletFiles files = new TransletFiles();
        recording.files().forEach(copy -> files.addFile(copy.uri(), copy.bytes()));
        JarContents jar = new JarContents();
        jar.addAll(files.finish(NAME, classes, parameters, options, recording));
        try {
            jar.write(file);
        } catch (IOException failure) {
            resources.warn(new SinterException(
                    Fault.UNWRITABLE,
                    "cannot write to the cache: " + failure.getMessage(),
                    new Location(principal.uri(), 0, 0),
                    failure));
        }
    }
}
