package dev.sinter.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompileMojoTest {
    private final CompileMojo mojo = new CompileMojo();

    @TempDir
    Path sources;

    @TempDir
    Path classes;

    @BeforeEach
    void configure() {
        mojo.sourceDirectory = sources.toFile();
        mojo.outputDirectory = classes.toFile();
        mojo.packageName = "shop";
    }

    @Test
    void compilesWhatIsNotExcluded() throws Exception {
        write("credit-note.xsl", "<xsl:import href='part.xsl'/><xsl:param name='total'/>");
        write("part.xsl", "<xsl:variable name='copy' select='$total'/>");
        mojo.excludes = new String[] {"part.xsl"};

        mojo.execute();

        assertThat(classes.resolve("shop/CreditNote.class")).exists();
        assertThat(classes.resolve("shop/Part.class")).doesNotExist();
    }

    @Test
    void everyMistakeOfEveryStylesheetBreaksTheBuild() throws IOException {
        write("a.xsl", "<xsl:variable name='a' select='$x'/>\n<xsl:variable name='b' select='$y'/>");
        write("b.xslt", "<xsl:key/>");

        assertThatThrownBy(mojo::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll("/a.xsl:[2,32] XPST0008", "/a.xsl:[3,32] XPST0008", "/b.xslt:[2,1] XTSE0010");
    }

    @Test
    void twoFilesCannotBeOneClass() throws IOException {
        write("a-b.xsl", "");
        write("a_b.xsl", "");

        assertThatThrownBy(mojo::execute).hasMessageEndingWith("would be the class shop.AB");
    }

    @Test
    void skippingOrHavingNoFolderWritesNothing() throws Exception {
        write("a.xsl", "");
        mojo.skip = true;
        mojo.execute();
        mojo.skip = false;
        mojo.sourceDirectory = sources.resolve("none").toFile();
        mojo.execute();

        assertThat(classes).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "com.example, invoice.xsl, com.example.Invoice",
        "com.my-shop, to-fo/credit_note.v2.xslt, com.my_shop.to_fo.CreditNoteV2",
        "'', 2024.xsl, _2024",
        "a, import/-.xsl, a.import_.__"
    })
    void aClassIsNamedAfterItsFile(String packageName, String file, String className) {
        assertThat(ClassNames.of(packageName, Path.of(file))).isEqualTo(className);
    }

    /** The declarations start on line 2. */
    private void write(String name, String declarations) throws IOException {
        Files.writeString(
                sources.resolve(name),
                "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>\n" + declarations
                        + "</xsl:stylesheet>");
    }
}
