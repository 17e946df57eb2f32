package dev.sinter.runtime.xinclude;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.AccessPolicy;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.service.CompilerService;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.XmlChars;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;

/** An XPointer: an ID, or parts in the schemes {@code element()}, {@code xmlns()} and {@code xpointer()}, the last without ranges. */
final class Pointer {
    private static final Name TEMPLATE = Name.of("select");
    private static final Name DOCUMENT = Name.of("document");

    private final String text;
    private final Map<String, String> namespaces = new LinkedHashMap<>();
    private int at;

    Pointer(String text) {
        this.text = text.strip();
    }

    /** What the first part selects that selects anything. */
    List<Node> select(Tree tree) {
        if (XmlChars.isNcName(text)) {
            return element(tree, text);
        }
        List<Node> nodes = List.of();
        while (nodes.isEmpty() && at < text.length()) {
            String scheme = scheme();
            String data = data();
            if (scheme.equals("xmlns") && data.contains("=")) {
                namespaces.put(
                        data.substring(0, data.indexOf('=')).strip(),
                        data.substring(data.indexOf('=') + 1).strip());
            } else if (scheme.equals("element")) {
                nodes = element(tree, data);
            } else if (scheme.equals("xpointer") || scheme.equals("xpath1")) {
                nodes = evaluate(tree, data);
            }
        }
        return nodes;
    }

    private String scheme() {
        int open = text.indexOf('(', at);
        if (open < 0) {
            throw wrong("is malformed");
        }
        String scheme = text.substring(at, open).strip();
        at = open + 1;
        return scheme;
    }

    /** Up to the matching parenthesis. A circumflex escapes the next character. */
    private String data() {
        StringBuilder data = new StringBuilder();
        for (int depth = 1; at < text.length(); ) {
            char c = text.charAt(at++);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                return data.toString();
            }
            data.append(c == '^' && at < text.length() ? text.charAt(at++) : c);
        }
        throw wrong("lacks a closing parenthesis");
    }

    /** An ID, or the root, and then the positions of child elements, as in {@code intro/3/1}. */
    private List<Node> element(Tree tree, String path) {
        String[] steps = path.split("/", -1);
        int node = steps[0].isEmpty() ? 0 : tree.elementWithId(steps[0]);
        for (int i = 1; i < steps.length && node != Tree.NO_NODE; i++) {
            if (!steps[i].matches("[1-9][0-9]{0,8}")) {
                throw wrong("has a step that is no position");
            }
            node = child(tree, node, Integer.parseInt(steps[i]));
        }
        return node == Tree.NO_NODE ? List.of() : List.of(new Node(tree, node));
    }

    private static int child(Tree tree, int parent, int position) {
        int seen = 0;
        for (int child = parent + 1; child < tree.end(parent); child = tree.end(child)) {
            if (tree.kind(child) == Kind.ELEMENT && ++seen == position) {
                return child;
            }
        }
        return Tree.NO_NODE;
    }

    /** The expression comes from a document, so it may read nothing else. */
    private List<Node> evaluate(Tree tree, String expression) {
        CompilerService compiler = CompilerService.find();
        if (compiler == null) {
            throw new SinterException(
                    Fault.NOT_IMPLEMENTED,
                    "xpointer() needs Sinter's compiler",
                    new Location(tree.origin().baseUri(), 0, 0));
        }
        Resources none = Resources.standard().withPolicy(AccessPolicy.SECURE).withWarnings(warning -> {});
        Invocation plain = Invocation.ofTemplate(none, TEMPLATE);
        Map<Name, Invocation.Argument> parameters = Map.of(DOCUMENT, run -> new Node(run.adopt(tree), 0));
        try {
            Map<String, byte[]> classes = compiler.compile(
                            new StreamSource(new StringReader(stylesheet(expression))),
                            none,
                            CompileOptions.STANDARD,
                            null)
                    .classes();
            Run run = new Run(
                    Program.load(new MemoryLoader(classes), CompilerService.NAME_IN_MEMORY),
                    new Invocation(none, null, parameters, TEMPLATE, null, plain.messages(), plain.results()));
            SequenceOutput selected = new SequenceOutput(run.forest(), "");
            run.execute(selected);
            Sequence items = selected.finish();
            return IntStream.range(0, items.size())
                    .mapToObj(index -> (Node) items.get(index))
                    .toList();
        } catch (SinterException error) {
            throw wrong("fails: " + error.getMessage());
        }
    }

    private String stylesheet(String expression) {
        StringBuilder bindings = new StringBuilder();
        namespaces.forEach((prefix, uri) ->
                bindings.append(XmlChars.isNcName(prefix) ? " xmlns:" + prefix + "=" + quoted(uri) : ""));
        return """
                <transform version="1.0" xmlns="%s"%s><param name="document"/>
                  <template name="select" as="node()*"><for-each select="$document"><sequence select=%s/></for-each></template>
                </transform>""".formatted(Name.XSLT_URI, bindings, quoted(expression));
    }

    private static String quoted(String value) {
        return '"' + value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + '"';
    }

    private Fault wrong(String what) {
        return new Fault("FODC0002", "the pointer '" + text + "' " + what);
    }
}
