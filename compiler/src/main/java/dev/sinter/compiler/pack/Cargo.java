package dev.sinter.compiler.pack;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.FileCopy;
import dev.sinter.runtime.input.PackedFiles;
import dev.sinter.runtime.input.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/**
 * The files that travel with a stylesheet, under URIs that say nothing of the machine.
 *
 * <p>Files that lead to each other by relative references form an island, {@code sinter:/0/} for the principal module's, in
 * which they keep their places below their common folder. A file that is reached by an absolute URI or through a resolver
 * starts a new island. Wherever a reference then misses its file, an alias leads there.
 */
public final class Cargo {
    private static final class Island {
        final int number;
        String root;

        Island(int number, String first) {
            this.number = number;
            this.root = first.substring(0, Math.max(first.lastIndexOf('/'), first.lastIndexOf(':')) + 1);
        }

        void include(String uri) {
            while (!uri.startsWith(root)) {
                root = root.substring(0, root.lastIndexOf('/', root.length() - 2) + 1);
            }
        }
    }

    private final Map<String, FileCopy> files = new LinkedHashMap<>();
    private final Map<String, Island> islands = new LinkedHashMap<>();
    private final List<Recording.Request> references = new ArrayList<>();
    private final Resources resources;
    private int islandCount;

    /** The extras are local files that travel whether or not anything names them. */
    public Cargo(Recording recording, Collection<Path> extras, Resources resources) throws IOException {
        this.resources = resources;
        recording.files().forEach(file -> files.put(file.uri(), file));
        Island home = newIsland(recording.principal().uri());
        recording.requests().forEach(this::place);
        recording.entities().forEach((entity, target) -> {
            if (!entity.equals(target) || islandNear(entity) == null) {
                place(new Recording.Request(entity, "", target));
            }
        });
        boolean reads = files.values().stream().anyMatch(Mentions::reads);
        for (Path extra : extras) {
            String uri = extra.toAbsolutePath().normalize().toFile().toURI().toString();
            files.putIfAbsent(uri, new FileCopy(uri, Files.readAllBytes(extra)));
            join(uri, recording.principal().uri().startsWith("file:") ? home : null);
        }
        followMentions(reads);
    }

    private Island newIsland(String uri) {
        Island island = new Island(islandCount++, uri);
        islands.put(uri, island);
        return island;
    }

    private void join(String uri, @Nullable Island island) {
        if (islands.containsKey(uri)) {
            return;
        }
        if (island == null) {
            newIsland(uri);
        } else {
            island.include(uri);
            islands.put(uri, island);
        }
    }

    private void place(Recording.Request request) {
        String target = request.target();
        if (target == null) {
            return;
        }
        Island base = islandNear(request.baseUri());
        boolean isDirect = !request.baseUri().isEmpty()
                && Resources.absolute(request.reference(), request.baseUri()).equals(target);
        boolean isRelative = !request.reference().matches("(?s)\\s*(/|[A-Za-z][\\w+.-]+:).*");
        join(target, !isDirect ? null : isRelative ? base : islandNear(target));
        references.add(request);
    }

    /**
     * The island of a URI of which only the absolute form is known, as of an entity or an {@code xml:base}. It has none if a
     * file spells it out, for then it means the same after packing.
     */
    private @Nullable Island islandNear(String uri) {
        if (islands.containsKey(uri) || uri.isEmpty()) {
            return islands.get(uri);
        }
        String path = uri.replaceFirst("^file:", "");
        if (files.values().stream().anyMatch(file -> Mentions.text(file).contains(path))) {
            return null;
        }
        String scheme = uri.substring(0, uri.indexOf(':') + 1);
        islands.keySet().stream()
                .filter(known -> known.startsWith(scheme))
                .max(Comparator.comparingInt(known -> Arrays.mismatch(known.toCharArray(), uri.toCharArray())))
                .ifPresent(nearest -> join(uri, islands.get(nearest)));
        return islands.get(uri);
    }

    /** What a file names travels too, and so on. Without a way to read, a name matters only if it is an entity's. */
    private void followMentions(boolean reads) {
        Deque<FileCopy> unread = new ArrayDeque<>(files.values());
        while (!unread.isEmpty()) {
            FileCopy file = unread.remove();
            for (String reference : Mentions.in(file)) {
                String uri = Resources.absolute(reference, file.uri().isEmpty() ? Resources.uriOf("./") : file.uri());
                FileCopy found = reads && !files.containsKey(uri) ? localFile(uri) : null;
                if (found != null) {
                    files.put(uri, found);
                    join(uri, file.uri().isEmpty() ? null : islands.get(file.uri()));
                    unread.add(found);
                }
                if (files.containsKey(uri)) {
                    references.add(new Recording.Request(reference, file.uri(), uri));
                }
            }
        }
    }

    private @Nullable FileCopy localFile(String uri) {
        File file = Resources.localFile(uri);
        try {
            return resources.policy().letsStylesheetRead(uri) && (file != null ? file.isFile() : uri.startsWith("jar:"))
                    ? FileCopy.of(new StreamSource(uri), resources)
                    : null;
        } catch (SinterException unreadable) {
            return null;
        }
    }

    /** The URI by which the packed stylesheet knows a file or a base URI. */
    public String packedUri(String uri) {
        Island island = islands.get(uri);
        if (island == null) {
            return uri;
        }
        return PackedFiles.SCHEME + "/" + island.number + "/"
                + (uri.isEmpty() ? "stylesheet.xsl" : uri.substring(island.root.length()));
    }

    /** The reverse, for a file. */
    public String originalUri(String packedUri) {
        return files.keySet().stream()
                .filter(uri -> packedUri(uri).equals(packedUri))
                .findFirst()
                .orElse(packedUri);
    }

    /** With their own URIs. */
    public Collection<FileCopy> files() {
        return files.values();
    }

    public TransletFiles pack() {
        TransletFiles packed = new TransletFiles();
        files.forEach((uri, file) -> packed.addFile(packedUri(uri), file.bytes()));
        for (Recording.Request request : references) {
            String written = Resources.absolute(request.reference(), packedUri(request.baseUri()));
            String target = packedUri(Objects.requireNonNull(request.target()));
            if (!written.equals(target)) {
                packed.addAlias(written, target);
            }
        }
        return packed;
    }
}
