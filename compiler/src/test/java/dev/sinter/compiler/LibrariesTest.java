package dev.sinter.compiler;

import static dev.sinter.compiler.Stylesheets.module;
import static dev.sinter.compiler.Stylesheets.printing;
import static dev.sinter.compiler.Stylesheets.run;
import static dev.sinter.compiler.Stylesheets.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a compiler is given besides the stylesheet: library packages and static parameters. */
class LibrariesTest {
    @TempDir
    Path folder;

    private String library(String version, String declarations) throws IOException {
        String text = "<xsl:package name='urn:lib' package-version='" + version + "' version='3.0' xmlns:xsl='"
                + Name.XSLT_URI + "'>" + declarations + "</xsl:package>";
        return write(folder.resolve("lib-" + version + ".xsl"), text).toUri().toString();
    }

    private String result(StylesheetCompiler compiler, String declarations) throws IOException {
        return run(compiler.compile(new StreamSource(
                write(folder.resolve("main.xsl"), module(declarations)).toFile())));
    }

    @Test
    void eachPackageStripsTheDocumentsThatItReadsByItsOwnRules() throws IOException {
        write(folder.resolve("d.xml"), "<d> <e/> </d>");
        String library =
                library("1", "<xsl:variable name='texts' visibility='public' select=\"count(doc('d.xml')//text())\"/>");
        assertThat(result(
                        StylesheetCompiler.standard().withLibrary(library),
                        "<xsl:use-package name='urn:lib'/><xsl:strip-space elements='*'/>"
                                + printing("count(doc('d.xml')//text()), $texts")))
                .isEqualTo("0 2");
    }

    @Test
    void transformFindsTheHighestFittingVersionOfALibraryByName() throws IOException {
        StylesheetCompiler compiler = StylesheetCompiler.standard();
        for (String version : List.of("1.1", "1.2", "2.0")) {
            compiler = compiler.withLibrary(library(
                    version,
                    "<xsl:template name='xsl:initial-template' visibility='public'>" + version + "</xsl:template>"));
        }
        assertThat(result(
                        compiler,
                        printing("transform(map { 'package-name': 'urn:lib', 'package-version': '1.*' })?output")))
                .isEqualTo("1.2");
    }

    @Test
    void aStaticExpressionKeepsItsType() throws IOException {
        String declarations = "<xsl:param name='p' static='yes'/>" + printing("boolean($p)");
        assertThat(result(StylesheetCompiler.standard().withStaticExpression("p", "false()"), declarations))
                .isEqualTo("false");
        assertThat(result(StylesheetCompiler.standard().withStaticParameter("p", "false"), declarations))
                .isEqualTo("true");
    }
}
