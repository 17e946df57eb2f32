package dev.sinter.compiler.jaxp;

import static dev.sinter.compiler.jaxp.Jaxp.COPY;
import static dev.sinter.compiler.jaxp.Jaxp.DECLARATION;
import static dev.sinter.compiler.jaxp.Jaxp.compile;
import static dev.sinter.compiler.jaxp.Jaxp.dom;
import static dev.sinter.compiler.jaxp.Jaxp.factory;
import static dev.sinter.compiler.jaxp.Jaxp.identity;
import static dev.sinter.compiler.jaxp.Jaxp.input;
import static dev.sinter.compiler.jaxp.Jaxp.reader;
import static dev.sinter.compiler.jaxp.Jaxp.rootRule;
import static dev.sinter.compiler.jaxp.Jaxp.run;
import static dev.sinter.compiler.jaxp.Jaxp.stylesheet;
import static dev.sinter.compiler.jaxp.Jaxp.xml;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class SourcesAndResultsTest {
    private static final String XML = "<!--top--><a xmlns=\"u\" xmlns:p=\"v\" p:b=\"c\">x&amp;<!--d--><?e f?>"
            + "<p:g xmlns=\"\" xml:lang=\"en\"><h>y</h></p:g></a>";
    private static final XMLInputFactory STAX = XMLInputFactory.newDefaultFactory();

    private static List<Source> everyKind(String text) throws Exception {
        return List.of(
                xml(text),
                new SAXSource(input(text)),
                new SAXSource(reader(true), input(text)),
                new SAXSource(reader(false), input(text)),
                new DOMSource(dom(text, true)),
                new DOMSource(dom(text, false)),
                new StAXSource(stream(text)),
                new StAXSource(STAX.createXMLEventReader(new StringReader(text))));
    }

    private static XMLStreamReader stream(String text) throws Exception {
        return STAX.createXMLStreamReader(new StringReader(text));
    }

    @Test
    void everyKindOfSourceGivesTheSameDocument() throws Exception {
        for (Transformer transformer : List.of(identity(), compile(COPY).newTransformer())) {
            for (Source source : everyKind(XML)) {
                assertThat(run(transformer, source)).isEqualTo(XML);
            }
        }
    }

    @Test
    void everyKindOfSourceCanBeAStylesheetOrComeFromAResolver() throws Exception {
        String module = stylesheet(rootRule("<xsl:copy-of select=\"document('d.xml')\"/>"));
        Iterator<Source> documents = everyKind(XML).iterator();
        Iterator<Source> imported = everyKind(module).iterator();
        for (Source principal :
                everyKind(stylesheet("").replace("<xsl:output", "<xsl:import href='m.xsl'/><xsl:output"))) {
            TransformerFactory factory = factory();
            factory.setURIResolver((href, base) -> (href.equals("m.xsl") ? imported : documents).next());
            assertThat(run(factory.newTemplates(principal), "<a/>")).isEqualTo(XML);
        }
    }

    @Test
    void everyKindOfResultGetsTheSameDocument() throws Exception {
        XMLOutputFactory writers = XMLOutputFactory.newDefaultFactory();
        for (Transformer transformer : List.of(identity(), compile(COPY).newTransformer())) {
            transformer.setOutputProperty("omit-xml-declaration", "no");
            List<StringWriter> texts = List.of(new StringWriter(), new StringWriter(), new StringWriter());
            TransformerHandler jdk =
                    ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
            jdk.setResult(new StreamResult(texts.get(0)));
            DOMResult dom = new DOMResult();
            transformer.transform(xml(XML), dom);
            transformer.transform(xml(XML), new SAXResult(jdk));
            transformer.transform(xml(XML), new StAXResult(writers.createXMLStreamWriter(texts.get(1))));
            transformer.transform(xml(XML), new StAXResult(writers.createXMLEventWriter(texts.get(2))));

            assertThat(dom.getNode().isEqualNode(dom(XML, true))).isTrue();
            for (StringWriter text : texts) {
                assertThat(text.toString()).startsWith("<?xml");
                assertThat(run(identity(), xml(text.toString()))).isEqualTo(XML);
            }
        }
    }

    @Test
    void aStaxReaderGivesOneRecordAfterAnother() throws Exception {
        String records = "<all xmlns:p='u' xmlns:t='v'><p:r type='t:x'/><p:r>2</p:r></all>";
        XMLStreamReader stream = stream(records);
        stream.nextTag();
        stream.nextTag();
        XMLEventReader events = STAX.createXMLEventReader(new StringReader(records));
        events.nextEvent();
        events.nextEvent();
        for (String record : List.of("<p:r xmlns:t=\"v\" xmlns:p=\"u\" type=\"t:x\"/>", "<p:r xmlns:p=\"u\">2</p:r>")) {
            assertThat(run(identity(), new StAXSource(stream))).isEqualTo(record);
            assertThat(run(identity(), new StAXSource(events))).isEqualTo(record);
        }
        assertThat(stream.isEndElement() && events.peek().isEndElement()).isTrue();
    }

    @Test
    void aStaxSourceFailsAtItsLineAndCannotBeReadTwice() throws Exception {
        assertThatThrownBy(() -> run(identity(), new StAXSource(stream("<a>\n</b>"))))
                .isInstanceOfSatisfying(
                        TransformerException.class,
                        error -> assertThat(error.getLocator().getLineNumber()).isEqualTo(2));
        Source source = new StAXSource(stream("<a/>"));
        run(identity(), source);
        assertThatThrownBy(() -> run(identity(), source)).hasMessageContaining("read already");
    }

    @Test
    void withoutADeclarationAStaxResultIsAPartOfTheCallersDocument() throws Exception {
        StringWriter text = new StringWriter();
        XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        writer.writeStartElement("all");
        identity().transform(xml("<a>1</a>"), new StAXResult(writer));
        identity().transform(xml("<a><![CDATA[2]]></a>"), new StAXResult(writer));
        writer.writeEndElement();
        writer.flush();
        assertThat(text).hasToString("<all><a>1</a><a><![CDATA[2]]></a></all>");
    }

    @Test
    void anInnerElementOfADomWithoutNamespacesTakesThoseOfItsAncestors() throws Exception {
        var inner = dom("<a xmlns='d' xmlns:p='u'><b><p:c p:x='1'><e/></p:c></b></a>", false)
                .getElementsByTagName("p:c")
                .item(0);
        Templates names = compile(rootRule(
                "<xsl:for-each select='//* | //@*'>[<xsl:value-of select='namespace-uri()'/>]</xsl:for-each>"));
        assertThat(run(names.newTransformer(), new DOMSource(inner))).isEqualTo("[u][u][d]");
    }

    @Test
    void aDomResultGoesBeforeItsNextSibling() throws Exception {
        Element parent = dom("<p><first/><last/></p>", true).getDocumentElement();
        compile(rootRule("<new/>text"))
                .newTransformer()
                .transform(new DOMSource(dom("<a/>", true)), new DOMResult(parent, parent.getLastChild()));
        assertThat(run(identity(), new DOMSource(parent))).isEqualTo("<p><first/><new/>text<last/></p>");
    }

    @Test
    void anEmptySourceIsAnEmptyDocument() throws Exception {
        Transformer count =
                compile(rootRule("<xsl:value-of select='count(node())'/>")).newTransformer();
        for (Source empty : List.of(new StreamSource(), new SAXSource(), new DOMSource())) {
            assertThat(run(count, empty)).isEqualTo("0");
            assertThat(run(factory().newTransformer(), empty)).isEqualTo(DECLARATION);
        }
    }

    @Test
    void theIdentityKeepsWhatTheJdksKeeps(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("a.dtd"), "<!ELEMENT a (b)*><!--in the DTD-->");
        Path file = Files.writeString(
                folder.resolve("a.xml"),
                "<!--c--><!DOCTYPE a PUBLIC 'p' 'a.dtd' [<!ENTITY e 'x'>]><a> <b><![CDATA[<]]>&e;</b></a>");
        assertThat(run(identity(), new StreamSource(file.toFile())))
                .isEqualTo("<!--c--><!DOCTYPE a PUBLIC \"p\" \"a.dtd\"><a> <b><![CDATA[<]]>x</b></a>");
    }

    @Test
    void whatADomHoldsStaysWellFormed() throws Exception {
        var document = dom("<a/>", true);
        Element root = document.getDocumentElement();
        root.appendChild(document.createComment("-->"));
        root.appendChild(document.createCDATASection("]]>\u20ac"));
        root.setAttributeNS("u", "x", "1");
        Transformer identity = identity();
        identity.setOutputProperty("encoding", "US-ASCII");
        assertThat(run(identity, new DOMSource(document)))
                .isEqualTo("<a xmlns:ns0=\"u\" ns0:x=\"1\"><!--- ->--><![CDATA[]]]]><![CDATA[>]]>&#8364;</a>");
    }

    @Test
    void aStreamComesBeforeTheSystemIdOfItsResult(@TempDir Path folder) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StreamResult result = new StreamResult(folder.resolve("out.xml").toFile());
        result.setOutputStream(bytes);
        compile(COPY).newTransformer().transform(xml("<a/>"), result);
        assertThat(bytes).hasToString("<a/>");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLargeFileIsReplacedOnlyWhenItIsWhole(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("result 1.xml"), "old");
        Templates large = compile(rootRule("<r><xsl:for-each select='1 to 300000'><line/></xsl:for-each>"
                + "<xsl:if test='bad'><xsl:message terminate='yes'/></xsl:if></r>"));
        assertThatThrownBy(() -> large.newTransformer().transform(xml("<bad/>"), new StreamResult(file.toFile())))
                .hasMessageStartingWith("XTMM9000");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);

        large.newTransformer().transform(new DOMSource(), new StreamResult(file.toFile()));
        identity().transform(new StreamSource(file.toFile()), new StreamResult(file.toFile()));
        assertThat(file).hasSize(7 * 300_001);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void theIdentityKeepsXml11AndNamesWhosePrefixIsNotDeclared() throws Exception {
        String newer = "<?xml version=\"1.1\" encoding=\"UTF-8\"?><a>&#1;</a>";
        assertThat(run(factory().newTransformer(), xml(newer))).isEqualTo(newer);
        assertThat(run(factory().newTransformer(), new DOMSource(dom(newer, true))))
                .isEqualTo(newer);

        String part = "<a xmlns=\"u\"><p:b :d=\"2\" q:c=\"1\"/></a>";
        assertThat(run(identity(), new DOMSource(dom(part, false)))).isEqualTo(part);
        assertThatThrownBy(() -> run(compile(COPY).newTransformer(), new DOMSource(dom(part, false))))
                .hasMessageContaining("the prefix of p:b is not declared");
    }

    @Test
    void whatWasReadIsClosed() throws Exception {
        InputStream bytes = new BufferedInputStream(new ByteArrayInputStream("<a/>".getBytes(UTF_8)));
        StreamSource characters = xml("<a/>");
        run(identity(), new StreamSource(bytes));
        run(compile(COPY).newTransformer(), characters);
        assertThatThrownBy(bytes::read).hasMessageContaining("closed");
        assertThatThrownBy(characters.getReader()::read).hasMessageContaining("closed");
    }
}
