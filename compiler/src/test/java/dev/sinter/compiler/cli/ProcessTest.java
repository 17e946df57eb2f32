package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process or a real shell shows. */
@Timeout(60)
class ProcessTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() {
        shell = new Shell(folder);
        shell.write("a.xml", "<a/>");
        shell.stylesheet(
                "long.xsl",
                "<xsl:template match='/'><xsl:message>begun</xsl:message><xsl:for-each select='1 to 2000000000'>line</xsl:for-each></xsl:template>");
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() throws IOException, InterruptedException {
        Process process = sinter("~/long.xsl ~/a.xml ~/a.xml");
        assertThat(process.getInputStream().readNBytes(4)).asString().isEqualTo("line");
        process.getInputStream().close();

        assertThat(process.getErrorStream()).hasContent("begun\n");
        assertThat(process.waitFor()).isEqualTo(141);
    }

    @Test
    void aProcessThatIsEndedLeavesTheOldOutputAndNoDraft() throws IOException, InterruptedException {
        shell.write("out/result", "precious");
        Process process = sinter("-o ~/out/result ~/long.xsl ~/a.xml");
        assertThat(process.getErrorStream().readNBytes(5)).asString().isEqualTo("begun");
        process.destroy();
        process.waitFor();

        assertThat(folder.resolve("out/result")).hasContent("precious");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("result");
    }

    @Test
    void aTimeLimitStopsARunAndLeavesTheOldOutput() {
        shell.write("result", "precious");
        shell.stylesheet(
                "slow.xsl",
                "<xsl:template match='/'><xsl:value-of select='sum((1 to 2000000000) ! sum(1 to .))'/></xsl:template>");
        assertThat(shell.sinter("--time-limit 1 -o ~/result ~/slow.xsl ~/a.xml"))
                .isEqualTo(10);
        assertThat(shell.errors()).contains("slow.xsl:2", "time limit of 1 s");
        assertThat(folder.resolve("result")).hasContent("precious");
    }

    @Test
    void aFullDiskIsNamed() {
        assumeTrue(new File("/dev/full").exists(), "there is no /dev/full");

        assertThat(shell.sinter("-o /dev/full ~/long.xsl ~/a.xml")).isEqualTo(11);
        assertThat(shell.errors()).contains("SNTR0004: cannot write the result: ");
    }

    @Test
    void bashCompletesTheOptionsOfEachCommand() throws IOException {
        assumeTrue(Shell.has("bash"), "bash is not installed");
        shell.sinter("completion bash");
        String script = shell.printed() + """
                try() { COMP_WORDS=(sinter "$@"); COMP_CWORD=$#; _sinter; echo "${COMPREPLY[*]}"; }
                try --str; try compile --sta; try expl; try completion z
                """;

        assertThat(new ProcessBuilder("bash", "-c", script).start().getInputStream())
                .hasContent("--stringparam --stream --strict\n--standalone --static-param\nexplain\nzsh\n");
    }

    private Process sinter(String line) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(shell.words(line));
        return new ProcessBuilder(command).start();
    }
}
