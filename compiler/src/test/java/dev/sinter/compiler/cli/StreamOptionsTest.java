package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.input.LargeText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamOptionsTest {
    private static final String LIST = "<xsl:param name='p'/><xsl:template match='/'><xsl:value-of select='$p'/>"
            + "<xsl:for-each select='a/b'>SORT<xsl:value-of select='@id'/></xsl:for-each></xsl:template>";

    /** More than the 2 MB from which {@code --stream} reads in windows. */
    private static final String RECORDS = "<b id='1'>text</b>\n".repeat(120_000);

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() {
        shell = new Shell(folder);
        shell.stylesheet("list.xsl", LIST.replace("SORT", ""));
        shell.stylesheet("sort.xsl", LIST.replace("SORT", "<xsl:sort select='@id'/>"));
        shell.write("in.xml", "<a><b id='2'/><b id='1'/>" + "<c/>".repeat(50) + "</a>");
    }

    @AfterEach
    void restoreTheWindow() {
        System.clearProperty(LargeText.WINDOW_PROPERTY);
    }

    @Test
    void aDemandFailsWithThePlaceThatExplainNames() {
        assertThat(shell.sinter("--stream ~/list.xsl ~/in.xml")).isZero();
        assertThat(shell.printed()).isEqualTo("21");
        assertThat(shell.sinter("--stream ~/sort.xsl ~/in.xml")).isEqualTo(10);
        assertThat(shell.errors()).contains("SNTR0007", "sort.xsl:2:", "sorts");
        assertThat(shell.sinter("explain ~/sort.xsl")).isZero();
        assertThat(shell.printed()).contains("does not stream, because the expression at sort.xsl:2:");
        assertThat(shell.sinter("--stream --no-stream ~/list.xsl ~/in.xml")).isEqualTo(3);
    }

    @Test
    void aJarTakesTheDemandToo() {
        assertThat(shell.sinter("compile -o ~/sort.jar ~/sort.xsl")).isZero();
        assertThat(shell.sinter("--stream ~/sort.jar ~/in.xml")).isEqualTo(10);
        assertThat(shell.errors()).contains("SNTR0007", "sort.xsl:2:");
    }

    @Test
    void aParameterThatReadsTheSourceSeesAllOfIt() {
        System.setProperty(LargeText.WINDOW_PROPERTY, "1");
        assertThat(shell.sinter("--param p count(//c) ~/list.xsl ~/in.xml")).isZero();
        assertThat(shell.printed()).isEqualTo("5021");
        assertThat(shell.sinter("--param p count(//c) ~/sort.xsl ~/in.xml")).isZero();
        assertThat(shell.printed()).isEqualTo("5012");
        assertThat(shell.sinter("--stream --param p count(//c) ~/list.xsl ~/in.xml"))
                .isEqualTo(3);
    }

    @Test
    void aSourceThatIsIllFormedNearItsEndLeavesNoFile() {
        shell.write("cut.xml", "<a>\n" + RECORDS + "<b></c></a>");
        shell.write("out/old.txt", "old");
        shell.stylesheet(
                "split.xsl",
                "<xsl:template match='/'><xsl:for-each select='a/b'><xsl:result-document href='{position()}.txt'>"
                        + "<xsl:value-of select='.'/></xsl:result-document></xsl:for-each></xsl:template>");

        for (String stylesheet : List.of("list.xsl", "split.xsl")) {
            assertThat(shell.sinter("--stream -o ~/out/old.txt ~/" + stylesheet + " ~/cut.xml"))
                    .isEqualTo(6);
            assertThat(shell.errors()).startsWith("cut.xml:120002:6: error FODC0002");
            assertThat(folder.resolve("out").toFile().list()).containsExactly("old.txt");
            assertThat(folder.resolve("out/old.txt")).hasContent("old");
        }
    }

    @Test
    void withoutStreamingNothingIsPrintedOfAnIllFormedSource() {
        System.setProperty(LargeText.WINDOW_PROPERTY, "1000");
        shell.write("cut.xml", "<a>\n" + RECORDS);

        assertThat(shell.sinter("~/list.xsl ~/cut.xml")).isEqualTo(6);
        assertThat(shell.printed()).startsWith("111");
        assertThat(shell.sinter("--no-stream ~/list.xsl ~/cut.xml")).isEqualTo(6);
        assertThat(shell.printed()).isEmpty();
    }
}
