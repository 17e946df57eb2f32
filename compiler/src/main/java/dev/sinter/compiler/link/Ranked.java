package dev.sinter.compiler.link;

/**
 * Something that a module declares, with its import precedence (XSLT 3.0, 3.11.3).
 *
 * @param lowestImported the lowest precedence among the module's stylesheet level and all that it imports
 */
record Ranked<T>(T value, int precedence, int lowestImported) {
    <U> Ranked<U> with(U other) {
        return new Ranked<>(other, precedence, lowestImported);
    }
}
