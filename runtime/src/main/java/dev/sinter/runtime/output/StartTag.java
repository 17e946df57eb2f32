package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;

/** The constant part of a literal result element: its name, its namespaces, and its leading literal attributes. */
public final class StartTag {
    private final Name name;
    private final Namespaces namespaces;
    private final Name[] attributeNames;
    private final String[] attributeValues;

    /** The namespaces bind every prefix that the name and the attributes use. */
    public StartTag(Name name, Namespaces namespaces, Name[] attributeNames, String[] attributeValues) {
        this.name = name;
        this.namespaces = namespaces;
        this.attributeNames = attributeNames;
        this.attributeValues = attributeValues;
    }

    public Name name() {
        return name;
    }

    public Namespaces namespaces() {
        return namespaces;
    }

    public int attributeCount() {
        return attributeNames.length;
    }

    public Name attributeName(int index) {
        return attributeNames[index];
    }

    public String attributeValue(int index) {
        return attributeValues[index];
    }
}
