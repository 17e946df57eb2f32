package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.AnnotatedType;
import dev.sinter.runtime.tree.DocumentType;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.ArrayType;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.FunctionType;
import dev.sinter.runtime.value.ItemType;
import dev.sinter.runtime.value.MapType;
import dev.sinter.runtime.value.RequiredType;
import dev.sinter.runtime.value.XmlChars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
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

    static RequiredType of(DeclaredType type) {
        ItemType item = type.item() instanceof ItemTest.AnyItem ? null : item(type.item());
        return switch (type.occurrence()) {
            case ZERO -> new RequiredType(item, 0, 0);
            case ONE -> new RequiredType(item, 1, 1);
            case ZERO_OR_ONE -> new RequiredType(item, 0, 1);
            case ZERO_OR_MORE -> new RequiredType(item, 0, ANY_NUMBER);
            case ONE_OR_MORE -> new RequiredType(item, 1, ANY_NUMBER);
        };
    }

    private static ItemType item(ItemTest test) {
        if (test instanceof ItemTest.DocumentTest document) {
            return new DocumentType(node(document.element()));
        } else if (test instanceof ItemTest.MapTest map) {
            return new MapType(map.key(), of(map.value()));
        } else if (test instanceof ItemTest.ArrayTest array) {
            return new ArrayType(of(array.member()));
        } else if (test instanceof ItemTest.FunctionTest function) {
            return function(function.parameters(), function.result());
        } else if (test instanceof ItemTest.AnyFunction) {
            return FunctionType.ANY;
        } else if (test instanceof ItemTest.AnnotationTest annotated && annotated.admitsUntyped()) {
            boolean isTyped = !Set.of("anyType", "anySimpleType")
                    .contains(annotated.type().local());
            return isTyped || !annotated.isNillable()
                    ? new AnnotatedType(node(test), isTyped, annotated.isNillable())
                    : node(test);
        }
        return test instanceof ItemTest.AtomicTest atomic ? atomic.type() : node(test);
    }

    /** The nodes that pass what {@link #node} leaves of a test. */
    static Term refined(Term nodes, ItemTest test) {
        return test instanceof ItemTest.DocumentTest
                ? Terms.filter(nodes, node -> Operators.isInstance(node, new RequiredType(item(test), 1, 1)))
                : nodes;
    }

    /** The test, but for a document's element. */
    static NodeType node(ItemTest test) {
        if (test instanceof ItemTest.NodeTest node) {
            return node.kind() == ItemTest.NodeTest.ANY_KIND
                    ? NodeType.ANY
                    : new NodeType(1 << node.kind(), node.uri(), node.local());
        } else if (test instanceof ItemTest.AnnotationTest annotated) {
            return annotated.admitsUntyped() ? node(annotated.node()) : NO_NODE;
        }
        return NodeType.of(Kind.DOCUMENT);
    }

    static FunctionType function(List<DeclaredType> parameters, DeclaredType result) {
        return new FunctionType(parameters.stream().map(Requirements::of).toArray(RequiredType[]::new), of(result));
    }

    /** An item that may be absent, as {@code xsl:context-item} or {@code xsl:global-context-item} lets it through. */
    static Term contextItem(Term item, ContextRequirement declared, boolean converts, String codeIfAbsent) {
        Location at = declared.site().location();
        if (declared.use() == ContextRequirement.Use.ABSENT) {
            return Terms.empty(at);
        }
        String role = "the context item";
        Term present = declared.use() == ContextRequirement.Use.REQUIRED
                ? new Check(at, item, ITEM, false, codeIfAbsent, role)
                : item;
        return declared.type() == null
                ? present
                : new Check(
                        at, present, new RequiredType(of(declared.type()).item(), 0, 1), converts, "XTTE0590", role);
    }

    /** The boolean that the effective value of an attribute stands for. */
    static Term yesOrNo(Term word) {
        Location at = word.at();
        Map<String, Term> words = new HashMap<>();
        List.of("yes", "true", "1").forEach(yes -> words.put(yes, Terms.bool(at, true)));
        List.of("no", "false", "0").forEach(no -> words.put(no, Terms.bool(at, false)));
        UnaryOperator<Term> meaning =
                trimmed -> Terms.lookUp(trimmed, words, Terms.raise(at, "XTDE0030", "the attribute must be yes or no"));
        String literal = Terms.literalString(word);
        return literal != null
                ? meaning.apply(Terms.string(at, XmlChars.trim(literal)))
                : Terms.let(Primitive.TRIM.call(at, word), meaning);
    }

    /** Applies the function conversion rules, if a type is declared. */
    static Term converted(Term value, @Nullable DeclaredType type, Site site, String code, String role) {
        return type == null ? value : new Check(site.location(), value, of(type), true, code, role);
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
