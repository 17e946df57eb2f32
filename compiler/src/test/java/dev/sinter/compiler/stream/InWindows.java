package dev.sinter.compiler.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Streaming;
import dev.sinter.Stylesheet;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.compiler.pipeline.Phases;
import dev.sinter.runtime.input.LargeText;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import dev.sinter.runtime.value.Name;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs stylesheets on a small document in windows of a few bytes. A body is that of the root's rule, or after a "!" the declarations. */
abstract class InWindows {
    static final String IDENTITY =
            "<xsl:template match='@*|node()'><xsl:copy><xsl:apply-templates select='@*|node()'/></xsl:copy></xsl:template>";

    @TempDir
    Path folder;

    @AfterEach
    void restoreTheWindow() {
        System.clearProperty(LargeText.WINDOW_PROPERTY);
    }

    static String document() {
        StringBuilder xml = new StringBuilder(
                "<?pi first?><a xmlns:n='urn:n' v='1'>\n<header><title>T</title><code k='1'>one</code></header>\n");
        for (int i = 0; i < 60; i++) {
            xml.append(i == 40 ? "<part xml:space='preserve'>" : "")
                    .append("<b id='" + i + "' k='" + i / 4 % 3 + "'> <price>" + i
                            + ".5</price><n:c>x&amp;<![CDATA[<y>]]></n:c>")
                    .append(i % 7 == 0 ? "<b id='in'><!--c--><price>1</price></b>".repeat(i) : "")
                    .append("</b>\n");
        }
        return xml + "</part><header><title>late</title></header></a><!--last-->";
    }

    Source stylesheet(String declarations) {
        return stylesheet(folder, declarations);
    }

    static Source stylesheet(Path folder, String declarations) {
        String text = "<xsl:stylesheet version='3.0' xmlns:xsl='" + Name.XSLT_URI
                + "' xmlns:n='urn:n' expand-text='yes'>\n" + declarations + "</xsl:stylesheet>";
        return new StreamSource(
                new StringReader(text), folder.resolve("s.xsl").toUri().toString());
    }

    static String root(String body) {
        return body.startsWith("!")
                ? body.substring(1).replace("IDENTITY", IDENTITY)
                : "<xsl:template match='/'><out>" + body + "</out></xsl:template>";
    }

    String report(String declarations) {
        String core = Phases.core(
                Phases.link(stylesheet(declarations), Resources.standard(), false), CompileOptions.STANDARD);
        return core.substring(core.indexOf("; The source"));
    }

    static String run(Stylesheet stylesheet, Source source, Streaming streaming) {
        StringWriter result = new StringWriter();
        stylesheet.newTransformation().source(source).streaming(streaming).writeTo(new StreamResult(result));
        return result.toString();
    }

    Stylesheet assertSameInWindows(String declarations, byte[] xml) throws IOException {
        Stylesheet stylesheet = StylesheetCompiler.standard().compile(stylesheet(declarations));
        File file = Files.write(folder.resolve("in.xml"), xml).toFile();
        String expected = run(stylesheet, new StreamSource(file), Streaming.OFF);
        for (int window : new int[] {1, 16, 100, 400}) {
            System.setProperty(LargeText.WINDOW_PROPERTY, "" + window);
            assertThat(run(stylesheet, new StreamSource(file), Streaming.AUTOMATIC))
                    .as("file, " + window)
                    .isEqualTo(expected);
            assertThat(run(
                            stylesheet,
                            new StreamSource(new ByteArrayInputStream(xml), new StreamSource(file).getSystemId()),
                            Streaming.AUTOMATIC))
                    .as("stream, " + window)
                    .isEqualTo(expected);
        }
        return stylesheet;
    }
}
