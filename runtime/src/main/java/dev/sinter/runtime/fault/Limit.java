package dev.sinter.runtime.fault;

import java.util.Locale;

/** The stated limits. A system property sets each, and is read when the limit is needed; 0 means none. */
public enum Limit {
    ENTITY_TEXT("jdk.xml.totalEntitySizeLimit", 5_000_000, "entities expand to more than %s characters"),
    ENTITY_REFERENCES("jdk.xml.entityExpansionLimit", 500_000, "entities are expanded more than %s times"),
    ENTITY_DEPTH("dev.sinter.maxEntityDepth", 100, "entities nest more than %s deep"),
    ELEMENT_DEPTH("jdk.xml.maxElementDepth", 100_000, "elements nest more than %s deep"),
    ATTRIBUTES("jdk.xml.elementAttributeLimit", 10_000, "an element has more than %s attributes"),
    NAME_LENGTH("jdk.xml.maxXMLNameLimit", 100_000, "a name or a namespace is longer than %s characters"),
    EXPRESSION_DEPTH("dev.sinter.maxExpressionDepth", 10_000, "an expression nests more than %s deep"),
    JSON_DEPTH("dev.sinter.maxJsonDepth", 1000, "JSON nests more than %s deep"),
    REGEX_DEPTH("dev.sinter.maxRegexDepth", 250, "a regular expression nests more than %s deep"),
    STACK("dev.sinter.maxStackMegabytes", 64, "recursion, which may be endless, needs more than %s MB of stack"),
    TAIL_CALLS(
            "dev.sinter.maxTailCallMillions",
            100,
            "recursion, which may be endless, makes more than %s million calls in a row"),
    TREE("dev.sinter.maxTreeMegabytes", 16_384, "a tree is larger than %s MB");

    private final String property;
    private final int standard;
    private final String breach;

    Limit(String property, int standard, String breach) {
        this.property = property;
        this.standard = standard;
        this.breach = breach;
    }

    public String property() {
        return property;
    }

    public boolean isSet() {
        return System.getProperty(property) != null;
    }

    public int value() {
        String text = System.getProperty(property);
        try {
            long value = text == null ? standard : Long.parseLong(text.strip());
            return value <= 0 ? Integer.MAX_VALUE : (int) Math.min(value, Integer.MAX_VALUE);
        } catch (NumberFormatException malformed) {
            throw new Fault(
                    Fault.LIMIT, "the system property " + property + " must be a whole number, not '" + text + "'");
        }
    }

    public void check(long amount) {
        if (amount > value()) {
            throw new Fault(Fault.LIMIT, refusal(value()));
        }
    }

    /** Says that the limit, which stood at this value, has been passed. */
    public String refusal(long value) {
        return breach.replace("%s", String.format(Locale.ROOT, "%,d", value)) + "; the system property " + property
                + " lifts this limit";
    }
}
