package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Command lines that do the same under Sinter as under xsltproc. */
class XsltprocTest {
    private static final String XI = "xmlns:xi='http://www.w3.org/2001/XInclude'";

    record Case(String line, int status, String printed) {}

    @TempDir
    Path folder;

    private Shell shell;

    static Stream<Case> cases() {
        return Stream.of(
                new Case("~/s.xsl ~/a.xml - ~/a.xml", 0, "0:tu0:input0:tu"),
                new Case("--stringparam p it's ~/s.xsl ~/a.xml", 0, "it's:tu"),
                new Case("--stringparam p -o ~/s.xsl ~/a.xml", 0, "-o:tu"),
                new Case("-param p 'a' -nonet ~/s.xsl ~/a.xml", 0, "a:tu"),
                new Case("--param p -01.50 ~/s.xsl ~/a.xml", 0, "-1.5:tu"),
                new Case("--param p false() ~/s.xsl ~/a.xml", 0, "false:tu"),
                new Case("--param p 'a'='b' ~/s.xsl ~/a.xml", 0, "false:tu"),
                new Case("--param p a/b ~/s.xsl ~/a.xml", 0, "u:tu"),
                new Case("--param p count(//*)+'1' ~/s.xsl ~/a.xml", 0, "3:tu"),
                new Case("--param p (( ~/s.xsl ~/a.xml", 10, ""),
                new Case("--noout ~/s.xsl ~/a.xml", 0, ""),
                new Case("--noout ~/s.xsl", 0, ""),
                new Case("~/s.xsl file://~/a.xml", 0, "0:tu"),
                new Case("~/styled.xml", 0, "0:styled"),
                new Case("~/none.xsl ~/a.xml", 4, ""),
                new Case("~/bad.xml ~/a.xml", 4, ""),
                new Case("~/a.xml ~/s.xsl", 5, ""),
                new Case("~/wrong.xsl ~/a.xml", 5, ""),
                new Case("~/imports.xsl ~/a.xml", 5, ""),
                new Case("~/s.xsl ~/bad.xml ~/a.xml", 6, "0:tu"),
                new Case("~/s.xsl ~/none.xml", 6, ""),
                new Case("~/stops.xsl ~/a.xml", 10, ""),
                new Case("-o ~/a.xml/out ~/s.xsl ~/a.xml", 11, ""),
                new Case("--maxdepth 100 ~/deep.xsl ~/a.xml", 10, ""),
                new Case("--maxdepth 1000 ~/deep.xsl ~/a.xml", 0, "deep"),
                new Case("--path ~/nowhere:~/lib ~/imports.xsl ~/a.xml", 0, "library"),
                new Case("--path ~/lib library.xsl ~/a.xml", 0, "library"),
                new Case("--path ~/lib ~/default.xsl ~/typed.xml", 0, "preset"),
                new Case("--novalid --path ~/lib ~/default.xsl ~/typed.xml", 0, ""),
                new Case("~/default.xsl ~/typed.xml", 0, ""),
                new Case("--nonet ~/default.xsl ~/public.xml", 0, "preset"),
                new Case("--nonet ~/rewritten.xsl ~/a.xml", 0, "library"),
                new Case("--nonet test://styles/library.xsl ~/a.xml", 0, "library"),
                new Case("--nonet --catalogs ~/default.xsl ~/sgml.xml", 0, "preset"),
                new Case("~/outline.xsl ~/whole.xml", 0, "(book(xi:include href=parts/one.xml))"),
                new Case(
                        "--xinclude ~/outline.xsl ~/whole.xml",
                        0,
                        "(book(one xml:base=parts/one.xml(two(p xml:id=x:1)(p:2))))"),
                new Case(
                        "--xinclude ~/outline.xsl ~/pointers.xml",
                        0,
                        "(book(p xml:id=x xml:base=parts/two.xml:1)(p xml:base=parts/two.xml:2):12(own)(own))"),
                new Case(
                        "--xinclude ~/outline.xsl ~/mixed.xml", 0, "(book@urn:d(a:t(b:u)):1 < 2(f:f@urn:f(a:t(b:u))))"),
                new Case("--xinclude ~/reads.xsl ~/a.xml", 0, "12"),
                new Case("--xinclude ~/s.xsl ~/missing.xml", 6, ""),
                new Case("--xincludestyle ~/includes.xsl ~/a.xml", 0, "library"));
    }

