package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeInputsTest {
    @Test
    void twoHundredMegabytesBecomeCsvAndAnEditedCopyInASmallHeap(@TempDir Path folder) throws Exception {
        StringWriter report = new StringWriter();

        LargeInputs.measure(folder, 200, new PrintWriter(report));

        System.out.print(report);
        assertThat(Files.size(folder.resolve("orders.xml"))).isGreaterThan(200_000_000);
        assertThat(report.toString()).contains("JDK SAX", "orders-to-csv", "edit-orders");
    }
}
