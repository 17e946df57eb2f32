package dev.sinter.runtime.json;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Limit;
import dev.sinter.runtime.output.JsonWriter;
import dev.sinter.runtime.value.XmlChars;

/** Parses the JSON of RFC 7159. It is a loop, so no depth of nesting can overflow the stack. */
final class JsonParser {
    private static final int END = -1;

    private final String text;
    private final JsonOptions options;
    private final JsonHandler handler;

    /** The closing bracket of each open map and array. */
    private final StringBuilder open = new StringBuilder();

    private final int deepest = Limit.JSON_DEPTH.value();

    private int at;

    JsonParser(String text, JsonOptions options, JsonHandler handler) {
        this.text = text;
        this.options = options;
        this.handler = handler;
        this.at = text.startsWith("\uFEFF") ? 1 : 0;
    }

    void parse() {
        boolean isFirst = startValue();
        while (open.length() > 0) {
            char bracket = open.charAt(open.length() - 1);
            if (takeToken(bracket)) {
                close(bracket);
                isFirst = false;
            } else if (isFirst || takeToken(',')) {
                if (bracket == '}') {
                    key();
                }
                isFirst = startValue();
            } else {
                throw expected("',' or '" + bracket + "'");
            }
        }
        if (nextToken() != END) {
            throw expected("the end");
        }
    }

    private void close(char bracket) {
        open.setLength(open.length() - 1);
        if (bracket == '}') {
            handler.endMap();
        } else {
            handler.endArray();
        }
    }

    private void key() {
        if (!takeToken('"')) {
            throw expected("a key in double quotes");
        }
        handler.key(string());
        if (!takeToken(':')) {
            throw expected("':'");
        }
    }

    /** Says whether the value is a map or an array, of which only the bracket has been read. */
    private boolean startValue() {
        int first = nextToken();
        if (take('{')) {
            open.append('}');
            handler.startMap();
        } else if (take('[')) {
            open.append(']');
            handler.startArray();
        } else if (take('"')) {
            handler.string(string());
        } else if (first == '-' || isDigit(first)) {
            handler.number(number());
        } else if (take("true") || take("false")) {
            handler.truth(first == 't');
        } else if (take("null")) {
            handler.nothing();
        } else {
            throw expected("a value");
        }
        if (open.length() > deepest) {
            throw new Fault(Fault.LIMIT, Limit.JSON_DEPTH.refusal(deepest));
        }
        return first == '{' || first == '[';
    }

    private String number() {
        int start = at;
        take('-');
        if (!take('0')) {
            digits();
        }
        if (take('.')) {
            digits();
        }
        if (take('e') || take('E')) {
            if (!take('+')) {
                take('-');
            }
            digits();
        }
        return text.substring(start, at);
    }

    private void digits() {
        if (!isDigit(next())) {
            throw expected("a digit");
        }
        while (isDigit(next())) {
            at++;
        }
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Reads on from the opening quote. */
    private String string() {
        int start = at;
        while (next() != '"' && !JsonOptions.isSpecial(next())) {
            at++;
        }
        if (take('"')) {
            return text.substring(start, at - 1);
        }
        StringBuilder decoded = new StringBuilder().append(text, start, at);
        while (!take('"')) {
            int character = next();
            if (character < ' ') {
                throw expected(character == END ? "'\"'" : "an escape sequence for the control character");
            }
            int meant = character == '\\' ? JsonWriter.unescape(text, at) : character;
            if (meant < 0) {
                throw expected("a valid escape sequence");
            }
            decoded.append((char) meant);
            at += character == '\\' ? JsonWriter.escapeLength(text, at) : 1;
        }
        return options.represent(decoded);
    }

    private int next() {
        return at < text.length() ? text.charAt(at) : END;
    }

    private int nextToken() {
        while (XmlChars.isSpace(next())) {
            at++;
        }
        return next();
    }

    private boolean takeToken(char wanted) {
        nextToken();
        return take(wanted);
    }

    private boolean take(char wanted) {
        boolean isThere = next() == wanted;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private boolean take(String word) {
        boolean isThere = text.startsWith(word, at);
        at += isThere ? word.length() : 0;
        return isThere;
    }

    private Fault expected(String what) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < at; i++) {
            if (text.charAt(i) == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        return new Fault(
                "FOJS0001", "the JSON text needs " + what + " at line " + line + ", column " + (at - lineStart + 1));
    }
}
