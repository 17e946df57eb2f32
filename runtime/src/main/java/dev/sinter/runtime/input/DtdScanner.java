package dev.sinter.runtime.input;

import static dev.sinter.runtime.input.Markup.require;

import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import java.nio.charset.StandardCharsets;

/**
 * Reads a document type declaration (XML 1.0, 2.8 to 4.7). Like the {@link XmlScanner}, it checks all that it accepts. It
 * declines unparsed entities, and names that are not ASCII.
 */
final class DtdScanner {
    private static final String PUBLIC_ID_MARKS = " \r\n-'()+,./:=?;!*#@$_%";

    private final Dtd dtd;
    private final DtdText text;

    private DtdScanner(Dtd dtd, DtdText text) {
        this.dtd = dtd;
        this.text = text;
    }

    /** Reads from after {@code <!DOCTYPE}, and returns the index after the declaration. */
    static int scan(byte[] in, int start, Dtd dtd, Dtd.Files files) {
        DtdText text = new DtdText(in, start, dtd, files);
        new DtdScanner(dtd, text).documentType();
        return text.at;
    }

    private void documentType() {
        text.needSpace();
        text.skipName();
        boolean namesFile = text.space() && text.in[text.at] != '[' && text.in[text.at] != '>';
        DtdText.Entity externalSubset = namesFile ? externalId(false) : null;
        text.space();
        if (text.skip('[')) {
            declarations(0);
            text.expect(']');
        }
        text.beginDeclaration();
        text.endDeclaration('>');
        if (externalSubset != null) {
            declarationsIn(externalSubset, 0);
        }
    }

    private void declarationsIn(DtdText.Entity entity, int depth) {
        text.enter(entity);
        declarations(depth + 1);
        text.leave();
    }

    private void declarations(int depth) {
        require(depth < Dtd.DEEPEST);
        while (true) {
            text.at = Markup.skipSpace(text.in, text.at);
            text.beginDeclaration();
            if (text.in[text.at] == '%') {
                declarationsIn(text.reference(), depth);
            } else if (text.skip("<!--")) {
                text.at = Markup.find(text.in, text.at, "--") + 2;
                text.expect('>');
            } else if (text.skip("<![")) {
                conditionalSection(depth);
            } else if (text.skip("<?")) {
                instruction();
            } else if (text.skip("<!")) {
                declaration();
            } else {
                return;
            }
        }
    }

    private void instruction() {
        require(!text.nameWithoutColon().equalsIgnoreCase("xml"));
        int end = Markup.find(text.in, text.at, "?>");
        require(end == text.at || XmlChars.isSpace(text.in[text.at]));
        text.at = end + 2;
    }

    private void conditionalSection(int depth) {
        require(text.isExternal);
        text.space();
        String keyword = text.name();
        text.endDeclaration('[');
        if (keyword.equals("INCLUDE")) {
            declarations(depth + 1);
            require(text.skip("]]>"));
            return;
        }
        require(keyword.equals("IGNORE"));
        for (int open = 1; open > 0; ) {
            if (text.skip("<![")) {
                open++;
            } else if (text.skip("]]>")) {
                open--;
            } else {
                text.at = Markup.skipCharacter(text.in, text.at);
            }
        }
    }

    private void declaration() {
        String keyword = text.name();
        text.needSpace();
        switch (keyword) {
            case "ELEMENT" -> element();
            case "ATTLIST" -> attributeList();
            case "ENTITY" -> entity();
            case "NOTATION" -> {
                text.nameWithoutColon();
                text.needSpace();
                externalId(true);
            }
            default -> throw new Declined();
        }
        text.endDeclaration('>');
    }

    private void element() {
        Dtd.ElementType type = dtd.declare(text.name());
        require(!type.isDeclared);
        type.isDeclared = true;
        text.needSpace();
        if (text.skip("EMPTY") || text.skip("ANY")) {
            return;
        }
        text.expect('(');
        text.space();
        if (text.skip("#PCDATA")) {
            mixedContent();
        } else {
            type.hasOnlyElements = true;
            group(0);
        }
    }

    private void mixedContent() {
        boolean hasNames = false;
        for (text.space(); text.skip('|'); text.space()) {
            text.space();
            text.skipName();
            hasNames = true;
        }
        text.expect(')');
        require(text.skip('*') || !hasNames);
    }

    /** Reads from after the opening parenthesis of a choice or a sequence. */
    private void group(int depth) {
        require(depth < Dtd.DEEPEST);
        for (byte separator = 0; ; separator = text.in[text.at++]) {
            text.space();
            if (text.skip('(')) {
                group(depth + 1);
            } else {
                text.skipName();
                occurrence();
            }
            text.space();
            byte next = text.in[text.at];
            if (next == ')') {
                break;
            }
            require(separator == 0 ? next == '|' || next == ',' : next == separator);
        }
        text.at++;
        occurrence();
    }

    private void occurrence() {
        byte next = text.in[text.at];
        text.at += next == '?' || next == '*' || next == '+' ? 1 : 0;
    }

