package dev.sinter.maven;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Tells principal stylesheets from the modules that they import or include. */
final class ImportGraph {
    private final Map<Path, Set<Path>> imports = new HashMap<>();

    private ImportGraph() {}

    /** The files that no other leads to. Files that only lead to each other stay, so that their cycle is reported. */
    static List<Path> principalsAmong(List<Path> files) {
        ImportGraph graph = new ImportGraph();
        Set<Path> imported = new HashSet<>();
        files.forEach(file -> graph.reach(file, imported));
        Set<Path> modules = new HashSet<>();
        files.stream().filter(file -> !imported.contains(file)).forEach(root -> graph.reach(root, modules));
        return files.stream().filter(file -> !modules.contains(file)).toList();
    }

    private void reach(Path file, Set<Path> reached) {
        for (Path module : imports.computeIfAbsent(file, ImportGraph::read)) {
            if (reached.add(module)) {
                reach(module, reached);
            }
        }
    }

    /** A file that cannot be read imports what was found up to there; compiling it reports the mistake. */
    private static Set<Path> read(Path file) {
        String base = file.toFile().toURI().toString();
        Set<Path> modules = new HashSet<>();
        DefaultHandler2 handler = new DefaultHandler2() {
            @Override
            public void startElement(String uri, String local, String lexical, Attributes attributes) {
                String href = attributes.getValue("", "href");
                if (uri.equals(Name.XSLT_URI) && (local.equals("import") || local.equals("include")) && href != null) {
                    File module = Resources.localFile(Resources.absolute(href, base));
                    if (module != null) {
                        modules.add(module.toPath().normalize());
                    }
                }
            }
        };
        try {
            Resources.standard().withWarnings(warning -> {}).parseModule(new StreamSource(base), handler);
            return modules;
        } catch (SinterException unreadable) {
            return modules;
        }
    }
}
