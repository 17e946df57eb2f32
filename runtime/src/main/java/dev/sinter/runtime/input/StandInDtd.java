package dev.sinter.runtime.input;

import dev.sinter.runtime.value.XmlChars;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;

/**
 * Takes the place of a DTD that may not be read. A parser silently drops an undeclared entity from an attribute value;
 * this declares each entity that the document may use as an external one, whose use is an error everywhere.
 */
final class StandInDtd {
    /** The system identifier of every entity declared here. */
    static final String UNREAD = "sinter:unread";

    private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "apos", "quot");

    private StandInDtd() {}

    static String of(String document) {
        Set<String> names = new HashSet<>(PREDEFINED);
        StringBuilder dtd = new StringBuilder();
        for (int at = document.indexOf('&'); at >= 0; at = document.indexOf('&', at + 1)) {
            int end = at + 1;
            while (end < document.length()
                    && document.charAt(end) < 0x80
                    && XmlChars.isNamePart(document.charAt(end))) {
                end++;
            }
            String name = document.substring(at + 1, end);
            if (document.startsWith(";", end) && XmlChars.isNcName(name) && names.add(name)) {
                dtd.append("<!ENTITY ").append(name).append(" SYSTEM '" + UNREAD + "'>");
            }
        }
        return dtd.toString();
    }

    /** Each reference to an entity that a text may have, once. */
    static String referencesIn(InputStream text) throws IOException {
        Set<String> references = new HashSet<>();
        StringBuilder open = new StringBuilder();
        byte[] bytes = new byte[1 << 16];
        for (int count = text.read(bytes); count >= 0; count = text.read(bytes)) {
            for (int i = 0; i < count; i++) {
                byte next = bytes[i];
                if (next == '&') {
                    open.replace(0, open.length(), "&");
                } else if (open.length() > 0
                        && next > 0
                        && XmlChars.isNamePart(next)
                        && open.length() < Symbols.LONGEST_NAME) {
                    open.append((char) next);
                } else if (open.length() > 0 && next != 0) {
                    references.add(next == ';' ? open + ";" : "");
                    open.setLength(0);
                }
            }
        }
        return String.join("", references);
    }
}
