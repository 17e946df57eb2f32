package dev.sinter.runtime.functions;

import dev.sinter.runtime.value.BinaryValue;
import dev.sinter.runtime.value.BooleanValue;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import org.jspecify.annotations.Nullable;

/** The functions that compare or match strings under a collation (Functions and Operators 3.1, 5.3 and 5.5). */
public final class CollationFunctions {
    private CollationFunctions() {}

    @Function("fn:default-collation() as xs:string")
    public static String defaultCollation(StaticContext context) {
        return context.defaultCollation();
    }

    @Function("fn:compare($left as xs:string?, $right as xs:string?) as xs:integer?")
    public static @Nullable Item compare(StaticContext context, @Nullable Item left, @Nullable Item right) {
        return compare(context, left, right, context.defaultCollation());
    }

    @Function("fn:compare($left as xs:string?, $right as xs:string?, $collation as xs:string) as xs:integer?")
    public static @Nullable Item compare(
            StaticContext context, @Nullable Item left, @Nullable Item right, String collation) {
        return left == null || right == null
                ? null
                : IntegerValue.of(Integer.signum(context.collation(collation).compare(left.string(), right.string())));
    }

    @Function("fn:codepoint-equal($left as xs:string?, $right as xs:string?) as xs:boolean?")
    public static @Nullable Item codepointEqual(@Nullable Item left, @Nullable Item right) {
        return left == null || right == null
                ? null
                : BooleanValue.of(left.string().equals(right.string()));
    }

    @Function("fn:contains($text as xs:string?, $part as xs:string?, $collation as xs:string) as xs:boolean")
    public static boolean contains(StaticContext context, String text, String part, String collation) {
        return context.collation(collation).find(text, part) != null;
    }

    @Function("fn:starts-with($text as xs:string?, $prefix as xs:string?, $collation as xs:string) as xs:boolean")
    public static boolean startsWith(StaticContext context, String text, String prefix, String collation) {
        return context.collation(collation).startsWith(text, prefix);
    }

    @Function("fn:ends-with($text as xs:string?, $suffix as xs:string?, $collation as xs:string) as xs:boolean")
    public static boolean endsWith(StaticContext context, String text, String suffix, String collation) {
        return context.collation(collation).endsWith(text, suffix);
    }

    @Function("fn:substring-before($text as xs:string?, $part as xs:string?, $collation as xs:string) as xs:string")
    public static String substringBefore(StaticContext context, String text, String part, String collation) {
        Collation.Match match = context.collation(collation).find(text, part);
        return match == null ? "" : text.substring(0, match.start());
    }

    @Function("fn:substring-after($text as xs:string?, $part as xs:string?, $collation as xs:string) as xs:string")
    public static String substringAfter(StaticContext context, String text, String part, String collation) {
        Collation.Match match = context.collation(collation).find(text, part);
        return match == null ? "" : text.substring(match.end());
    }

    @Function("fn:collation-key($text as xs:string, $collation as xs:string := default-collation()) as xs:base64Binary")
    public static Item collationKey(StaticContext context, String text, String collation) {
        return BinaryValue.base64(context.collation(collation).key(text));
    }

    @Function(
            "fn:contains-token($texts as xs:string*, $token as xs:string, $collation as xs:string := default-collation()) as xs:boolean")
    public static boolean containsToken(StaticContext context, Sequence texts, String token, String collation) {
        Collation order = context.collation(collation);
        String wanted = XmlChars.trim(token);
        for (int i = 0; i < texts.size(); i++) {
            for (String candidate : Whitespace.tokens(texts.get(i).string())) {
                if (order.compare(candidate, wanted) == 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
