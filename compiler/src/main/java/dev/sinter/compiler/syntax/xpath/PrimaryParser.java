package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.StringValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Primary and postfix expressions (XPath 3.1, 3.1 and 3.2), with maps and arrays (3.11). */
final class PrimaryParser {
    /** XPath 3.1, A.3. */
    private static final Set<String> RESERVED_FUNCTION_NAMES = Set.of(
            "array",
            "attribute",
            "comment",
            "document-node",
            "element",
            "empty-sequence",
            "function",
            "if",
            "item",
            "map",
            "namespace-node",
            "node",
            "processing-instruction",
            "schema-attribute",
            "schema-element",
            "switch",
            "text",
            "typeswitch");

    private final Tokens tokens;
    private final TypeParser types;
    private final XPathParser expressions;

    PrimaryParser(Tokens tokens, TypeParser types, XPathParser expressions) {
        this.tokens = tokens;
        this.types = types;
        this.expressions = expressions;
    }

    XPath postfix() {
        XPath base = primary();
        while (true) {
            if (tokens.at("[")) {
                base = new XPath.Filter(tokens.site(), base, predicate());
            } else if (tokens.at("(")) {
                base = new XPath.DynamicCall(tokens.site(), base, arguments());
            } else if (tokens.at("?")) {
                base = lookup(base);
            } else {
                return base;
            }
        }
    }

    XPath predicate() {
        tokens.expect("[");
        XPath predicate = expressions.expression();
        tokens.expect("]");
        return predicate;
    }

    /** What follows {@code =>}. */
    XPath arrowCall(XPath first) {
        Site site = tokens.site();
        if (tokens.at("$") || tokens.at("(")) {
            return new XPath.DynamicCall(site, primary(), argumentsAfter(first));
        }
        return new XPath.FunctionCall(site, tokens.name(Name.FUNCTIONS_URI), argumentsAfter(first));
    }

    private XPath primary() {
        Site site = tokens.site();
        if (tokens.peek().isLiteral()) {
            return new XPath.Literal(site, value(tokens.take()));
        }
        if (tokens.at("$")) {
            return new XPath.VariableReference(site, tokens.variableName());
        }
        if (tokens.accept(".")) {
            return new XPath.ContextItem(site);
        }
        if (tokens.at("(")) {
            return new XPath.Parenthesized(site, enclosed("(", ")"));
        }
        if (tokens.accept("[")) {
            return new XPath.SquareArray(site, tokens.listUntil("]", expressions::single));
        }
        if (tokens.at("?")) {
            return lookup(new XPath.ContextItem(site));
        }
        if (tokens.peek().type() != Token.Type.NAME) {
            throw tokens.expected("an expression");
        }
        return startingWithName(site);
    }

    private static Atomic value(Token literal) {
        return switch (literal.type()) {
            case INTEGER -> IntegerValue.of(new BigInteger(literal.text()));
            case DECIMAL -> DecimalValue.of(new BigDecimal(literal.text()));
            case DOUBLE -> DoubleValue.of(Double.parseDouble(literal.text()));
            default -> StringValue.of(literal.text());
        };
    }

    private XPath startingWithName(Site site) {
        if (tokens.at("function", "(")) {
            return inlineFunction(site);
        }
        if (tokens.at("map", "{")) {
            tokens.take();
            tokens.take();
            return new XPath.MapConstructor(site, tokens.listUntil("}", this::mapEntry));
        }
        if (tokens.at("array", "{")) {
            tokens.take();
            return new XPath.CurlyArray(site, enclosed("{", "}"));
        }
        if (RESERVED_FUNCTION_NAMES.contains(tokens.peek().text())) {
            throw site.error(Lexer.SYNTAX_ERROR, tokens.peek().describe() + " cannot name a function");
        }
        Name name = tokens.name(Name.FUNCTIONS_URI);
        return tokens.accept("#")
                ? new XPath.FunctionReference(site, name, arity())
                : new XPath.FunctionCall(site, name, arguments());
    }

    private int arity() {
        if (tokens.peek().type() != Token.Type.INTEGER) {
            throw tokens.expected("a number of arguments");
        }
        Site site = tokens.site();
        BigInteger arity = new BigInteger(tokens.take().text());
        if (arity.bitLength() >= Integer.SIZE) {
            throw site.error("FOAR0002", "no function takes " + arity + " arguments");
        }
        return arity.intValue();
    }

    private XPath inlineFunction(Site site) {
        tokens.expect("function");
        tokens.expect("(");
        List<XPath.Parameter> parameters =
                tokens.listUntil(")", () -> new XPath.Parameter(tokens.variableName(), types.optionalDeclaration()));
        Set<Name> names = new HashSet<>();
        for (XPath.Parameter parameter : parameters) {
            if (!names.add(parameter.name())) {
                throw site.error("XQST0039", "two parameters are named $" + parameter.name());
            }
        }
        return new XPath.InlineFunction(site, parameters, types.optionalDeclaration(), enclosed("{", "}"));
    }

    private XPath.MapEntry mapEntry() {
        XPath key = expressions.single();
        tokens.expect(":");
        return new XPath.MapEntry(key, expressions.single());
    }

    private XPath lookup(XPath base) {
        Site site = tokens.site();
        tokens.expect("?");
        if (tokens.accept("*")) {
            return new XPath.Lookup(site, base, null);
        }
        tokens.splitAtColon();
        if (tokens.peek().isNcName()) {
            return new XPath.Lookup(site, base, new XPath.Literal(site, value(tokens.take())));
        }
        if (tokens.peek().type() != Token.Type.INTEGER && !tokens.at("(")) {
            throw tokens.expected("a key");
        }
        return new XPath.Lookup(site, base, primary());
    }

    /** An expression between brackets, which may be left out. */
    private XPath enclosed(String open, String close) {
        tokens.expect(open);
        XPath content = tokens.at(close) ? new XPath.Comma(tokens.site(), List.of()) : expressions.expression();
        tokens.expect(close);
        return content;
    }

    private List<XPath> argumentsAfter(XPath first) {
        List<XPath> arguments = new ArrayList<>(List.of(first));
        arguments.addAll(arguments());
        return List.copyOf(arguments);
    }

    private List<XPath> arguments() {
        tokens.expect("(");
        return tokens.listUntil(")", this::argument);
    }

    private XPath argument() {
        if (tokens.at("?", ",") || tokens.at("?", ")")) {
            Site site = tokens.site();
            tokens.take();
            return new XPath.Placeholder(site);
        }
        return expressions.single();
    }
}
