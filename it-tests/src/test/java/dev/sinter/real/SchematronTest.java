package dev.sinter.real;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.jaxp.SinterTransformerFactory;
import java.io.StringReader;
import java.util.List;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SchXslt and SchXslt2 compile a schema to a stylesheet, which then validates a document. */
class SchematronTest {
    private static List<String> findings(TransformerFactory engine, String compiler) throws Exception {
        String validator =
                Published.transform(engine, Published.source(compiler), Published.source("/real/orders.sch"));
        String report = Published.transform(
                engine, new StreamSource(new StringReader(validator)), Published.source("/real/order.xml"));
        return Published.select(
                "//(*:failed-assert | *:successful-report) ! string-join((local-name(), @id, @role, @location, normalize-space()), ' | ')",
                report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/xslt/2.0/pipeline-for-svrl.xsl", "/content/transpile.xsl"})
    void theFindingsAreThoseOfSaxon(String compiler) throws Exception {
        assertThat(findings(new SinterTransformerFactory(), compiler))
                .hasSize(4)
                .anyMatch(finding -> finding.endsWith("The line costs 150."))
                .isEqualTo(findings(Published.saxon(), compiler));
    }
}
