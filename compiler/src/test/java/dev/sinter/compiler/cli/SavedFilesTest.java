package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sinter.compiler.Stylesheets;
import dev.sinter.runtime.cli.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stylesheet, the module that it imports, and a source give one result however they are saved. */
class SavedFilesTest {
    private static final String TEXT = "é ÿ\nline";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | plain      | ''
            UTF-8        | My Files   | ^
            UTF-8        | 100% #1    | ^<?xml version="1.0" encoding="utf-8" standalone="yes"?>
            UTF-16       | a+b [c]    | <?xml version="1.0" encoding="UTF-16"?>
            UTF-16LE     | Bücher 本  | ^
            ISO-8859-1   | plain      | <?xml version="1.0" encoding="ISO-8859-1"?>
            windows-1252 | plain      | <?xml version="1.0" encoding="windows-1252"?><!-- € -->
            UTF-8        | plain      | <?xml version="1.1"?>
            UTF-8        | My Files   | <!DOCTYPE any SYSTEM "empty.dtd" [<!ENTITY e "e">]>
            """)
    void theResultIsThatOfCleanFiles(String charset, String place, String start) throws IOException {
        assumeTrue(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(place),
                "the locale cannot name " + place);
        Path home = Files.createDirectories(folder.resolve(place));
        Map<String, String> files = Map.of(
                "main.xsl", Stylesheets.module("<xsl:import href='part one.xsl'/>"),
                "part one.xsl",
                        Stylesheets.module(
                                "<xsl:template match='a'>" + TEXT + "<xsl:value-of select='.,\n@b'/></xsl:template>"),
                "in.xml", "<a b='" + TEXT + "'>" + TEXT + "</a>");
        Files.writeString(home.resolve("empty.dtd"), "");
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                String text = (start.replace('^', '\uFEFF') + "\n" + file.getValue()).replace("\n", lineEnd);
                Files.writeString(home.resolve(file.getKey()), text, Charset.forName(charset));
            }
            String jar = home.resolve("main.jar").toString();
            String expected = TEXT + TEXT + " é ÿ line";
            assertThat(sinter(
                            home.resolve("main.xsl").toString(),
                            home.resolve("in.xml").toString()))
                    .isEqualTo(expected);
            assertThat(sinter("compile", "-o", jar, home.resolve("main.xsl").toString()))
                    .isEmpty();
            assertThat(sinter(jar, home.resolve("in.xml").toString())).isEqualTo(expected);
        }
    }

    @Test
    void aWrongStylesheetHasItsCauseNamed() throws IOException {
        String stylesheet = Stylesheets.module("<!-- é -->");
        String source = Files.writeString(folder.resolve("in.xml"), "<a/>").toString();
        Path file = folder.resolve("main.xsl");
        assertThat(sinter(Files.writeString(file, "").toString(), source)).contains("main.xsl:1", "the file is empty");
        assertThat(sinter(
                        Files.writeString(file, "\n<?xml version='1.0'?>" + stylesheet)
                                .toString(),
                        source))
                .contains("a blank line");
        assertThat(sinter(
                        Files.writeString(file, stylesheet, StandardCharsets.ISO_8859_1)
                                .toString(),
                        source))
                .contains("main.xsl:2", "0xE9 is not valid in UTF-8");
        assertThat(sinter(source, Files.writeString(file, stylesheet).toString()))
                .contains("swapped");
    }

    private static String sinter(String... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream errors = new PrintStream(printed, true, StandardCharsets.UTF_8);
        Main.run(
                new Terminal(InputStream.nullInputStream(), printed, errors, Map.of("XML_CATALOG_FILES", "")),
                arguments);
        return printed.toString(StandardCharsets.UTF_8);
    }
}
