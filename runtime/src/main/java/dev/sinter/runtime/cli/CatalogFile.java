package dev.sinter.runtime.cli;

import dev.sinter.runtime.cli.CatalogEntry.Action;
import dev.sinter.runtime.cli.CatalogEntry.Identifier;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Whitespace;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a catalog, in the format of XML Catalogs 1.1 or of SGML's (OASIS TR 9401). */
final class CatalogFile {
    private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

    /** An element of a catalog, with the names of its attributes. */
    private record Form(@Nullable Identifier key, Action action, String text, String target) {}

    private static final Map<String, Form> FORMS = Map.ofEntries(
            Map.entry("system", new Form(Identifier.SYSTEM, Action.EXACT, "systemId", "uri")),
            Map.entry("public", new Form(Identifier.PUBLIC, Action.EXACT, "publicId", "uri")),
            Map.entry("uri", new Form(Identifier.URI, Action.EXACT, "name", "uri")),
            Map.entry(
                    "rewriteSystem",
                    new Form(Identifier.SYSTEM, Action.REWRITE, "systemIdStartString", "rewritePrefix")),
            Map.entry("rewriteURI", new Form(Identifier.URI, Action.REWRITE, "uriStartString", "rewritePrefix")),
            Map.entry("systemSuffix", new Form(Identifier.SYSTEM, Action.SUFFIX, "systemIdSuffix", "uri")),
            Map.entry("uriSuffix", new Form(Identifier.URI, Action.SUFFIX, "uriSuffix", "uri")),
            Map.entry("delegateSystem", new Form(Identifier.SYSTEM, Action.DELEGATE, "systemIdStartString", "catalog")),
            Map.entry("delegatePublic", new Form(Identifier.PUBLIC, Action.DELEGATE, "publicIdStartString", "catalog")),
            Map.entry("delegateURI", new Form(Identifier.URI, Action.DELEGATE, "uriStartString", "catalog")),
            Map.entry("nextCatalog", new Form(null, Action.NEXT, "", "catalog")));

    private static final Pattern SGML_TOKEN = Pattern.compile("(?s)--.*?--|\"[^\"]*\"|'[^']*'|\\S+");

    private final String uri;
    private final List<CatalogEntry> entries = new ArrayList<>();

    private CatalogFile(String uri) {
        this.uri = uri;
    }

    static List<CatalogEntry> read(File file, String uri) throws IOException {
        CatalogFile catalog = new CatalogFile(uri);
        String text = new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
        // A byte order mark decodes to one of the last two.
        if (text.isBlank() || "<\uFEFF\uFFFD".indexOf(text.stripLeading().charAt(0)) < 0) {
            catalog.readSgml(text);
        } else {
            catalog.readXml();
        }
        return catalog.entries;
    }

    private void readXml() {
        Resources withoutDtd =
                Resources.standard().withPolicy(AccessPolicy.SECURE).withWarnings(skipped -> {});
        Tree tree = withoutDtd.parse(new StreamSource(uri), new Forest(Vocabulary.NONE, SpaceRules.NONE));
        for (int node = 0; node < tree.size(); node++) {
            boolean isOwn =
                    tree.kind(node) == Kind.ELEMENT && tree.name(node).uri().equals(NAMESPACE);
            Form form = isOwn ? FORMS.get(tree.name(node).local()) : null;
            if (form != null) {
                add(
                        form,
                        attribute(tree, node, form.text),
                        attribute(tree, node, form.target),
                        BaseUris.of(tree, node));
            }
        }
    }

    private static String attribute(Tree tree, int element, String name) {
        int attribute = name.isEmpty() ? Tree.NO_NODE : tree.attribute(element, Name.of(name));
        return attribute == Tree.NO_NODE ? "" : tree.string(attribute);
    }

    private void readSgml(String text) {
        Iterator<String> tokens = SGML_TOKEN
                .matcher(text)
                .results()
                .map(found -> found.group())
                .filter(token -> !token.startsWith("--"))
                .iterator();
        String base = uri;
        while (tokens.hasNext()) {
            String keyword = tokens.next().toUpperCase(Locale.ROOT);
            Form form = FORMS.get(
                    switch (keyword) {
                        case "PUBLIC" -> "public";
                        case "SYSTEM" -> "system";
                        case "DELEGATE" -> "delegatePublic";
                        case "CATALOG" -> "nextCatalog";
                        default -> "";
                    });
            if (form != null) {
                add(form, form.text.isEmpty() ? "" : literal(tokens), literal(tokens), base);
            } else if (keyword.equals("BASE")) {
                base = Resources.absolute(literal(tokens), base);
            }
        }
    }

    private static String literal(Iterator<String> tokens) {
        String token = tokens.hasNext() ? tokens.next() : "";
        boolean isQuoted = token.length() > 1 && "\"'".indexOf(token.charAt(0)) >= 0;
        return isQuoted ? token.substring(1, token.length() - 1) : token;
    }

    private void add(Form form, String text, String target, String base) {
        if (target.isEmpty() || (text.isEmpty() && form.action != Action.NEXT)) {
            return;
        }
        // What is looked up has been made absolute, so a relative name can only be matched at its end.
        boolean isRelative = form.key != Identifier.PUBLIC && form.action == Action.EXACT && !text.contains(":");
        String normal = form.key == Identifier.PUBLIC ? Whitespace.collapse(text) : Resources.absolute(text, "");
        entries.add(new CatalogEntry(
                form.key,
                isRelative ? Action.SUFFIX : form.action,
                isRelative && !normal.startsWith("/") ? "/" + normal : normal,
                Resources.absolute(target, base)));
    }
}
