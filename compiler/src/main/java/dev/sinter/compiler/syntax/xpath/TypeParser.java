package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.DeclaredType.Occurrence;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.ItemTest.NodeTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.SimpleType;
import dev.sinter.runtime.value.XmlChars;
import java.util.List;
import java.util.Set;

/** Sequence types and node tests (XPath 3.1, 2.5.4 and 3.3.2.2). */
final class TypeParser {
    private static final Set<String> KIND_TESTS = Set.of(
            "node",
            "text",
            "comment",
            "processing-instruction",
            "namespace-node",
            "document-node",
            "element",
            "attribute",
            "schema-element",
            "schema-attribute");
    private static final Set<String> OF_UNTYPED_ELEMENTS = Set.of("anyType", "untyped");
    private static final Set<String> OF_UNTYPED_ATTRIBUTES =
            Set.of("anyType", "anySimpleType", "anyAtomicType", "untypedAtomic");

    private final Tokens tokens;

    TypeParser(Tokens tokens) {
        this.tokens = tokens;
    }

    DeclaredType sequenceType() {
        if (tokens.at("empty-sequence", "(")) {
            open();
            tokens.expect(")");
            return DeclaredType.EMPTY;
        }
        ItemTest item = itemType();
        if (tokens.accept("?")) {
            return new DeclaredType(item, Occurrence.ZERO_OR_ONE);
        }
        if (tokens.accept("*")) {
            return new DeclaredType(item, Occurrence.ZERO_OR_MORE);
        }
        return new DeclaredType(item, tokens.accept("+") ? Occurrence.ONE_OR_MORE : Occurrence.ONE);
    }

    /** The type after {@code as}, if there is one. */
    DeclaredType optionalDeclaration() {
        return tokens.accept("as") ? sequenceType() : DeclaredType.ANY;
    }

    SimpleType castTarget() {
        Site site = tokens.site();
        Name name = tokens.name(tokens.defaultElementUri());
        if (name.uri().equals(Name.SCHEMA_URI)
                && List.of("NOTATION", "anyAtomicType", "anySimpleType").contains(name.local())) {
            throw site.error("XPST0080", "nothing can be cast to " + name);
        }
        SimpleType type = name.uri().equals(Name.SCHEMA_URI) ? SimpleType.named(name.local()) : null;
        if (type == null) {
            throw site.error("XPST0051", "no simple type " + name);
        }
        return type;
    }

    boolean atKindTest() {
        return tokens.peek().type() == Token.Type.NAME
                && KIND_TESTS.contains(tokens.peek().text())
                && tokens.peekSecond().is("(");
    }

    ItemTest nodeTest(Axis axis) {
        return atKindTest() ? kindTest() : nameTest(axis.principalKind());
    }

    NodeTest nameTest(int kind) {
        if (tokens.peek().type() != Token.Type.WILDCARD) {
            return nameOrStar(kind);
        }
        String text = tokens.peek().text();
        NodeTest test;
        if (text.startsWith("*:")) {
            test = new NodeTest(kind, null, text.substring(2));
        } else if (text.startsWith("Q{")) {
            test = new NodeTest(kind, tokens.bracedUri(text), null);
        } else {
            test = new NodeTest(kind, tokens.uriOf(text.substring(0, text.indexOf(':'))), null);
        }
        tokens.take();
        return test;
    }

    private NodeTest nameOrStar(int kind) {
        if (tokens.accept("*")) {
            return NodeTest.of(kind);
        }
        Name name = tokens.name(kind == Kind.ELEMENT ? tokens.defaultElementUri() : "");
        return new NodeTest(kind, name.uri(), name.local());
    }

    private ItemTest itemType() {
        if (tokens.accept("(")) {
            return close(itemType());
        }
        if (tokens.peek().type() != Token.Type.NAME) {
            throw tokens.expected("a type");
        }
        if (atKindTest()) {
            return kindTest();
        }
        if (!tokens.peekSecond().is("(")) {
            return new ItemTest.AtomicTest(atomicType());
        }
        Site site = tokens.site();
        String keyword = open();
        return switch (keyword) {
            case "item" -> close(new ItemTest.AnyItem());
            case "function" -> functionTest();
            case "map" -> close(mapTest());
            case "array" -> close(new ItemTest.ArrayTest(tokens.accept("*") ? DeclaredType.ANY : sequenceType()));
            default -> throw site.error(Lexer.SYNTAX_ERROR, keyword + "() is not a type");
        };
    }

