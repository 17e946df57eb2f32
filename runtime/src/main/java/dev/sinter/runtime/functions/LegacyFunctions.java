package dev.sinter.runtime.functions;

import dev.sinter.runtime.exec.ComputedNames;
import dev.sinter.runtime.exec.Evaluator;
import dev.sinter.runtime.exec.ExsltExpression;
import dev.sinter.runtime.exec.ItemValues;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.XmlChars;

/** The functions that give a result in XSLT 1.0 where the compatibility mode of XSLT 3.0 gives an error. */
public final class LegacyFunctions {
    /** libxslt reads a fragment that starts so as a path. */
    private static final String XPOINTER = "#xpointer(";

    private LegacyFunctions() {}

    /** A node that is not a number, such as an empty element, makes the sum NaN. */
    @Function(value = "fn:sum($values as item()*) as xs:double", legacy = true)
    public static double sum(Sequence values) {
        double sum = 0;
        if (values instanceof NodeList nodes) {
            for (int i = 0, size = nodes.size(); i < size; i++) {
                sum += nodes.treeAt(i).number(nodes.indexAt(i));
            }
            return sum;
        }
        for (int i = 0; i < values.size(); i++) {
            Item value = values.get(i);
            sum += value.isNode()
                    ? value.number()
                    : AggregateFunctions.sum(value.atomize()).number();
        }
        return sum;
    }

    /** A stylesheet that asks for the version gets that of the engines it was tested on, and takes the branch that it took there. */
    @Function(value = "fn:system-property($name as xs:string) as xs:string", legacy = true)
    public static String systemProperty(StaticContext context, String name) {
        boolean isVersion = ComputedNames.expandedName(name, context.namespaces(), "", "XTDE1390")
                .equals("{" + Name.XSLT_URI + "}version");
        return isVersion ? "1.0" : SystemFunctions.systemProperty(context, name);
    }

    /** A value that is not a string is turned into one. */
    @Function(value = "fn:id($ids as xs:anyAtomicType*, $node as node() := .) as element()*", legacy = true)
    public static Sequence id(Sequence ids, Tree tree, int node) {
        return DocumentFunctions.id(ids, tree, node);
    }

    @Function(value = "fn:document($references as item()*) as node()*", legacy = true)
    public static Sequence document(Run run, StaticContext context, Sequence references) {
        NodeList found = new NodeList();
        for (int i = 0; i < references.size(); i++) {
            Item reference = references.get(i);
            fetchOrWarn(run, context, reference, DocumentFunctions.baseOf(reference, context), found);
        }
        return found.inDocumentOrder();
    }

    @Function(value = "fn:document($references as item()*, $base as node()) as node()*", legacy = true)
    public static Sequence document(Run run, StaticContext context, Sequence references, Tree tree, int base) {
        NodeList found = new NodeList();
        for (int i = 0; i < references.size(); i++) {
            fetchOrWarn(run, context, references.get(i), BaseUris.of(tree, base), found);
        }
        return found.inDocumentOrder();
    }

    /** A document that cannot be read is no node (XSLT 1.0, 12.1). One that the access policy refuses is an error. */
    private static void fetchOrWarn(Run run, StaticContext context, Item reference, String base, NodeList found) {
        String text = XmlChars.trim(reference.string());
        int pointer = text.endsWith(")") && Evaluator.isAvailable() ? text.indexOf(XPOINTER) : -1;
        try {
            if (pointer >= 0) {
                Node root = new Node(run.document(text.substring(0, pointer), base, context.spaceRules()), 0);
                String path = text.substring(pointer + XPOINTER.length(), text.length() - 1);
                Sequence nodes = ExsltExpression.prepareExpression(
                                run, path, Namespaces.NONE, base, true, MapItem.NONE, "")
                        .evaluate(root, 1, 1, root);
                found.addAll(ItemValues.nodeSet(run, nodes));
                return;
            }
            DocumentFunctions.fetch(
                    run, context, reference.isNode() ? reference : StringValue.of(reference.string()), base, found);
        } catch (Fault fault) {
            if (fault.isFatal()) {
                throw fault;
            }
            run.warn(run.locate(fault));
        }
    }
}
