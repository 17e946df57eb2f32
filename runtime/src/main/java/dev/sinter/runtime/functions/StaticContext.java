package dev.sinter.runtime.functions;

import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Namespaces;
import org.jspecify.annotations.Nullable;

/**
 * What a function may need to know of the place where it is called.
 *
 * @param baseUri empty if there is none
 * @param spaceRules as {@code Tables} writes them, where a library package strips otherwise than the stylesheet
 * @param libraries the URIs of the library packages that the compiler was given, with a line break after each
 */
public record StaticContext(
        Namespaces namespaces,
        String baseUri,
        String defaultCollation,
        @Nullable String spaceRules,
        String libraries) {
    /** The collation that an argument names. */
    Collation collation(String uri) {
        return uri.equals(Collation.CODEPOINT_URI)
                ? Collation.CODEPOINT
                : Collation.named(Resources.absolute(uri, baseUri), "FOCH0002");
    }
}
