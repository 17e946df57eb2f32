package dev.sinter.runtime.translet;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.PackedFiles;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/**
 * Where the files of a translet are now. It is found by doing again all the reading that the compiler did, with the
 * caller's resolver and policy, and comparing each file with its packed copy. A run then reads nothing that is packed.
 */
public final class Originals implements PackedFiles {
    private final StoredFiles packed;
    private final Resources resources;
    private final Map<String, String> uris = new LinkedHashMap<>();

    private Originals(StoredFiles packed, Resources resources) {
        this.packed = packed;
        this.resources = resources;
    }

    /** Returns null unless compiling the principal module now would give the translet's classes. */
    public static @Nullable Originals of(
            Translet translet, FileCopy principal, Resources resources, CompileOptions options) throws IOException {
        Descriptor descriptor = translet.descriptor();
        CompileOptions earlier = descriptor.options();
        Originals originals = new Originals(translet.files(), resources);
        if (!translet.fits()
                || earlier.strict() != options.strict()
                || earlier.optimizes() != options.optimizes()
                || !earlier.staticParameters().equals(options.staticParameters())
                || !earlier.packages().equals(options.packages())
                || !earlier.extensions().equals(options.extensions())
                || !originals.accept(descriptor.value(Descriptor.PRINCIPAL), principal)) {
            return null;
        }
        for (String[] request : descriptor.rows(Descriptor.REQUEST, 3)) {
            if (!originals.leadsTo(request[0], request[1], request[2])) {
                return null;
            }
        }
        for (String[] entity : descriptor.rows(Descriptor.ENTITY, 2)) {
            if (!originals.accept(entity[1], resources.entityOfModule(originals.unpacked(entity[0])))) {
                return null;
            }
        }
        return originals;
    }

    private boolean leadsTo(String reference, String baseUri, String target) throws IOException {
        try {
            Source source = resources.resolve(unpacked(reference), unpacked(baseUri), "XTSE0165");
            FileCopy file = FileCopy.of(source, resources);
            return !target.isEmpty() && accept(target, file);
        } catch (Fault | SinterException unreadable) {
            return target.isEmpty();
        }
    }

    private boolean accept(String uri, @Nullable FileCopy file) throws IOException {
        if (file == null || !Arrays.equals(file.bytes(), packed.read(uri))) {
            return false;
        }
        // Classes that were compiled under a file's own URI fit only while it is there.
        String known = uri.startsWith(SCHEME) ? uris.putIfAbsent(uri, file.uri()) : uri;
        return known == null || known.equals(file.uri());
    }

    @Override
    public String unpacked(String uri) {
        String original = uri.startsWith(SCHEME) ? uris.get(uri) : uri;
        if (original != null) {
            return original;
        }
        String island = uri.substring(0, uri.indexOf('/', SCHEME.length() + 1) + 1);
        for (Map.Entry<String, String> file : uris.entrySet()) {
            if (file.getKey().startsWith(island)) {
                return Resources.absolute(relative(uri, file.getKey()), file.getValue());
            }
        }
        return uri;
    }

    /** The reference that leads from one packed URI to another. */
    private static String relative(String uri, String baseUri) {
        String up = "./";
        String folder = baseUri.substring(0, baseUri.lastIndexOf('/') + 1);
        while (!uri.startsWith(folder)) {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            up += "../";
        }
        return up + uri.substring(folder.length());
    }

    @Override
    public String target(String uri) {
        return uri;
    }

    @Override
    public byte[] read(String uri) throws IOException {
        throw new FileNotFoundException("no such file");
    }

    @Override
    public Collection<String> uris() {
        return List.of();
    }
}
