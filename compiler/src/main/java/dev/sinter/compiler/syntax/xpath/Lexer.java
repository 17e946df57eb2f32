package dev.sinter.compiler.syntax.xpath;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.XmlChars;
import java.util.List;

/** Cuts text into tokens, one at a time, since what follows an expression in a value template is not XPath. */
final class Lexer {
    static final String SYNTAX_ERROR = "XPST0003";

    private static final List<String> PAIRS = List.of("//", "::", "..", ":=", "!=", "<=", ">=", "<<", ">>", "||", "=>");
    private static final String SINGLES = "/()[]{}@.,:*+-=<>|!?$#";

    private final Snippet snippet;
    private final String text;
    private int at;

    Lexer(Snippet snippet, int start) {
        this.snippet = snippet;
        this.text = snippet.text();
        this.at = start;
    }

    Token next() {
        skipSpaceAndComments();
        int start = at;
        if (at == text.length()) {
            return new Token(Token.Type.END, "", start);
        }
        char first = text.charAt(at);
        if (first == '"' || first == '\'') {
            return string(first);
        }
        if (isDigitAt(at) || (first == '.' && isDigitAt(at + 1))) {
            return number();
        }
        if (text.startsWith("Q{", at)) {
            return bracedName();
        }
        if (isNameStartAt(at)) {
            return name();
        }
        if (text.startsWith("*:", at) && isNameStartAt(at + 2)) {
            at += 2;
            skipNcName();
            return token(Token.Type.WILDCARD, start);
        }
        return symbol();
    }

    private void skipSpaceAndComments() {
        int depth = 0;
        int opened = at;
        while (at < text.length()) {
            if (text.startsWith("(:", at)) {
                opened = depth++ == 0 ? at : opened;
                at += 2;
            } else if (depth > 0 && text.startsWith(":)", at)) {
                depth--;
                at += 2;
            } else if (depth > 0 || XmlChars.isSpace(text.charAt(at))) {
                at++;
            } else {
                return;
            }
        }
        if (depth > 0) {
            throw error(opened, "this comment is never closed");
        }
    }

    private Token string(char quote) {
        int start = at;
        StringBuilder value = new StringBuilder();
        while (true) {
            int close = text.indexOf(quote, at + 1);
            if (close < 0) {
                throw error(start, "this string is never closed");
            }
            value.append(text, at + 1, close);
            at = close + 1;
            if (charAt(at) != quote) {
                return new Token(Token.Type.STRING, value.toString(), start);
            }
            value.append(quote);
        }
    }

    private Token number() {
        int start = at;
        Token.Type type = Token.Type.INTEGER;
        skipDigits();
        if (charAt(at) == '.') {
            type = Token.Type.DECIMAL;
            at++;
            skipDigits();
        }
        int exponent = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
        if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigitAt(exponent)) {
            type = Token.Type.DOUBLE;
            at = exponent;
            skipDigits();
        }
        if (isNameStartAt(at) && !snippet.lenient()) {
            throw error(at, "a space must separate a number from a name");
        }
        return token(type, start);
    }

    private Token name() {
        int start = at;
        skipNcName();
        if (text.startsWith(":*", at)) {
            at += 2;
            return token(Token.Type.WILDCARD, start);
        }
        if (charAt(at) == ':' && isNameStartAt(at + 1)) {
            at++;
            skipNcName();
        }
        return token(Token.Type.NAME, start);
    }

    private Token bracedName() {
        int start = at;
        int close = text.indexOf('}', at);
        if (close < 0 || text.lastIndexOf('{', close) != start + 1) {
            throw error(start, "expected a URI and '}' after 'Q{'");
        }
        at = close + 1;
        if (charAt(at) == '*') {
            at++;
            return token(Token.Type.WILDCARD, start);
        }
        if (!isNameStartAt(at)) {
            throw error(at, "expected a local name after '}'");
        }
        skipNcName();
        return token(Token.Type.NAME, start);
    }

    private Token symbol() {
        int start = at;
        for (String pair : PAIRS) {
            if (text.startsWith(pair, at)) {
                at += 2;
                return new Token(Token.Type.SYMBOL, pair, start);
            }
        }
        if (SINGLES.indexOf(text.charAt(at)) < 0) {
            throw error(at, "unexpected character '" + Character.toString(text.codePointAt(at)) + "'");
        }
        at++;
        return token(Token.Type.SYMBOL, start);
    }

    private void skipNcName() {
        while (at < text.length() && XmlChars.isNamePart(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
    }

    private void skipDigits() {
        while (isDigitAt(at)) {
            at++;
        }
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    private boolean isDigitAt(int index) {
        return charAt(index) >= '0' && charAt(index) <= '9';
    }

    private boolean isNameStartAt(int index) {
        return index < text.length() && XmlChars.isNameStart(text.codePointAt(index));
    }

    private Token token(Token.Type type, int start) {
        return new Token(type, text.substring(start, at), start);
    }

    private SinterException error(int offset, String description) {
        return snippet.siteAt(offset).error(SYNTAX_ERROR, description);
    }
}