    @BeforeEach
    void writeFiles() {
        shell = new Shell(folder);
        shell.write("a.xml", "<a>t<b>u</b></a>");
        shell.write("bad.xml", "<a>");
        shell.write("styled.xml", "<?xml-stylesheet type='text/xsl' href='s.xsl'?><a>styled</a>");
        shell.stylesheet("s.xsl", "<xsl:param name='p' select='0'/>" + printing("concat($p, \":\", .)"));
        shell.stylesheet("wrong.xsl", printing("(("));
        shell.stylesheet("stops.xsl", "<xsl:template match='/'><xsl:message terminate='yes'/></xsl:template>");
        shell.stylesheet("deep.xsl", """
                <xsl:template match='/' name='t'><xsl:param name='n' select='200'/>
                  <xsl:if test='$n = 0'>deep</xsl:if>
                  <xsl:if test='$n > 0'>
                    <xsl:call-template name='t'><xsl:with-param name='n' select='$n - 1'/></xsl:call-template>
                  </xsl:if>
                </xsl:template>""");
        writeLibrary();
        writeInclusions();
    }

    private void writeLibrary() {
        shell.stylesheet("lib/library.xsl", printing("\"library\""));
        shell.stylesheet("imports.xsl", "<xsl:import href='any/library.xsl'/>");
        shell.stylesheet("rewritten.xsl", "<xsl:import href='test://styles/library.xsl'/>");
        shell.stylesheet("default.xsl", printing("a/@b"));
        shell.write("lib/a.dtd", "<!ATTLIST a b CDATA 'preset'>");
        shell.write("typed.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a/>");
        shell.write("public.xml", "<!DOCTYPE a PUBLIC '-//Test//DTD A//EN' 'test://types/a.dtd'><a/>");
        shell.write("sgml.xml", "<!DOCTYPE a PUBLIC '-//Old//DTD A//EN' 'none.dtd'><a/>");
        shell.write("old.cat", "-- PUBLIC 'a' 'b' --\nOVERRIDE YES\nPUBLIC \"-//Old//DTD A//EN\" lib/a.dtd\n");
        catalog(
                "catalog.xml",
                "<delegatePublic publicIdStartString='-//Test' catalog='lib/catalog.xml'/><nextCatalog catalog='next.xml'/>");
        catalog("lib/catalog.xml", "<public publicId='-//Test//DTD A//EN' uri='a.dtd'/>");
        catalog(
                "next.xml",
                "<rewriteURI uriStartString='test:' rewritePrefix='wrong/'/><rewriteURI uriStartString='test://styles/' rewritePrefix='lib/'/>");
        shell.variables.put("XML_CATALOG_FILES", shell.expand("~/catalog.xml"));
        shell.variables.put("SGML_CATALOG_FILES", shell.expand("~/old.cat"));
    }

    private void writeInclusions() {
        shell.stylesheet("outline.xsl", """
                <xsl:template match='*'>(<xsl:value-of select='name()'/>
                  <xsl:if test='namespace-uri() and local-name() != "include"'>@<xsl:value-of select='namespace-uri()'/></xsl:if>
                  <xsl:for-each select='@*'><xsl:value-of select='concat(" ", name(), "=", .)'/></xsl:for-each>
                  <xsl:apply-templates/>)</xsl:template>
                <xsl:template match='text()'>:<xsl:value-of select='.'/></xsl:template>""");
        shell.stylesheet("reads.xsl", printing("document(\"whole.xml\")"));
        shell.stylesheet("includes.xsl", "<xi:include " + XI + " href='lib/library.xsl' xpointer='element(/1/1)'/>");
        shell.write("whole.xml", "<book " + XI + "><xi:include href='parts/one.xml'/></book>");
        shell.write("parts/one.xml", "<one " + XI + "><xi:include href='two.xml'/></one>");
        shell.write("parts/two.xml", "<two><p xml:id='x'>1</p><p>2</p></two>");
        shell.write("text.txt", "1 < 2");
        shell.write(
                "pointers.xml",
                "<book " + XI + "><xi:include href='parts/two.xml' xpointer='x'/>"
                        + "<xi:include href='parts/two.xml' xpointer='element(y)element(/1/2)'/>"
                        + "<xi:include href='parts/two.xml' xpointer='xpointer(//p/text())'/><own/><xi:include xpointer='xpointer(/book/own)'/></book>");
        shell.write(
                "mixed.xml",
                "<book xmlns='urn:d' " + XI + "><xi:include href='a.xml'><xi:fallback>no</xi:fallback></xi:include>"
                        + "<xi:include href='text.txt' parse='text'/>"
                        + "<xi:include href='none.xml' xmlns:f='urn:f'>no<xi:fallback><f:f><xi:include href='a.xml'/></f:f></xi:fallback></xi:include></book>");
        shell.write("missing.xml", "<book " + XI + ">\n<xi:include href='none.xml'/></book>");
        shell.write("loop.xml", "<book " + XI + "><xi:include href='loop2.xml'/></book>");
        shell.write("loop2.xml", "<book " + XI + "><xi:include href='loop.xml'/></book>");
    }

