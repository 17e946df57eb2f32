package dev.sinter.compiler.jaxp;

import static dev.sinter.compiler.jaxp.Jaxp.COPY;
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

import com.sun.net.httpserver.HttpServer;
import dev.sinter.compiler.Stylesheets;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Result;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.XMLReader;

/** Every way to name a resource obeys the access policy. The network here is a server on the loopback interface. */
class TrustTest {
    private static final String WORD = "classified";
    private static final String REFUSED = "SNTR0003";
    private static final Map<String, String> FILES = Map.of(
            "d.xml", "<d>" + WORD + "</d>",
            "d.json", "\"" + WORD + "\"",
            "d.dtd", "<!ENTITY e '" + WORD + "'>",
            "list.xml", "<list><doc href='d.xml'/></list>",
            "m.xsl", stylesheet("<xsl:template name='xsl:initial-template' match='/'>" + WORD + "</xsl:template>"),
            "output.xml",
                    "<serialization-parameters xmlns='http://www.w3.org/2010/xslt-xquery-serialization'>"
                            + "<doctype-system value='" + WORD + "'/></serialization-parameters>");

    private final AtomicInteger requests = new AtomicInteger();
    private final TransformerFactory factory = factory();
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void offerTheFiles() throws IOException {
        factory.setErrorListener(new Ears());
        for (var file : FILES.entrySet()) {
            Stylesheets.write(folder.resolve("private").resolve(file.getKey()), file.getValue());
        }
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(FILES.getOrDefault(
                                        exchange.getRequestURI().getPath().substring(1), "")
                                .getBytes(UTF_8));
            }
        });
        server.start();
    }

    @AfterEach
    void stopTheServer() {
        server.stop(0);
    }

    private String local() {
        return folder.resolve("private").toUri().toString();
    }

    private String remote() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    private void secure() throws Exception {
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    }

    /** The result, or the error's message. In both texts, {@code @/} stands for the place. */
    private String outcome(String module, String document, String place) {
        try {
            Transformer transformer = factory.newTransformer(in("rules/main.xsl", module.replace("@/", place)));
            transformer.setErrorListener(new Ears());
            return run(transformer, in("inbox/in.xml", document.replace("@/", place)));
        } catch (TransformerException failure) {
            return failure.getMessage();
        }
    }

    private Source in(String file, String text) {
        return new StreamSource(
                new StringReader(text), folder.resolve(file).toUri().toString());
    }

    private static String printing(String expression) {
        return rootRule("<xsl:value-of select=\"" + expression + "\"/>");
    }

    private static String module(String declarations) {
        return "<xsl:stylesheet version='3.0' xmlns:xsl='" + Name.XSLT_URI + "'>" + declarations + "</xsl:stylesheet>";
    }

    static Stream<String> waysOfAStylesheet() {
        return Stream.concat(
                        Stream.of(
                                        "document('@/d.xml')",
                                        "doc('@/d.xml')",
                                        "doc#1('@/d.xml')",
                                        "unparsed-text('@/d.xml')",
                                        "unparsed-text-lines('@/d.xml')",
                                        "json-doc('@/d.json')",
                                        "collection('@/list.xml')",
                                        "uri-collection('@/list.xml') ! doc(.)",
                                        "transform(map{'stylesheet-location': '@/m.xsl'})?output",
                                        "transform(map{'stylesheet-text': '&lt;transform version=''3.0'' xmlns=''"
                                                + Name.XSLT_URI
                                                + "''>&lt;import href=''@/m.xsl''/>&lt;/transform>'})?output")
                                .map(TrustTest::printing),
                        Stream.of(
                                "<xsl:import href='@/m.xsl'/>",
                                "<xsl:include href='@/m.xsl'/>",
                                "<xsl:variable name='v' static='yes' select=\"string(doc('@/d.xml'))\"/>"
                                        + printing("$v"),
                                "<xsl:output parameter-document='@/output.xml'/>" + rootRule("<r/>"),
                                rootRule(
                                        "<xsl:result-document parameter-document='{\"@/output.xml\"}'><r/></xsl:result-document>"),
                                rootRule(
                                        "<xsl:source-document href='@/d.xml'><xsl:value-of select='.'/></xsl:source-document>"),
                                rootRule(
                                        "<xsl:source-document streamable='yes' href='@/d.xml'><xsl:value-of select='.'/></xsl:source-document>"),
                                rootRule("<xsl:evaluate xpath=\"'doc(''@/d.xml'')'\"/>"),
                                rootRule("<xsl:value-of xml:base='@/' select=\"doc('d.xml')\"/>"),
                                rootRule(
                                        "<xsl:merge><xsl:merge-source for-each-source=\"'@/d.xml'\" select='d'><xsl:merge-key select='.'/></xsl:merge-source>"
                                                + "<xsl:merge-action><xsl:value-of select='.'/></xsl:merge-action></xsl:merge>")))
                .map(TrustTest::module);
    }

    @ParameterizedTest
    @MethodSource("waysOfAStylesheet")
    void aStylesheetReadsLocalFilesAndTheNetworkOnlyIfThatIsAllowed(String module) {
        assertThat(outcome(module, "<a/>", local())).contains(WORD);
        assertThat(outcome(module, "<a/>", remote())).contains(REFUSED, "'http'", "ACCESS_EXTERNAL_STYLESHEET");
        assertThat(outcome(module, "<a/>", "jar:" + remote() + "a.jar!/")).contains(REFUSED);
        assertThat(requests).hasValue(0);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "http");
        assertThat(outcome(module, "<a/>", remote())).contains(WORD);
        assertThat(outcome(module, "<a/>", local())).contains(REFUSED);
    }

    @ParameterizedTest
    @MethodSource("waysOfAStylesheet")
    void underSecureProcessingItReadsOnlyThroughAResolver(String module) throws Exception {
        secure();
        assertThat(outcome(module, "<a/>", local())).contains(REFUSED).doesNotContain(WORD);
        factory.setURIResolver((href, base) -> xml(FILES.get(href.substring(href.lastIndexOf('/') + 1))));
        assertThat(outcome(module, "<a/>", remote())).contains(WORD);
        assertThat(requests).hasValue(0);
    }

    @Test
    void underSecureProcessingItCannotTellWhatExists() throws Exception {
        String probe = module(
                printing("doc-available('@/d.xml'), unparsed-text-available('@/d.xml'), stream-available('@/d.xml')"));
        String listing = module(printing("uri-collection('@/')"));
        assertThat(outcome(probe, "<a/>", local())).endsWith("true true true");
        assertThat(outcome(listing, "<a/>", local())).contains("d.json");
        secure();
        assertThat(outcome(probe, "<a/>", local())).endsWith("false false false");
        assertThat(outcome(listing, "<a/>", local())).contains(REFUSED).doesNotContain("d.json");
    }

    static Stream<String> waysOfADocument() {
        return Stream.of(
                "<!DOCTYPE a SYSTEM '@/d.dtd'><a>&e;</a>",
                "<!DOCTYPE a SYSTEM '@/d.dtd'><a b='&e;'/>",
                "<!DOCTYPE a [<!ENTITY % p SYSTEM '@/d.dtd'>%p;]><a>&e;</a>",
                "<!DOCTYPE a [<!ENTITY e SYSTEM '@/d.xml'>]><a>&e;</a>");
    }

    @ParameterizedTest
    @MethodSource("waysOfADocument")
    void aDocumentReadsOnlyItsOwnFolder(String document) throws Exception {
        String copy = module(COPY);
        Files.createDirectories(folder.resolve("inbox"));
        Files.createSymbolicLink(folder.resolve("inbox/link"), folder.resolve("private"));
        for (String place : List.of(local(), "../private/", "%2e%2e/private/", "link/", remote())) {
            assertThat(outcome(copy, document, place))
                    .as(place)
                    .contains("ACCESS_EXTERNAL_DTD")
                    .doesNotContain(WORD);
        }
        assertThat(requests).hasValue(0);
        Files.move(folder.resolve("private"), folder.resolve("inbox/below"));
        assertThat(outcome(copy, document, "below/")).contains(WORD);
        secure();
        assertThat(outcome(copy, document, "below/"))
                .contains("ACCESS_EXTERNAL_DTD")
                .doesNotContain(WORD);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "http");
        assertThat(outcome(copy, document, remote())).contains(WORD);
    }

    @ParameterizedTest
    @MethodSource("waysOfADocument")
    void soDoesOneThatAStylesheetOpensOrParses(String document) throws Exception {
        Stylesheets.write(folder.resolve("inbox/other.xml"), document.replace("@/", local()));
        assertThat(outcome(module(rootRule("<xsl:copy-of select=\"document('other.xml', /)\"/>")), "<a/>", ""))
                .contains("ACCESS_EXTERNAL_DTD")
                .doesNotContain(WORD);

        Files.createDirectories(folder.resolve("rules"));
        Files.move(folder.resolve("private"), folder.resolve("rules/below"));
        String parsing = module(rootRule("<xsl:copy-of select='parse-xml(.)'/>"));
        String nested = "<text><![CDATA[" + document + "]]></text>";
        assertThat(outcome(parsing, nested, "below/"))
                .contains("ACCESS_EXTERNAL_DTD")
                .doesNotContain(WORD);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        assertThat(outcome(parsing, nested, "below/")).contains(WORD);
    }

    @ParameterizedTest
    @MethodSource("waysOfADocument")
    void theIdentityAndACallersReaderAreNoWayAround(String document) throws Exception {
        for (String place : List.of(local(), remote())) {
            String text = document.replace("@/", place);
            for (Source source :
                    List.of(xml(text), new SAXSource(input(text)), new SAXSource(reader(true), input(text)))) {
                assertThat(copied(source)).doesNotContain(WORD);
            }
        }
        assertThat(requests).hasValue(0);
    }

    private static String copied(Source source) throws Exception {
        Transformer identity = identity();
        identity.setErrorListener(new Ears());
        try {
            return run(identity, source);
        } catch (TransformerException refusal) {
            assertThat(refusal).hasMessageContaining("ACCESS_EXTERNAL_DTD");
            return refusal.getMessage();
        }
    }

    @Test
    void xIncludeNeedsAReaderThatDoesItAndThenCountsAsAnEntity() throws Exception {
        String document = "<a><include xmlns='http://www.w3.org/2001/XInclude' href='" + local() + "d.xml'/></a>";
        assertThat(copied(xml(document))).contains("<include ").doesNotContain(WORD);
        XMLReader including = reader(true);
        including.setFeature("http://apache.org/xml/features/xinclude", true);
        assertThat(copied(new SAXSource(including, input(document)))).startsWith(REFUSED);
        assertThat(including.getEntityResolver()).isNull();
    }

    @Test
    void aStylesheetsOwnDtdIsLocal() throws Exception {
        String module = "<!DOCTYPE xsl:stylesheet SYSTEM '@/d.dtd'>" + module(rootRule("&e;"));
        assertThat(outcome(module, "<a/>", local())).contains(WORD);
        assertThat(outcome(module, "<a/>", remote())).contains("ACCESS_EXTERNAL_DTD");
        secure();
        assertThat(outcome(module, "<a/>", local()))
                .contains("ACCESS_EXTERNAL_DTD")
                .doesNotContain(WORD);
        assertThat(requests).hasValue(0);
    }

    @Test
    void neitherASourceNorItsInstructionReachesTheNetwork() {
        assertThatThrownBy(() -> run(identity(), new StreamSource(remote() + "d.xml")))
                .hasMessageStartingWith(REFUSED);
        assertThatThrownBy(() -> factory.newTemplates(new StreamSource(remote() + "m.xsl")))
                .hasMessageStartingWith(REFUSED);
        assertThatThrownBy(() -> factory.getAssociatedStylesheet(
                        xml("<?xml-stylesheet type='text/xsl' href='" + remote() + "m.xsl'?><a/>"), null, null, null))
                .hasMessageStartingWith(REFUSED);
        assertThat(requests).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xsl:result-document href='{$href}'>new</xsl:result-document>",
                "<e:document xmlns:e='http://exslt.org/common' xsl:extension-element-prefixes='e' href='{$href}'>new</e:document>",
                "<r:write xmlns:r='http://xml.apache.org/xalan/redirect' xsl:extension-element-prefixes='r' select='$href'>new</r:write>"
            })
    void secondaryResultsStayInTheOutputsFolder(String instruction) throws Exception {
        Path out = Files.createDirectories(folder.resolve("out"));
        Files.createSymbolicLink(out.resolve("link"), folder.resolve("private"));
        String module = module("<xsl:param name='href' select=\"'own.xml'\"/>" + rootRule(instruction));
        Result main = new StreamResult(out.resolve("main.xml").toFile());
        Transformer writer = factory.newTransformer(xml(module));
        writer.transform(xml("<a/>"), main);
        assertThat(out.resolve("own.xml")).content().endsWith("new");
        for (String place : List.of(local(), "../private/", "%2e%2e/private/", "link/", "../out-too/", remote())) {
            writer.setParameter("href", place + "d.xml");
            assertThatThrownBy(() -> writer.transform(xml("<a/>"), main))
                    .as(place)
                    .hasMessageStartingWith(REFUSED);
        }
        assertThat(folder.resolve("private/d.xml")).hasContent(FILES.get("d.xml"));
        secure();
        assertThatThrownBy(() -> factory.newTransformer(xml(module)).transform(xml("<a/>"), main))
                .hasMessageStartingWith(REFUSED);
        assertThat(requests).hasValue(0);
    }

    @Test
    void javaIsCalledOnlyIfThatIsEnabled() throws Exception {
        String call = "Q{xalan://java.lang.String}valueOf(Q{xalan://java.lang.Integer}toHexString(48879))";
        String inner = module(printing(call));
        List<String> ways = List.of(
                printing(call),
                "<xsl:variable name='v' static='yes' select='" + call + "'/>" + printing("$v"),
                printing("function-lookup(QName('xalan://java.lang.Integer', 'toHexString'), 1)(48879)"),
                printing("Q{http://exslt.org/dynamic}evaluate('" + call + "')"),
                rootRule("<xsl:evaluate xpath=\"'" + call + "'\"/>"),
                printing("transform(map{'stylesheet-text': string(.), 'source-node': .})?output"));
        String document = "<a><![CDATA[" + inner + "]]></a>";
        for (String way : ways) {
            assertThat(outcome(module(way), document, "")).as(way).doesNotContain("beef");
        }
        assertThat(outcome(inner, document, "")).contains("jdk.xml.enableExtensionFunctions");
        factory.setFeature("jdk.xml.enableExtensionFunctions", true);
        assertThat(outcome(inner, document, "")).endsWith("beef");
    }

    @Test
    void theEnvironmentAndTheJvmsPropertiesAreHidden() {
        String asking = printing(
                "'[' || environment-variable('PATH') || available-environment-variables() || system-property('java.home') || ']'");
        assertThat(outcome(module(asking), "<a/>", "")).endsWith("[]");
    }

    @Test
    void aParameterIsDataAndTextStaysText() throws Exception {
        String hostile = "'), doc('d.xml'), ('{1}\"]]>--></p><script>";
        Transformer transformer = compile(
                        "<xsl:param name='p'/>" + rootRule("<p title='{$p}'><xsl:value-of select='$p'/></p>"))
                .newTransformer();
        transformer.setParameter("p", hostile);
        for (String cdata : List.of("", "p")) {
            for (String method : List.of("xml", "xhtml")) {
                transformer.setOutputProperty("method", method);
                transformer.setOutputProperty("cdata-section-elements", cdata);
                var read = dom(run(transformer, xml("<a/>")), true).getDocumentElement();
                assertThat(List.of(read.getTextContent(), read.getAttribute("title")))
                        .containsOnly(hostile);
            }
        }
        transformer.setOutputProperty("method", "html");
        assertThat(run(transformer, xml("<a/>"))).contains("{1}&quot;]]>").contains("&lt;/p&gt;&lt;script&gt;</p>");
    }
}
