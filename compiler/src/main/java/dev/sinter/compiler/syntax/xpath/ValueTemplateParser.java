package dev.sinter.compiler.syntax.xpath;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.StringValue;
import java.util.ArrayList;
import java.util.List;

/** Parses attribute and text value templates (XSLT 3.0, 5.6). */
public final class ValueTemplateParser {
    private final Snippet snippet;
    private final Site site;
    private final List<XPath> parts = new ArrayList<>();
    private final StringBuilder fixed = new StringBuilder();

    private ValueTemplateParser(Snippet snippet) {
        this.snippet = snippet;
        this.site = snippet.siteAt(0);
    }

    public static ValueTemplate parse(Snippet snippet) {
        return new ValueTemplateParser(snippet).template();
    }

    private ValueTemplate template() {
        String text = snippet.text();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (text.startsWith("{{", at) || text.startsWith("}}", at)) {
                fixed.append(c);
                at += 2;
            } else if (c == '{') {
                at = variablePart(at) + 1;
            } else if (c == '}') {
                throw snippet.siteAt(at).error("XTSE0370", "this '}' closes nothing; write '}}' for the character");
            } else {
                fixed.append(c);
                at++;
            }
        }
        endFixedPart();
        return new ValueTemplate(site, List.copyOf(parts));
    }

    /** Returns the offset of the closing bracket. */
    private int variablePart(int open) {
        if (snippet.text().indexOf('}', open) < 0) {
            throw unclosed(open);
        }
        Tokens tokens = new Tokens(snippet, open + 1);
        if (!tokens.at("}")) {
            endFixedPart();
            parts.add(new XPathParser(tokens).expression());
        }
        if (!tokens.at("}")) {
            throw tokens.peek().type() == Token.Type.END ? unclosed(open) : tokens.expected("'}'");
        }
        return tokens.peek().start();
    }

    private SinterException unclosed(int open) {
        return snippet.siteAt(open).error("XTSE0350", "this '{' is never closed; write '{{' for the character");
    }

    private void endFixedPart() {
        if (!fixed.isEmpty()) {
            parts.add(new XPath.Literal(site, StringValue.of(fixed.toString())));
            fixed.setLength(0);
        }
    }
}
