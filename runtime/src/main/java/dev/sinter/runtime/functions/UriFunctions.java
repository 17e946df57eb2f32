package dev.sinter.runtime.functions;

import java.nio.charset.StandardCharsets;

/** Functions that escape URIs (Functions and Operators 3.1, 6.2 to 6.4). */
public final class UriFunctions {
    private static final String HEX = "0123456789ABCDEF";

    private UriFunctions() {}

    @Function("fn:encode-for-uri($text as xs:string?) as xs:string")
    public static String encodeForUri(String text) {
        return escape(text, " !\"#$%&'()*+,/:;<=>?@[\\]^`{|}");
    }

    @Function("fn:iri-to-uri($iri as xs:string?) as xs:string")
    public static String iriToUri(String iri) {
        return escape(iri, " \"<>\\^`{|}");
    }

    @Function("fn:escape-html-uri($uri as xs:string?) as xs:string")
    public static String escapeHtmlUri(String uri) {
        return escape(uri, "");
    }

    /** Escapes all but printable ASCII, and of that the given characters. */
    private static String escape(String text, String unsafe) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b < ' ' || b > '~' || unsafe.indexOf(b) >= 0) {
                escaped.append('%').append(HEX.charAt((b >> 4) & 0xF)).append(HEX.charAt(b & 0xF));
            } else {
                escaped.append((char) b);
            }
        }
        return escaped.toString();
    }
}
