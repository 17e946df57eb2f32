package dev.sinter.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.XdmNode;

/** Reads the cases of a suite. */
final class Catalog {
    private Catalog() {}

    /** The cases whose set, name or {@code set/name} is among the selectors; all if there are none. */
    static List<Case> read(Path catalog, Set<String> selectors) {
        List<Case> cases = new ArrayList<>();
        XdmNode root = root(catalog);
        for (XdmNode entry : Xdm.elements(root, "test-set")) {
            String set = entry.attribute("name");
            if (!Files.exists(Xdm.file(entry))) {
                continue;
            }
            if (selectors.isEmpty() || selectors.contains(set)) {
                cases.addAll(readSet(set, Xdm.file(entry), root));
            } else if (mentionsAny(Xdm.file(entry), selectors)) {
                readSet(set, Xdm.file(entry), root).stream()
                        .filter(each -> selectors.contains(each.name()) || selectors.contains(each.id()))
                        .forEach(cases::add);
            }
        }
        return cases;
    }

    /** Searching the text is much faster than parsing every set to find one case. */
    private static boolean mentionsAny(Path set, Set<String> selectors) {
        try {
            String text = Files.readString(set, StandardCharsets.ISO_8859_1);
            return selectors.stream().anyMatch(name -> text.contains(name.substring(name.indexOf('/') + 1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Case> readSet(String name, Path file, XdmNode catalog) {
        XdmNode set = root(file);
        Map<String, XdmNode> environments = new HashMap<>();
        Stream.of(catalog, set)
                .flatMap(holder -> Xdm.elements(holder, "environment").stream())
                .forEach(each -> environments.put(each.attribute("name"), each));
        List<XdmNode> shared = dependencies(set);
        List<Case> cases = new ArrayList<>();
        for (XdmNode element : Xdm.elements(set, "test-case")) {
            List<XdmNode> settings = inside(element, "test");
            for (XdmNode environment : Xdm.elements(element, "environment")) {
                String reference = environment.attribute("ref");
                settings.addAll(Xdm.elements(reference == null ? environment : environments.get(reference)));
            }
            List<XdmNode> dependencies = dependencies(element);
            dependencies.addAll(shared);
            cases.add(new Case(
                    name,
                    element.attribute("name"),
                    settings,
                    dependencies,
                    inside(element, "result").get(0),
                    expression(element)));
        }
        return cases;
    }

    /** The two suites spell these differently. */
    private static List<XdmNode> dependencies(XdmNode holder) {
        List<XdmNode> dependencies = inside(holder, "dependencies");
        dependencies.addAll(Xdm.elements(holder, "dependency"));
        return dependencies;
    }

    private static String expression(XdmNode testCase) {
        XdmNode test = Xdm.elements(testCase, "test").get(0);
        if (!test.getNodeName().getNamespace().endsWith("qt-fots-catalog")) {
            return null;
        }
        return test.attribute("file") == null
                ? test.getStringValue()
                : Files.exists(Xdm.file(test)) ? FileText.read(Xdm.file(test), null) : "";
    }

    private static List<XdmNode> inside(XdmNode parent, String wrapper) {
        List<XdmNode> children = new ArrayList<>();
        Xdm.elements(parent, wrapper).forEach(each -> children.addAll(Xdm.elements(each)));
        return children;
    }

    private static XdmNode root(Path file) {
        return Xdm.elements(Xdm.parse(new StreamSource(file.toFile()))).get(0);
    }
}
