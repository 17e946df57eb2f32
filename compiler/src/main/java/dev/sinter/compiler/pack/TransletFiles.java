package dev.sinter.compiler.pack;

import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.translet.Descriptor;
import dev.sinter.runtime.translet.Layout;
import dev.sinter.runtime.translet.StoredFiles;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers all that makes up one translet, by paths in the {@link Layout}. */
public final class TransletFiles {
    private final SortedMap<String, byte[]> entries = new TreeMap<>();
    private final Map<String, String> digests = new TreeMap<>();
    private final Map<String, String> aliases = new TreeMap<>();

    public static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public void addFile(String uri, byte[] bytes) {
        String digest = digest(bytes);
        digests.put(uri, digest);
        entries.put(Layout.FILES + digest, bytes);
    }

    /** The first alias for a URI counts. */
    public void addAlias(String uri, String target) {
        aliases.putIfAbsent(uri, target);
    }

    public void removeAlias(String uri) {
        aliases.remove(uri);
    }

    /** The files, as the runtime will read them. */
    public StoredFiles stored() {
        return new StoredFiles(digests, aliases, digest -> entries.get(Layout.FILES + digest));
    }

    /**
     * Adds the classes and their descriptor, and returns all the entries.
     *
     * @param recording of the compilation that made the classes
     */
    public SortedMap<String, byte[]> finish(
            String name,
            Map<String, byte[]> classes,
            List<String> parameters,
            CompileOptions options,
            Recording recording) {
        Descriptor.Builder descriptor = new Descriptor.Builder(options);
        new TreeMap<>(classes).forEach((className, bytes) -> {
            descriptor.add(Descriptor.CLASS, className);
            entries.put(Layout.classFile(className), bytes);
        });
        digests.forEach((uri, digest) -> descriptor.add(Descriptor.FILE, uri, digest));
        aliases.forEach((uri, target) -> descriptor.add(Descriptor.ALIAS, uri, target));
        recording.describe(descriptor);
        parameters.forEach(parameter -> descriptor.add(Descriptor.PARAMETER, parameter));
        entries.put(Layout.STYLESHEETS + name, descriptor.build().toBytes());
        return entries;
    }
}
