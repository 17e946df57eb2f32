package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerException;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The EN 16931 rules report the same findings at the same locations as under Saxon-HE, for invoices that break them. */
class BrokenInvoicesTest {
    private static final Pattern FIELD = Pattern.compile("(<(\\w+:\\w+)[^>]*>)([^<]+)(</\\2>)");
    private static final String FAILS = "the run fails";
    private static final int CHANGES = 60;

    @ParameterizedTest
    @ValueSource(strings = {"en16931-ubl", "en16931-cii"})
    void aFieldThatIsMissingRepeatedOrChangedIsFoundAlike(String row) throws Exception {
        assumeTrue(Files.exists(Workload.table()), "there is no " + Workload.table());
        Workload workload = Workload.named(row);
        Templates ours = compile(Engine.SINTER, workload);
        Templates theirs = compile(Engine.SAXON, workload);
        String invoice = Files.readString(workload.source());
        List<MatchResult> fields = FIELD.matcher(invoice).results().toList();
        Set<String> reports = new HashSet<>();
        for (int i = 0; i < CHANGES; i++) {
            MatchResult field = fields.get(i * fields.size() / CHANGES);
            for (String changed : List.of("", field.group().repeat(2), field.group(1) + "-7.125" + field.group(4))) {
                String broken = invoice.substring(0, field.start()) + changed + invoice.substring(field.end());
                String expected = report(theirs, broken);
                // A processor may skip what would fail, so a failure of the peer says nothing.
                if (!expected.equals(FAILS)) {
                    assertThat(report(ours, broken))
                            .as("%s as '%s'", field.group(), changed)
                            .isEqualTo(expected);
                    reports.add(expected);
                }
            }
        }
        assertThat(reports)
                .filteredOn(report -> report.contains("failed-assert"))
                .hasSizeGreaterThan(CHANGES);
    }

    private static Templates compile(Engine engine, Workload workload) throws TransformerException {
        return engine.newFactory()
                .newTemplates(new StreamSource(workload.stylesheet().toFile()));
    }

    private static String report(Templates rules, String invoice) {
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        try {
            rules.newTransformer().transform(new StreamSource(new StringReader(invoice)), new StreamResult(report));
        } catch (TransformerException failure) {
            return FAILS;
        }
        return Outline.of(report.toByteArray(), true);
    }
}
