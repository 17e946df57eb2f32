package dev.sinter.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.StylesheetCompiler;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;

/** Compares the goals and parameters in the plugin's descriptor with their record. */
class PluginApiTest {
    private static final Path RECORD = Path.of("../config/api-maven.txt");
    private static final String LISTING = """
            <xsl:stylesheet version='3.0' expand-text='yes' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>
              <xsl:template match='/'><xsl:apply-templates select='//mojo | //mojo//parameter[editable = "true"]'/></xsl:template>
              <xsl:template match='mojo'>{goal}: phase {phase}&#10;</xsl:template>
              <xsl:template match='parameter'>
                <xsl:variable name='setting' select='../../configuration/*[name() = current()/name]'/>
                <xsl:value-of select='../../goal || ":", name, type, required[. = "true"]/name(),
                    $setting/@default-value ! ("default " || .), $setting/text() ! ("property " || .)'/>
                <xsl:text>&#10;</xsl:text>
              </xsl:template>
            </xsl:stylesheet>""";

    @Test
    void theGoalsAndParametersAreAsRecorded() throws IOException {
        List<String> api = StylesheetCompiler.standard()
                .compile(new StreamSource(new StringReader(LISTING)))
                .newTransformation()
                .source(new StreamSource(new File("target/classes/META-INF/maven/plugin.xml")))
                .toDocument()
                .stringValue()
                .lines()
                .sorted()
                .toList();
        if (Boolean.getBoolean("sinter.record")) {
            Files.write(RECORD, api);
        }
        assertThat(api)
                .as("the API; if the change is meant, record it with -Dsinter.record")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RECORD));
    }
}
