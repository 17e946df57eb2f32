package dev.sinter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.error.SinterException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransformationTest {
    private final Stylesheet echo = Echo.load();

    private static Source xml(String text) {
        return new StreamSource(new StringReader(text));
    }

    private static String run(Transformation transformation) {
        StringWriter text = new StringWriter();
        transformation.writeTo(new StreamResult(text));
        return text.toString();
    }

    @Test
    void aSharedDocumentIsStrippedForEachRunAndStaysAsItWas() {
        Document document = Document.parse(xml("<a> <stripped> <b/></stripped></a>"));
        assertThat(IntStream.range(0, 500)
                        .parallel()
                        .mapToObj(i -> run(echo.newTransformation().source(document))))
                .containsOnly("<a> <stripped><b/></stripped></a>");
        assertThat(document).hasToString("<a> <stripped> <b/></stripped></a>");
    }

    @Test
    void resultsAndMessagesOutliveLaterRuns() {
        List<Document> messages = new ArrayList<>();
        Document result = echo.newTransformation()
                .source(xml("<a>one</a>"))
                .outputProperty("method", "text")
                .toDocument();
        run(echo.newTransformation()
                .source(xml("<b>two</b>"))
                .initialTemplate("message")
                .messages((content, terminates) -> messages.add(content)));
        assertThat(run(echo.newTransformation().source(xml("<c>three</c>")))).isEqualTo("<c>three</c>");
        assertThat(messages).singleElement().hasToString("<b>two</b>");
        assertThat(run(echo.newTransformation().source(result))).isEqualTo("<a>one</a>");
        StringWriter text = new StringWriter();
        result.writeTo(new StreamResult(text));
        assertThat(text).hasToString("one");
    }

    @Test
    void aRunWithinARunHasItsOwnBuffers() {
        Source outer = xml("<outer>text</outer>");
        StringWriter text = new StringWriter() {
            @Override
            public void write(String part) {
                assertThat(run(echo.newTransformation().source(xml("<inner/>"))))
                        .isEqualTo("<inner/>");
                super.write(part);
            }
        };
        String large = "<a>" + "<b>x</b>".repeat(10_000) + "</a>";
        run(echo.newTransformation().source(outer));
        echo.newTransformation().source(xml(large)).writeTo(new StreamResult(text));
        assertThat(text).hasToString(large);
    }

    @Test
    void parametersKeepTheirTypes() {
        List<Object> values = List.of("s", 1, 1.5, new BigDecimal("2.5"), true, Document.parse(xml("<a>x</a>")));
        assertThat(run(echo.newTransformation().initialTemplate("parameter").parameter("{u}p", values)))
                .isEqualTo(
                        "xs:untypedAtomic=s;xs:integer=1;xs:double=1.5;xs:decimal=2.5;xs:boolean=true;document-node()=x;");
    }

    @Test
    void aFailedRunLeavesTheOutputFileAlone(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("new folder/out.xml");
        echo.newTransformation().source(xml("<a/>")).writeTo(new StreamResult(file.toFile()));
        assertThatThrownBy(() -> echo.newTransformation().source(xml("<b>")).writeTo(new StreamResult(file.toFile())))
                .hasMessageStartingWith("FODC0002");
        assertThat(Files.readString(file)).isEqualTo("<a/>");
    }

    @Test
    void failuresAreSinterExceptions() {
        assertThatThrownBy(
                        () -> run(echo.newTransformation().source(xml("<a/>")).outputProperty("indent", "2")))
                .isInstanceOf(SinterException.class)
                .hasMessageStartingWith("SEPM0016");
        assertThatThrownBy(() -> Stylesheet.load(getClass().getClassLoader(), "no.Such"))
                .isInstanceOf(SinterException.class)
                .hasMessageContaining("no.Such");
    }
}
