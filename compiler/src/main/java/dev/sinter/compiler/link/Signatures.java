package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.ContextRequirement;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.runtime.value.Name;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether one component may override another (XSLT 3.0, 3.5.3.3). */
final class Signatures {
    private Signatures() {}

    /** What makes the two incompatible; null if nothing does. */
    static @Nullable String difference(Component original, Component override) {
        Declaration before = original.declaration();
        Declaration after = override.declaration();
        if (before instanceof Declaration.Template one && after instanceof Declaration.Template other) {
            return ofTemplates(one, other);
        } else if (before instanceof Declaration.Global one && after instanceof Declaration.Global other) {
            return areSame(one.binding().type(), other.binding().type()) ? null : "its type";
        } else if (before instanceof Declaration.StylesheetFunction one
                && after instanceof Declaration.StylesheetFunction other) {
            for (int i = 0; i < one.parameters().size(); i++) {
                if (!areSame(
                        one.parameters().get(i).type(),
                        other.parameters().get(i).type())) {
                    return "the type of $" + other.parameters().get(i).name();
                }
            }
            if (!original.word("new-each-time", "yes").equals(override.word("new-each-time", "yes"))) {
                return "new-each-time";
            }
            return areSame(one.type(), other.type()) ? null : "the type of its result";
        }
        return original.isStreamable() && !override.isStreamable() ? "streamable" : null;
    }

    private static @Nullable String ofTemplates(Declaration.Template original, Declaration.Template override) {
        Map<Name, Binding> added = new LinkedHashMap<>();
        override.parameters().forEach(parameter -> added.put(parameter.name(), parameter));
        for (Binding parameter : original.parameters()) {
            Binding other = added.remove(parameter.name());
            boolean agrees = other == null
                    ? parameter.tunnel()
                    : other.tunnel() == parameter.tunnel()
                            && areSame(parameter.type(), other.type())
                            && (parameter.tunnel() || other.required() == parameter.required());
            if (!agrees) {
                return "the parameter $" + parameter.name();
            }
        }
        for (Binding parameter : added.values()) {
            if (parameter.required()) {
                return "the required parameter $" + parameter.name();
            }
        }
        if (!ContextRequirement.areEquivalent(original.contextItem(), override.contextItem())) {
            return "its context item";
        }
        return areSame(original.type(), override.type()) ? null : "the type of its result";
    }

    private static boolean areSame(@Nullable DeclaredType one, @Nullable DeclaredType other) {
        return Objects.requireNonNullElse(one, DeclaredType.ANY)
                .equals(Objects.requireNonNullElse(other, DeclaredType.ANY));
    }
}
