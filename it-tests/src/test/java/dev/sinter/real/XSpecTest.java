package dev.sinter.real;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;

/** XSpec compiles scenarios to a stylesheet, which then runs them. */
class XSpecTest {
    @Test
    void passingAndFailingScenariosAreToldApart() throws Exception {
        String scenarios = Published.transform(
                new SinterTransformerFactory(),
                Published.source("/io/xspec/xspec/impl/src/compiler/compile-xslt-tests.xsl"),
                Published.source("/real/greet.xspec"));
        StringWriter report = new StringWriter();
        StylesheetCompiler.standard()
                .withWarnings(warning -> {})
                .compile(new StreamSource(new StringReader(scenarios)))
                .newTransformation()
                .initialTemplate("{http://www.jenitennison.com/xslt/xspec}main")
                .messages((content, terminates) -> {})
                .writeTo(new StreamResult(report));

        assertThat(Published.select("//*:test ! (*:label || ': ' || @successful)", report.toString()))
                .containsExactly(
                        "is greeted: true", "is dismissed: false", "squares to nine: true", "squares to ten: false");
    }
}
