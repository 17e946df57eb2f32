package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.DocumentType;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.RequiredType;
import org.jspecify.annotations.Nullable;

/** Sequence types and node tests, as the core has them. */
final class Requirements {
    static final int ANY_NUMBER = Integer.MAX_VALUE;
    static final RequiredType ITEM = new RequiredType(null, 1, 1);
    static final RequiredType OPTIONAL_ITEM = new RequiredType(null, 0, 1);
    static final RequiredType NODE = new RequiredType(NodeType.ANY, 1, 1);
    static final RequiredType OPTIONAL_NODE = new RequiredType(NodeType.ANY, 0, 1);
    static final RequiredType NODES = new RequiredType(NodeType.ANY, 0, ANY_NUMBER);
    static final RequiredType STRING = new RequiredType(AtomicType.STRING, 1, 1);
    static final RequiredType INTEGER = new RequiredType(AtomicType.INTEGER, 1, 1);
    static final RequiredType OPTIONAL_ATOMIC = new RequiredType(AtomicType.ANY_ATOMIC, 0, 1);

    private static final NodeType NO_NODE = new NodeType(0, null, null);

    private Requirements() {}

    static RequiredType of(DeclaredType type, Site site) {
        ItemType item = type.item() instanceof ItemTest.AnyItem ? null : item(type.item(), site);
        return switch (type.occurrence()) {
            case ZERO -> new RequiredType(item, 0, 0);
            case ONE -> new RequiredType(item, 1, 1);
            case ZERO_OR_ONE -> new RequiredType(item, 0, 1);
            case ZERO_OR_MORE -> new RequiredType(item, 0, ANY_NUMBER);
            case ONE_OR_MORE -> new RequiredType(item, 1, ANY_NUMBER);
        };
    }

    private static ItemType item(ItemTest test, Site site) {
        if (test instanceof ItemTest.DocumentTest document) {
            return new DocumentType(node(document.element(), site));
        }
        return test instanceof ItemTest.AtomicTest atomic ? atomic.type() : node(test, site);
    }

    /** The nodes that pass what {@link #node} leaves of a test. */
    static Term refined(Term nodes, ItemTest test, Site site) {
        return test instanceof ItemTest.DocumentTest
                ? Terms.filter(nodes, node -> Operators.isInstance(node, new RequiredType(item(test, site), 1, 1)))
                : nodes;
    }

    /** The test, but for a document's element. */
    static NodeType node(ItemTest test, Site site) {
        if (test instanceof ItemTest.NodeTest node) {
            return node.kind() == ItemTest.NodeTest.ANY_KIND
                    ? NodeType.ANY
                    : new NodeType(1 << node.kind(), node.uri(), node.local());
        } else if (test instanceof ItemTest.AnnotationTest annotated) {
            return annotated.admitsUntyped() ? node(annotated.node(), site) : NO_NODE;
        } else if (test instanceof ItemTest.DocumentTest) {
            return NodeType.of(Kind.DOCUMENT);
        }
        throw site.notImplemented("a function, map or array type");
    }

    /** Applies the function conversion rules, if a type is declared. */
    static Term converted(Term value, @Nullable DeclaredType type, Site site, String code, String role) {
        return type == null ? value : new Check(site.location(), value, of(type, site), true, code, role);
    }

    static Term collation(Term uri, Site site, String code) {
        Location at = site.location();
        return Primitive.COLLATION.call(at, uri, Terms.string(at, site.baseUri()), Terms.string(at, code));
    }

    /** An atomic value that compares by code point as the given one does under a collation. */
    static Term collationKey(Term value, String uri, Site site) {
        return uri.equals(Site.CODEPOINT_COLLATION)
                ? value
                : Primitive.COLLATION_KEY.call(
                        value.at(), collation(Terms.string(value.at(), uri), site, "FOCH0002"), value);
    }
}
