package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class WorkloadsTest {
    @TestFactory
    Stream<DynamicTest> everyResultEqualsAPeers() throws IOException {
        assumeTrue(
                Files.exists(Workload.table()),
                "there is no " + Workload.table() + "; -Dsinter.shared may name another shared folder");
        List<Workload> workloads = Workload.all();
        assertThat(workloads).isNotEmpty();
        return workloads.stream()
                .map(row -> dynamicTest(
                        row.name(),
                        () -> assertThat(new Check(row).fault()).as(row.name()).isNull()));
    }
}
