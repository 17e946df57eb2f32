package dev.sinter.conformance;

import dev.sinter.runtime.functions.TreeFunctions;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.output.ResultOutput;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.ArrayItem;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmArray;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;

/** Rebuilds Sinter's items in the engine that judges them: a value by its type and string, a node by its tree and path,
 * a map or an array by its members. */
final class ItemTransfer {
    private static final OutputFormat PLAIN = new OutputFormat(Map.of("method", "xml"), false);

    private final Map<Tree, XdmNode> documents = new HashMap<>();

    XdmValue transfer(Sequence items) {
        List<XdmItem> all = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            all.add(item(items.get(i)));
        }
        return new XdmValue(all);
    }

    private XdmItem item(Item item) {
        if (item instanceof MapItem map) {
            return map(map);
        } else if (item instanceof ArrayItem array) {
            return new XdmArray(array.members().stream().map(this::transfer).toList());
        } else if (item instanceof FunctionItem function) {
            return new FunctionTransfer(function, this).transfer();
        }
        return item instanceof Node node ? node(node) : atomic((Atomic) item);
    }

    private XdmItem map(MapItem map) {
        XdmMap rebuilt = new XdmMap();
        for (MapEntry entry : map.entries()) {
            rebuilt = rebuilt.put(atomic(entry.key()), transfer(entry.value()));
        }
        // The judge would otherwise hide a key that is there twice.
        if (rebuilt.mapSize() != map.count()) {
            throw new Unjudgeable("two keys of a map are the same");
        }
        return rebuilt;
    }

    private static XdmAtomicValue atomic(Atomic value) {
        if (value instanceof QNameValue name) {
            return new XdmAtomicValue(new QName(
                    name.name().prefix(), name.name().uri(), name.name().local()));
        }
        XdmAtomicValue rebuilt = Xdm.atomic(value.string(), value.type().localName());
        // The judge would otherwise hide a string that is not canonical. Floating point may differ in its last digit.
        boolean isFloating = value.type() == AtomicType.DOUBLE || value.type() == AtomicType.FLOAT;
        if (!rebuilt.getStringValue().equals(value.string()) && !isFloating) {
            throw new Unjudgeable("'" + value.string() + "' is not the canonical form of an " + value.type());
        }
        return rebuilt;
    }

    private XdmItem node(Node node) {
        Tree tree = node.tree();
        boolean isDocument = tree.kind(0) == Kind.DOCUMENT;
        XdmNode document = documents.computeIfAbsent(tree, unread -> {
            StringWriter xml = new StringWriter();
            ResultOutput out = ResultOutput.to(xml, PLAIN);
            out.copy(tree, 0, true);
            out.finish();
            return Xdm.parseContent(xml.toString(), "1.0");
        });
        String path = TreeFunctions.path(tree, node.index());
        return Xdm.select(isDocument ? path : path.replaceFirst(".*?root\\(\\)", "/node()"), document);
    }
}
