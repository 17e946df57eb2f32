package dev.sinter.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The scanner must give the tree that the JDK's parser gives, or decline. */
class XmlScannerTest {
    private static final int ROUNDS = Integer.getInteger("sinter.rounds", 5000);
    private static final byte[] MUTATIONS =
            "<>/&;#x\"'=!?-[]: \r\n\0\1a1\u0080\u00c0\u00ed\u00f5\u00ff".getBytes(StandardCharsets.ISO_8859_1);

    private final XMLReader reader = new ParserLimits().reader();

    XmlScannerTest() throws SAXException {}

    private static Forest forest(boolean strips) {
        var rules =
                new SpaceRules(List.of(new SpaceRules.Rule(null, "b", false), new SpaceRules.Rule(null, null, true)));
        List<Name> known = List.of(
                new Name("", "u", "a"),
                new Name("p", "v", "a"),
                Name.of("fifteen-letters"),
                Name.of("sixteen--letters"));
        return strips ? new Forest(new Vocabulary(known, true), rules) : Trees.forest();
    }

    private static String scanned(byte[] xml, boolean strips) throws IOException {
        TreeBuilder builder = forest(strips).sourceBuilder(0, 0);
        InputBuffer input = InputBuffer.of(new ByteArrayInputStream(xml));
        boolean accepted = XmlScanner.scan(input, false, (publicId, systemId, baseUri) -> null, builder);
        input.giveBack();
        return accepted ? Trees.describe(builder.finish(Tree.Origin.NONE, 0)) : null;
    }

    private String parsed(byte[] xml, boolean strips) {
        try {
            SAXSource source = new SAXSource(reader, new InputSource(new ByteArrayInputStream(xml)));
            return Trees.describe(Resources.standard().parse(source, forest(strips)));
        } catch (SinterException illFormed) {
            return null;
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void takesEveryWellFormedGeneratedDocumentAndNoOther() throws IOException {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String xml = RandomXml.document(random);
            String tree = scanned(utf8(xml), round % 2 == 0);
            assertThat(tree).as(xml).isEqualTo(parsed(utf8(xml), round % 2 == 0));
            accepted += tree == null ? 0 : 1;
        }
        assertThat(accepted).isBetween(ROUNDS / 2, ROUNDS - 1);
    }

    @Test
    void neverDisagreesOnAMutatedDocument() throws IOException {
        Random random = new Random(2);
        int accepted = 0;
        for (int round = 0; round < ROUNDS * 8; round++) {
            // The JDK has the narrower names of XML's fourth edition, so no mutation may make a name of newer letters.
            String document = RandomXml.document(random)
                    .replace("名前", "n")
                    .replace("é", "e")
                    .replace("日本語", "×→")
                    .replace("😇", Character.toString(0xF0001));
            byte[] xml = mutate(utf8(document), random);
            String tree = scanned(xml, false);
            if (tree != null) {
                assertThat(tree).as(new String(xml, StandardCharsets.UTF_8)).isEqualTo(parsed(xml, false));
                accepted++;
            }
        }
        assertThat(accepted).isGreaterThan(ROUNDS / 2);
    }

    private static byte[] mutate(byte[] xml, Random random) {
        int at = random.nextInt(xml.length);
        int kind = random.nextInt(7);
        if (kind == 0) {
            return Arrays.copyOf(xml, at);
        }
        int removed = kind <= 4 ? 1 : 0;
        int added = kind >= 3 ? 1 : 0;
        byte[] mutant = Arrays.copyOf(xml, xml.length - removed + added);
        System.arraycopy(xml, at + removed, mutant, at + added, xml.length - at - removed);
        if (added > 0) {
            mutant[at] = MUTATIONS[random.nextInt(MUTATIONS.length)];
        }
        return mutant;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "</a>",
                "<1/>",
                "<-a/>",
                "<>",
                "<a><a></a><ab></a></a>",
                "<a/><b/>",
                "<a/>x",
                "<a>]]></a>",
                "<a>&#0;</a>",
                "<a>&#xD800;</a>",
                "<a>&#xFFFE;</a>",
                "<a>&#4294967361;</a>",
                "<a>&#;</a>",
                "<a>\uFFFF</a>",
                "<a>&e;</a>",
                "<a b='1' b='2'/>",
                "<a b='1'c='2'/>",
                "<p:a/>",
                "<a xmlns:p=''/>",
                "<a xmlns:xml='u'/>",
                "<a xmlns:xmlns='u'/>",
                "<xmlns:a/>",
                "<a xmlns='http://www.w3.org/XML/1998/namespace'/>",
                "<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>",
                "<a xmlns:p='u' xmlns:q='u' p:b=''><a q:b='' p:b=''/></a>",
                "<a><!-- -- --></a>",
                "<a><?XML?></a>",
                " <?xml version='1.0'?><a/>",
                "<?xml version='1.1'?><a/>",
                "<!DOCTYPE a SYSTEM 'unread.dtd'><a/>",
                "<![CDATA[x]]><a/>",
                "<a></ab>",
                "<abcdefghi></abcdefghj>",
                "<?xml version='1.0' encoding='US-ASCII'?><a>é</a>"
            })
    void declines(String xml) throws IOException {
        assertThat(scanned(utf8(xml), false)).isNull();
    }

    @Test
    void takesLatin1() throws IOException {
        byte[] xml = "<?xml version='1.0' encoding='iso-8859-1'?><é>ÿ</é>".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(scanned(xml, false)).isNotNull().isEqualTo(parsed(xml, false));
    }

    @Test
    void takesManyNamesAndGreatDepth() throws IOException {
        String names = IntStream.range(0, 5000).mapToObj(i -> "<e" + i + "/>").collect(Collectors.joining());
        byte[] xml = utf8("<a>".repeat(5000) + names + "</a>".repeat(5000));
        assertThat(scanned(xml, false)).isNotNull().isEqualTo(parsed(xml, false));
    }

    @Test
    void aReaderIsAlreadyDecoded() {
        var source = new StreamSource(new StringReader("<?xml version='1.0' encoding='ISO-8859-1'?><a>é😇</a>"));
        assertThat(Resources.standard().parse(source, Trees.forest()).string(0)).isEqualTo("é😇");
    }

    @Test
    void everyCharacterThatItTakesInANameTheJdksParserTakesToo() throws IOException {
        for (char c = 0x80; c < 0xD800; c += (char) (c < 0x3100 ? 1 : 13)) {
            for (byte[] xml : List.of(utf8("<" + c + "/>"), utf8("<a" + c + "/>"))) {
                String tree = scanned(xml, false);
                assertThat(tree).isEqualTo(tree == null ? null : parsed(xml, false));
            }
        }
    }
}
