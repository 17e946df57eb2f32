package dev.sinter.compiler.syntax;

import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.value.Name;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A top-level element that still matters once modules are loaded and namespace aliases are applied. */
public sealed interface Declaration {
    Site site();

    /**
     * An {@code xsl:template}. One that has a name and a pattern is the same object in both roles.
     *
     * @param modes {@code Name.NONE} is the unnamed mode; empty for {@code #all}, or if there is no pattern
     */
    record Template(
            Site site,
            @Nullable Name name,
            @Nullable Pattern match,
            List<Name> modes,
            @Nullable BigDecimal priority,
            @Nullable ContextRequirement contextItem,
            List<Binding> parameters,
            @Nullable DeclaredType type,
            List<Instruction> body)
            implements Declaration {}

    /**
     * An {@code xsl:function}, or EXSLT's {@code func:function}.
     *
     * @param isCached whether it asks that its results be kept
     * @param isDeterministic whether equal arguments must give the very same nodes: {@code new-each-time="no"}
     */
    record StylesheetFunction(
            Site site,
            Name name,
            List<Binding> parameters,
            @Nullable DeclaredType type,
            boolean isCached,
            boolean isDeterministic,
            Kind kind,
            List<Instruction> body)
            implements Declaration {
        /** A {@code func:function} is of the last kind if its body gives each result in an array, among what else it makes. */
        public enum Kind {
            XSLT,
            EXSLT,
            EXSLT_WRAPPED
        }

        /** One without a type, whose results are not kept. */
        public StylesheetFunction(Site site, Name name, List<Binding> parameters, Kind kind, List<Instruction> body) {
            this(site, name, parameters, null, false, false, kind, body);
        }

        /** Whether the body has the focus of the call. */
        public boolean keepsFocus() {
            return kind != Kind.XSLT;
        }
    }

    record Global(Site site, Binding binding, boolean isParameter) implements Declaration {}

    record AttributeSet(Site site, Name name, List<Name> attributeSets, List<Instruction> body)
            implements Declaration {}

    record Key(Site site, Name name, Pattern match, Content use, String collation, boolean isComposite)
            implements Declaration {}

    record Accumulator(
            Site site,
            Name name,
            XPath initialValue,
            @Nullable DeclaredType type,
            boolean isStreamable,
            List<AccumulatorRule> rules)
            implements Declaration {}

    /** Of the rules of one phase that match a node, the last counts. */
    record AccumulatorRule(Site site, Pattern match, boolean isAtEnd, Content value) {
        /** The variable that is in scope in the value. */
        public static final Name VALUE = Name.of("value");
    }

    record GlobalContextItem(Site site, ContextRequirement requirement) implements Declaration {}

    /** The name is {@code Name.NONE} for the unnamed format. The properties are the attributes that are present. */
    record DecimalFormat(Site site, Name name, Map<String, String> properties) implements Declaration {}

    /** The name is {@code Name.NONE} for the unnamed definition. The properties have JAXP's keys and values. */
    record OutputDefinition(Site site, Name name, List<Name> characterMaps, Map<String, String> properties)
            implements Declaration {}

    /** The characters are its own mappings, which win over those of the maps that it uses. */
    record CharacterMap(Site site, Name name, List<Name> characterMaps, Map<String, String> characters)
            implements Declaration {}

    /** The name is {@code Name.NONE} for the unnamed mode. The properties are the attributes that are present, with a boolean as {@code yes} or {@code no}. */
    record Mode(
            Site site,
            Name name,
            Map<String, String> properties,
            @Nullable AccumulatorUse accumulators) implements Declaration {}

    /** An {@code xsl:strip-space} or {@code xsl:preserve-space}. */
    record Space(Site site, List<SpaceRules.Rule> rules) implements Declaration {}
}
