package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.ItemTest.NodeTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.Spelling;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Paths and their steps (XPath 3.1, 3.3). */
final class PathParser {
    private static final Set<String> STEP_STARTERS = Set.of("*", "@", ".", "..", "$", "(", "[", "?");
    private static final Map<String, Axis> AXES = axes();

    private final Tokens tokens;
    private final TypeParser types;
    private final PrimaryParser primaries;

    PathParser(Tokens tokens, TypeParser types, PrimaryParser primaries) {
        this.tokens = tokens;
        this.types = types;
        this.primaries = primaries;
    }

    private static Map<String, Axis> axes() {
        Map<String, Axis> axes = new HashMap<>();
        for (Axis axis : Axis.values()) {
            if (axis != Axis.PRECEDING_OR_ANCESTOR_OR_SELF && axis != Axis.SUBTREE && axis != Axis.CONTENT) {
                axes.put(axis.toString(), axis);
            }
        }
        return axes;
    }

    XPath path() {
        XPath path = tokens.at("/") || tokens.at("//") ? new XPath.Root(tokens.site()) : step();
        if (path instanceof XPath.Root && tokens.at("/") && !startsStep(tokens.peekSecond())) {
            tokens.take();
            return path;
        }
        while (tokens.at("/") || tokens.at("//")) {
            Site site = tokens.site();
            if (tokens.take().is("//")) {
                path = new XPath.Slash(
                        site, path, new XPath.Step(site, Axis.DESCENDANT_OR_SELF, NodeTest.ANY, List.of()));
            }
            path = new XPath.Slash(site, path, step());
        }
        return path;
    }

    private static boolean startsStep(Token token) {
        return token.type() == Token.Type.SYMBOL
                ? STEP_STARTERS.contains(token.text())
                : token.type() != Token.Type.END;
    }

    private XPath step() {
        Site site = tokens.site();
        if (tokens.accept("..")) {
            return step(site, Axis.PARENT, NodeTest.ANY);
        }
        if (tokens.accept("@")) {
            return step(site, Axis.ATTRIBUTE, types.nodeTest(Axis.ATTRIBUTE));
        }
        if (tokens.peek().type() == Token.Type.NAME && tokens.peekSecond().is("::")) {
            String name = tokens.take().text();
            Axis axis = AXES.get(name);
            if (axis == null) {
                throw site.error(Lexer.SYNTAX_ERROR, "no axis " + name + Spelling.suggest(name, AXES.keySet()));
            }
            tokens.take();
            // Neither axis has a document. Only without an axis may the test stand for one in a pattern (XSLT 3.0,
            // 5.5.3).
            boolean isVoid = axis == Axis.CHILD && tokens.at("document-node", "(");
            return step(site, isVoid ? Axis.DESCENDANT : axis, types.nodeTest(axis));
        }
        if (types.atKindTest()) {
            Axis axis =
                    tokens.at("attribute") ? Axis.ATTRIBUTE : tokens.at("namespace-node") ? Axis.NAMESPACE : Axis.CHILD;
            return step(site, axis, types.nodeTest(axis));
        }
        return atNameTest() ? step(site, Axis.CHILD, types.nameTest(Kind.ELEMENT)) : primaries.postfix();
    }

    private boolean atNameTest() {
        if (tokens.peek().type() != Token.Type.NAME) {
            return tokens.at("*") || tokens.peek().type() == Token.Type.WILDCARD;
        }
        Token second = tokens.peekSecond();
        return !second.is("(") && !second.is("#") && !tokens.at("map", "{") && !tokens.at("array", "{");
    }

    private XPath step(Site site, Axis axis, ItemTest test) {
        List<XPath> predicates = new ArrayList<>();
        while (tokens.at("[")) {
            predicates.add(primaries.predicate());
        }
        return new XPath.Step(site, axis, test, List.copyOf(predicates));
    }
}
