package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.Stylesheets;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.value.Name;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void theExampleRuns() {
        assertThat(sinter("-p", "title=Bill", "../examples/invoice.xsl", "../examples/invoice.xml"))
                .isZero();
        assertThat(printed()).contains("<h1>Bill 2041</h1>").containsSubsequence("820.00", "462.00", "194.70");
        assertThat(errors()).isEmpty();
    }

    @Test
    void eachSourceHasItsTurnEvenAfterOneFails() throws IOException {
        assertThat(sinter(stylesheet(""), file("a.xml", "<a>1</a>"), file("b.xml", "<a>\n<b></a>"), "-"))
                .isEqualTo(6);
        assertThat(printed()).isEqualTo("1input");
        assertThat(errors()).startsWith("b.xml:2:6: error FODC0002: ").contains("    2 | <b></a>");
    }

    @Test
    void aRunCanStartAtATemplateOrInAMode() throws IOException {
        String stylesheet = stylesheet("""
                <xsl:template name='t'>t</xsl:template>
                <xsl:template name='xsl:initial-template'>i</xsl:template>
                <xsl:template match='/' mode='m'>m</xsl:template>""");

        assertThat(List.of(
                        sinter("-o", "-", "-t", "t", stylesheet),
                        sinter(stylesheet),
                        sinter("--mode=m", stylesheet, "-")))
                .containsOnly(0);
        assertThat(printed()).isEqualTo("tim");
    }

    @Test
    void aMistakeIsShownInItsLine() throws IOException {
        assertThat(sinter(stylesheet("<xsl:variable name='v' select='strng(.)'/>"), "-"))
                .isEqualTo(5);
        assertThat(errors()).isEqualTo("""
                test.xsl:2:32: error XPST0017: no function strng#1; did you mean string#1?
                    2 | <xsl:variable name='v' select='strng(.)'/>
                      |                                ^^^^^
                """);
    }

    @Test
    void aMissingFileIsOneLine() throws IOException {
        assertThat(sinter(stylesheet(""), folder.resolve("none.xml").toString()))
                .isEqualTo(6);
        assertThat(errors()).startsWith("none.xml: error FODC0002: ").hasLineCount(1);
    }

    @Test
    void aFailedRunLeavesTheOutputFileAsItWas() throws IOException {
        String output = file("out.txt", "precious");
        String stylesheet =
                stylesheet("<xsl:template match='/'>new<xsl:message terminate='yes'>stop</xsl:message></xsl:template>");

        assertThat(sinter("-o", output, stylesheet, "-")).isEqualTo(10);
        assertThat(errors()).startsWith("test.xsl:2:28: error XTMM9000: ").contains("stop");
        assertThat(Path.of(output)).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.txt", "test.xsl");
    }

    @Test
    void theOutputMayReplaceTheSourceOrBeInANewFolder() throws IOException {
        String document = file("a.xml", "<a>text</a>");
        Path nested = folder.resolve("new/out.txt");

        assertThat(sinter("-o", nested.toString(), stylesheet(""), document)).isZero();
        assertThat(sinter("-o", document, stylesheet(""), document)).isZero();
        assertThat(nested).hasContent("text");
        assertThat(Path.of(document)).hasContent("text");
    }

    @Test
    void anOutputThatCannotBeWrittenIsAnError() throws IOException {
        assertThat(sinter("-o", file("file", "") + "/out", stylesheet(""), "-")).isEqualTo(11);
        assertThat(errors()).startsWith("sinter: error SNTR0004: ").hasLineCount(1);
    }

    @Test
    void theRehearsalCompilesAndSaysNothing() {
        PrintStream standard = System.err;
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        try {
            new Rehearsal().run();
        } finally {
            System.setErr(standard);
        }
        assertThat(errors()).isEmpty();
    }

    @Test
    void aSourceMayBeJson() throws IOException {
        String stylesheet = file(
                "json.xsl",
                Stylesheets.module("<xsl:template match='.'><xsl:value-of select='?name'/></xsl:template>"));

        assertThat(sinter(stylesheet, file("a.JSON", "{\"name\": \"tin\"}"))).isZero();
        assertThat(printed()).isEqualTo("tin");
        assertThat(sinter("--json", stylesheet, file("b.txt", "{"))).isEqualTo(6);
        assertThat(errors()).startsWith("b.txt").contains("FOJS0001");
        Path latin = Files.writeString(folder.resolve("c.json"), "\"é\"", StandardCharsets.ISO_8859_1);
        assertThat(sinter(stylesheet, latin.toString(), file("d.json", ""))).isEqualTo(6);
        assertThat(errors())
                .containsSubsequence("c.json", "not in UTF-8, as JSON must be", "d.json", "the file is empty");
    }

    @Test
    void aMisspeltParameterIsAWarning() throws IOException {
        assertThat(sinter("-p", "titel=a=b", stylesheet("<xsl:param name='title'/>"), "-"))
                .isZero();
        assertThat(errors()).contains("no parameter titel; did you mean title?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--strict",
                "--nonsense a.xsl",
                "-p novalue a.xsl",
                "-p garbled=\uFFFD a.xsl",
                "-t a -m b a.xsl",
                "--param a=b a.xsl a.xml",
                "a.xsl --stringparam a",
                "--jobs 0 a.xsl",
                "--maxdepth x a.xsl",
                "--watch a.xsl -",
                "completion csh",
                "explain a b",
                "explain --tree --bytecode a"
            })
    void wrongUsageHasItsOwnStatus(String arguments) {
        assertThat(sinter(arguments.split(" "))).isEqualTo(3);
        assertThat(errors()).contains("--help").hasLineCount(2);
    }

    @Test
    void explainListsATree() throws IOException {
        assertThat(sinter("explain", "--tree", file("a.xml", "<a b='1'>\n<!--c--></a>")))
                .isZero();
        assertThat(printed()).isEqualTo("""
                0  document-node
                1    element a
                2      attribute b "1"
                3      text "\\n"
                4      comment "c"
                """);
    }

    @Test
    void explainListsTheCoreOrTheBytecode() throws IOException {
        String stylesheet = stylesheet("<xsl:template match='/'>marker</xsl:template>");

        assertThat(sinter("explain", stylesheet)).isZero();
        assertThat(printed()).contains("marker").doesNotContain("INVOKE");
        assertThat(sinter("explain", "--bytecode", stylesheet)).isZero();
        assertThat(printed()).contains("INVOKE");
    }

    @Test
    void secondaryResultsStayInTheOutputsFolderUnlessAnotherIsAllowed() throws IOException {
        String stylesheet = stylesheet("""
                <xsl:template match='/'>
                  <xsl:result-document href='near'>1</xsl:result-document>
                  <xsl:result-document href='../other/far'>2</xsl:result-document>
                </xsl:template>""");
        String output = folder.resolve("out/main").toString();

        assertThat(sinter("-o", output, stylesheet, "-")).isEqualTo(10);
        assertThat(errors()).contains("test.xsl:4:3: error SNTR0003", "--allow-write", "\n  in template match=\"/\"\n");
        assertThat(folder.resolve("other")).doesNotExist();
        assertThat(sinter("-o", output, "--allow-write", folder.resolve("other").toString(), stylesheet, "-"))
                .isZero();
        assertThat(folder.resolve("out/near")).hasContent("1");
        assertThat(folder.resolve("other/far")).hasContent("2");
    }

    @Test
    void aWarningShowsItsLineAndDoesNotFailTheRun() throws IOException {
        assertThat(sinter(stylesheet("<xsl:template name='t'><xsl:variable name='v'/></xsl:template>"), "-"))
                .isZero();
        assertThat(errors())
                .startsWith("test.xsl:2:24: warning SNTR0101: $v is never used")
                .contains("^^^^");
    }

    private int sinter(String... arguments) {
        InputStream in = new ByteArrayInputStream("<a>input</a>".getBytes(StandardCharsets.UTF_8));
        return Main.run(new Terminal(in, out, new PrintStream(err, true, StandardCharsets.UTF_8)), arguments);
    }

    private String printed() {
        return out.toString(StandardCharsets.UTF_8);
    }

    private String errors() {
        return err.toString(StandardCharsets.UTF_8).replace(folder + File.separator, "");
    }

    /** The declarations start on line 2. */
    private String stylesheet(String declarations) throws IOException {
        return file(
                "test.xsl",
                "<xsl:stylesheet version='1.0' xmlns:xsl='" + Name.XSLT_URI + "'><xsl:output method='text'/>\n"
                        + declarations + "\n</xsl:stylesheet>");
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }
}
