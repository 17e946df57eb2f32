package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declaration of a built-in function: {@code name($p as type := default, ...) as type}. */
public record Signature(Name name, List<Parameter> parameters, DeclaredType result) {
    public record Parameter(
            Name name, DeclaredType type, @Nullable XPath defaultValue) {}

    public static Signature parse(Snippet snippet) {
        Tokens tokens = new Tokens(snippet, 0);
        TypeParser types = new TypeParser(tokens);
        XPathParser expressions = new XPathParser(tokens);
        Name name = tokens.name(Name.FUNCTIONS_URI);
        tokens.expect("(");
        List<Parameter> parameters = tokens.listUntil(
                ")",
                () -> new Parameter(
                        tokens.variableName(),
                        types.optionalDeclaration(),
                        tokens.accept(":=") ? expressions.single() : null));
        DeclaredType result = types.optionalDeclaration();
        tokens.expectEnd();
        return new Signature(name, parameters, result);
    }
}
