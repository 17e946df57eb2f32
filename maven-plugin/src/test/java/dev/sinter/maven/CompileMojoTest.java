package dev.sinter.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.compiler.pack.ClassFolder;
import dev.sinter.compiler.pack.ClassNames;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

    @TempDir
    Path work;

    @BeforeEach
    void configure() {
        mojo.workDirectory = work.resolve("ledger").toFile();
        mojo.sourceDirectory = sources.toFile();
        mojo.outputDirectory = classes.toFile();
        mojo.packageName = "shop";
    }

    @Test
    void aModuleThatAnotherImportsIsNotCompiledByItself() throws Exception {
        write("credit-note.xsl", "<xsl:import href='part.xsl'/><xsl:param name='total'/>");
        write("part.xsl", "<xsl:variable name='copy' select='$total'/>");

        mojo.execute();

        assertThat(classes.resolve("shop/CreditNote.class")).exists();
        assertThat(classes.resolve("shop/Part.class")).doesNotExist();
    }

    @Test
    void anExtensionClassAndJavaCallsMustBeAskedFor() throws Exception {
        write(
                "a.xsl",
                "<xsl:variable version='3.0' name='v' xmlns:e='urn:e' xmlns:m='java:java.lang.Math' select='m:abs(e:one())'/>");
        mojo.extensions = new String[] {One.class.getName()};
        assertThatThrownBy(mojo::execute).hasMessageContaining("m:abs#1").hasMessageContaining("javaCalls");
        mojo.javaCalls = true;
        mojo.execute();
        assertThat(classes.resolve("shop/A$Java.class")).exists();
        mojo.extensions = new String[] {"no.Such"};
        assertThatThrownBy(mojo::execute).hasMessageContaining("no extension class no.Such");
    }

    public static final class One {
        private One() {}

        @dev.sinter.ExtensionFunction("{urn:e}one")
        public static int one() {
            return 1;
        }
    }

    @Test
    void includesAndExcludesOverruleTheImports() throws Exception {
        write("a.xsl", "<xsl:import href='b.xsl'/>");
        write("b.xsl", "");
        mojo.includes = new String[] {"*.xsl"};
        mojo.excludes = new String[] {"a.xsl"};

        mojo.execute();

        assertThat(classes.resolve("shop/A.class")).doesNotExist();
        assertThat(classes.resolve("shop/B.class")).exists();
    }

    @Test
    void modulesThatOnlyImportEachOtherAreAnError() throws IOException {
        write("a.xsl", "<xsl:import href='b.xsl'/>");
        write("b.xsl", "<xsl:import href='a.xsl'/>");

        assertThatThrownBy(mojo::execute).hasMessageContaining("XTSE0210");
    }

    @Test
    void onlyAChangeToAModuleOrASettingCompilesAgain() throws Exception {
        write("a.xsl", "<xsl:import href='b.xsl'/>");
        write("b.xsl", "");
        assertThat(compiles()).isTrue();
        assertThat(compiles()).isFalse();

        write("b.xsl", "<xsl:param name='p'/>");
        assertThat(compiles()).isTrue();

        mojo.strict = true;
        assertThat(compiles()).isTrue();
        assertThat(compiles()).isFalse();
    }

    @Test
    void aChangeToAnEntityOrAResourceCompilesAgain() throws Exception {
        Files.writeString(sources.resolve("a.xsl"), "<!DOCTYPE a SYSTEM 'a.dtd'>" + module(""));
        Files.writeString(sources.resolve("a.dtd"), "");
        mojo.resources = new String[] {"*.txt"};
        assertThat(List.of(compiles(), compiles())).containsExactly(true, false);

        Files.writeString(sources.resolve("a.dtd"), "<!ENTITY e 'e'>");
        assertThat(compiles()).isTrue();
        Files.writeString(sources.resolve("new.txt"), "1");
        assertThat(compiles()).isTrue();
        Files.writeString(sources.resolve("new.txt"), "2");
        assertThat(List.of(compiles(), compiles())).containsExactly(true, false);
    }

    @Test
    void aClassThatWasDeletedIsMadeAgain() throws Exception {
        write("a.xsl", "");
        mojo.execute();
        Files.delete(classes.resolve("shop/A$1.class"));

        assertThat(compiles()).isTrue();
    }

    @Test
    void theClassesOfADeletedStylesheetGoAndOthersStay() throws Exception {
        write("a.xsl", "");
        mojo.execute();
        Files.writeString(classes.resolve("shop/AB.class"), "");
        Files.delete(sources.resolve("a.xsl"));

        mojo.execute();

        assertThat(classes.resolve("shop").toFile().list()).containsExactly("AB.class");
        assertThat(classes.resolve("META-INF/sinter/files")).isEmptyDirectory();
        assertThat(classes.resolve("META-INF/sinter/index")).isEmptyDirectory();
    }

    @Test
    void aWarningBreaksEveryBuildIfAsked() throws Exception {
        write("a.xsl", "<xsl:template match='/'><xsl:variable name='unused' select='1'/></xsl:template>");
        mojo.execute();
        mojo.failOnWarning = true;

        assertThatThrownBy(mojo::execute).hasMessageContaining("SNTR0101");
        assertThatThrownBy(mojo::execute).hasMessageContaining("SNTR0101");
    }

    @Test
    void modulesComeFromDependenciesAlsoThroughACatalog() throws Exception {
        Path jar = work.resolve("library.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("lib/base.xsl"));
            zip.write(module("<xsl:include href='more.xsl'/>").getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("lib/more.xsl"));
            zip.write(module("<xsl:param name='p'/>").getBytes(StandardCharsets.UTF_8));
        }
        Path catalog = Files.writeString(work.resolve("catalog.xml"), """
                <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="urn:base" uri="jar:%s!/lib/base.xsl"/></catalog>
                """.formatted(jar.toUri()));
        write("a.xsl", "<xsl:import href='classpath:/lib/base.xsl'/><xsl:param name='q' select='$p'/>");
        write("b.xsl", "<xsl:import href='urn:base'/><xsl:param name='q' select='$p'/>");
        mojo.classPath = List.of(jar.toString());
        mojo.catalogs = new String[] {catalog.toString()};
        mojo.dependencyStylesheets = new String[] {"lib/base.xsl"};

        assertThat(List.of(compiles(), compiles())).containsExactly(true, false);
        assertThat(classes.resolve("shop/B.class")).exists();
        assertThat(classes.resolve("shop/lib/Base.class")).exists();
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
    void aMistakeLeavesTheOldClassesAndIsNotForgotten() throws Exception {
        write("a.xsl", "");
        mojo.execute();
        write("a.xsl", "<xsl:key/>");
        assertThatThrownBy(mojo::execute).hasMessageContaining("XTSE0010");
        assertThatThrownBy(mojo::execute).hasMessageContaining("XTSE0010");
        assertThat(new ClassFolder(classes).hasWhole("shop.A")).isTrue();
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
        Files.writeString(sources.resolve(name), module(declarations));
    }

    private static String module(String declarations) {
        return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>\n" + declarations
                + "</xsl:stylesheet>";
    }

    /** Runs the goal, and says whether it wrote the class of a.xsl. */
    private boolean compiles() throws Exception {
        File entry = classes.resolve("shop/A.class").toFile();
        entry.setLastModified(0);
        mojo.execute();
        return entry.lastModified() != 0;
    }

    @Test
    void aPackageComesFromADependency() throws Exception {
        Path jar = work.resolve("package.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("lib/rates.xsl"));
            zip.write("""
                    <xsl:package name='urn:rates' version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>
                      <xsl:variable name='rate' select='19' visibility='public'/>
                    </xsl:package>""".getBytes(StandardCharsets.UTF_8));
        }
        write("a.xsl", "<xsl:use-package name='urn:rates'/><xsl:param name='q' select='$rate'/>");
        mojo.classPath = List.of(jar.toString());
        assertThatThrownBy(mojo::execute).hasMessageContaining("XTSE3000");

        mojo.libraries = new String[] {"classpath:/lib/rates.xsl"};
        mojo.execute();

        assertThat(classes.resolve("shop/A.class")).exists();
    }
}
