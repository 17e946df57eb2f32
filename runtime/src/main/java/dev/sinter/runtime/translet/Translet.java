package dev.sinter.runtime.translet;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.PackedFiles;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.service.Extensions;
import dev.sinter.runtime.service.Packable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One stylesheet that was compiled earlier: its classes, and the files from which they can be made again. */
public final class Translet implements StoredFiles.Contents, Packable {
    /** The error code for one that cannot be loaded. */
    public static final String UNLOADABLE = "SNTR0005";

    private final Store store;
    private final String name;
    private final Descriptor descriptor;

    private Translet(Store store, String name, Descriptor descriptor) {
        this.store = store;
        this.name = name;
        this.descriptor = descriptor;
    }

    public static Translet find(Store store, String name) throws IOException {
        byte[] descriptor = store.read(Layout.STYLESHEETS + name);
        if (descriptor == null) {
            throw new FileNotFoundException("there is no compiled stylesheet " + name);
        }
        return new Translet(store, name, Descriptor.parse(descriptor));
    }

    /** The error for any exception of this package. */
    public static SinterException unloadable(String what, String systemId, IOException cause) {
        String description = "cannot load " + what + ": " + cause.getMessage();
        return new SinterException(UNLOADABLE, description, new Location(systemId, 0, 0), cause);
    }

    @Override
    public String name() {
        return name;
    }

    public Descriptor descriptor() {
        return descriptor;
    }

    /** Whether its classes were made for this runtime. */
    public boolean fits() throws IOException {
        return descriptor.value(Descriptor.RUNTIME).equals(RuntimeBuild.ID);
    }

    public StoredFiles files() throws IOException {
        return new StoredFiles(descriptor.pairs(Descriptor.FILE), descriptor.pairs(Descriptor.ALIAS), this);
    }

    @Override
    public byte @Nullable [] read(String digest) throws IOException {
        return store.read(Layout.FILES + digest);
    }

    /** Its own classes if they fit, or else new ones. */
    public Loadable load() throws IOException {
        return fits() ? loadAsItIs(files()) : recompile();
    }

    /** Its own classes, which the caller knows to fit. */
    public Loadable loadAsItIs(@Nullable PackedFiles files) throws IOException {
        Loadable classes = new Loadable(store.loader(this, descriptor.values(Descriptor.CLASS), files), name);
        return descriptor.hasExtensions() ? classes.calling(extensions()) : classes;
    }

    private Extensions extensions() throws IOException {
        return descriptor
                .options()
                .extensions()
                .withLoader(store instanceof ClassPathStore path ? path.classPath() : null);
    }

    private Loadable recompile() throws IOException {
        CompilerService compiler = CompilerService.find();
        if (compiler == null) {
            throw new IOException(
                    "it was compiled for Sinter " + descriptor.value(Descriptor.RUNTIME) + ", and this is "
                            + RuntimeBuild.ID + "; build it again, run 'sinter upgrade' on its jar,"
                            + " or put dev.sinter:sinter-compiler on the class path");
        }
        StoredFiles files = files();
        String principal = descriptor.value(Descriptor.PRINCIPAL);
        // Files that kept their own URIs were perhaps read under secure processing, so no others may be read now.
        Resources resources = principal.startsWith(PackedFiles.SCHEME)
                ? files.resources()
                : files.resources().withPolicy(AccessPolicy.SECURE);
        Map<String, byte[]> classes = compiler.compile(
                        files.source(principal), resources, descriptor.options().withExtensions(extensions()), null)
                .classes();
        return new Loadable(
                        new MemoryLoader(Program.class.getClassLoader(), classes, files, this),
                        CompilerService.NAME_IN_MEMORY)
                .calling(extensions());
    }

    @Override
    public Map<String, byte[]> entries() throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        entries.put(Layout.STYLESHEETS + name, descriptor.toBytes());
        for (Map.Entry<String, byte[]> generated :
                store.classes(descriptor.values(Descriptor.CLASS)).entrySet()) {
            entries.put(Layout.classFile(generated.getKey()), generated.getValue());
        }
        StoredFiles files = files();
        for (Map.Entry<String, String> file : descriptor.pairs(Descriptor.FILE).entrySet()) {
            entries.put(Layout.FILES + file.getValue(), files.read(file.getKey()));
        }
        return entries;
    }
}
