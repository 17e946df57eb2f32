package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.ReadOptions;
import dev.sinter.Transformation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fn:transform}. */
class TransformTest {
    /** The expression may use {@code $result}. Backticks are quotes of the inner stylesheet. */
    private static String transform(String declarations, String options, String expression) {
        String text = "<xsl:stylesheet version=`3.0` xmlns:xsl=`http://www.w3.org/1999/XSL/Transform` xmlns:f=`urn:f`"
                + " exclude-result-prefixes=`f` expand-text=`yes`>" + declarations + "</xsl:stylesheet>";
        return Runs.items("let $result := transform(map{'stylesheet-text': '" + text.replace("`", "&quot;") + "', "
                + options + "}) return (" + expression + ")");
    }

    @Test
    void theResultIsADocumentThatPathsCanEnter() {
        assertThat(transform(
                        "<xsl:param name=`p`/><xsl:template match=`a`><a n=`{@n * $p}`>{name(..)}</a></xsl:template>",
                        "'source-node': /r/a[1], 'stylesheet-params': map{QName('', 'p'): 2}",
                        "$result?output/a ! (@n, string())"))
                .isEqualTo("6 r");
    }

    @Test
    void eachResultHasItsUriAndIsPostProcessed() {
        assertThat(transform(
                        "<xsl:template name=`xsl:initial-template`><xsl:result-document href=`b.txt` method=`text`>b"
                                + "</xsl:result-document><xsl:sequence select=`[1]`/></xsl:template>",
                        "'base-output-uri': 'file:/out/a', 'delivery-format': 'serialized',"
                                + " 'serialization-params': map{'method': 'json'},"
                                + " 'post-process': function($uri, $text) { $uri || '=' || $text }",
                        "sort($result?*)"))
                .isEqualTo("file:/out/a=[1] file:/out/b.txt=b");
    }

    @Test
    void functionsCrossTheBorderBothWays() {
        assertThat(transform(
                        "<xsl:param name=`s` static=`yes`/><xsl:function name=`f:f` visibility=`public`><xsl:param name=`g`/>"
                                + "<xsl:sequence select=`function($n) { $g($n/b) + $s }`/></xsl:function>",
                        "'initial-function': QName('urn:f', 'f'), 'function-params': [count#1], 'delivery-format': 'raw',"
                                + " 'static-params': map{QName('', 's'): 10}",
                        "$result?output(/r/a[1])"))
                .isEqualTo("12");
    }

    @Test
    void anErrorKeepsItsCode() {
        assertThat(Runs.failure(() -> transform(
                                "<xsl:template match=`/`>{$x}</xsl:template>", "'source-node': .", "$result?*"))
                        .code())
                .isEqualTo("XPST0008");
        assertThat(Runs.failure(() -> transform("", "'stylesheet-location': 'a.xsl'", "$result?*"))
                        .code())
                .isEqualTo("FOXT0002");
    }

    @Test
    void aLaterRunSeesAChangedModuleAndKeepsToItsOwnAccessPolicy(@TempDir Path folder) throws IOException {
        String start = "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>";
        Path called =
                Files.writeString(folder.resolve("a.xsl"), start + "<xsl:include href='b.xsl'/></xsl:stylesheet>");
        Transformation caller = Runs.load(Runs.lower(
                        "3.0",
                        "<xsl:template name='t'><xsl:sequence select=\"transform(map{'stylesheet-location': '"
                                + called.toUri() + "'})?output\"/></xsl:template>"))
                .newTransformation()
                .initialTemplate("t");
        for (String text : List.of("one", "one", "two")) {
            Files.writeString(
                    folder.resolve("b.xsl"),
                    start + "<xsl:template name='xsl:initial-template'>" + text + "</xsl:template></xsl:stylesheet>");
            assertThat(caller.toValue().stringValue()).isEqualTo(text);
        }
        caller.readOptions(ReadOptions.standard().withStylesheetAccess(""));
        assertThat(Runs.failure(caller::toValue).code()).isEqualTo("SNTR0003");
    }
}