    private ItemTest functionTest() {
        if (tokens.accept("*")) {
            return close(new ItemTest.AnyFunction());
        }
        List<DeclaredType> parameters = tokens.listUntil(")", this::sequenceType);
        tokens.expect("as");
        return new ItemTest.FunctionTest(parameters, sequenceType());
    }

    private ItemTest mapTest() {
        if (tokens.accept("*")) {
            return new ItemTest.MapTest(AtomicType.ANY_ATOMIC, DeclaredType.ANY);
        }
        AtomicType key = atomicType();
        tokens.expect(",");
        return new ItemTest.MapTest(key, sequenceType());
    }

    private AtomicType atomicType() {
        Site site = tokens.site();
        return atomicType(tokens.name(tokens.defaultElementUri()), site);
    }

    private static AtomicType atomicType(Name name, Site site) {
        if (name.uri().equals(Name.SCHEMA_URI)) {
            AtomicType type = AtomicType.named(name.local());
            if (type != null) {
                return type;
            }
        }
        throw site.error("XPST0051", "no atomic type " + name);
    }

    private ItemTest kindTest() {
        Site site = tokens.site();
        return close(
                switch (open()) {
                    case "node" -> NodeTest.ANY;
                    case "text" -> NodeTest.of(Kind.TEXT);
                    case "comment" -> NodeTest.of(Kind.COMMENT);
                    case "namespace-node" -> NodeTest.of(Kind.NAMESPACE);
                    case "processing-instruction" -> instructionTest();
                    case "document-node" -> documentTest();
                    case "element" -> namedKindTest(Kind.ELEMENT);
                    case "attribute" -> namedKindTest(Kind.ATTRIBUTE);
                    default -> throw site.error("XPST0008", "no schema declares " + tokens.name(""));
                });
    }

    private ItemTest instructionTest() {
        Token target = tokens.peek();
        if (target.type() != Token.Type.STRING && !target.isNcName()) {
            return NodeTest.of(Kind.PROCESSING_INSTRUCTION);
        }
        String name = XmlChars.trim(target.text());
        if (!XmlChars.isNcName(name) && !tokens.isLenient()) {
            throw tokens.site().error("XPTY0004", "'" + name + "' cannot name a processing instruction");
        }
        tokens.take();
        return new NodeTest(Kind.PROCESSING_INSTRUCTION, "", name);
    }

    private ItemTest documentTest() {
        return tokens.at("element", "(") || tokens.at("schema-element", "(")
                ? new ItemTest.DocumentTest(kindTest())
                : NodeTest.of(Kind.DOCUMENT);
    }

    private ItemTest namedKindTest(int kind) {
        NodeTest node = tokens.at(")") ? NodeTest.of(kind) : nameOrStar(kind);
        if (!tokens.accept(",")) {
            return node;
        }
        Site site = tokens.site();
        Name type = tokens.name(tokens.defaultElementUri());
        String local = type.local();
        boolean isKnown = SimpleType.named(local) != null
                || OF_UNTYPED_ELEMENTS.contains(local)
                || OF_UNTYPED_ATTRIBUTES.contains(local);
        if (!isKnown || !type.uri().equals(Name.SCHEMA_URI)) {
            throw site.error("XPST0008", "no type " + type);
        }
        boolean isNillable = kind != Kind.ELEMENT || tokens.accept("?");
        Set<String> ofUntyped = kind == Kind.ELEMENT ? OF_UNTYPED_ELEMENTS : OF_UNTYPED_ATTRIBUTES;
        return new ItemTest.AnnotationTest(node, type, ofUntyped.contains(local), isNillable);
    }

    /** Takes a keyword and its opening parenthesis. */
    private String open() {
        String keyword = tokens.take().text();
        tokens.expect("(");
        return keyword;
    }

    private ItemTest close(ItemTest test) {
        tokens.expect(")");
        return test;
    }
}
