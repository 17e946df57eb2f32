package dev.sinter.runtime.functions;

import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Namespaces;

/**
 * What a function may need to know of the place where it is called.
 *
 * @param baseUri empty if there is none
 */
public record StaticContext(Namespaces namespaces, String baseUri, String defaultCollation) {
    /** The collation that an argument names. */
    Collation collation(String uri) {
        return Collation.named(Resources.absolute(uri, baseUri), "FOCH0002");
    }
}
