package dev.sinter.runtime.cli;

import org.jspecify.annotations.Nullable;

/**
 * A rule of a catalog.
 *
 * @param key null if it holds for every kind of identifier
 * @param target an absolute URI: of the resource, of the start of its URI, or of another catalog
 */
record CatalogEntry(@Nullable Identifier key, Action action, String text, String target) {
    /** What is looked up. */
    enum Identifier {
        SYSTEM,
        PUBLIC,
        URI
    }

    /** In order of precedence. */
    enum Action {
        EXACT,
        REWRITE,
        SUFFIX,
        DELEGATE,
        NEXT
    }

    boolean matches(Identifier wanted, String id) {
        return (key == null || key == wanted)
                && switch (action) {
                    case EXACT -> id.equals(text);
                    case SUFFIX -> id.endsWith(text);
                    case REWRITE, DELEGATE, NEXT -> id.startsWith(text);
                };
    }
}
