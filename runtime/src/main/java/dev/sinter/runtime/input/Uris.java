package dev.sinter.runtime.input;

import dev.sinter.runtime.value.XmlChars;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** URI references as people write them: with spaces, as file names, and relative to an entry of a jar. */
final class Uris {
    private static final String HEX = "0123456789ABCDEF";

    private static final boolean[] ESCAPED = new boolean[128];

    static {
        Arrays.fill(ESCAPED, 0, ' ' + 1, true);
        for (char c : "\"<>\\^`{|}".toCharArray()) {
            ESCAPED[c] = true;
        }
    }

    private Uris() {}

    /** A reference that cannot be resolved comes back as it is, and fails when it is opened. */
    static String resolve(String reference, String baseUri) {
        String escaped = escape(XmlChars.trim(reference));
        if (hasScheme(escaped) || baseUri.isEmpty()) {
            return canonical(escaped);
        }
        String base = withoutFragment(ofSystemId(baseUri));
        if (escaped.isEmpty()) {
            return base;
        }
        if (base.startsWith(PackedFiles.SCHEME) && escaped.startsWith("/")) {
            // An absolute path means the file system, as it did before the stylesheet was packed.
            base = "file:/";
        }
        // java.net.URI takes a jar's URI for opaque, so only the entry's path is given to it.
        int entry = base.startsWith("jar:") ? base.lastIndexOf("!/") + 1 : 0;
        try {
            URI parent = new URI(base.substring(entry));
            if (parent.getRawAuthority() != null && "".equals(parent.getRawPath())) {
                parent = parent.resolve("/");
            }
            return canonical(base.substring(0, entry) + parent.resolve(new URI(escaped)));
        } catch (URISyntaxException malformed) {
            return escaped;
        }
    }

    /** The absolute URI of a caller's system identifier, which may be a file name; empty if there is none. */
    static String ofSystemId(@Nullable String systemId) {
        if (systemId == null || systemId.isEmpty()) {
            return "";
        }
        if (systemId.startsWith("file:/") || (hasScheme(systemId) && !systemId.startsWith("file:"))) {
            return canonical(escape(systemId));
        }
        String name = systemId.startsWith("file:") ? systemId.substring("file:".length()) : systemId;
        String uri = new File(name).toURI().normalize().toString();
        return name.endsWith("/") && !uri.endsWith("/") ? uri + "/" : uri;
    }

    /** One letter before the colon is a drive, not a scheme. */
    static boolean hasScheme(String reference) {
        for (int i = 0; i < reference.length(); i++) {
            char c = reference.charAt(i);
            if (c == ':') {
                return i > 1;
            }
            boolean letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
            if (!letter && (i == 0 || "0123456789+-.".indexOf(c) < 0)) {
                return false;
            }
        }
        return false;
    }

    static String withoutFragment(String uri) {
        int hash = uri.indexOf('#');
        return hash < 0 ? uri : uri.substring(0, hash);
    }

    /** One file has one spelling, so that a run reads it once. */
    private static String canonical(String uri) {
        return uri.startsWith("file:///") && !uri.startsWith("file:////") ? "file:".concat(uri.substring(7)) : uri;
    }

    private static String escape(String reference) {
        int first = 0;
        while (first < reference.length() && !needsEscape(reference, first)) {
            first++;
        }
        if (first == reference.length()) {
            return reference;
        }
        StringBuilder escaped = new StringBuilder().append(reference, 0, first);
        for (int i = first; i < reference.length(); i++) {
            char c = reference.charAt(i);
            if (needsEscape(reference, i)) {
                escaped.append('%').append(HEX.charAt(c >> 4)).append(HEX.charAt(c & 15));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean needsEscape(String text, int at) {
        char c = text.charAt(at);
        if (c == '%') {
            return at + 2 >= text.length()
                    || Character.digit(text.charAt(at + 1), 16) < 0
                    || Character.digit(text.charAt(at + 2), 16) < 0;
        }
        return c < ESCAPED.length && ESCAPED[c];
    }

    /** A file's URI with the empty authority, if the model has that: a stylesheet sees the spelling that it was given. */
    static String spelledLike(@Nullable String model, String uri) {
        boolean lacksAuthority = uri.startsWith("file:/") && !uri.startsWith("file://");
        return lacksAuthority && model != null && model.startsWith("file:///")
                ? "file://".concat(uri.substring(5))
                : uri;
    }
}
