package dev.sinter.runtime.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An immutable set of prefix bindings, in the order of their declaration. {@code xml} is bound, but not listed. */
public final class Namespaces {
    public static final Namespaces NONE = new Namespaces(new String[0]);

    /** Prefix, URI, prefix, URI. */
    private final String[] pairs;

    private final String defaultUri;
    private final boolean hasDefault;

    private Namespaces(String[] pairs) {
        this.pairs = pairs;
        int index = indexOf("");
        this.defaultUri = index < 0 ? "" : pairs[index + 1];
        this.hasDefault = index >= 0;
    }

    public int size() {
        return pairs.length / 2;
    }

    public String prefix(int index) {
        return pairs[2 * index];
    }

    public String uri(int index) {
        return pairs[2 * index + 1];
    }

    /** The URI of a prefix, or null if it is unbound. The empty prefix is never unbound: its URI may be empty. */
    public @Nullable String uriOf(String prefix) {
        if (prefix.isEmpty()) {
            return defaultUri;
        }
        int index = indexOf(prefix);
        if (index >= 0) {
            return pairs[index + 1];
        }
        return prefix.equals("xml") ? Name.XML_URI : null;
    }

    public boolean hasDefault() {
        return hasDefault;
    }

    /** Whether an element may have this name here without a new declaration. */
    public boolean binds(Name name) {
        return name.hasUri() ? name.uri().equals(uriOf(name.prefix())) : !hasDefault;
    }

    /** Binds a prefix, or unbinds it if the URI is empty. Returns this very object if that changes nothing. */
    public Namespaces with(String prefix, String uri) {
        int index = indexOf(prefix);
        if (prefix.equals("xml") || (index < 0 ? uri.isEmpty() : pairs[index + 1].equals(uri))) {
            return this;
        }
        if (uri.isEmpty()) {
            String[] fewer = Arrays.copyOf(pairs, pairs.length - 2);
            System.arraycopy(pairs, index + 2, fewer, index, fewer.length - index);
            return fewer.length == 0 ? NONE : new Namespaces(fewer);
        }
        int at = index < 0 ? pairs.length : index;
        String[] more = Arrays.copyOf(pairs, Math.max(pairs.length, at + 2));
        more[at] = prefix;
        more[at + 1] = uri;
        return new Namespaces(more);
    }

    /** Adds the other's bindings, which win. Returns this very object if that changes nothing. */
    public Namespaces withAll(Namespaces other) {
        if (pairs.length == 0 && other.pairs.length > 0) {
            return other;
        }
        Namespaces result = this;
        for (int i = 0; i < other.pairs.length; i += 2) {
            result = result.with(other.pairs[i], other.pairs[i + 1]);
        }
        return result;
    }

    /** The prefixes that an element with these namespaces must declare, within one that has the others. */
    public List<String> prefixesChangedFrom(Namespaces outer) {
        if (this == outer) {
            return List.of();
        }
        List<String> prefixes = new ArrayList<>();
        if (defaultUri.isEmpty() && !outer.defaultUri.isEmpty()) {
            prefixes.add("");
        }
        for (int i = 0; i < pairs.length; i += 2) {
            if (!pairs[i + 1].equals(outer.uriOf(pairs[i]))) {
                prefixes.add(pairs[i]);
            }
        }
        return prefixes;
    }

    /**
     * Expands a lexical QName or an EQName.
     *
     * @param defaultUri the namespace of a name without a prefix
     * @return null if the text is not a name, or its prefix is unbound
     */
    public @Nullable Name expand(String text, String defaultUri) {
        if (text.startsWith("Q{")) {
            Name name = Name.ofClark(text);
            return XmlChars.isNcName(name.local()) ? new Name("", Whitespace.collapse(name.uri()), name.local()) : null;
        }
        if (!XmlChars.isQName(text)) {
            return null;
        }
        int colon = text.indexOf(':');
        if (colon < 0) {
            return new Name("", defaultUri, text);
        }
        String prefix = text.substring(0, colon);
        String uri = uriOf(prefix);
        return uri == null ? null : new Name(prefix, uri, text.substring(colon + 1));
    }

    private int indexOf(String prefix) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i].equals(prefix)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Namespaces namespaces && Arrays.equals(pairs, namespaces.pairs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pairs);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < pairs.length; i += 2) {
            text.add((pairs[i].isEmpty() ? "xmlns" : "xmlns:" + pairs[i]) + "=\"" + pairs[i + 1] + "\"");
        }
        return text.toString();
    }
}
