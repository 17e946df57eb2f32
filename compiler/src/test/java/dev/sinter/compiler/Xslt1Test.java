package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.ReadOptions;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What XSLT 1.0 engines let pass, and the option {@code strict} does not. */
class Xslt1Test {
    private final List<String> warnings = new ArrayList<>();

    private String run(boolean strict, String body) {
        String text =
                "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'><xsl:template match='/'>"
                        + body + "</xsl:template></xsl:stylesheet>";
        return Stylesheets.run(StylesheetCompiler.standard()
                .withStrict(strict)
                .withWarnings(warning -> warnings.add(warning.getMessage()))
                .compile(new StreamSource(new StringReader(text)))
                .newTransformation()
                .readOptions(ReadOptions.standard().withWarnings(warning -> warnings.add(warning.getMessage()))));
    }

    private void isTolerated(String body, String result, String code) {
        assertThat(run(false, body)).isEqualTo(result);
        assertThatThrownBy(() -> run(true, body)).hasMessageContaining(code);
    }

    @Test
    void anUnknownAttributeIsAWarning() {
        isTolerated("<xsl:value-of select='a' mode='m'/>", "input", "XTSE0090");
        assertThat(warnings).singleElement().asString().contains("has no attribute mode");
    }

    @Test
    void anUnknownWordGivesAnAttributeItsDefault() {
        isTolerated(
                "<xsl:for-each select='2, 1'><xsl:sort order='DESC'/><xsl:value-of select='.'/></xsl:for-each>",
                "12",
                "XTSE0020");
        assertThat(warnings).singleElement().asString().contains("DESC");
    }

    @Test
    void contentThatHasNoMeaningIsIgnored() {
        isTolerated(
                "<xsl:value-of select='1'>x</xsl:value-of><xsl:apply-templates>y</xsl:apply-templates>",
                "1input",
                "XTSE0870");
        assertThat(warnings).hasSize(2);
    }

    @Test
    void anUndeclaredKeyFindsNothing() {
        isTolerated("<xsl:value-of select='count(key(\"k\", 1))'/>", "0", "XTDE1260");
        assertThat(warnings).singleElement().asString().contains("there is no key k");
    }

    @Test
    void aGroupingSizeThatIsNoIntegerDoesNotGroup() {
        isTolerated("<xsl:number value='1234' grouping-separator='.' grouping-size='{a}'/>", "1234", "XTDE0030");
    }

    @Test
    void aFragmentMayBeAnXPointer(@TempDir Path folder) throws IOException {
        Path file = Stylesheets.write(folder.resolve("d.xml"), "<d><p>1</p><p>2</p></d>");
        isTolerated("<xsl:value-of select='document(\"" + file.toUri() + "#xpointer(//p[2])\")'/>", "2", "XTDE1160");
    }

    @Test
    void theVersionIsThatOfTheStylesheet() {
        String body = "<xsl:value-of select='system-property(\"xsl:version\")'/>";
        assertThat(run(false, body) + " " + run(true, body)).isEqualTo("1.0 3.0");
    }

    @Test
    void libxsltsDebugShowsTheLocalVariables() {
        run(
                false,
                "<xsl:variable name='v' select='string(a)'/><x:debug xmlns:x='http://xmlsoft.org/XSLT/namespace' xsl:extension-element-prefixes='x'/>");
        assertThat(warnings)
                .anyMatch(
                        warning -> warning.contains("SNTR0100") && warning.contains("$v") && warning.contains("input"));
    }
}
