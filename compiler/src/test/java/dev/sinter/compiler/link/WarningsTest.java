package dev.sinter.compiler.link;

import static dev.sinter.compiler.link.Modules.module;
import static dev.sinter.compiler.link.Modules.template;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.jaxp.SinterTransformerFactory;
import dev.sinter.runtime.input.Resources;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            SNTR0101 ¦ <xsl:variable name='v'/>
            SNTR0101 ¦ <xsl:variable name='v'/><xsl:copy-of select='for $v in 1 return $v'/>
            SNTR0102 ¦ <xsl:copy-of select='a/@id/text()'/>
            SNTR0102 ¦ <xsl:copy-of select='text()//a'/>
            SNTR0102 ¦ <xsl:copy-of select='/@id'/>
            SNTR0102 ¦ <xsl:copy-of select='a[@text()]'/>
            SNTR0102 ¦ <xsl:copy-of select='@a/following-sibling::*'/>
            """)
    void inAnInstruction(String code, String body) {
        assertThat(warnings(template(body))).singleElement().asString().startsWith(code);
    }

    @Test
    void theEarlierOfTwoRulesThatTie() {
        assertThat(warnings("<xsl:template match='x | a/b'/>\n<xsl:template match='a / child::b'/>"))
                .containsExactly(
                        "SNTR0103: this rule ties with the one at test.xsl:3:1, which wins because it comes later");
    }

    @Test
    void aModeWithoutRulesWhoseNameIsCloseToAnother() {
        assertThat(warnings("<xsl:template match='a' mode='index'><xsl:apply-templates mode='indx'/></xsl:template>"))
                .contains("SNTR0104: no template has the mode indx; did you mean index?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xsl:variable name='global'/><xsl:template name='t'><xsl:param name='p'/></xsl:template>",
                "<xsl:template name='t'><xsl:variable name='v'/><a b='{$v, @a/../b, @a/following::b, //@c}'/></xsl:template>",
                "<xsl:template match='a' mode='path'><xsl:apply-templates mode='path'/></xsl:template><xsl:template match='a' mode='path2'/>",
                "<xsl:template match='node()'/><xsl:template match='*'/>",
                "<xsl:template match='a[1]'/><xsl:template match='a[2]'/>",
                "<xsl:template match='a'/><xsl:template match='a' priority='1'/><xsl:template match='a' mode='m'/>",
                "<xsl:template match='a'><xsl:apply-templates mode='text-only'/></xsl:template>"
            })
    void noneForWhatMayBeMeant(String declarations) {
        assertThat(warnings(declarations)).isEmpty();
    }

    @Test
    void noneForOtherModules() {
        assertThat(warnings("<xsl:include href='library.xsl'/>")).isEmpty();
    }

    @Test
    void jaxpsListenerHearsOfWarnings() throws TransformerException {
        List<String> heard = new ArrayList<>();
        SinterTransformerFactory factory = new SinterTransformerFactory();
        factory.setErrorListener(new ErrorListener() {
            @Override
            public void warning(TransformerException warning) {
                heard.add(warning.getLocator().getLineNumber() + " " + warning.getMessage());
            }

            @Override
            public void error(TransformerException error) {}

            @Override
            public void fatalError(TransformerException error) {}
        });
        factory.newTemplates(source(template("<b c='{@d/e}'/>"), "test.xsl"));

        assertThat(heard)
                .containsExactly(
                        "2 SNTR0102: this step selects nothing: the child axis of attribute() has no such nodes");
    }

    private static List<String> warnings(String declarations) {
        List<String> warnings = new ArrayList<>();
        Resources resources = Resources.standard()
                .withResolver((href, base) -> source(template("<xsl:variable name='v'/>"), href))
                .withWarnings(warning -> warnings.add(warning.getMessage()));
        Phases.link(source(declarations, "test.xsl"), resources, false);
        return warnings;
    }

    private static StreamSource source(String declarations, String file) {
        return new StreamSource(new StringReader(module("3.0", declarations)), "file:/" + file);
    }
}
