package dev.sinter.runtime.cli;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Whitespace;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks identifiers up in catalogs (XML Catalogs 1.1, 7), each of which is read when it is first needed. The JDK's resolver would
 * follow a catalog to the network, and reads none in SGML's format.
 */
final class Catalogs {
    private static final String STANDARD = "file:/etc/xml/catalog";

    private final Terminal terminal;
    private final List<String> roots = new ArrayList<>();
    private final Map<String, List<CatalogEntry>> files = new HashMap<>();

    Catalogs(Terminal terminal, boolean withSgml) {
        this.terminal = terminal;
        String sgml = withSgml ? terminal.variable("SGML_CATALOG_FILES") : null;
        if (sgml != null) {
            add(sgml.replace("file:", "").replace(File.pathSeparatorChar, ' '));
        }
        add(Objects.requireNonNullElse(terminal.variable("XML_CATALOG_FILES"), STANDARD));
    }

    private void add(String list) {
        Whitespace.tokens(list).forEach(name -> roots.add(Resources.uriOf(name)));
    }

    /** As in libxml2, any URI counts as a system identifier first, and {@code prefer} has no effect. */
    synchronized @Nullable String find(@Nullable String publicId, String uri) {
        String found = find(roots, CatalogEntry.Identifier.SYSTEM, uri, new HashSet<>());
        if (found == null && publicId != null) {
            found = find(roots, CatalogEntry.Identifier.PUBLIC, Whitespace.collapse(publicId), new HashSet<>());
        }
        return found != null ? found : find(roots, CatalogEntry.Identifier.URI, uri, new HashSet<>());
    }

    private @Nullable String find(List<String> catalogs, CatalogEntry.Identifier key, String id, Set<String> visited) {
        for (String catalog : catalogs) {
            String found = visited.add(catalog) ? findIn(entries(catalog), key, id, visited) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable String findIn(
            List<CatalogEntry> entries, CatalogEntry.Identifier key, String id, Set<String> visited) {
        List<CatalogEntry> matches = entries.stream()
                .filter(entry -> entry.matches(key, id))
                .sorted(Comparator.comparing(CatalogEntry::action)
                        .thenComparing(entry -> -entry.text().length()))
                .toList();
        if (matches.isEmpty()) {
            return null;
        }
        CatalogEntry best = matches.get(0);
        return switch (best.action()) {
            case EXACT, SUFFIX -> best.target();
            case REWRITE -> best.target() + id.substring(best.text().length());
            case DELEGATE, NEXT ->
                find(
                        matches.stream()
                                .filter(entry -> entry.action() == best.action())
                                .map(CatalogEntry::target)
                                .toList(),
                        key,
                        id,
                        visited);
        };
    }

    private List<CatalogEntry> entries(String uri) {
        return files.computeIfAbsent(uri, this::read);
    }

    /** A catalog that cannot be read counts as empty (XML Catalogs 1.1, 8). */
    private List<CatalogEntry> read(String uri) {
        File file = Resources.localFile(uri);
        if (file == null || !file.isFile()) {
            if (!uri.equals(STANDARD)) {
                terminal.complain("warning: the catalog " + uri + " is skipped, as it is no local file");
            }
            return List.of();
        }
        try {
            return CatalogFile.read(file, uri);
        } catch (IOException unreadable) {
            terminal.complain("warning: the catalog " + uri + " is skipped: " + unreadable.getMessage());
        } catch (SinterException malformed) {
            terminal.warning(malformed);
        }
        return List.of();
    }
}
