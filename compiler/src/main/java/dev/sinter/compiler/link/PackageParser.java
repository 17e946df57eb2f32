package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.xslt.Compilation;
import dev.sinter.compiler.syntax.xslt.DeclarationParser;
import dev.sinter.compiler.syntax.xslt.ExsltFunctionParser;
import dev.sinter.compiler.syntax.xslt.NamespaceAlias;
import dev.sinter.compiler.syntax.xslt.Selector;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Parses the declarations of one package, under its namespace aliases. */
final class PackageParser {
    private PackageParser() {}

    static List<Ranked<Parsed>> parse(SourcePackage source, boolean recovers) {
        Compilation compilation = source.compilation();
        DeclarationParser parser = new DeclarationParser(aliases(source, recovers), compilation);
        List<Ranked<Parsed>> declarations = new ArrayList<>();
        for (Ranked<SourceElement> ranked : source.elements()) {
            SourceElement element = ranked.value();
            Declaration known = source.statics().declarationOf(element);
            if (!element.kind().equals("namespace-alias") && !element.kind().equals("expose")) {
                compilation.attempt(element, () -> {
                    Declaration declaration = known == null ? parser.parse(element) : known;
                    declarations.add(ranked.with(new Parsed(declaration, element)));
                    if (declaration instanceof Declaration.StylesheetFunction function && function.keepsFocus()) {
                        ExsltFunctionParser.shorterForms(function)
                                .forEach(form -> declarations.add(ranked.with(new Parsed(form, element))));
                    }
                });
            }
        }
        return declarations;
    }

    static List<Selector> exposures(SourcePackage source) {
        List<Selector> selectors = new ArrayList<>();
        forEach(source, "expose", element -> selectors.addAll(Selector.parse(element.value())));
        return selectors;
    }

    private static Map<String, NamespaceAlias> aliases(SourcePackage source, boolean recovers) {
        Contest<String, String> targets = Contest.ofProperties();
        Map<String, NamespaceAlias> aliases = new HashMap<>();
        forEach(source, "namespace-alias", element -> {
            NamespaceAlias alias = NamespaceAlias.parse(element.value());
            targets.offer(alias.literalUri(), alias.resultUri(), element.precedence(), alias.site());
            aliases.put(alias.literalUri(), alias);
        });
        if (!recovers) {
            StaticErrors errors = source.compilation().errors();
            targets.ties().forEach(tie -> errors.add(tie.error("XTSE0810", "an alias for '" + tie.key() + "'")));
        }
        return aliases;
    }

    private static void forEach(SourcePackage source, String kind, Consumer<Ranked<SourceElement>> action) {
        for (Ranked<SourceElement> element : source.elements()) {
            if (element.value().kind().equals(kind)) {
                source.compilation().errors().attempt(() -> action.accept(element));
            }
        }
    }
}
