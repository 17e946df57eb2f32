package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Limit;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.List;

/** Parses XPath 3.1 (appendix A.1) by recursive descent. This class has the clauses and the operators. */
public final class XPathParser {
    private final Tokens tokens;
    private final TypeParser types;
    private final PrimaryParser primaries;
    private final PathParser paths;
    private final int deepest = Limit.EXPRESSION_DEPTH.value();
    private int depth;

    XPathParser(Tokens tokens) {
        this.tokens = tokens;
        this.types = new TypeParser(tokens);
        this.primaries = new PrimaryParser(tokens, types, this);
        this.paths = new PathParser(tokens, types, primaries);
    }

    public static XPath parse(Snippet snippet) {
        Tokens tokens = new Tokens(snippet, 0);
        XPath expression = new XPathParser(tokens).expression();
        tokens.expectEnd();
        return expression;
    }

    public static DeclaredType parseType(Snippet snippet) {
        Tokens tokens = new Tokens(snippet, 0);
        DeclaredType type = new TypeParser(tokens).sequenceType();
        tokens.expectEnd();
        return type;
    }

    /** Parses a test of an element's name. */
    public static ItemTest.NodeTest parseNameTest(Snippet snippet) {
        Tokens tokens = new Tokens(snippet, 0);
        ItemTest.NodeTest test = new TypeParser(tokens).nameTest(Kind.ELEMENT);
        tokens.expectEnd();
        return test;
    }

    XPath expression() {
        XPath first = single();
        if (!tokens.at(",")) {
            return first;
        }
        List<XPath> operands = new ArrayList<>(List.of(first));
        while (tokens.accept(",")) {
            operands.add(single());
        }
        return new XPath.Comma(first.site(), List.copyOf(operands));
    }

    XPath single() {
        if (++depth > deepest) {
            throw tokens.site().error(Fault.LIMIT, Limit.EXPRESSION_DEPTH.refusal(deepest));
        }
        XPath single = clauseOrOperators();
        depth--;
        return single;
    }

    private XPath clauseOrOperators() {
        if (tokens.at("for", "$") || tokens.at("let", "$") || tokens.at("some", "$") || tokens.at("every", "$")) {
            return clause(tokens.take().text());
        }
        return tokens.at("if", "(") ? conditional() : binary(0);
    }

    private XPath clause(String keyword) {
        Site site = tokens.site();
        Name variable = tokens.variableName();
        tokens.expect(keyword.equals("let") ? ":=" : "in");
        XPath value = single();
        XPath body;
        if (tokens.accept(",")) {
            body = clause(keyword);
        } else {
            tokens.expect(keyword.equals("for") || keyword.equals("let") ? "return" : "satisfies");
            body = single();
        }
        return switch (keyword) {
            case "for" -> new XPath.For(site, variable, value, body);
            case "let" -> new XPath.Let(site, variable, value, body);
            default -> new XPath.Quantified(site, keyword.equals("every"), variable, value, body);
        };
    }

    private XPath conditional() {
        Site site = tokens.site();
        tokens.expect("if");
        tokens.expect("(");
        XPath condition = expression();
        tokens.expect(")");
        tokens.expect("then");
        XPath then = single();
        tokens.expect("else");
        return new XPath.If(site, condition, then, single());
    }

    /** Reads operands joined by operators of the given level or a tighter one. */
    private XPath binary(int loosest) {
        XPath left = typed();
        Infix.Level previous = null;
        while (true) {
            Infix infix = Infix.of(tokens.peek());
            if (infix == null || infix.level().ordinal() < loosest) {
                return left;
            }
            Site site = tokens.site();
            Infix.Level level = infix.level();
            boolean standsAlone = level.compares() && !tokens.isLenient();
            if (previous != null
                    && (standsAlone ? previous.compares() : level == Infix.Level.RANGE && previous == level)) {
                throw site.error(
                        Lexer.SYNTAX_ERROR,
                        "the left operand of " + tokens.peek().describe() + " needs parentheses");
            }
            tokens.take();
            XPath right = binary((standsAlone ? Infix.Level.ORDER : level).ordinal() + 1);
            if (level == Infix.Level.UNION && tokens.isLenient() && left instanceof XPath.Unary sign) {
                // In XPath 1.0, a union binds more tightly than a sign.
                left = new XPath.Unary(
                        sign.site(), sign.negates(), infix.maker().make(site, sign.operand(), right));
            } else {
                left = infix.maker().make(site, left, right);
            }
            previous = level;
        }
    }

    private XPath typed() {
        XPath operand = arrows();
        if (tokens.at("cast", "as")) {
            operand = new XPath.Cast(takeTwo(), operand, types.castTarget(), tokens.accept("?"));
        }
        if (tokens.at("castable", "as")) {
            operand = new XPath.Castable(takeTwo(), operand, types.castTarget(), tokens.accept("?"));
        }
        if (tokens.at("treat", "as")) {
            operand = new XPath.Treat(takeTwo(), operand, types.sequenceType());
        }
        if (tokens.at("instance", "of")) {
            operand = new XPath.InstanceOf(takeTwo(), operand, types.sequenceType());
        }
        return operand;
    }

    private Site takeTwo() {
        Site site = tokens.site();
        tokens.take();
        tokens.take();
        return site;
    }

    private XPath arrows() {
        XPath operand = unary();
        while (tokens.accept("=>")) {
            operand = primaries.arrowCall(operand);
        }
        return operand;
    }

    private XPath unary() {
        if (tokens.at("-") || tokens.at("+")) {
            return new XPath.Unary(tokens.site(), tokens.take().is("-"), unary());
        }
        XPath left = paths.path();
        while (tokens.at("!")) {
            Site site = tokens.site();
            tokens.take();
            left = new XPath.SimpleMap(site, left, paths.path());
        }
        return left;
    }
}
