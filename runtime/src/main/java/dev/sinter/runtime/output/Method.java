package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;

/** The output methods. */
enum Method {
    XML,
    XHTML,
    HTML,
    TEXT,
    JSON,
    ADAPTIVE;

    /** The method that a result's first element asks for (XSLT 3.0, 26). */
    static Method of(Name firstElement, boolean detectsXhtml) {
        if (firstElement.uri().isEmpty()) {
            return firstElement.local().equalsIgnoreCase("html") ? HTML : XML;
        }
        boolean isXhtml =
                firstElement.local().equals("html") && firstElement.uri().equals(Html.XHTML_URI);
        return isXhtml && detectsXhtml ? XHTML : XML;
    }
}
