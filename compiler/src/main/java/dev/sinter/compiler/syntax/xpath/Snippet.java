package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import java.util.function.IntFunction;

/**
 * Text to parse: an attribute's value, say.
 *
 * @param places gives the place in the file of an offset in the text
 * @param lenient whether to accept what XPath 1.0's grammar does and XPath 3.1's does not
 */
public record Snippet(String text, Site site, IntFunction<Location> places, boolean lenient) {
    /** Text that is all at one place. */
    public static Snippet of(String text, Site site) {
        return new Snippet(text, site, offset -> site.location(), false);
    }

    public Site siteAt(int offset) {
        return site.at(places.apply(offset));
    }
}
