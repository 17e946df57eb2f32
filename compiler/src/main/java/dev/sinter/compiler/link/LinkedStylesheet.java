package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole stylesheet without static errors. Declarations that lost to others are gone, and every variable, template and
 * attribute set that is named exists. So does every function that is called, except an extension function under
 * backwards compatibility. All maps and sets iterate in a fixed order.
 *
 * <p>The packages are merged. The keys of the maps are unique among them all, and need not be the names that the
 * declarations have: {@link #scopeOf} leads from a name as it is written to its key.
 *
 * @param site of the principal module's outermost element
 * @param rules best first: by precedence, then priority, then the last declared
 * @param modes first {@code Name.NONE}, the unnamed mode of the top-level package
 * @param modeProperties what {@code xsl:mode} says, by its attributes' names
 * @param attributeSets the declarations of each name, in the order in which they are evaluated; free of cycles
 * @param decimalFormats the properties that are declared, by their attributes' names; always has {@code Name.NONE}
 * @param outputDefinitions the properties of each, by JAXP's keys; always has {@code Name.NONE}
 * @param scopes by the numbers that sites have
 * @param libraries the URIs of the packages that the caller listed
 * @param recovers whether to behave as XSLT 1.0 engines do
 */
public record LinkedStylesheet(
        Site site,
        List<TemplateRule> rules,
        Set<Name> modes,
        Map<Name, Map<String, String>> modeProperties,
        Map<Name, AccumulatorUse> modeAccumulators,
        Map<Name, Declaration.Template> namedTemplates,
        Map<FunctionName, Declaration.StylesheetFunction> functions,
        Map<Name, Declaration.Global> globals,
        Map<Name, List<Declaration.AttributeSet>> attributeSets,
        Map<Name, List<Declaration.Key>> keys,
        Map<Name, Declaration.Accumulator> accumulators,
        @Nullable ContextRequirement globalContextItem,
        Map<Name, Map<String, String>> decimalFormats,
        Map<Name, Map<String, String>> outputDefinitions,
        Map<Integer, PackageScope> scopes,
        EntryPoints entryPoints,
        List<String> libraries,
        boolean recovers,
        Dialect dialect,
        ExtensionLibrary extensions) {
    /** The same for a caller that names no mode and no template to start with, so that less need be compiled. */
    public LinkedStylesheet withDefaultStart() {
        return new LinkedStylesheet(
                site,
                rules,
                modes,
                modeProperties,
                modeAccumulators,
                namedTemplates,
                functions,
                globals,
                attributeSets,
                keys,
                accumulators,
                globalContextItem,
                decimalFormats,
                outputDefinitions,
                scopes,
                entryPoints.onlyDefaults(),
                libraries,
                recovers,
                dialect,
                extensions);
    }

    public PackageScope scopeOf(Site place) {
        return Objects.requireNonNull(scopes.get(isStatic() ? 0 : place.scope()));
    }

    /** A library package does not see the global context item (XSLT 3.0, 3.5.6). */
    public boolean isInLibrary(Site place) {
        return scopeOf(place).number() != 0;
    }

    /** Whether this stands for a static expression. */
    public boolean isStatic() {
        return dialect == Dialect.STATIC;
    }

    /** Those of the top-level package, which apply to the source. */
    public SpaceRules spaceRules() {
        return scopeOf(site).spaceRules();
    }

    /** The mode to start in, unless the caller names one. */
    public Name defaultMode() {
        return entryPoints.defaultMode();
    }

    /** Those of the principal result, where no {@code xsl:result-document} writes it. */
    public Map<String, String> outputProperties() {
        Map<String, String> properties = new TreeMap<>(Objects.requireNonNull(outputDefinitions.get(Name.NONE)));
        if (!recovers && site.version() == 1.0 && !properties.containsKey("method")) {
            properties.put(OutputFormat.NO_DEFAULT_XHTML, "yes");
        }
        return properties;
    }

    /** All the functions that the top-level package can call. */
    public List<FunctionName> availableFunctions() {
        return availableFunctions(site);
    }

    /** The functions that can be called at a place, by their names there; of EXSLT, only the modules whose namespaces are declared. */
    public List<FunctionName> availableFunctions(Site place) {
        Namespaces declared = place.namespaces();
        return availableFunctions(
                place,
                name -> true,
                IntStream.range(0, declared.size()).mapToObj(declared::uri).toList());
    }

    /** Those of one name, for far less work. Only this finds Java's methods. */
    public List<FunctionName> availableFunctions(Site place, Name name) {
        return Stream.concat(
                        availableFunctions(place, name::equals, List.of(name.uri())).stream(),
                        extensions.functionsNamed(name).stream())
                .toList();
    }

    private List<FunctionName> availableFunctions(Site place, Predicate<Name> wanted, List<String> uris) {
        return Stream.of(
                        FunctionLibrary.available(wanted, uris),
                        scopeOf(place).functions().keySet(),
                        extensions.functions())
                .flatMap(Collection::stream)
                .filter(function -> wanted.test(function.name()) && !dialect.hides(function.name()))
                .toList();
    }

    public String modeProperty(Name mode, String attribute, String otherwise) {
        return modeProperties.getOrDefault(mode, Map.of()).getOrDefault(attribute, otherwise);
    }

    /** The keys in {@link #accumulators} of those that apply to a document that is read with this list. */
    public List<Name> applicable(AccumulatorUse use) {
        Map<Name, Name> declared = scopeOf(use.site()).accumulators();
        return use.all()
                ? List.copyOf(declared.values())
                : use.names().stream().map(declared::get).toList();
    }

    /** Those that apply to the documents of the initial selection, when a transformation starts in the mode. */
    public List<Name> initialAccumulators(Name mode) {
        AccumulatorUse use = modeAccumulators.get(mode);
        return use == null ? List.of() : applicable(use);
    }
}
