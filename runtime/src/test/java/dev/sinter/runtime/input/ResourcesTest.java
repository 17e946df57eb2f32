package dev.sinter.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.ext.DefaultHandler2;

class ResourcesTest {
    @TempDir
    Path folder;

    private final List<SinterException> warnings = new ArrayList<>();
    private final Resources resources = Resources.standard().withWarnings(warnings::add);

    private StreamSource write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return new StreamSource(Files.writeString(file, text).toString());
    }

    private Tree parse(String name, String text) throws IOException {
        return resources.parse(write(name, text), Trees.forest());
    }

    @ParameterizedTest
    @CsvSource({
        "b c.xml, file:///a/x.xsl, file:/a/b%20c.xml",
        "../two.xsl, jar:file:/x.jar!/b/one.xsl, jar:file:/x.jar!/two.xsl",
        "'', file:/a/x.xsl#part, file:/a/x.xsl",
        "100%.xml, file:/a b/x.xsl, file:/a%20b/100%25.xml",
        "urn:x, file:/a/x.xsl, urn:x",
        "a.xml, '', a.xml"
    })
    void referencesResolveLeniently(String reference, String base, String expected) {
        assertThat(Resources.absolute(reference, base)).isEqualTo(expected);
    }

    /** Asks the policy alone, so nothing is opened even if it is wrong. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://host.invalid/a",
                "jar:http://host.invalid/a.jar!/a",
                "file://host.invalid/a",
                "FILE://host.invalid/a",
                "file:////host.invalid/a",
                "file:/%2Fhost.invalid/a",
                "jar:file://host.invalid/a.jar!/a"
            })
    void theNetworkIsRefused(String uri) {
        assertThat(AccessPolicy.STANDARD.refusalOfResource(uri)).contains("ACCESS_EXTERNAL_STYLESHEET");
        assertThat(AccessPolicy.STANDARD.refusalOfSource(uri)).isNotNull();
        assertThat(AccessPolicy.ANY_LOCAL_DTD.refusalOfEntity(uri, uri, true)).contains("ACCESS_EXTERNAL_DTD");
        assertThat(new AccessPolicy("all", null).refusalOfResource(uri)).isNull();
    }

    @Test
    void secureProcessingReadsOnlyThroughAResolver() throws IOException {
        String base = Resources.uriOf(write("a.xml", "<a/>"));
        Resources secure = resources.withPolicy(AccessPolicy.SECURE);
        assertThatThrownBy(() -> secure.resolve("a.xml", base, "FODC0002")).hasMessageStartingWith("SNTR0003");
        var source = secure.withResolver((href, from) -> new StreamSource(new StringReader("<b>x</b>")))
                .resolve("a.xml", base, "FODC0002");
        assertThat(secure.parse(source, Trees.forest()).string(0)).isEqualTo("x");
    }

    @Test
    void aJarEntryIsRead() throws IOException {
        Path jar = folder.resolve("a.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("two.xml"));
            zip.write("<a>two</a>".getBytes(StandardCharsets.UTF_8));
        }
        var source = resources.resolve("../two.xml", "jar:" + jar.toUri() + "!/b/one.xsl", "FODC0002");
        assertThat(resources.parse(source, Trees.forest()).string(0)).isEqualTo("two");
    }

    @Test
    void aDtdBesideTheDocumentGivesIdsDefaultsAndEntities() throws IOException {
        write("d/a.dtd", """
                <!-- no node --><!ATTLIST a k ID #IMPLIED d CDATA 'x'><!ENTITY e SYSTEM 'e.xml'>
                <!NOTATION n SYSTEM 'n'><!ENTITY u SYSTEM 'u.png' NDATA n>""");
        write("d/e.xml", "<b>text</b>");
        Tree tree = parse("a.xml", "<!DOCTYPE a SYSTEM 'd/a.dtd'><a k='one'>&e;</a>");
        assertThat(tree.elementWithId("one")).isEqualTo(1);
        assertThat(tree.string(tree.attribute(1, Name.of("d")))).isEqualTo("x");
        assertThat(tree.string(0)).isEqualTo("text");
        assertThat(tree.unparsedEntity("u").systemId()).endsWith("/d/u.png");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDtdElsewhereIsSkippedUnlessTheDocumentIsTrusted() throws IOException {
        write("a.dtd", "<!ENTITY e 'text'>");
        String doctype = "<!DOCTYPE a SYSTEM '../a.dtd'>";
        assertThat(parse("in/a.xml", doctype + "<a>x<!-- &e; --></a>").string(0))
                .isEqualTo("x");
        assertThat(warnings).singleElement().asString().contains("ACCESS_EXTERNAL_DTD");
        for (String element : List.of("<a>&e;</a>", "<a b='&e;'/>")) {
            assertThatThrownBy(() -> parse("in/a.xml", doctype + element)).hasMessageContaining("ACCESS_EXTERNAL_DTD");
        }
        StreamSource source = write("in/a.xml", doctype + "<a>&e;</a>");
        resources.parseModule(source, new DefaultHandler2());
        Tree tree = resources.withPolicy(AccessPolicy.ANY_LOCAL_DTD).parse(source, Trees.forest());
        assertThat(tree.string(0)).isEqualTo("text");
    }

    @Test
    void anEntityElsewhereIsRefusedEvenBehindALink() throws IOException {
        write("outside.txt", "text");
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("in")).resolve("link"), folder.resolve("outside.txt"));
        for (String name : List.of("../outside.txt", "%2E%2E/outside.txt", "link")) {
            assertThatThrownBy(() -> parse("in/a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM '" + name + "'>]><a>&e;</a>"))
                    .hasMessageStartingWith("SNTR0003");
        }
    }

    @Test
    void errorsAreLocated() {
        var error = catchThrowableOfType(SinterException.class, () -> parse("a b.xml", "<a>\n<b></a>"));
        assertThat(error.code()).isEqualTo("FODC0002");
        assertThat(error.location().line()).isEqualTo(2);
        assertThatThrownBy(() -> resources.parseModule(
                        new StreamSource(folder.resolve("none.xsl").toFile()), new DefaultHandler2()))
                .hasMessageStartingWith("XTSE0165")
                .hasMessageEndingWith("none.xsl: no such file");
        assertThatThrownBy(() -> resources.resolve("none.xsl", "", "XTSE0165")).hasMessageContaining("no system id");
    }

    @Test
    void anEndWithinTheDtdIsFoundBeforeTheParserPrintsIt() {
        for (String xml : List.of("<!DOCTYPE a [", "<!DOCTYPE a [<!ELEMENT ", "<!DOCTYPE a [<!ENTITY e 'x")) {
            assertThatThrownBy(() -> Trees.parse(xml)).hasMessage("FODC0002: the file ends within its DTD");
        }
        assertThat(Trees.parse("<!DOCTYPE a[<!ATTLIST a b (c) 'c'>]><a/>").size())
                .isEqualTo(3);
    }

    @Test
    void xml11IsRead() {
        assertThat(Trees.parse("<?xml version='1.1'?><a>&#1;</a>").string(0)).isEqualTo("\u0001");
    }

    @Test
    void anInnerDomElementWithoutNamespacesSeesItsAncestorsDeclarations() throws Exception {
        var dom = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(
                        new StringReader("<r xmlns:p='u'><p:a p:b='c'>x<d><e/></d><!--y--></p:a><z/></r>")));
        Tree tree = resources.parse(new DOMSource(dom.getDocumentElement().getFirstChild()), Trees.forest());
        assertThat(Trees.describe(tree))
                .isEqualTo(Trees.describe(Trees.parse("<p:a xmlns:p='u' p:b='c'>x<d><e/></d><!--y--></p:a>")));
    }
}
