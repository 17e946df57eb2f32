package dev.sinter.runtime.functions;

/** Functions based on substring matching (Functions and Operators 3.1, 5.5), by code point. Where the default collation is another, the compiler must call the forms in {@link CollationFunctions}. */
public final class SubstringFunctions {
    private SubstringFunctions() {}

    @Function("fn:contains($text as xs:string?, $part as xs:string?) as xs:boolean")
    public static boolean contains(String text, String part) {
        return indexOf(text, part) >= 0;
    }

    @Function("fn:starts-with($text as xs:string?, $prefix as xs:string?) as xs:boolean")
    public static boolean startsWith(String text, String prefix) {
        return text.startsWith(prefix);
    }

    @Function("fn:ends-with($text as xs:string?, $suffix as xs:string?) as xs:boolean")
    public static boolean endsWith(String text, String suffix) {
        return text.endsWith(suffix);
    }

    @Function("fn:substring-before($text as xs:string?, $part as xs:string?) as xs:string")
    public static String substringBefore(String text, String part) {
        return before(text, indexOf(text, part));
    }

    @Function("fn:substring-after($text as xs:string?, $part as xs:string?) as xs:string")
    public static String substringAfter(String text, String part) {
        return after(text, indexOf(text, part), part);
    }

    private static int indexOf(String text, String part) {
        return part.length() == 1 ? text.indexOf(part.charAt(0)) : text.indexOf(part);
    }

    private static String before(String text, int index) {
        return index < 0 ? "" : text.substring(0, index);
    }

    private static String after(String text, int index, String part) {
        return index < 0 ? "" : text.substring(index + part.length());
    }
}
