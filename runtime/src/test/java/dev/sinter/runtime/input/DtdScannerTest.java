package dev.sinter.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.xml.transform.sax.SAXSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** With a DTD too, the scanner must give the tree that the JDK's parser gives, or decline. */
class DtdScannerTest {
    private static final int ROUNDS = Integer.getInteger("sinter.rounds", 3000);
    private static final String MUTATIONS = "<>/&;%#\"'()|,*?![]- \na1";

    private static final String EXTERNAL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- modules --><?pi x?>
            <!ENTITY % inline "b|c">
            <!ENTITY % common 'id ID #IMPLIED kind (x|y) "  y"'>
            <!ENTITY % on "INCLUDE">
            <!ENTITY % mixed "(#PCDATA|%inline;)*">
            <![%on;[ <!ELEMENT a (p, (p|b)*)+> <![IGNORE[ <![ x ]]> <!junk> ]]> ]]>
            <!ELEMENT p %mixed;>
            <!ATTLIST p %common; to IDREFS #IMPLIED xmlns:n CDATA #FIXED "urn:n" n:v CDATA "&plain; &#38;">
            <!ATTLIST p kind CDATA "second">
            <!NOTATION gif PUBLIC "gif">
            <!ENTITY late "l&#233;t&#38;#60;">
            """;

    private static final String DOCUMENT = """
            <!DOCTYPE a PUBLIC "-//A//EN" "a.dtd" [
            <!ENTITY plain "x\r\ny">
            <!ENTITY marked "<b r='&plain;'>&late;</b><!--c-->z">
            <!ENTITY % more "<!ELEMENT c EMPTY>"> %more;
            ]>
            <a> <p id=" i " to="i  j"> 1&plain;2&marked;&amp; <c/> </p>
            <p kind="x" t=" &plain; "/> </a>""";

    @TempDir
    Path folder;

    private static String describe(Tree tree) {
        return Trees.describe(tree) + tree.elementWithId("i") + " " + tree.nextReference(0);
    }

    private String uri() {
        return folder.resolve("a.xml").toUri().toString();
    }

    private String scanned(String xml) {
        TreeBuilder builder = Trees.forest().sourceBuilder(0, 0);
        Entities files = new Entities(Resources.standard(), Resources.uriOf(uri()), false);
        return XmlScanner.scan(InputBuffer.of(xml), false, files, builder)
                ? describe(builder.finish(Tree.Origin.NONE, 0))
                : null;
    }

    private String parsed(String xml) throws SAXException {
        InputSource input = new InputSource(new StringReader(xml));
        input.setSystemId(uri());
        return describe(Resources.standard().parse(new SAXSource(new ParserLimits().reader(), input), Trees.forest()));
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length());
        int choice = random.nextInt(MUTATIONS.length());
        return text.substring(0, at)
                + MUTATIONS.substring(choice, choice + random.nextInt(2))
                + text.substring(at + random.nextInt(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ID", "IDREF", "IDREFS", "NMTOKEN", "NMTOKENS", "ENTITY", "(x|y)"})
    void onlyADefaultOfCdataKeepsItsLastSpaceWhicheverParserReadsIt(String type) throws SAXException {
        String xml = "<!DOCTYPE a [<!ATTLIST a t " + type + " 'x ' c CDATA 'x '>]><a/>";
        String expected = Trees.describe(Trees.parse("<a t='x' c='x '/>"));

        assertThat(scanned(xml)).startsWith(expected);
        assertThat(parsed(xml)).startsWith(expected);
    }

    @Test
    void takesEntitiesDefaultsTypesAndConditionalSections() throws Exception {
        Files.writeString(folder.resolve("a.dtd"), EXTERNAL);
        assertThat(scanned(DOCUMENT)).contains("[x y &]", "[i j]").isEqualTo(parsed(DOCUMENT));
    }

    @Test
    void anEntityKeepsCharactersBeyondTheBasicPlane() {
        assertThat(scanned("<!DOCTYPE a [<!ENTITY e 'x😇y'>]><a>&e;</a>"))
                .isNotNull()
                .isEqualTo(scanned("<a>x😇y</a>"));
    }

    @Test
    void whatItTakesOfMutatedTextTheJdkReadsAlike() throws Exception {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String dtd = round % 2 == 0 ? mutated(EXTERNAL, random) : EXTERNAL;
            String xml = round % 2 == 0 ? DOCUMENT : mutated(DOCUMENT, random);
            Files.writeString(folder.resolve("a.dtd"), dtd);
            String tree = scanned(xml);
            if (tree != null) {
                accepted++;
                assertThatCode(() -> assertThat(tree).isEqualTo(parsed(xml)))
                        .as(dtd + xml)
                        .doesNotThrowAnyException();
            }
        }
        assertThat(accepted).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>",
                "<!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</b></a>",
                "<!DOCTYPE a [<!ENTITY e '</a>'>]><a>&e;",
                "<!DOCTYPE a [<!ENTITY e '&#60;'>]><a b='&e;'/>",
                "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a>&e;</a>",
                "<!DOCTYPE a [<!ENTITY % t 'ANY'><!ELEMENT a %t;>]><a/>",
                "<!DOCTYPE a SYSTEM '../outside.dtd'><a/>",
                "<!DOCTYPE a><!DOCTYPE a><a/>"
            })
    void declines(String xml) {
        assertThat(scanned(xml)).isNull();
    }

    @Test
    void declinesAnExpansionThatGrowsWithoutMeasure() {
        StringBuilder xml = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 ''>");
        for (int level = 1; level < 12; level++) {
            xml.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
        }
        assertThat(scanned(xml + "]><a>&e11;</a>")).isNull();
    }
}
