package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cursor over tokens, with the two tokens of lookahead that XPath needs. */
final class Tokens {
    private final Snippet snippet;
    private Lexer lexer;
    private Token current;
    private @Nullable Token following;

    Tokens(Snippet snippet, int start) {
        this.snippet = snippet;
        this.lexer = new Lexer(snippet, start);
        this.current = lexer.next();
    }

    boolean isLenient() {
        return snippet.lenient();
    }

    String defaultElementUri() {
        return snippet.site().defaultElementUri();
    }

    Token peek() {
        return current;
    }

    Token peekSecond() {
        if (following == null) {
            following = lexer.next();
        }
        return following;
    }

    /** The site of the current token. */
    Site site() {
        return snippet.siteAt(current.start());
    }

    Token take() {
        Token taken = current;
        current = peekSecond();
        following = null;
        return taken;
    }

    /** Where only an NCName can stand, a colon after it belongs to a map's entry: <code>map{$m?a:b}</code>. */
    void splitAtColon() {
        int colon = current.text().indexOf(':');
        if (current.type() == Token.Type.NAME && colon > 0 && !current.text().startsWith("Q{")) {
            lexer = new Lexer(snippet, current.start() + colon);
            current = new Token(Token.Type.NAME, current.text().substring(0, colon), current.start());
            following = null;
        }
    }

    boolean at(String word) {
        return current.is(word);
    }

    boolean at(String first, String second) {
        return current.is(first) && peekSecond().is(second);
    }

    boolean accept(String word) {
        boolean found = at(word);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    void expectEnd() {
        if (current.type() != Token.Type.END) {
            throw site().error(Lexer.SYNTAX_ERROR, "unexpected " + current.describe());
        }
    }

    /** Reads members separated by commas, up to and including the closing symbol. */
    <T> List<T> listUntil(String close, Supplier<T> member) {
        List<T> members = new ArrayList<>();
        if (!at(close)) {
            do {
                members.add(member.get());
            } while (accept(","));
        }
        expect(close);
        return List.copyOf(members);
    }

    /** Reads a name, which without a prefix is in the given namespace. */
    Name name(String defaultUri) {
        if (current.type() != Token.Type.NAME) {
            throw expected("a name");
        }
        String text = current.text();
        int colon = text.indexOf(':');
        Name name;
        if (text.startsWith("Q{")) {
            name = new Name("", bracedUri(text), text.substring(text.indexOf('}') + 1));
        } else if (colon < 0) {
            name = new Name("", defaultUri, text);
        } else {
            name = new Name(text.substring(0, colon), uriOf(text.substring(0, colon)), text.substring(colon + 1));
        }
        take();
        return name;
    }

    Name variableName() {
        expect("$");
        return name("");
    }

    /** The URI of the current token, which starts with one in braces. */
    String bracedUri(String text) {
        String uri = Whitespace.collapse(text.substring(2, text.indexOf('}')));
        if (uri.equals(Name.XMLNS_URI)) {
            throw site().error("XQST0070", "no name may be in the namespace " + uri);
        }
        return uri;
    }

    String uriOf(String prefix) {
        String uri = snippet.site().namespaces().uriOf(prefix);
        if (uri == null) {
            throw site().error("XPST0081", "the prefix '" + prefix + "' is not declared");
        }
        return uri;
    }

    SinterException expected(String what) {
        return site().error(Lexer.SYNTAX_ERROR, "expected " + what + ", but found " + current.describe());
    }
}
