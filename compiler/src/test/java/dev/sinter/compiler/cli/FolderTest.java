package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() {
        shell = new Shell(folder);
        shell.stylesheet("s.xsl", "");
        shell.write("in/a.xml", "<a>1</a>");
        shell.write("in/deep er/b.XML", "<a>2</a>");
        shell.write("in/notes.txt", "not XML");
        shell.write("in/.hidden/c.xml", "not XML");
    }

    @Test
    void oneBadFileDoesNotStopTheRestAndTheSummaryNamesIt() {
        shell.write("in/bad.xml", "<a>");
        shell.write("out/bad.txt", "precious");
        for (int i = 0; i < 50; i++) {
            shell.write("in/many/" + i + ".xml", "<a>" + i + "</a>");
        }

        assertThat(shell.sinter("-j 4 -o ~/out ~/s.xsl ~/in")).isEqualTo(6);
        assertThat(shell.errors())
                .contains("transformed 52 of 53 documents")
                .endsWith("1 failed:\n  in/bad.xml\n")
                .doesNotContain("\r");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("a.txt", "bad.txt", "deep er", "many");
        assertThat(folder.resolve("out/bad.txt")).hasContent("precious");
        assertThat(folder.resolve("out/deep er/b.txt")).hasContent("2");
        for (int i = 0; i < 50; i++) {
            assertThat(folder.resolve("out/many/" + i + ".txt")).hasContent(Integer.toString(i));
        }
    }

    @Test
    void noResultReplacesASourceOrAnotherResult() {
        shell.write("other/a.xml", "<a/>");

        assertThat(shell.sinter("--suffix .xml -o ~/in ~/s.xsl ~/in")).isEqualTo(3);
        assertThat(shell.errors()).contains("would replace the source in/a.xml");
        assertThat(shell.sinter("-o ~/out ~/s.xsl ~/in ~/other")).isEqualTo(3);
        assertThat(shell.errors()).contains("both in/a.xml and other/a.xml would give out/a.txt");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void earlierResultsAreNotSources() {
        for (int turn = 0; turn < 2; turn++) {
            assertThat(shell.sinter("--suffix .xml -o ~/in/out ~/s.xsl ~/in")).isZero();
            assertThat(shell.errors()).contains("2 of 2");
        }
    }

    @Test
    void aFolderNeedsDocumentsAndAPlaceForTheirResults() {
        shell.write("empty/notes.txt", "");

        assertThat(shell.sinter("~/s.xsl ~/in")).isEqualTo(3);
        assertThat(shell.sinter("--noout ~/s.xsl ~/in")).isZero();
        assertThat(shell.sinter("--noout ~/s.xsl ~/empty")).isEqualTo(6);
    }

    @Test
    void aStylesheetThatOnlyChunksLeavesOnlyItsChunks() {
        shell.stylesheet(
                "s.xsl",
                "<xsl:template match='/'><xsl:result-document href='chunk'>c</xsl:result-document></xsl:template>");

        assertThat(shell.sinter("-o ~/out/ ~/s.xsl ~/in/a.xml")).isZero();
        assertThat(folder.resolve("out").toFile().list()).containsExactly("chunk");
    }

    @Test
    @Timeout(60)
    void watchFollowsSourcesModulesAndDocumentsThroughAMistake() throws InterruptedException {
        shell.stylesheet("s.xsl", "<xsl:import href='module.xsl'/>");
        shell.stylesheet("module.xsl", "");
        Thread watch = new Thread(() -> shell.sinter("--watch -o ~/out ~/s.xsl ~/in"));
        watch.start();
        try {
            awaitResult("a.txt", "1");
            shell.write("in/a.xml", "<a>changed</a>");
            awaitResult("a.txt", "changed");
            shell.write("in/new.xml", "<a>new</a>");
            awaitResult("new.txt", "new");
            shell.stylesheet("module.xsl", "<xsl:wrong/>");
            await(() -> shell.errors().contains("failed; watching"));
            shell.write("data.xml", "<a>data</a>");
            shell.stylesheet(
                    "module.xsl",
                    "<xsl:template match='/'><xsl:value-of select='document(\"data.xml\")'/></xsl:template>");
            awaitResult("a.txt", "data");
            shell.write("data.xml", "<a>other data</a>");
            awaitResult("a.txt", "other data");
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    private void awaitResult(String name, String content) throws InterruptedException {
        File file = folder.resolve("out").resolve(name).toFile();
        await(() -> file.length() == content.length());
        assertThat(file).hasContent(content);
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(20);
        }
    }
}
