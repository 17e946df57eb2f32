package dev.sinter.runtime.exslt;

import dev.sinter.runtime.functions.Function;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.JavaObject;

/** What {@code saxon:expression} makes for {@code saxon:eval}. libxslt has both, after Saxon 6. */
public record StoredExpression(String text) {
    @Function("saxon:expression($text as xs:string?) as item()")
    public static Item of(String text) {
        return JavaObject.live(new StoredExpression(text));
    }

    @Override
    public String toString() {
        return text;
    }
}
