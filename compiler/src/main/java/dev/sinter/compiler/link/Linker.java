package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Pattern;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.StaticErrors;
import dev.sinter.compiler.syntax.xslt.Compilation;
import dev.sinter.compiler.syntax.xslt.DeclarationParser;
import dev.sinter.compiler.syntax.xslt.NamespaceAlias;
import dev.sinter.compiler.syntax.xslt.SourceElement;
import dev.sinter.compiler.syntax.xslt.StylesheetModule;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;

/** From a principal module to a {@link LinkedStylesheet}, in two steps: reading the modules, and all the rest. */
public final class Linker {
    private final StylesheetModule principal;
    private final boolean recovers;
    private final StaticErrors errors = new StaticErrors();
    private final Compilation compilation;
    private final Warnings warnings;
    private final List<Ranked<SourceElement>> elements;
    private final List<Ranked<Declaration>> declarations = new ArrayList<>();

    /**
     * Reads all the modules. Only this step calls the user's resolver, except for a parameter document and what a static expression reads.
     *
     * @param strict whether to behave as XSLT 3.0 says even if the principal module is written for 1.0
     */
    public Linker(Source source, Resources resources, boolean strict, Engine engine) {
        String uri = Resources.uriOf(source);
        principal = StylesheetModule.read(source, "", resources);
        recovers = !strict && principal.predatesXslt2();
        compilation = new Compilation(recovers, resources, errors, new StaticExpressions(engine)::isTrue);
        warnings = new Warnings(uri);
        elements = ImportTree.load(principal, uri, resources, compilation);
    }

    /**
     * Parses and checks the declarations, once. A deep stylesheet needs a large stack for this.
     *
     * @throws SinterException the first static error, with any others suppressed
     */
    public LinkedStylesheet finish() {
        parse();
        LinkedStylesheet stylesheet = join(principal.site(compilation));
        errors.throwIfAny();
        return stylesheet;
    }

    /** What {@link #finish} found to be legal, but surely a mistake. */
    public List<SinterException> warnings() {
        return warnings.all();
    }

    private void parse() {
        DeclarationParser parser = new DeclarationParser(aliases(), compilation);
        for (Ranked<SourceElement> element : elements) {
            if (!element.value().kind().equals("namespace-alias")) {
                compilation.attempt(
                        element.value(), () -> declarations.add(element.with(parser.parse(element.value()))));
            }
        }
    }

    private Map<String, NamespaceAlias> aliases() {
        Contest<String, String> targets = Contest.ofProperties();
        Map<String, NamespaceAlias> aliases = new HashMap<>();
        for (Ranked<SourceElement> element : elements) {
            if (element.value().kind().equals("namespace-alias")) {
                errors.attempt(() -> {
                    NamespaceAlias alias = NamespaceAlias.parse(element.value());
                    targets.offer(alias.literalUri(), alias.resultUri(), element.precedence(), alias.site());
                    aliases.put(alias.literalUri(), alias);
                });
            }
        }
        if (!recovers) {
            targets.ties().forEach(tie -> errors.add(tie.error("XTSE0810", "an alias for '" + tie.key() + "'")));
        }
        return aliases;
    }

    private LinkedStylesheet join(Site site) {
        Components components = new Components(declarations, errors);
        OutputDefinitions outputs = new OutputDefinitions(declarations, errors);
        ReferenceChecker references = new ReferenceChecker(components, outputs, errors, warnings);
        declarations.forEach(declaration -> references.check(declaration.value()));
        Name defaultMode = principal.defaultMode(compilation);
        references.addMode(defaultMode);
        references.checkModes();
        List<TemplateRule> rules = rules();
        RuleWarnings.findTies(rules, warnings);
        Settings settings = new Settings(declarations, recovers, errors);
        return new LinkedStylesheet(
                site,
                rules,
                references.modes(),
                settings.modes(),
                settings.modeAccumulators(),
                defaultMode,
                components.templates(),
                components.functions(),
                components.globals(),
                components.attributeSets(),
                components.keys(),
                components.accumulators(),
                settings.globalContextItem(),
                settings.decimalFormats(),
                outputs.merged(recovers),
                settings.spaceRules(),
                recovers,
                false);
    }

    private List<TemplateRule> rules() {
        List<TemplateRule> rules = new ArrayList<>();
        for (int order = 0; order < declarations.size(); order++) {
            Ranked<Declaration> ranked = declarations.get(order);
            if (ranked.value() instanceof Declaration.Template template && template.match() != null) {
                for (Pattern.Alternative alternative : template.match().alternatives()) {
                    BigDecimal priority = template.priority() == null
                            ? BigDecimal.valueOf(alternative.defaultPriority())
                            : template.priority();
                    rules.add(new TemplateRule(
                            template,
                            alternative.expression(),
                            ranked.precedence(),
                            ranked.lowestImported(),
                            priority,
                            order));
                }
            }
        }
        rules.sort(Comparator.comparingInt(TemplateRule::precedence).thenComparing(TemplateRule::priority));
        Collections.reverse(rules);
        return List.copyOf(rules);
    }
}
