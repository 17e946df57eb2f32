package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.SortKey;
import dev.sinter.compiler.syntax.XPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Parses the instructions that sort, group and merge (XSLT 3.0, 13 to 15, and 17). */
final class GroupingParser {
    private final InstructionParser instructions;

    GroupingParser(InstructionParser instructions) {
        this.instructions = instructions;
    }

    List<SortKey> sortKeys(SourceElement parent) {
        return keys(parent.parts("sort"));
    }

    private List<SortKey> keys(List<SourceElement> elements) {
        List<SortKey> keys = new ArrayList<>();
        for (SourceElement sort : elements) {
            if (sort.has("stable") && !keys.isEmpty()) {
                throw sort.site().error("XTSE1017", "only the first xsl:sort can have the attribute stable");
            }
            Content key = instructions.content(sort);
            keys.add(new SortKey(
                    sort.site(),
                    key.isAbsent() ? new Content(new XPath.ContextItem(sort.site()), List.of()) : key,
                    sort.optionalTemplate("order"),
                    sort.optionalTemplate("data-type"),
                    sort.optionalTemplate("lang"),
                    sort.optionalTemplate("case-order"),
                    sort.optionalTemplate("collation"),
                    sort.optionalTemplate("stable")));
        }
        return List.copyOf(keys);
    }

    Instruction forEachGroup(SourceElement element) {
        List<Instruction.GroupingKind> kinds = Arrays.stream(Instruction.GroupingKind.values())
                .filter(kind -> element.has(attributeOf(kind)))
                .toList();
        if (kinds.size() != 1) {
            throw element.site()
                    .error(
                            "XTSE1080",
                            "xsl:for-each-group needs exactly one of group-by, group-adjacent, group-starting-with"
                                    + " and group-ending-with");
        }
        Instruction.GroupingKind kind = kinds.get(0);
        boolean hasKey = kind == Instruction.GroupingKind.BY || kind == Instruction.GroupingKind.ADJACENT;
        if (!hasKey && (element.has("collation") || element.has("composite"))) {
            throw element.site().error("XTSE1090", attributeOf(kind) + " cannot go with collation or composite");
        }
        return new Instruction.ForEachGroup(
                element.site(),
                element.expression("select"),
                kind,
                hasKey ? element.expression(attributeOf(kind)) : null,
                element.flag("composite", false),
                hasKey ? null : element.pattern(attributeOf(kind)),
                element.optionalTemplate("collation"),
                sortKeys(element),
                instructions.body(element));
    }

    private static String attributeOf(Instruction.GroupingKind kind) {
        return "group-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Instruction analyzeString(SourceElement element) {
        if (element.parts("matching-substring").isEmpty()
                && element.parts("non-matching-substring").isEmpty()) {
            throw element.site()
                    .error("XTSE1130", "xsl:analyze-string needs xsl:matching-substring or xsl:non-matching-substring");
        }
        return new Instruction.AnalyzeString(
                element.site(),
                element.expression("select"),
                element.template("regex"),
                element.optionalTemplate("flags"),
                instructions.bodyOfPart(element, "matching-substring"),
                instructions.bodyOfPart(element, "non-matching-substring"));
    }

    Instruction merge(SourceElement element) {
        List<Instruction.MergeSource> sources = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (SourceElement part : element.parts("merge-source")) {
            Instruction.MergeSource source = mergeSource(part);
            if (source.name() != null && !names.add(source.name())) {
                throw part.site().error("XTSE3190", "two merge sources are named " + source.name());
            }
            sources.add(source);
            if (source.keys().size() != sources.get(0).keys().size()) {
                throw part.site().error("XTSE2200", "each xsl:merge-source needs the same number of keys");
            }
        }
        if (element.parts("merge-action").isEmpty()) {
            throw element.site().error("XTSE0010", "xsl:merge needs an xsl:merge-action");
        }
        return new Instruction.Merge(
                element.site(), List.copyOf(sources), instructions.bodyOfPart(element, "merge-action"));
    }

    private Instruction.MergeSource mergeSource(SourceElement element) {
        boolean readsDocuments = element.has("for-each-source");
        if (element.has("for-each-item") && readsDocuments) {
            throw element.site().error("XTSE3195", "for-each-item cannot go with for-each-source");
        }
        // XSLT 3.0, 15.3 refuses use-accumulators beside for-each-item too, but the W3C's own tests rely on it.
        boolean hasAnchors = readsDocuments || element.has("for-each-item");
        if ((!hasAnchors && element.has("use-accumulators"))
                || (!readsDocuments && element.flag("streamable", false))) {
            throw element.site().error("XTSE3195", "use-accumulators and streamable need for-each-source");
        }
        if (!readsDocuments && element.has("validation")) {
            throw element.site().error("XTSE0020", "validation needs for-each-source");
        }
        return new Instruction.MergeSource(
                element.site(),
                element.has("name") ? element.text("name") : null,
                element.optionalExpression("for-each-item"),
                element.optionalExpression("for-each-source"),
                element.expression("select"),
                element.flag("streamable", false),
                element.accumulators(),
                element.flag("sort-before-merge", false),
                keys(element.parts("merge-key")));
    }
}
