package dev.sinter.runtime.output;

import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Moves the elements of XHTML, SVG and MathML to the default namespace, as HTML5 needs (Serialization 3.1, 6). It
 * serves one element that declares a prefix for one of these, and that element's descendants.
 */
final class PrefixNormalizer {
    /** The namespaces as they are written: of the parent, and then of each open element. */
    private final ArrayDeque<Namespaces> written = new ArrayDeque<>();

    private PrefixNormalizer(Namespaces outer) {
        written.push(outer);
    }

    /** Null if an element with these namespaces needs none. */
    static @Nullable PrefixNormalizer of(Namespaces inScope, Namespaces outer) {
        for (int i = 0; i < inScope.size(); i++) {
            if (!inScope.prefix(i).isEmpty() && Html.isNative(inScope.uri(i))) {
                return new PrefixNormalizer(outer);
            }
        }
        return null;
    }

    static Name rename(Name element) {
        return Html.isNative(element.uri()) ? element.withPrefix("") : element;
    }

    Namespaces current() {
        return written.element();
    }

    /** Gives the namespaces that the element is written with. An attribute keeps its prefix. */
    Namespaces enter(Name element, Namespaces inScope, Attributes attributes) {
        Namespaces kept = inScope;
        for (int i = 0; i < inScope.size(); i++) {
            String prefix = inScope.prefix(i);
            String uri = inScope.uri(i);
            if (!prefix.isEmpty() && Html.isNative(uri) && !uri.equals(current().uriOf(prefix))) {
                kept = kept.with(prefix, "");
            }
        }
        for (int i = 0; i < attributes.size(); i++) {
            Name attribute = attributes.get(i).name;
            kept = attribute.hasUri() ? kept.with(attribute.prefix(), attribute.uri()) : kept;
        }
        written.push(Html.isNative(element.uri()) ? kept.with("", element.uri()) : kept);
        return current();
    }

    /** Says whether an element is still open. */
    boolean leave() {
        written.pop();
        return written.size() > 1;
    }
}
