package dev.sinter.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;

/** Compares two trees as their canonical XML would: with comments, instructions, prefixes and namespaces in scope. */
final class TreeComparison {
    private static final int CONTEXT = 60;

    private final boolean ignoresPrefixes;

    TreeComparison(boolean ignoresPrefixes) {
        this.ignoresPrefixes = ignoresPrefixes;
    }

    /** The first difference, if there is one. */
    Optional<String> difference(XdmNode expected, XdmNode actual) {
        String wanted = canonical(expected);
        String found = canonical(actual);
        return wanted.equals(found) ? Optional.empty() : Optional.of(contrast("the XML", wanted, found));
    }

    /** Shows two texts around the place where they part. */
    static String contrast(String what, String expected, String actual) {
        int start = Math.max(Arrays.mismatch(expected.toCharArray(), actual.toCharArray()) - CONTEXT / 2, 0);
        return what + " should have [" + excerpt(expected, start) + "] but has [" + excerpt(actual, start) + "]";
    }

    private static String excerpt(String text, int start) {
        return text.substring(start, Math.min(text.length(), start + 2 * CONTEXT))
                .replace("\n", "\\n");
    }

    /** Whitespace beside the outermost elements is layout, unless other text stands there too. */
    private String canonical(XdmNode document) {
        List<XdmNode> children = document.axisIterator(Axis.CHILD).stream().toList();
        boolean hasText = children.stream()
                .anyMatch(child -> isText(child) && !child.getStringValue().isBlank());
        StringBuilder text = new StringBuilder();
        children.stream().filter(child -> hasText || !isText(child)).forEach(child -> write(child, Map.of(), text));
        return text.toString();
    }

    private static boolean isText(XdmNode node) {
        return node.getNodeKind() == XdmNodeKind.TEXT;
    }

    private void write(XdmNode node, Map<String, String> inherited, StringBuilder text) {
        switch (node.getNodeKind()) {
            case ELEMENT -> writeElement(node, inherited, text);
            case COMMENT -> text.append("<!--").append(node.getStringValue()).append("-->");
            case PROCESSING_INSTRUCTION -> text.append("<?" + nameOf(node) + " " + node.getStringValue() + "?>");
            default -> text.append(escaped(node.getStringValue()));
        }
    }

    private void writeElement(XdmNode element, Map<String, String> inherited, StringBuilder text) {
        Map<String, String> scope = new TreeMap<>();
        if (!ignoresPrefixes) {
            inherited.keySet().forEach(declaration -> scope.put(declaration, ""));
            element.axisIterator(Axis.NAMESPACE)
                    .forEachRemaining(binding -> scope.put(
                            binding.getNodeName() == null ? "xmlns" : "xmlns:" + nameOf(binding),
                            binding.getStringValue()));
            scope.remove("xmlns:xml");
        }
        Map<String, String> attributes = new TreeMap<>(scope);
        attributes.entrySet().removeAll(inherited.entrySet());
        scope.values().removeIf(String::isEmpty);
        element.axisIterator(Axis.ATTRIBUTE)
                .forEachRemaining(each -> attributes.put(nameOf(each), each.getStringValue()));
        text.append('<').append(nameOf(element));
        attributes.forEach(
                (name, value) -> text.append(" " + name + "=\"" + escaped(value).replace("\"", "&quot;") + "\""));
        text.append('>');
        element.children().forEach(child -> write(child, scope, text));
        text.append("</>");
    }

    private String nameOf(XdmNode node) {
        return ignoresPrefixes
                ? node.getNodeName().getClarkName()
                : node.getUnderlyingNode().getDisplayName();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
