package dev.sinter.runtime.value;

import dev.sinter.runtime.fault.Fault;

/** The values of {@code xs:language}. */
public final class LanguageTags {
    private static final int LONGEST_PART = 8;

    private LanguageTags() {}

    public static boolean isValid(String tag) {
        int start = 0;
        for (int i = 0; i <= tag.length(); i++) {
            char c = i < tag.length() ? tag.charAt(i) : '-';
            if (c == '-') {
                if (i == start || i - start > LONGEST_PART) {
                    return false;
                }
                start = i + 1;
            } else if (!((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (start > 0 && c >= '0' && c <= '9'))) {
                return false;
            }
        }
        return true;
    }

    /** The effective value of an instruction's {@code lang} attribute: a tag, or the empty string. */
    public static String ofAttribute(String value) {
        String tag = XmlChars.trim(value);
        if (!tag.isEmpty() && !isValid(tag)) {
            throw new Fault("XTDE0030", "lang=\"" + value + "\" is not a language code, such as en or de-CH");
        }
        return tag;
    }
}
