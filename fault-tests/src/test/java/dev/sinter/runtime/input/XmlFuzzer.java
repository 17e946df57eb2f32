package dev.sinter.runtime.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.faults.Compilation;
import dev.sinter.faults.TreeListing;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.TreeBuilder;
import dev.sinter.runtime.tree.Vocabulary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * What the scanner accepts, the JDK's parser accepts too, as the same tree. Neither opens a file: every external entity is the
 * part of the input that follows a form feed.
 */
public final class XmlFuzzer {
    private XmlFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException, SAXException, ParserConfigurationException {
        String[] parts = new String(bytes, ISO_8859_1).split("\f", 2);
        byte[] xml = parts[0].getBytes(ISO_8859_1);
        byte[] entity = parts.length > 1 ? parts[1].getBytes(ISO_8859_1) : new byte[0];
        TreeBuilder builder = forest().sourceBuilder(0, 0);
        InputBuffer input = InputBuffer.of(new ByteArrayInputStream(xml));
        boolean isAccepted = XmlScanner.scan(
                input,
                false,
                (publicId, systemId, baseUri) -> systemId.matches("[a-z]+") ? new FileCopy("urn:entity", entity) : null,
                builder);
        input.giveBack();
        if (isAccepted && !misleadsJdk(new String(bytes, ISO_8859_1))) {
            List<String> scanned = TreeListing.of(builder.finish(Tree.Origin.NONE, 0));
            assertThat(scanned).isEqualTo(TreeListing.of(parsedByJdk(xml, entity)));
        }
    }

    /** The parser of JDK 17 drops a character above U+FFFF from the value of an entity. */
    private static boolean misleadsJdk(String bytes) {
        return bytes.contains("<!ENTITY") && bytes.chars().anyMatch(octet -> octet >= 0xF0);
    }

    private static Tree parsedByJdk(byte[] xml, byte[] entity) throws SAXException, ParserConfigurationException {
        XMLReader reader =
                SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        reader.setEntityResolver((publicId, systemId) -> new InputSource(new ByteArrayInputStream(entity)));
        return Compilation.NO_RESOURCES.parse(
                new SAXSource(reader, new InputSource(new ByteArrayInputStream(xml))), forest());
    }

    private static Forest forest() {
        return new Forest(Vocabulary.NONE, SpaceRules.NONE);
    }
}
