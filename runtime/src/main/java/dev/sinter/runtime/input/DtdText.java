package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.value.XmlChars;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The place that has been reached in a DTD, within the parameter entities that are open there. */
final class DtdText {
    /** An internal parameter entity has a text, and an external one a system identifier. */
    record Entity(@Nullable InputBuffer text, @Nullable String publicId, String systemId, String baseUri) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Outer(
            byte[] in,
            int at,
            int length,
            String baseUri,
            boolean isExternal,
            @Nullable Outer next,
            int depth) {}

    byte[] in;
    int at;

    /** Empty within the document itself. */
    String baseUri = "";

    /** Only outside the document may an entity stand within a declaration. */
    boolean isExternal;

    private final Dtd dtd;
    private final Dtd.Files files;
    private final Map<String, Entity> entities = new HashMap<>();
    private int length;
    private @Nullable Outer outer;

    /** The entities that were open where the current declaration starts. */
    private @Nullable Outer floor;

    DtdText(byte[] in, int at, Dtd dtd, Dtd.Files files) {
        this.in = in;
        this.at = at;
        this.dtd = dtd;
        this.files = files;
    }

    void declare(String name, Entity entity) {
        entities.putIfAbsent(name, entity);
    }

    /** Reads a reference to a parameter entity. */
    Entity reference() {
        at++;
        Entity entity = entities.get(name());
        expect(';');
        if (entity == null) {
            throw new Declined();
        }
        return entity;
    }

    void enter(Entity entity) {
        int depth = outer == null ? 0 : outer.depth + 1;
        require(depth < Dtd.DEEPEST);
        outer = new Outer(in, at, length, baseUri, isExternal, outer, depth);
        at = 0;
        InputBuffer text = entity.text != null ? entity.text : read(entity);
        dtd.charge(text.length);
        in = text.bytes;
        length = text.length;
    }

    private InputBuffer read(Entity entity) {
        FileCopy file = files.read(entity.publicId, entity.systemId, entity.baseUri);
        if (file == null) {
            throw new Declined();
        }
        baseUri = file.uri();
        isExternal = true;
        InputBuffer text = InputBuffer.of(file.bytes());
        XmlDeclaration declaration = new XmlDeclaration(text.bytes);
        require(declaration.suitsAnEntity());
        at = declaration.end();
        return declaration.inUtf8(text);
    }

    /** Leaves an entity that has been read to its end. */
    void leave() {
        require(at == length);
        Outer resumed = Objects.requireNonNull(outer);
        in = resumed.in;
        at = resumed.at;
        length = resumed.length;
        baseUri = resumed.baseUri;
        isExternal = resumed.isExternal;
        outer = resumed.next;
    }

    void beginDeclaration() {
        floor = outer;
    }

    /** A declaration must end in the entity in which it began. */
    void endDeclaration(char end) {
        space();
        require(outer == floor);
        expect(end);
    }

    /** Skips space within a declaration, where the start and the end of a parameter entity count as space too. */
    boolean space() {
        for (boolean found = false; ; found = true) {
            if (XmlChars.isSpace(in[at])) {
                at = Markup.skipSpace(in, at);
            } else if (in[at] == '%' && !XmlChars.isSpace(in[at + 1])) {
                require(isExternal);
                enter(reference());
            } else if (in[at] == 0 && outer != floor) {
                leave();
            } else {
                return found;
            }
        }
    }

    void needSpace() {
        require(space());
    }

    boolean skip(String expected) {
        boolean found = Markup.startsWith(in, at, expected);
        at += found ? expected.length() : 0;
        return found;
    }

    boolean skip(char expected) {
        boolean found = in[at] == expected;
        at += found ? 1 : 0;
        return found;
    }

    void expect(char expected) {
        require(in[at++] == expected);
    }

    String name() {
        String name = Markup.asciiName(in, at);
        at += name.length();
        return name;
    }

    /** That of an entity or a notation. */
    String nameWithoutColon() {
        String name = name();
        require(name.indexOf(':') < 0);
        return name;
    }

    void skipName() {
        at = Markup.skipAsciiName(in, at);
    }

    /** Moves past a quoted literal, and returns the index at which its text starts. */
    int literal() {
        require(in[at] == '"' || in[at] == '\'');
        int start = at + 1;
        at = Markup.find(in, start, in[at] == '"' ? "\"" : "'") + 1;
        return start;
    }
}
