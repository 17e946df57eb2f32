package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Document;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;

class LeadTableTest {
    private static final List<Row> ROWS = List.of(
            new Row(
                    "a",
                    false,
                    Map.of(
                            Engine.SINTER,
                            new Cost(2, 1000),
                            Engine.SAXON,
                            new Cost(18, 2000),
                            Engine.XSLTC,
                            new Cost(4, 1),
                            Engine.LIBXSLT,
                            new Cost(1, Double.NaN)),
                    Set.of(Engine.LIBXSLT)),
            new Row("b<", true, Map.of(Engine.SINTER, new Cost(2, 1000), Engine.SAXON, new Cost(16, 8000)), Set.of()),
            new Row("wrong", false, Map.of(), Set.of()));

    @Test
    void theMeansAreGeometricAndTheLeadIsOverTheFastestPeerOfEachRow() {
        StringWriter text = new StringWriter();
        LeadTable table = new LeadTable(new PrintWriter(text));
        ROWS.forEach(table::add);
        table.summarize();

        assertThat(text.toString().replaceAll(" +", " "))
                .contains(
                        "| `a` | 2.0 | 18.0 | 4.0 | †1.0 | 0.50 | 1.0 | 2.0 |",
                        "fastest peer, geometric mean on 2 of 3 rows: 2.00 (worst: a 0.50)",
                        "below 1.2: a 0.50",
                        "real rows: b< 8.00",
                        "Saxon-HE's, geometric mean on 2 of 3 rows: 0.25 (worst: a 0.50)");
    }

    @Test
    void theChartIsXmlWithABarFromOneToEachLead() {
        String chart = LeadChart.of(ROWS, "here & now");

        assertThat(Document.parse(new StreamSource(new StringReader(chart))).stringValue())
                .containsSubsequence("2 rows: 2.00", "here & now", "1/2×", "8×", "b<", "8.00", "a", "0.50")
                .doesNotContain("wrong");
        assertThat(chart).contains("x='187.5' y='104' width='202.5'", "x='560.0' y='104' width='67.5'");
    }
}
