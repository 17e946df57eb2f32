package dev.sinter.compiler.syntax;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A member of a sequence constructor. An attribute that is absent is null, unless it has a fixed default. */
public sealed interface Instruction {
    Site site();

    // Constructors

    /** Literal text, or an {@code xsl:text}, which may be empty. */
    record Text(Site site, String text, boolean disablesEscaping) implements Instruction {}

    /** Text under {@code expand-text="yes"} that holds an expression. */
    record TextTemplate(Site site, ValueTemplate template, boolean disablesEscaping) implements Instruction {}

    /** The names and namespaces are those of the result: exclusions and aliases have been applied. */
    record LiteralElement(
            Site site,
            Name name,
            Namespaces namespaces,
            boolean inheritsNamespaces,
            List<Name> attributeSets,
            List<LiteralAttribute> attributes,
            List<Instruction> body)
            implements Instruction {}

    record LiteralAttribute(Name name, ValueTemplate value) {}

    record Element(
            Site site,
            ValueTemplate name,
            @Nullable ValueTemplate namespace,
            boolean inheritsNamespaces,
            List<Name> attributeSets,
            List<Instruction> body)
            implements Instruction {}

    record Attribute(
            Site site,
            ValueTemplate name,
            @Nullable ValueTemplate namespace,
            Content value,
            @Nullable ValueTemplate separator)
            implements Instruction {}

    record ValueOf(Site site, Content value, @Nullable ValueTemplate separator, boolean disablesEscaping)
            implements Instruction {}

    record Comment(Site site, Content value) implements Instruction {}

    record ProcessingInstruction(Site site, ValueTemplate name, Content value) implements Instruction {}

    record Namespace(Site site, ValueTemplate name, Content value) implements Instruction {}

    record Document(Site site, List<Instruction> body) implements Instruction {}

    /** The properties have the keys of {@code xsl:output}; {@code use-character-maps} is not among them. */
    record ResultDocument(
            Site site,
            @Nullable ValueTemplate href,
            @Nullable ValueTemplate format,
            @Nullable ValueTemplate parameterDocument,
            List<Name> characterMaps,
            Map<String, ValueTemplate> properties,
            List<Instruction> body)
            implements Instruction {}

    record Copy(
            Site site,
            @Nullable XPath select,
            boolean copiesNamespaces,
            boolean inheritsNamespaces,
            List<Name> attributeSets,
            List<Instruction> body)
            implements Instruction {}

    record CopyOf(Site site, XPath select, boolean copiesNamespaces) implements Instruction {}

    record Numbering(
            Site site,
            @Nullable XPath value,
            @Nullable XPath select,
            Level level,
            @Nullable Pattern count,
            @Nullable Pattern from,
            NumberFormat format)
            implements Instruction {}

    enum Level {
        SINGLE,
        MULTIPLE,
        ANY
    }

    /** The attributes of {@code xsl:number} that turn numbers into text. */
    record NumberFormat(
            @Nullable ValueTemplate format,
            @Nullable ValueTemplate lang,
            @Nullable ValueTemplate letterValue,
            @Nullable ValueTemplate ordinal,
            @Nullable ValueTemplate startAt,
            @Nullable ValueTemplate groupingSeparator,
            @Nullable ValueTemplate groupingSize) {}

    // Control

    /** In scope for the instructions that follow it in its list. */
    record Variable(Site site, Binding binding) implements Instruction {}

    /** An {@code xsl:sequence}; also the content of the {@code xsl:fallback}s that stand in for an instruction. */
    record SequenceOf(Site site, Content value) implements Instruction {}

    /** An {@code xsl:choose}, or an {@code xsl:if}, which is one branch and nothing otherwise. */
    record Choose(Site site, List<When> branches, List<Instruction> otherwise) implements Instruction {}

    record When(Site site, XPath test, List<Instruction> body) {}

    record ForEach(Site site, XPath select, List<SortKey> sort, List<Instruction> body) implements Instruction {}

    /** An {@code xsl:for-each-group}. The first two kinds have a key, and the other two a pattern. */
    record ForEachGroup(
            Site site,
            XPath select,
            GroupingKind kind,
            @Nullable XPath key,
            @Nullable Pattern pattern,
            @Nullable ValueTemplate collation,
            List<SortKey> sort,
            List<Instruction> body)
            implements Instruction {}

    enum GroupingKind {
        BY,
        ADJACENT,
        STARTING_WITH,
        ENDING_WITH
    }

    record AnalyzeString(
            Site site,
            XPath select,
            ValueTemplate regex,
            @Nullable ValueTemplate flags,
            List<Instruction> matching,
            List<Instruction> nonMatching)
            implements Instruction {}

    record PerformSort(Site site, Content input, List<SortKey> sort) implements Instruction {}

    record Message(
            Site site,
            Content value,
            @Nullable ValueTemplate terminate,
            @Nullable ValueTemplate errorCode) implements Instruction {}

    /** An instruction that Sinter does not know and that has no fallback: XTDE1450 if it is evaluated. */
    record Unavailable(Site site, Name name) implements Instruction {}

    // Templates

    /**
     * An {@code xsl:apply-templates}.
     *
     * @param select null for the children of the context node
     * @param mode {@code Name.NONE} for the unnamed mode; null for {@code #current}
     */
    record ApplyTemplates(
            Site site, @Nullable XPath select, @Nullable Name mode, List<SortKey> sort, List<Binding> arguments)
            implements Instruction {}

    /** Under backwards compatibility, there may be arguments that the template does not declare. */
    record CallTemplate(Site site, Name name, List<Binding> arguments) implements Instruction {}

    record ApplyImports(Site site, List<Binding> arguments) implements Instruction {}

    record NextMatch(Site site, List<Binding> arguments) implements Instruction {}
}
