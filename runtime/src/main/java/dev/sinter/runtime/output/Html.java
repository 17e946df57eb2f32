package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/** What a serializer knows about the elements and attributes of one version of HTML. */
final class Html {
    static final String XHTML_URI = "http://www.w3.org/1999/xhtml";

    private static final String SVG_URI = "http://www.w3.org/2000/svg";
    private static final String MATHML_URI = "http://www.w3.org/1998/Math/MathML";

    /** The trait of elements that have no end tag. */
    final int voidTrait;

    final boolean isHtml5;
    private final boolean isXhtml;

    Html(Method method, boolean isHtml5) {
        this.isHtml5 = isHtml5;
        this.isXhtml = method == Method.XHTML;
        this.voidTrait = isHtml5 ? HtmlElements.VOID_IN_5 : HtmlElements.EMPTY_IN_4;
    }

    /** Whether an element is serialized as one of HTML. */
    boolean includes(Name element) {
        return !element.hasUri()
                ? !isXhtml || isHtml5
                : (isXhtml || isHtml5) && element.uri().equals(XHTML_URI);
    }

    boolean is(Name element, String local) {
        return element.local().equalsIgnoreCase(local) && includes(element);
    }

    /** As {@link HtmlElements} has them. Another vocabulary's element is like {@code div}, or like {@code span}. */
    int traits(Name element) {
        if (includes(element)) {
            return HtmlElements.traits(element);
        }
        return isEmbedded(element) ? 0 : HtmlElements.BLOCK;
    }

    boolean has(Name element, int trait) {
        return (traits(element) & trait) != 0;
    }

    private static boolean isEmbedded(Name element) {
        return element.uri().equals(SVG_URI) || element.uri().equals(MATHML_URI);
    }

    /** Whether a parser of HTML5 knows the elements of a namespace, and knows them only without a prefix. */
    static boolean isNative(String uri) {
        return uri.equals(XHTML_URI) || uri.equals(SVG_URI) || uri.equals(MATHML_URI);
    }

    /** Whether an attribute of an HTML element is written as its name alone. */
    static boolean isMinimized(Name attribute, String value) {
        return attribute.local().equalsIgnoreCase(value)
                && isListed(
                        value,
                        " allowfullscreen async autofocus autoplay checked compact controls declare default defer"
                                + " disabled formnovalidate hidden ismap itemscope loop multiple muted nohref noresize"
                                + " noshade novalidate nowrap open readonly required reversed scoped seamless selected"
                                + " typemustmatch ");
    }

    /** Serialization 3.1, appendix D. */
    static boolean isUri(Name element, Name attribute) {
        String elements =
                switch (attribute.local().toLowerCase(Locale.ROOT)) {
                    case "action" -> " form ";
                    case "archive", "classid", "data" -> " object ";
                    case "background" -> " body ";
                    case "cite" -> " blockquote del ins q ";
                    case "codebase" -> " applet object ";
                    case "datasrc" -> " button div input object select span table textarea ";
                    case "for" -> " script ";
                    case "formaction" -> " button input ";
                    case "href" -> " a area base link ";
                    case "icon" -> " command ";
                    case "longdesc" -> " frame iframe img ";
                    case "manifest" -> " html ";
                    case "name" -> " a ";
                    case "poster" -> " video ";
                    case "profile" -> " head ";
                    case "src" -> " audio embed frame iframe img input script source track video ";
                    case "usemap" -> " img input object ";
                    default -> "";
                };
        return isListed(element.local(), elements);
    }

    private static boolean isListed(String word, String list) {
        return list.contains(" " + word.toLowerCase(Locale.ROOT) + " ");
    }

    /** Normalizes a URI, and escapes all but printable ASCII. */
    static String escapeUri(String uri) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : Normalizer.normalize(uri, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8)) {
            if (b >= ' ' && b < 0x7F) {
                escaped.append((char) b);
            } else {
                escaped.append('%')
                        .append("0123456789ABCDEF".charAt(b >> 4 & 15))
                        .append("0123456789ABCDEF".charAt(b & 15));
            }
        }
        return escaped.toString();
    }
}
