package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sinter.TransletJar;
import dev.sinter.compiler.pack.JarContents;
import dev.sinter.compiler.pipeline.Packer;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class WorkloadsTest {
    @BeforeAll
    static void needsTheWorkloads() {
        assumeTrue(
                Files.exists(Workload.table()),
                "there is no " + Workload.table() + "; -Dsinter.shared may name another shared folder");
    }

    @Test
    void docBookGivesTheSameResultAfterItsSourcesAreDeleted(@TempDir Path folder) throws Exception {
        Workload workload = Workload.named("docbook-fo");
        Path sources = folder.resolve("docbook");
        PathUtils.copyDirectory(workload.stylesheet().getParent().getParent(), sources);
        Path jar = folder.resolve("docbook.jar");
        JarContents contents = new JarContents();
        Source principal = new StreamSource(sources.resolve("fo/docbook.xsl").toFile());
        Resources quiet = Resources.standard().withWarnings(warning -> {});
        contents.addAll(Packer.pack(principal, quiet, CompileOptions.STANDARD, List.of(), "DocBook")
                .entries());
        contents.write(jar);
        PathUtils.deleteDirectory(sources);

        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (TransletJar translets = TransletJar.open(jar)) {
            translets
                    .stylesheet("DocBook")
                    .newTransformation()
                    .messages((content, terminates) -> {})
                    .source(new StreamSource(workload.source().toFile()))
                    .writeTo(new StreamResult(result));
        }
        Operation saxon = new Operation(Engine.SAXON, workload);
        saxon.run();
        assertThat(saxon.outline(Engine.SINTER, result.toByteArray())).isEqualTo(saxon.outline());
    }

    @TestFactory
    Stream<DynamicTest> everyResultEqualsAPeers() throws IOException {
        List<Workload> workloads = Workload.all();
        assertThat(workloads).isNotEmpty();
        return workloads.stream().map(row -> dynamicTest(row.name(), () -> check(row)));
    }

    /** Where a stylesheet asks for EXSLT, which Saxon-HE lacks, and is too large for XSLTC, only libxslt can judge. */
    private static void check(Workload row) {
        Check check = new Check(row);
        String fault = check.fault();
        boolean lacksJudge = fault != null
                && check.outline(Engine.SINTER) != null
                && Engine.XSLTC.runs(row)
                && check.outline(Engine.XSLTC) == null
                && !Engine.LIBXSLT.runs(row);
        assumeFalse(lacksJudge, Libxslt::absence);
        assertThat(fault).as(row.name()).isNull();
    }
}
