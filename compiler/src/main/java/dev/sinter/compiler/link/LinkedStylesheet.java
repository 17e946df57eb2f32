package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.AccumulatorUse;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.runtime.output.OutputFormat;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole stylesheet without static errors. Declarations that lost to others are gone, and every variable, template and
 * attribute set that is named exists. So does every function that is called, except an extension function under
 * backwards compatibility. All maps and sets iterate in a fixed order.
 *
 * @param site of the principal module's outermost element
 * @param rules best first: by precedence, then priority, then the last declared
 * @param modes all that a template or an {@code xsl:apply-templates} names, after {@code Name.NONE}, the unnamed mode
 * @param modeProperties what {@code xsl:mode} says, by its attributes' names
 * @param defaultMode the initial mode, unless the caller names one
 * @param attributeSets the declarations of each name, in the order in which they are evaluated; free of cycles
 * @param decimalFormats the properties that are declared, by their attributes' names; always has {@code Name.NONE}
 * @param outputDefinitions the properties of each, by JAXP's keys; always has {@code Name.NONE}
 * @param recovers whether to behave as XSLT 1.0 engines do
 * @param isStatic whether this stands for a static expression
 */
public record LinkedStylesheet(
        Site site,
        List<TemplateRule> rules,
        Set<Name> modes,
        Map<Name, Map<String, String>> modeProperties,
        Map<Name, AccumulatorUse> modeAccumulators,
        Name defaultMode,
        Map<Name, Declaration.Template> namedTemplates,
        Map<FunctionName, Declaration.StylesheetFunction> functions,
        Map<Name, Declaration.Global> globals,
        Map<Name, List<Declaration.AttributeSet>> attributeSets,
        Map<Name, List<Declaration.Key>> keys,
        Map<Name, Declaration.Accumulator> accumulators,
        @Nullable ContextRequirement globalContextItem,
        Map<Name, Map<String, String>> decimalFormats,
        Map<Name, Map<String, String>> outputDefinitions,
        SpaceRules spaceRules,
        boolean recovers,
        boolean isStatic) {
    /** Those of the principal result, where no {@code xsl:result-document} writes it. */
    public Map<String, String> outputProperties() {
        Map<String, String> properties = new TreeMap<>(Objects.requireNonNull(outputDefinitions.get(Name.NONE)));
        if (!recovers && site.version() == 1.0 && !properties.containsKey("method")) {
            properties.put(OutputFormat.NO_DEFAULT_XHTML, "yes");
        }
        return properties;
    }

    /** All the functions that its expressions can call. */
    public List<FunctionName> availableFunctions() {
        return Stream.concat(FunctionLibrary.available().stream(), functions.keySet().stream())
                .filter(function -> !isStatic || !StaticExpressions.hides(function.name()))
                .toList();
    }

    public String modeProperty(Name mode, String attribute, String otherwise) {
        return modeProperties.getOrDefault(mode, Map.of()).getOrDefault(attribute, otherwise);
    }

    /** The names in {@link #accumulators} of those that apply to a document that is read with this list. */
    public List<Name> applicable(AccumulatorUse use) {
        return use.all() ? List.copyOf(accumulators.keySet()) : use.names();
    }

    /** Those that apply to the documents of the initial selection, when a transformation starts in the mode. */
    public List<Name> initialAccumulators(Name mode) {
        AccumulatorUse use = modeAccumulators.get(mode);
        return use == null ? List.of() : applicable(use);
    }
}
