package com.example;

import dev.sinter.Stylesheet;
import dev.sinter.error.SinterException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.StringWriter;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.input.PortableDataStream;
import org.apache.spark.storage.StorageLevel;

/** A Spark job that writes a line of CSV for each order in a folder, and the error of each that fails. */
public final class OrderTotals {
    private record Outcome(boolean failed, String line) implements Serializable {}

    private OrderTotals() {}

    /** The arguments are the folder of orders and the folder to write. */
    public static void main(String[] arguments) {
        try (JavaSparkContext spark = new JavaSparkContext()) {
            run(spark, arguments[0], arguments[1]);
        }
    }

    static void run(JavaSparkContext spark, String orders, String output) {
        // A task carries only this translet's name, and each executor loads its classes from the job's jar.
        Stylesheet stylesheet = OrderTotal.stylesheet();
        JavaRDD<Outcome> outcomes = spark.binaryFiles(orders)
                .values()
                .map(document -> transform(stylesheet, document))
                .persist(StorageLevel.MEMORY_AND_DISK());
        outcomes.filter(outcome -> !outcome.failed()).map(Outcome::line).saveAsTextFile(output + "/totals");
        outcomes.filter(Outcome::failed).map(Outcome::line).saveAsTextFile(output + "/failures");
    }

    private static Outcome transform(Stylesheet stylesheet, PortableDataStream document) throws IOException {
        StringWriter result = new StringWriter();
        try (InputStream bytes = document.open()) {
            stylesheet
                    .newTransformation()
                    .source(new StreamSource(bytes, document.getPath()))
                    .writeTo(new StreamResult(result));
            return new Outcome(false, result.toString());
        } catch (SinterException error) {
            return new Outcome(true, document.getPath() + "\t" + error.location() + "\t" + error.getMessage());
        }
    }
}
