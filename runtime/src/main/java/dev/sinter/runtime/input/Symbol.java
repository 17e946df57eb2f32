package dev.sinter.runtime.input;

import dev.sinter.runtime.bytes.Utf8;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A name as one document spells it, and what it meant when it was last used. */
final class Symbol {
    /** The first and the second word of the name, filled up with zeros. */
    final long head;

    final long neck;

    /** Where the name first appears in the input. */
    final int start;

    final int length;
    final String prefix;
    final String local;

    /** Whether an attribute of this name declares a namespace. */
    final boolean declares;

    /** The next symbol in the same bucket. */
    @Nullable
    Symbol next;

    /** The kind of node, and the namespaces in scope, for which {@link #name} and {@link #tag} hold. */
    int kind;

    @Nullable
    Namespaces scope;

    Name name = Name.NONE;
    int tag;

    Symbol(long head, long neck, byte[] in, int start, int length) {
        this.head = head;
        this.neck = neck;
        this.start = start;
        this.length = length;
        int colon = checkName(in, start, start + length);
        this.prefix = colon < start ? "" : new String(in, start, colon - start, StandardCharsets.UTF_8);
        this.local = new String(in, colon + 1, start + length - colon - 1, StandardCharsets.UTF_8);
        this.declares = (colon < start ? local : prefix).equals("xmlns");
    }

    /** Accepts only a QName, and returns the index before its local part. */
    private static int checkName(byte[] in, int start, int end) {
        int colon = start - 1;
        for (int at = start; at < end; at += Utf8.length(in[at])) {
            int c = in[at] >= 0 ? in[at] : Utf8.decodeChecked(in, at);
            if (c == ':' && colon < start && at > start) {
                colon = at;
            } else {
                Declined.unless(at == colon + 1 ? XmlChars.isNameStart(c) : XmlChars.isNamePart(c));
            }
        }
        Declined.unless(colon + 1 < end);
        return colon;
    }

    /** Makes {@link #name} and {@link #tag} those of an element or an attribute in this scope. */
    void resolve(int wantedKind, Namespaces inScope, TreeBuilder builder) {
        if (scope != inScope || kind != wantedKind) {
            lookUp(wantedKind, inScope, builder);
        }
    }

    private void lookUp(int wantedKind, Namespaces inScope, TreeBuilder builder) {
        String uri = wantedKind == Kind.ATTRIBUTE && prefix.isEmpty() ? "" : inScope.uriOf(prefix);
        if (uri == null || declares) {
            throw new Declined();
        }
        if (scope == null || !name.uri().equals(uri)) {
            name = new Name(prefix, uri, local);
        }
        tag = builder.tagOf(wantedKind, name);
        kind = wantedKind;
        scope = inScope;
    }
}
