package dev.sinter.runtime.input;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import javax.xml.transform.Source;

/**
 * Lists a collection. Its URI names a folder, optionally with {@code ?select=} and a glob; or else a document whose
 * root's children have the members' URIs in {@code href}.
 */
public final class CollectionMembers {
    /** What a resolver is asked for when a stylesheet wants the default collection. */
    public static final String DEFAULT = "urn:sinter:default-collection";

    private static final String MISSING = "FODC0002";
    private static final String SELECT = "?select=";

    private CollectionMembers() {}

    /** Absolute URIs: of a folder's files by name, or of a list's entries in its order. */
    public static List<String> list(Resources resources, String reference, String baseUri, Forest forest) {
        int query = reference.indexOf(SELECT);
        String location = query < 0 ? reference : reference.substring(0, query);
        String glob = query < 0 ? "*" : reference.substring(query + SELECT.length());
        String uri = resources.unpacked(Resources.absolute(location, baseUri));
        String prefix = uri.endsWith("/") ? uri : uri + "/";
        if (resources.packedUris().stream().anyMatch(file -> file.startsWith(prefix))) {
            return packedFiles(resources.packedUris(), prefix, glob);
        }
        File folder = Resources.localFile(uri);
        if (folder != null && resources.policy().refusalOfResource(uri) == null && folder.isDirectory()) {
            return files(folder, glob);
        }
        Tree list = resources.parse(open(resources, reference, baseUri), forest);
        List<String> members = new ArrayList<>();
        for (int node = 1; node < list.size(); node++) {
            int href = list.parent(node) == 0 ? Tree.NO_NODE : list.attribute(node, Name.of("href"));
            if (href != Tree.NO_NODE && list.parent(list.parent(node)) == 0) {
                members.add(Resources.absolute(list.string(href), BaseUris.of(list, node)));
            }
        }
        return members;
    }

    private static Source open(Resources resources, String reference, String baseUri) {
        try {
            return resources.resolve(reference, baseUri, MISSING);
        } catch (Fault failure) {
            throw reference.equals(DEFAULT) ? new Fault(MISSING, "there is no default collection") : failure;
        }
    }

    private static List<String> files(File folder, String glob) {
        PathMatcher names = matcher(glob);
        List<String> members = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.toPath())) {
            for (Path entry : entries) {
                if (names.matches(entry.getFileName()) && Files.isRegularFile(entry)) {
                    members.add(entry.toFile().toURI().toString());
                }
            }
        } catch (IOException failure) {
            throw new Fault(MISSING, Fetcher.failure(folder.toString(), failure), failure);
        }
        Collections.sort(members);
        return members;
    }

    private static List<String> packedFiles(Collection<String> uris, String folder, String glob) {
        PathMatcher names = matcher(glob);
        return uris.stream()
                .filter(uri -> uri.startsWith(folder) && uri.indexOf('/', folder.length()) < 0)
                .filter(uri -> names.matches(Path.of(URI.create(uri).getPath()).getFileName()))
                .sorted()
                .toList();
    }

    private static PathMatcher matcher(String glob) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (IllegalArgumentException malformed) {
            throw new Fault("FODC0004", "'" + glob + "' is not a pattern of file names");
        }
    }
}
