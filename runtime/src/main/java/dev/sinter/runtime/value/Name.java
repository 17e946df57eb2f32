package dev.sinter.runtime.value;

import dev.sinter.runtime.bytes.Chunk;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** An expanded name with the prefix that it was written with. The prefix has no part in {@code equals}. */
public final class Name {
    public static final String XML_URI = "http://www.w3.org/XML/1998/namespace";
    public static final String XMLNS_URI = "http://www.w3.org/2000/xmlns/";
    public static final String XSLT_URI = "http://www.w3.org/1999/XSL/Transform";
    public static final String FUNCTIONS_URI = "http://www.w3.org/2005/xpath-functions";
    public static final String SCHEMA_URI = "http://www.w3.org/2001/XMLSchema";

    /** The name of a node that has none. */
    public static final Name NONE = of("");

    private final String prefix;
    private final String uri;
    private final String local;
    private final String lexical;
    private final byte[] utf8;
    private final boolean hasUri;
    private final int hash;
    private final Chunk chunk;

    public Name(String prefix, String uri, String local) {
        this.prefix = prefix;
        this.uri = uri;
        this.local = local;
        this.lexical = prefix.isEmpty() ? local : prefix + ":" + local;
        this.utf8 = lexical.getBytes(StandardCharsets.UTF_8);
        this.chunk = new Chunk(utf8);
        this.hasUri = !uri.isEmpty();
        this.hash = local.hashCode() * 31 + uri.hashCode();
    }

    /** A name in no namespace. */
    public static Name of(String local) {
        return new Name("", "", local);
    }

    /** Reads {@code local}, <code>{uri}local</code> or <code>Q{uri}local</code>. */
    public static Name ofClark(String text) {
        int open = text.startsWith("Q{") ? 1 : 0;
        int close = text.lastIndexOf('}');
        return text.startsWith("{", open) && close > 0
                ? new Name("", text.substring(open + 1, close), text.substring(close + 1))
                : of(text);
    }

    public String prefix() {
        return prefix;
    }

    public String uri() {
        return uri;
    }

    /** Whether the name is in a namespace; quicker than a look at the URI. */
    public boolean hasUri() {
        return hasUri;
    }

    /** Whether this is {@code xml:id}, whose value has its whitespace collapsed in every tree. */
    public boolean isXmlId() {
        return hasUri() && local.equals("id") && uri.equals(XML_URI);
    }

    public String local() {
        return local;
    }

    /** {@code prefix:local}, or {@code local}. */
    public String lexical() {
        return lexical;
    }

    /** The lexical form in UTF-8. The array is shared: do not change it. */
    public byte[] utf8() {
        return utf8;
    }

    /** The lexical form, for a serializer. */
    public Chunk chunk() {
        return chunk;
    }

    /** <code>{uri}local</code>, or {@code local} in no namespace. */
    public String clark() {
        return uri.isEmpty() ? local : "{" + uri + "}" + local;
    }

    public Name withPrefix(String newPrefix) {
        return new Name(newPrefix, uri, local);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Name name
                        && hash == name.hash
                        && local.equals(name.local)
                        && uri.equals(name.uri));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return prefix.isEmpty() && !uri.isEmpty() ? "Q" + clark() : lexical;
    }
}
