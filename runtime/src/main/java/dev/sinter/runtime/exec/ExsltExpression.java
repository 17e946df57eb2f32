package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Numeric;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.XmlChars;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An expression of EXSLT's dynamic module, with the variables of the place that evaluates it. */
public final class ExsltExpression {
    /** The name of the method that makes one. The emitter knows a call by it, and so need not load this class. */
    public static final String FACTORY = "prepareExpression";

    /** The parameters by which the compiled expression gets the rest of its focus. */
    public static final Name POSITION = Name.of("(position)");

    public static final Name SIZE = Name.of("(size)");
    public static final Name CURRENT = Name.of("(current)");

    private static final int DEEPEST = 50;

    private final Run run;
    private final int stack;
    private final Map<Name, Invocation.Argument> variables = new HashMap<>();

    /** Null if the text is no expression. */
    private final @Nullable Program program;

    private ExsltExpression(
            Run run,
            String text,
            Namespaces namespaces,
            String baseUri,
            boolean isCompatible,
            MapItem bindings,
            String globals) {
        this.run = run;
        this.stack = run.stackGuard().noted() + StackGuard.CALLBACK;
        bindGlobals(text, namespaces, globals);
        for (MapEntry entry : bindings.entries()) {
            variables.put(((QNameValue) entry.key()).name(), unused -> entry.value());
        }
        Set<Name> names = new HashSet<>(variables.keySet());
        names.addAll(List.of(POSITION, SIZE, CURRENT));
        DynamicCompiler.Language language =
                isCompatible ? DynamicCompiler.Language.EXSLT_1 : DynamicCompiler.Language.EXSLT_3;
        this.program = text.isBlank()
                ? null
                : compiled(new DynamicCompiler.Expression(
                        text, namespaces, baseUri, Collation.CODEPOINT_URI, names, language));
    }

    /**
     * Compiles an expression, unless it has been before.
     *
     * @param bindings the local variables and the stylesheet's functions
     * @param globals a line for each global variable, with its number, a tab and its name
     */
    public static ExsltExpression prepareExpression(
            Run run,
            String text,
            Namespaces namespaces,
            String baseUri,
            boolean isCompatible,
            MapItem bindings,
            String globals) {
        return new ExsltExpression(run, text, namespaces, baseUri, isCompatible, bindings, globals);
    }

    /** Binds only those that the text names, and evaluates one only when it is read. */
    private void bindGlobals(String text, Namespaces namespaces, String globals) {
        for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at + 1)) {
            int end = at + 1;
            while (end < text.length() && (XmlChars.isNamePart(text.codePointAt(end)) || text.charAt(end) == ':')) {
                end += Character.charCount(text.codePointAt(end));
            }
            String lexical = text.substring(at + 1, end);
            Name name = XmlChars.isQName(lexical) ? namespaces.expand(lexical, "") : null;
            int line = name == null ? -1 : globals.indexOf("\t" + name.clark() + "\n");
            if (name != null && line >= 0) {
                int index = Integer.parseInt(globals, globals.lastIndexOf('\n', line) + 1, line, 10);
                variables.put(name, unused -> run.global(index, stack));
            }
        }
    }

    private @Nullable Program compiled(DynamicCompiler.Expression expression) {
        try {
            return Evaluator.compiled(run, expression);
        } catch (Fault fault) {
            recover(fault);
            return null;
        }
    }

    /** As in libxslt and Xalan, an expression that fails gives no nodes. A message that terminates still does so. */
    private void recover(Fault fault) {
        if (fault.isFatal() || fault.code().equals("XTMM9000")) {
            throw fault;
        }
        run.warn(run.locate(fault));
    }

    public Sequence evaluate(Sequence item, long position, long size, Sequence current) {
        if (program == null) {
            return Sequence.EMPTY;
        }
        Map<Name, Invocation.Argument> values = new HashMap<>(variables);
        values.put(POSITION, unused -> IntegerValue.of(position));
        values.put(SIZE, unused -> IntegerValue.of(size));
        values.put(CURRENT, unused -> current);
        SequenceOutput result = new SequenceOutput(run.forest(), "");
        try {
            if (run.nesting() >= DEEPEST) {
                throw new Fault(
                        "XTDE3160", "dynamic expressions evaluate one another " + DEEPEST + " deep; does it ever end?");
            }
            program.callTemplate(run.nested(program, values, item), stack, result, DynamicCompiler.TEMPLATE.clark());
            return result.finish();
        } catch (Fault fault) {
            recover(fault);
            return Sequence.EMPTY;
        }
    }

    private Sequence evaluateAt(Sequence nodes, int index) {
        Item node = nodes.get(index);
        return evaluate(node, index + 1L, nodes.size(), node);
    }

    /** A value that is no node becomes an element that is named for its type. */
    public Sequence map(Sequence nodes) {
        NodeList found = new NodeList();
        for (int i = 0; i < nodes.size(); i++) {
            Sequence items = evaluateAt(nodes, i);
            for (int k = 0; k < items.size(); k++) {
                found.addAll(items.get(k).isNode() ? items.get(k) : element(items.get(k)));
            }
        }
        return found.inDocumentOrder();
    }

    private Node element(Item value) {
        String type = value instanceof Numeric ? "number" : value instanceof BooleanValue ? "boolean" : "string";
        Name name = new Name("exsl", "http://exslt.org/common", type);
        TreeOutput out = run.newDocument();
        out.startElement(name, Namespaces.NONE.with(name.prefix(), name.uri()));
        out.text(value instanceof BooleanValue && !value.isTrue() ? "" : ItemValues.plainString(value));
        out.endElement();
        Tree tree = out.finish("");
        return new Node(tree, tree.firstChild(0));
    }

    /** All that the expression reaches from the nodes, and from what it has reached. */
    public Sequence closure(Sequence nodes) {
        NodeList found = new NodeList();
        Set<Item> seen = new HashSet<>();
        for (Sequence frontier = nodes; frontier.size() > 0; ) {
            NodeList next = new NodeList();
            for (int i = 0; i < frontier.size(); i++) {
                Sequence items = evaluateAt(frontier, i);
                for (int k = 0; k < items.size(); k++) {
                    if (!items.get(k).isNode()) {
                        return Sequence.EMPTY;
                    } else if (seen.add(items.get(k))) {
                        next.addAll(items.get(k));
                    }
                }
            }
            found.addAll(next);
            frontier = next.inDocumentOrder();
        }
        return found.inDocumentOrder();
    }

    public double sum(Sequence nodes) {
        return nodes.size() == 0 ? 0 : reduce(nodes, Double::sum);
    }

    public double min(Sequence nodes) {
        return reduce(nodes, Math::min);
    }

    public double max(Sequence nodes) {
        return reduce(nodes, Math::max);
    }

    private double reduce(Sequence nodes, DoubleBinaryOperator operator) {
        return IntStream.range(0, nodes.size())
                .mapToDouble(i -> ItemValues.number(evaluateAt(nodes, i)))
                .reduce(operator)
                .orElse(Double.NaN);
    }
}
