package dev.sinter.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransformMojoTest {
    private final TransformMojo mojo = new TransformMojo();

    @TempDir
    Path project;

    @BeforeEach
    void configure() throws IOException {
        mojo.baseDirectory = project.toFile();
        mojo.workDirectory = project.resolve("work").toFile();
        mojo.sourceDirectory =
                Files.createDirectories(project.resolve("xml/deep")).getParent().toFile();
        mojo.outputDirectory = project.resolve("out").toFile();
        mojo.stylesheet = "page.xsl";
        Files.writeString(project.resolve("xml/deep/a.xml"), "<a>1</a>");
        Files.writeString(project.resolve("page.xsl"), """
                <xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>
                  <xsl:output method='text'/><xsl:param name='p'/>
                  <xsl:template match='/'><xsl:value-of select='$p, a + 1'/></xsl:template>
                </xsl:stylesheet>""");
    }

    @Test
    void eachDocumentGetsAResultAndOneThatFailsBreaksTheBuild() throws IOException {
        Files.writeString(project.resolve("xml/bad.xml"), "<a>x</a>");
        mojo.parameters = Map.of("p", "given");
        mojo.extension = "txt";

        assertThatThrownBy(mojo::execute).hasMessageContainingAll("page.xsl:[3,", "FORG0001", "bad.xml");
        assertThat(project.resolve("out/deep/a.txt")).hasContent("given 2");
        assertThat(project.resolve("out/bad.txt")).doesNotExist();
    }

    @Test
    void aFailureLeavesTheOldResult() throws Exception {
        mojo.execute();
        Files.writeString(project.resolve("xml/deep/a.xml"), "<a>x</a>");
        assertThatThrownBy(mojo::execute).hasMessageContaining("FORG0001");
        assertThat(project.resolve("out/deep/a.xml")).hasContent(" 2");
    }

    @Test
    void noResultOverwritesADocument() {
        mojo.outputDirectory = mojo.sourceDirectory;

        assertThatThrownBy(mojo::execute).hasMessageContaining("would overwrite");
        assertThat(project.resolve("xml/deep/a.xml")).hasContent("<a>1</a>");
    }

    @Test
    void aMissingStylesheetOrDocumentIsNamed() {
        mojo.stylesheet = "none.xsl";
        assertThatThrownBy(mojo::execute).hasMessageContaining("none.xsl");

        mojo.includes = new String[] {"*.none"};
        assertThatThrownBy(mojo::execute).hasMessageContaining("no document");
    }
}
