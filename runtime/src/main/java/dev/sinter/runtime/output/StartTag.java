package dev.sinter.runtime.output;

import dev.sinter.runtime.bytes.Chunk;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Whitespace;
import org.jspecify.annotations.Nullable;

/** The constant part of a literal result element: its name, its namespaces, and its leading literal attributes. */
public final class StartTag {
    private final Name name;
    private final Namespaces namespaces;
    private final Name[] attributeNames;
    private final String[] attributeValues;
    private final @Nullable Chunk markup;
    private final @Nullable Chunk htmlMarkup;

    /** The namespaces bind every prefix that the attributes use. */
    public StartTag(Name name, Namespaces namespaces, Name[] attributeNames, String[] attributeValues) {
        this.name = name;
        this.namespaces = namespaces;
        this.attributeNames = attributeNames;
        this.attributeValues = new String[attributeValues.length];
        StringBuilder text = new StringBuilder("<").append(name.lexical());
        boolean isPlain = true;
        boolean isPlainHtml = name.prefix().isEmpty();
        for (int i = 0; i < attributeNames.length; i++) {
            String value = attributeNames[i].isXmlId() ? Whitespace.collapse(attributeValues[i]) : attributeValues[i];
            this.attributeValues[i] = value;
            text.append(' ')
                    .append(attributeNames[i].lexical())
                    .append("=\"")
                    .append(value)
                    .append('"');
            for (int at = 0; at < value.length(); at++) {
                isPlain &= Escaper.isPlain(value.charAt(at));
            }
            isPlainHtml &= !value.equalsIgnoreCase(attributeNames[i].local());
        }
        this.markup = isPlain ? Chunk.of(text.toString()) : null;
        this.htmlMarkup = isPlainHtml ? markup : null;
    }

    /** The tag up to the end of its literal attributes, or null if one of them may need escaping. */
    @Nullable
    Chunk markup() {
        return markup;
    }

    /** The same, and also null if HTML may write the tag in another way than XML. */
    @Nullable
    Chunk htmlMarkup() {
        return htmlMarkup;
    }

    @Nullable
    String valueOf(Name attribute) {
        for (int i = 0; i < attributeNames.length; i++) {
            if (attributeNames[i].equals(attribute)) {
                return attributeValues[i];
            }
        }
        return null;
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