    private void attributeList() {
        Dtd.ElementType element = dtd.declare(text.name());
        while (text.space() && text.in[text.at] != '>') {
            String name = text.name();
            text.needSpace();
            Dtd.AttributeType type = attributeType();
            text.needSpace();
            InputBuffer value = text.skip("#IMPLIED") || text.skip("#REQUIRED") ? null : defaultValue(type);
            if (element.attributes.putIfAbsent(name, type) == null && value != null) {
                element.defaults.add(new Dtd.Default(Symbol.of(name), type, value));
            }
        }
    }

    private Dtd.AttributeType attributeType() {
        String keyword = text.in[text.at] == '(' ? "" : text.name();
        return switch (keyword) {
            case "CDATA" -> Dtd.AttributeType.CDATA;
            case "ID" -> Dtd.AttributeType.ID;
            case "IDREF", "IDREFS" -> Dtd.AttributeType.REFERENCE;
            case "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS" -> Dtd.AttributeType.TOKENS;
            case "", "NOTATION" -> enumeration(!keyword.isEmpty());
            default -> throw new Declined();
        };
    }

    private Dtd.AttributeType enumeration(boolean ofNames) {
        require(!ofNames || text.space());
        text.expect('(');
        do {
            text.space();
            text.at = ofNames ? Markup.skipAsciiName(text.in, text.at) : Markup.skipAsciiToken(text.in, text.at);
            text.space();
        } while (text.skip('|'));
        text.expect(')');
        return Dtd.AttributeType.TOKENS;
    }

    private InputBuffer defaultValue(Dtd.AttributeType type) {
        require(!text.skip("#FIXED") || text.space());
        int start = text.literal();
        InputBuffer written = InputBuffer.of(Markup.withLineFeeds(text.in, start, text.at - 1));
        InputBuffer value = InputBuffer.empty();
        dtd.expandValue(written.bytes, 0, written.length, 0, value);
        if (type != Dtd.AttributeType.CDATA) {
            value.length = Dtd.collapse(value.bytes, 0, value.length);
        }
        return value;
    }

    private void entity() {
        boolean isParameter = text.skip('%');
        require(!isParameter || text.space());
        String name = text.nameWithoutColon();
        text.needSpace();
        InputBuffer value = text.in[text.at] == '"' || text.in[text.at] == '\'' ? entityValue() : null;
        DtdText.Entity entity = value == null ? externalId(false) : new DtdText.Entity(value, null, "", "");
        if (isParameter) {
            text.declare(name, entity);
        } else {
            if (value != null) {
                value.append((byte) '<');
            }
            dtd.declareEntity(name, value);
        }
    }

    /** XML 1.0, 4.5. */
    private InputBuffer entityValue() {
        InputBuffer value = InputBuffer.empty();
        byte quote = text.in[text.at++];
        addToValue(value, quote);
        text.at++;
        return value;
    }

    private void addToValue(InputBuffer value, byte end) {
        for (byte next = text.in[text.at]; next != end; next = text.in[text.at]) {
            if (next == '%') {
                DtdText.Entity entity = text.reference();
                require(text.isExternal && entity.text() != null);
                text.enter(entity);
                addToValue(value, (byte) 0);
                text.leave();
            } else if (next == '&' && text.in[text.at + 1] == '#') {
                int character = Markup.reference(text.in, text.at);
                // The scanner would take it for a line end.
                require(character != '\r');
                value.appendCharacter(character);
                text.at = Markup.skipReference(text.in, text.at);
            } else if (next == '\r') {
                text.at += text.in[text.at + 1] == '\n' ? 2 : 1;
                value.append((byte) '\n');
            } else {
                require(next != '&' || text.in[Markup.skipAsciiName(text.in, text.at + 1)] == ';');
                for (int after = Markup.skipCharacter(text.in, text.at); text.at < after; text.at++) {
                    value.append(text.in[text.at]);
                }
            }
        }
    }

    private DtdText.Entity externalId(boolean ofNotation) {
        String publicId = null;
        if (text.skip("PUBLIC")) {
            text.needSpace();
            publicId = publicId();
            if (!text.space() || text.in[text.at] == '>') {
                require(ofNotation);
                return new DtdText.Entity(null, publicId, "", "");
            }
        } else {
            require(text.skip("SYSTEM") && text.space());
        }
        String systemId = quoted();
        require(systemId.indexOf('#') < 0 && systemId.equals(systemId.strip()));
        return new DtdText.Entity(null, publicId, systemId, text.baseUri);
    }

    private String publicId() {
        String id = quoted();
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            require((c < 0x80 && Character.isLetterOrDigit(c)) || PUBLIC_ID_MARKS.indexOf(c) >= 0);
        }
        return Whitespace.collapse(id);
    }

    private String quoted() {
        int start = text.literal();
        return new String(text.in, start, text.at - 1 - start, StandardCharsets.UTF_8);
    }
}
