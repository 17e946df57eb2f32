package dev.sinter.compiler.syntax;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    record CopyOf(Site site, XPath select, boolean copiesNamespaces, boolean copiesAccumulators)
            implements Instruction {}

    /** An {@code xsl:map}. */
    record MapOf(Site site, List<Instruction> body) implements Instruction {}

    record MapEntry(Site site, XPath key, Content value) implements Instruction {}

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

    /** An {@code xsl:sequence} or {@code xsl:fork}; also the content of the {@code xsl:fallback}s that stand in for an instruction. */
    record SequenceOf(Site site, Content value) implements Instruction {
        public static SequenceOf of(XPath select) {
            return new SequenceOf(select.site(), Content.of(select));
        }
    }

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
            boolean isComposite,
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

    /** The value is the content of the message, and the error code is null for {@code XTMM9001}. */
    record Assert(
            Site site, XPath test, Content value, @Nullable ValueTemplate errorCode) implements Instruction {}

    record Iterate(Site site, XPath select, List<Binding> parameters, Content onCompletion, List<Instruction> body)
            implements Instruction {}

    /** Once linked, this and {@link NextIteration} are last in a loop's body, or in a {@link Choose} or {@link Try} that is. */
    record Break(Site site, Content value) implements Instruction {}

    record NextIteration(Site site, List<Binding> arguments) implements Instruction {}

    record Try(Site site, Content value, boolean rollsBackOutput, List<Catch> catches) implements Instruction {}

    /** Only the names of the tests count. */
    record Catch(Site site, List<ItemTest.NodeTest> errors, Content value) {
        public static final String ERRORS_URI = "http://www.w3.org/2005/xqt-errors";

        /** Those that are in scope in the value. */
        public static final List<Name> VARIABLES = Stream.of(
                        "code", "description", "value", "module", "line-number", "column-number")
                .map(local -> new Name("err", ERRORS_URI, local))
                .toList();
    }

    /** There is at least one source, and all have the same number of keys. */
    record Merge(Site site, List<MergeSource> sources, List<Instruction> action) implements Instruction {}

    /** It has at most one of {@code forEachItem} and {@code forEachSource}. */
    record MergeSource(
            Site site,
            @Nullable String name,
            @Nullable XPath forEachItem,
            @Nullable XPath forEachSource,
            XPath select,
            boolean isStreamable,
            AccumulatorUse accumulators,
            boolean sortsBeforeMerge,
            List<SortKey> keys) {}

    record SourceDocument(
            Site site, ValueTemplate href, boolean isStreamable, AccumulatorUse accumulators, List<Instruction> body)
            implements Instruction {}

    /** The fallback is for a run without a compiler, and null if there is no {@code xsl:fallback}. */
    record Evaluate(
            Site site,
            XPath xpath,
            @Nullable DeclaredType type,
            @Nullable ValueTemplate baseUri,
            @Nullable XPath withParams,
            @Nullable XPath contextItem,
            @Nullable XPath namespaceContext,
            @Nullable ValueTemplate schemaAware,
            List<Binding> arguments,
            @Nullable List<Instruction> fallback)
            implements Instruction {}

    record WherePopulated(Site site, List<Instruction> body) implements Instruction {}

    /** It is the last in its list. */
    record OnEmpty(Site site, Content value) implements Instruction {}

    record OnNonEmpty(Site site, Content value) implements Instruction {}

    /** An instruction of an extension class, or libxslt's {@code debug}. The attributes are by <code>{uri}local</code>. */
    record Extension(Site site, Name name, Map<String, ValueTemplate> attributes, List<Instruction> body)
            implements Instruction {}

    /** An extension of XSLT 1.0 that writes a file. The properties have the keys of {@code xsl:output}. */
    record Subsidiary(
            Site site,
            FileAction action,
            ValueTemplate href,
            @Nullable ValueTemplate append,
            Map<String, ValueTemplate> properties,
            List<Instruction> body)
            implements Instruction {}

    /** {@code exsl:document}, whose reference is relative to the file being written, and Xalan's three {@code redirect} elements. */
    enum FileAction {
        NEST,
        WRITE,
        OPEN,
        CLOSE
    }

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
