package dev.sinter.runtime.exec.sort;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.LanguageTags;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.XmlChars;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes of one {@code xsl:sort}. Immutable. */
public final class SortRule {
    final boolean descending;
    final boolean asText;
    final boolean asNumber;
    final Collation collation;
    final boolean compatible;

    private final List<String> written;

    private SortRule(
            boolean descending, String dataType, Collation collation, boolean compatible, String... collating) {
        this.written = List.of(Boolean.toString(descending), dataType, String.join(" ", collating));
        this.descending = descending;
        this.asText = dataType.equals("text");
        this.asNumber = dataType.equals("number");
        this.collation = collation;
        this.compatible = compatible;
    }

    /**
     * An absent attribute is the empty string.
     *
     * @param collation an absolute URI
     * @param compatible whether the element has XSLT 1.0 behaviour
     */
    public static SortRule of(
            String order, String dataType, String lang, String caseOrder, String collation, boolean compatible) {
        boolean descending = either("order", order, "ascending", "descending").equals("descending");
        String type = XmlChars.trim(dataType);
        if (!isInNamespace(type)) {
            type = either("data-type", type, "text", "number");
        }
        String language = LanguageTags.ofAttribute(lang);
        String cases = either("case-order", caseOrder, "upper-first", "lower-first");
        Collation chosen = Collation.CODEPOINT;
        if (!collation.isEmpty()) {
            chosen = Collation.named(XmlChars.trim(collation), "XTDE1035");
        } else if (!type.equals("number") && !(language.isEmpty() && cases.isEmpty())) {
            chosen = Collation.ofLanguage(language, cases.equals("upper-first"));
        }
        return new SortRule(descending, type, chosen, compatible, language, cases, collation);
    }

    /** The order of {@code fn:sort}. */
    public static SortRule ascending(Collation collation) {
        return new SortRule(false, "", collation, false);
    }

    /** A data type of another implementation has no effect here. */
    private static boolean isInNamespace(String name) {
        return name.startsWith("Q{")
                ? !Name.ofClark(name).uri().isEmpty()
                : name.contains(":") && XmlChars.isQName(name);
    }

    private static String either(String attribute, String text, String one, String other) {
        String value = XmlChars.trim(text);
        if (!value.isEmpty() && !value.equals(one) && !value.equals(other)) {
            throw new Fault("XTDE0030", attribute + "=\"" + text + "\" must be " + one + " or " + other);
        }
        return value;
    }

    public boolean isSameAs(SortRule other) {
        return written.equals(other.written);
    }

    /** A value as one key under this rule; null if it is empty. */
    public @Nullable Atomic keyOf(Sequence value) {
        if (value.size() > 1) {
            throw new Fault("XTTE1020", "a sort key must be at most one item, but is " + value.size());
        }
        Item item = value.first();
        if (item == null) {
            return null;
        }
        return asNumber
                ? DoubleValue.of(item.number())
                : asText ? StringValue.of(item.atomize().string()) : item.atomize();
    }

    /** Orders two results of {@link #keyOf}. The code is that of the error if they have no order. */
    public int compare(@Nullable Atomic left, @Nullable Atomic right, String code) {
        int order;
        if (left == null || right == null) {
            order = Boolean.compare(left != null, right != null);
        } else if (left instanceof StringValue && right instanceof StringValue) {
            order = collation.compare(left.string(), right.string());
        } else if (!Comparisons.areOrdered(left, right)) {
            throw new Fault(code, "keys of the types " + left.type() + " and " + right.type() + " have no order");
        } else {
            order = Boolean.compare(!left.isNaN(), !right.isNaN());
            if (order == 0) {
                order = Comparisons.value(Relation.LT, left, right)
                        ? -1
                        : Comparisons.value(Relation.GT, left, right) ? 1 : 0;
            }
        }
        return descending ? -order : order;
    }
}
