package dev.sinter.compiler.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Transformation;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each shape that streams runs, in a process of its own, on a source that is twice as large as the heap. */
class SmallHeapTest {
    private static final int RECORDS = 100_000;
    private static final String FILLER = "x".repeat(400);

    /** The declarations, and how the result ends. */
    private static final List<String> SHAPES = """
            IDENTITY<xsl:template match='note|b[@k = 0]'/><xsl:template match='price'><cost>{. + 1}</cost></xsl:template> -> >2</cost></b></a>
            <xsl:mode streamable='yes' on-no-match='shallow-copy'/><xsl:output indent='yes'/> -> xx</note></b></a>
            <xsl:template match='/'><xsl:for-each select='a/b[@k = 1]'>;{position()}</xsl:for-each></xsl:template> -> ;50000
            <xsl:template match='/'><xsl:for-each select='//b[price]'>;{position()}/{last()}</xsl:for-each></xsl:template> -> ;100000/100000
            <xsl:template match='/'><xsl:apply-templates select='a/b'/></xsl:template><xsl:template match='b'>;{position()}<xsl:for-each select='*'><xsl:sort select='name()'/>{name()}</xsl:for-each></xsl:template> -> ;100000noteprice
            <xsl:template match='/'><xsl:apply-templates select='//b'/></xsl:template><xsl:template match='b'>;{/a/header/title}{@id}</xsl:template> -> ;T99999
            <xsl:template match='a'><xsl:variable name='h' select='header'/><xsl:for-each select='b'>;{$h/title}{@id}</xsl:for-each></xsl:template> -> ;T99999
            <xsl:template match='/a'><xsl:for-each select='/a/b'>;{position()}{/a/header/title}{price}</xsl:for-each></xsl:template> -> ;100000T1
            <xsl:template match='b'>;{../header/title}{@id}</xsl:template> -> ;T99999
            <xsl:template match='/'>{count(//b), sum(a/b/price), avg(a/b/price), max(a/b/@id), distinct-values(a/b/@k)}</xsl:template> -> 100000 100000 1 99999 0 1
            <xsl:template match='/'><xsl:iterate select='a/b'><xsl:param name='s' select='0'/>;{$s}<xsl:next-iteration><xsl:with-param name='s' select='$s + price'/></xsl:next-iteration></xsl:iterate></xsl:template> -> ;99999
            <xsl:template match='/'><xsl:for-each-group select='a/b' group-adjacent='@k'>;{position()}:{sum(current-group()/price)}</xsl:for-each-group></xsl:template> -> ;10000:10
            <xsl:template match='a'><xsl:for-each-group select='b' group-starting-with='b[@id mod 4 = 0]'>;{@id}:{count(current-group())}</xsl:for-each-group></xsl:template> -> ;99996:4
            <xsl:mode streamable='yes' use-accumulators='s'/><xsl:accumulator name='s' initial-value='0' streamable='yes'><xsl:accumulator-rule match='price/text()' select='$value + .'/></xsl:accumulator><xsl:template match='b'>;{accumulator-after('s')}</xsl:template> -> ;100000
            <xsl:template match='b'><xsl:result-document href='{@id}.xml'><xsl:copy-of select='.'/></xsl:result-document>;{@id}</xsl:template> -> ;99999
            <xsl:template name='xsl:initial-template'><xsl:source-document streamable='yes' href='in.xml'><xsl:for-each select='a/b'>;{@id}{price}</xsl:for-each></xsl:source-document>{stream-available('in.xml')}</xsl:template> -> ;999991true
            <xsl:template match='/'><xsl:for-each select='a/b[@id &lt; 5]'><xsl:sort select='@id' order='descending'/>{@id}</xsl:for-each></xsl:template> -> 43210
            <xsl:template match='/'><xsl:for-each select='a/b'><xsl:sort select='note'/>{@id}</xsl:for-each></xsl:template> -> sorts or groups the records, which needs them all at once
            """.lines().toList();

    @Test
    void everyShapeFitsAndRunningOutOfMemoryNamesTheObstacle(@TempDir Path folder) throws Exception {
        try (Writer xml = Files.newBufferedWriter(folder.resolve("in.xml"))) {
            xml.write("<a><header><title>T</title></header>");
            for (int i = 0; i < RECORDS; i++) {
                xml.write("<b id='" + i + "' k='" + i / 10 % 2 + "'><price>1</price><note>" + FILLER + "</note></b>");
            }
            xml.write("</a>");
        }

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx22m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeapTest.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        List<String> ends = process.inputReader().lines().toList();

        assertThat(ends).zipSatisfy(SHAPES, (end, shape) -> assertThat(end).endsWith(shape.split(" -> ", -1)[1]));
        assertThat(process.waitFor()).isZero();
    }

    /** Prints the end of each result, or its error. */
    public static void main(String[] arguments) {
        File folder = new File(arguments[0]);
        for (String shape : SHAPES) {
            Transformation transformation = StylesheetCompiler.standard()
                    .compile(InWindows.stylesheet(folder.toPath(), InWindows.root("!" + shape.split(" -> ", -1)[0])))
                    .newTransformation()
                    .resultResolver(uri -> new StreamResult(OutputStream.nullOutputStream()));
            if (shape.contains("xsl:initial-template")) {
                transformation.initialTemplate("{" + Name.XSLT_URI + "}initial-template");
            } else {
                transformation.source(new StreamSource(new File(folder, "in.xml")));
            }
            File result = new File(folder, "result");
            try {
                transformation.writeTo(new StreamResult(result));
                System.out.println(endOf(result));
            } catch (SinterException | IOException error) {
                System.out.println(error.getMessage());
            }
        }
    }

    private static String endOf(File file) throws IOException {
        try (InputStream bytes = new FileInputStream(file)) {
            bytes.skipNBytes(Math.max(file.length() - 60, 0));
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\n *", "");
        }
    }
}
