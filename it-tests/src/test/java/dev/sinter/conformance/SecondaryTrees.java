package dev.sinter.conformance;

import dev.sinter.Document;
import dev.sinter.ResultResolver;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Result;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;

/** Takes secondary results as trees, so that an assertion about a tree does not see what serialization adds. */
final class SecondaryTrees implements ResultResolver {
    private final Path folder;
    private final Map<String, DOMResult> trees = new HashMap<>();

    SecondaryTrees(Path folder) {
        this.folder = folder;
    }

    /** What lies outside the case's folder is left to the access policy. */
    @Override
    public Result resolve(String uri) {
        if (!uri.startsWith(folder.toFile().toURI().toString()) || uri.contains("..")) {
            return null;
        }
        try {
            DOMResult tree = new DOMResult(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument()
                    .createDocumentFragment());
            trees.put(uri, tree);
            return tree;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    void write(Map<String, String> properties) {
        trees.forEach((uri, tree) ->
                Document.parse(new DOMSource(tree.getNode())).writeTo(new StreamResult(uri), properties));
    }
}
