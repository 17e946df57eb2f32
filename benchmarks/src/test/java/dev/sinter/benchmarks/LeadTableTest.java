package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LeadTableTest {
    @Test
    void theMeanIsGeometricAndOverTheFasterPeerOfEachRow() {
        StringWriter text = new StringWriter();
        LeadTable table = new LeadTable(new PrintWriter(text));
        table.add("a", Map.of(Engine.SINTER, 1.0, Engine.SAXON, 9.0, Engine.XSLTC, 2.0));
        table.add("b", Map.of(Engine.SINTER, 2.0, Engine.SAXON, 16.0));
        table.add("wrong", Map.of());
        table.summarize();
        assertThat(text.toString()).contains("on 2 of 3 rows: 4.00 (worst: a, 2.00)");
    }
}
