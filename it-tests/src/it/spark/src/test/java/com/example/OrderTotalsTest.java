package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkExecutorInfo;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the job on a local cluster, whose two executors are processes of their own that fetch the job's jars. */
@Timeout(300)
class OrderTotalsTest {
    private static final String LOOPBACK = "127.0.0.1";
    private static JavaSparkContext spark;

    @BeforeAll
    static void startTheCluster() {
        assertThat(System.getenv("SPARK_LOCAL_IP"))
                .as("what the master, the workers and the executors bind to")
                .isEqualTo(LOOPBACK);
        spark = new JavaSparkContext(new SparkConf()
                .setAppName("order totals")
                .setMaster("local-cluster[2,1,512]")
                .setJars(System.getProperty("job.jars").split(",", -1))
                .set("spark.driver.host", LOOPBACK)
                .set("spark.driver.bindAddress", LOOPBACK)
                .set("spark.ui.enabled", "false")
                .set("spark.master.rest.enabled", "false")
                .set("spark.log.level", "WARN")
                .set("spark.executor.memory", "512m")
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .set("spark.executor.extraClassPath", System.getProperty("test.classes"))
                .set("spark.scheduler.minRegisteredResourcesRatio", "1")
                .set("spark.cores.max", "2")
                .set("spark.task.maxFailures", "1"));
    }

    @AfterAll
    static void stopTheCluster() {
        spark.close();
    }

    @Test
    void eachFailureIsKeptWithItsDocumentAndTheRestIsTransformed(@TempDir Path folder) throws IOException {
        Path orders = Files.createDirectory(folder.resolve("orders"));
        List<String> totals = new ArrayList<>();
        for (int id = 1; id <= 40; id++) {
            Files.writeString(
                    orders.resolve(id + ".xml"),
                    "<order id='%d'><line count='%<d' price='3'/><line count='1' price='0.5'/></order>".formatted(id));
            totals.add(id + "," + 3 * id + ".5");
        }
        Files.writeString(orders.resolve("cut.xml"), "<order id='41'>\n<line count='1' price='1'/>\n</ord");
        Files.writeString(orders.resolve("free.xml"), "<order id='42'><line count='1' price='free'/></order>");

        OrderTotals.run(spark, orders.toString(), folder.resolve("out").toString());

        assertThat(lines(folder.resolve("out/totals"))).containsExactlyInAnyOrderElementsOf(totals);
        assertThat(lines(folder.resolve("out/failures")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("cut.xml\t", "FODC0002", "cut.xml:3:"),
                        line -> assertThat(line).contains("free.xml\t", "FORG0001", "order-total.xsl:5:"));
    }

    @Test
    void theExecutorsAreOtherProcessesWithTheTransletAndNoCompiler() {
        long driver = ProcessHandle.current().pid();
        List<String> files = List.of(
                "com/example/OrderTotal.class",
                "dev/sinter/Stylesheet.class",
                "dev/sinter/compiler/StylesheetCompiler.class",
                "org/objectweb/asm/ClassWriter.class");

        List<String> found = spark.parallelize(files, files.size())
                .filter(file -> ProcessHandle.current().pid() != driver
                        && Thread.currentThread().getContextClassLoader().getResource(file) != null)
                .collect();

        assertThat(found).isEqualTo(files.subList(0, 2));
        assertThat(spark.sc().statusTracker().getExecutorInfos())
                .hasSizeGreaterThan(1)
                .extracting(SparkExecutorInfo::host)
                .containsOnly(LOOPBACK);
    }

    private static List<String> lines(Path folder) {
        return spark.textFile(folder.toString()).collect();
    }
}
