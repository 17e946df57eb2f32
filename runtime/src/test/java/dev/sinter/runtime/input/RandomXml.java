package dev.sinter.runtime.input;

import java.util.Random;

/** Makes small documents that are mostly well-formed, with all the syntax that the scanner knows. */
public final class RandomXml {
    private static final String[] NAMES = {
        "a",
        "b",
        "é",
        "seven77",
        "eight888",
        "nine-9.99",
        "p:a",
        "q:a",
        "fifteen-letters",
        "sixteen--letters",
        "p:a-name-of-more-than-three-words",
        "p:a-name-of-more-then-three-words",
        "名前",
        "xml:space",
        "xml:lang",
        "_x"
    };
    private static final String[] TEXT = {
        "x",
        "a longer run of plain text",
        " ",
        "\n    ",
        "\r\n",
        "\r",
        "\t",
        "&amp;",
        "&lt;",
        "&gt;",
        "&quot;",
        "&apos;",
        "&#10;",
        "&#xD;",
        "&#x1F607;",
        "&#0233;",
        "é",
        "日本語",
        "😇",
        ">",
        "]",
        "]]",
        "-",
        "?",
        "\u007f",
        "\u0085",
        "\u2028",
        "preserve",
        "default"
    };
    private static final String[] DECLARATIONS = {
        "",
        "",
        "\uFEFF",
        "<?xml version='1.0'?>",
        "<?xml version = \"1.0\" encoding='utf-8' standalone='no' ?>\n",
        "<?xml version='1.0' standalone='yes'?>"
    };

    private final Random random;
    private final StringBuilder xml = new StringBuilder();

    private RandomXml(Random random) {
        this.random = random;
    }

    public static String document(Random random) {
        RandomXml maker = new RandomXml(random);
        maker.xml.append(maker.any(DECLARATIONS)).append(maker.any("", "<!--c-->", "<?p?> "));
        maker.element(0);
        return maker.xml.append(maker.any("", "\n", "<?xml-p d?><!---->")).toString();
    }

    private void element(int depth) {
        String name = any(NAMES);
        xml.append('<').append(name);
        for (int i = random.nextInt(3); i > 0; i--) {
            String quote = any("'", "\"");
            xml.append(any(" ", "\n\t")).append(any(NAMES)).append(any("=", "=", " = "));
            xml.append(quote).append(text()).append(quote);
        }
        xml.append(
                depth == 0
                        ? " xmlns:p='u' xmlns:q='v'"
                        : any("", "", "", " ", " xmlns='u'", " xmlns=''", " xmlns:q='u'", " xmlns:p='&amp;'"));
        if (depth > 3 || random.nextInt(5) == 0) {
            xml.append("/>");
            return;
        }
        xml.append('>');
        for (int i = random.nextInt(5); i > 0; i--) {
            switch (random.nextInt(9)) {
                case 0 -> xml.append("<!--").append(text()).append(" -->");
                case 1 -> xml.append("<?b ").append(text()).append("?>");
                case 2 -> xml.append("<![CDATA[").append(text()).append("]]>");
                case 3, 4, 5 -> xml.append(text());
                default -> element(depth + 1);
            }
        }
        xml.append("</").append(name).append(any(">", ">", " >"));
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(4); i > 0; i--) {
            text.append(any(TEXT));
        }
        return text.toString();
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