    private void catalog(String name, String entries) {
        shell.write(name, "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>");
    }

    private static String printing(String expression) {
        return "<xsl:template match='/'><xsl:value-of select='" + expression + "'/></xsl:template>";
    }

    @ParameterizedTest
    @MethodSource("cases")
    void sinterDoes(Case expected) {
        assertThat(new Case(expected.line, shell.sinter(expected.line), shell.printed()))
                .as(shell.errors())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void xsltprocDoesTheSame(Case expected) throws IOException, InterruptedException {
        assumeTrue(Shell.has("xsltproc"), "xsltproc is not installed");
        ProcessBuilder command = new ProcessBuilder(shell.words("xsltproc " + expected.line));
        command.environment().putAll(shell.variables);
        shell.write("input", "<a>input</a>");
        Process process = command.redirectInput(folder.resolve("input").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(new Case(expected.line, process.waitFor(), printed)).isEqualTo(expected);
    }

    @Test
    void noArgumentHasAStatusOfItsOwn() {
        assertThat(shell.sinter("")).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--html", "--encoding", "-v", "--repeat", "--huge", "--nowrite", "--writesubtree"})
    void anOptionThatSinterLacksIsRefusedByName(String option) {
        assertThat(shell.sinter(option + " ~/s.xsl ~/a.xml")).isEqualTo(3);
        assertThat(shell.errors()).startsWith("sinter: Sinter lacks xsltproc's option " + option + "; ");
    }

    @Test
    void messagesNameTheCause() {
        shell.sinter("~/a.xml ~/s.xsl");
        assertThat(shell.errors()).contains("not a stylesheet", "swapped");
        shell.sinter("--xinclude ~/s.xsl ~/missing.xml");
        assertThat(shell.errors())
                .startsWith("missing.xml:2: error FODC0002: xi:include fails")
                .contains("none.xml: no such file");
        shell.sinter("--xinclude ~/s.xsl ~/loop.xml");
        assertThat(shell.errors()).contains("loop.xml includes itself");
        shell.sinter("~/s.xsl other://far/a.xml");
        assertThat(shell.errors()).contains("SNTR0003", "by a catalog or --path");
        shell.sinter("~/s.xsl ~/typed.xml");
        assertThat(shell.errors()).contains("warning", "the DTD is skipped", "a.dtd: no such file");
    }

    @Test
    void aCatalogThatIsNoLocalFileIsSkippedAndALoopOfCatalogsEnds() {
        catalog(
                "catalog.xml",
                "<nextCatalog catalog='test://far/catalog.xml'/><nextCatalog catalog='catalog.xml'/><nextCatalog catalog='next.xml'/>");

        assertThat(shell.sinter("~/rewritten.xsl ~/a.xml")).isZero();
        assertThat(shell.errors()).contains("test://far/catalog.xml is skipped").hasLineCount(1);
    }

    @Test
    void aJarTakesAlongWhatACatalogFound() {
        shell.write("lib/words.dtd", "<!ENTITY word 'own '>");
        shell.write(
                "own.xsl",
                "<!DOCTYPE s SYSTEM 'test://styles/words.dtd'><stylesheet version='1.0' xmlns='" + Name.XSLT_URI + "'>"
                        + "<import href='test://styles/library.xsl'/><template match='/'>&word;<apply-imports/></template></stylesheet>");
        assertThat(shell.sinter("compile -o ~/out.jar ~/own.xsl"))
                .as(shell.errors())
                .isZero();
        shell.variables.put("XML_CATALOG_FILES", "");

        assertThat(shell.sinter("~/out.jar ~/a.xml")).isZero();
        assertThat(shell.printed()).isEqualTo("own library");
    }

    @Test
    void timingAndTheTraceGoToTheErrorStream() {
        assertThat(shell.sinter("--timing --load-trace ~/rewritten.xsl ~/a.xml"))
                .isZero();
        assertThat(shell.errors())
                .containsSubsequence("library.xsl", "Compiling rewritten.xsl took ", "Transforming a.xml took ");
    }
}
