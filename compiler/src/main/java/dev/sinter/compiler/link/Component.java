package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Visibility;
import dev.sinter.runtime.value.Name;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A named template, function, global variable, attribute set or mode, once import precedence has had its say. */
final class Component {
    private final Identifier identifier;
    private final int scope;
    private final List<Parsed> parts;
    private @Nullable Component replacement;

    /** Only an attribute set and a mode can have several parts, and only a mode none. */
    Component(Identifier identifier, int scope, List<Parsed> parts) {
        this.identifier = identifier;
        this.scope = scope;
        this.parts = parts;
    }

    Identifier identifier() {
        return identifier;
    }

    /** Its name in the whole stylesheet. */
    Name uniqueName() {
        return PackageScope.qualified(identifier.name(), scope);
    }

    List<Parsed> parts() {
        return parts;
    }

    Declaration declaration() {
        return parts.get(parts.size() - 1).declaration();
    }

    /** What the last declaration that has an attribute says, with a boolean as {@code yes} or {@code no}. */
    String word(String attribute, String otherwise) {
        String word = otherwise;
        for (Parsed part : parts) {
            word = part.element() == null ? word : part.element().word(attribute, word);
        }
        return word;
    }

    /** Null if no declaration gives one. */
    @Nullable
    Visibility declaredVisibility() {
        String word = word("visibility", "");
        return word.isEmpty() ? null : Visibility.valueOf(word.toUpperCase(Locale.ROOT));
    }

    boolean isAbstract() {
        return declaredVisibility() == Visibility.ABSTRACT;
    }

    boolean isStreamable() {
        return word("streamable", "no").equals("yes");
    }

    boolean isParameter() {
        return !parts.isEmpty() && declaration() instanceof Declaration.Global global && global.isParameter();
    }

    void overrideWith(Component other) {
        replacement = other;
    }

    /** What a reference to this component is bound to in the end. */
    Component bound() {
        return replacement == null ? this : replacement.bound();
    }

    boolean isOverridden() {
        return replacement != null;
    }
}
