package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourcesTest {
    @TempDir
    Path folder;

    private String uri(String name) {
        return "'" + folder.toUri() + name + "'";
    }

    @Test
    void aTextIsDecodedAsItsBytesOrItsCallerSay() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "é\r\nb\n", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("b.txt"), "é", StandardCharsets.UTF_16);
        assertThat(Runs.items(
                        "unparsed-text-lines(" + uri("a.txt") + ", 'iso-8859-1'), unparsed-text(" + uri("b.txt") + ")"))
                .isEqualTo("é b é");
        assertThat(Runs.items("unparsed-text-available(" + uri("a.txt") + ")")).isEqualTo("false");
        assertThat(Runs.failure(() -> Runs.items("unparsed-text(" + uri("c.txt") + ")"))
                        .code())
                .isEqualTo("FOUT1170");
    }

    @Test
    void aCollectionIsAFolderOrAList() throws IOException {
        Files.writeString(folder.resolve("1.xml"), "<one/>");
        Files.writeString(folder.resolve("2.xml"), "<two/>");
        Files.writeString(folder.resolve("list"), "<collection><doc href='2.xml'/></collection>");
        assertThat(Runs.items("collection(" + uri("?select=*.xml") + ")/name(*)"))
                .isEqualTo("one two");
        assertThat(Runs.items("collection(" + uri("list") + ") is doc(" + uri("2.xml") + ")"))
                .isEqualTo("true");
        assertThat(Runs.failure(() -> Runs.items("collection()")).code()).isEqualTo("FODC0002");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            resolve-uri('../../../g?q', 'x://a/b/c')          | x://a/g?q
            resolve-uri('', 'file:///b/c?q')                  | file:///b/c?q
            (//b)[2]/path()                                   | /Q{}r[1]/Q{}a[1]/Q{}b[2]
            innermost(//a)/@id, outermost(//a)/@id            | 1 3 1 2
            parse-xml-fragment('x<a>y</a>')/node()            | x y
            parse-xml('<a><b>1</b></a>')/a/b                  | 1
            contains-token(('a b', 'c'), ' b')                | true
            string-length(normalize-unicode('é', 'nfd'))      | 2
            """)
    void functionsOfUrisAndTrees(String expression, String expected) {
        assertThat(Runs.items(expression)).isEqualTo(expected);
    }

    @Test
    void idrefFindsWhatADtdDeclares() {
        String document = "<!DOCTYPE r [<!ATTLIST e to IDREFS #IMPLIED>]><r><e to='a b'/><f to='b'/><e to='c'/></r>";
        assertThat(Runs.run(
                        "2.0",
                        "<xsl:template match='/'><xsl:value-of select=\"idref('b')\"/></xsl:template>",
                        document))
                .isEqualTo("a b");
    }
}
