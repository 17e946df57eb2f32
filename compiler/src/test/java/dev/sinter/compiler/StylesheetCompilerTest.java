package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.Streaming;
import dev.sinter.Stylesheet;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.jaxp.SinterTransformerFactory;
import dev.sinter.runtime.value.Name;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StylesheetCompilerTest {
    private static final StylesheetCompiler COMPILER = StylesheetCompiler.standard();

    @TempDir
    Path folder;

    @Test
    void aStylesheetForXslt1PrintsNumbersAsItsEnginesDoUnlessStrict() {
        String rule = "<xsl:template match='/'><xsl:value-of select='number(7) * 1000000'/></xsl:template>";

        assertThat(run(COMPILER.compile(module(rule)))).isEqualTo("7000000");
        assertThat(run(COMPILER.withStrict(true).compile(module(rule)))).isEqualTo("7.0E6");
    }

    @Test
    void withoutTheOptimizerTheResultIsTheSameButNothingStreams() {
        String rule =
                "<xsl:template match='/'><xsl:variable name='unused' select='error()'/><xsl:for-each select='*/a'>x</xsl:for-each>y</xsl:template>";
        Stylesheet plain = COMPILER.withOptimizer(false).compile(module(rule));

        assertThat(run(plain)).isEqualTo(run(COMPILER.compile(module(rule)))).isEqualTo("y");
        assertThatThrownBy(() -> plain.newTransformation()
                        .source(new StreamSource(new StringReader("<r/>")))
                        .streaming(Streaming.REQUIRED)
                        .writeTo(new StreamResult(new StringWriter())))
                .hasMessageContaining("the optimizer is off");
    }

    @Test
    void eachRunSeesTheFilesBesideTheStylesheetAsTheyAreNow() throws IOException {
        Path table = Files.writeString(folder.resolve("table.xml"), "<t>1</t>");
        Path entity = Files.writeString(folder.resolve("part.txt"), "a");
        Files.writeString(folder.resolve("whole.xml"), "<!DOCTYPE w [<!ENTITY e SYSTEM 'part.txt'>]><w>&e;</w>");
        Source source = module(
                "<xsl:template match='/'><xsl:value-of select=\"concat(document('table.xml'), document('whole.xml'), generate-id(document('table.xml')) = generate-id())\"/></xsl:template>");
        source.setSystemId(folder.resolve("main.xsl").toUri().toString());
        Stylesheet stylesheet = COMPILER.compile(source);
        assertThat(List.of(run(stylesheet), run(stylesheet))).containsOnly("1afalse");

        Files.writeString(table, "<t>2</t>");
        Files.writeString(entity, "b");
        assertThat(run(stylesheet)).isEqualTo("2bfalse");
    }

    /** With a DTD, a module goes to the JDK's parser. */
    @ParameterizedTest
    @ValueSource(strings = {"", "<!DOCTYPE x>"})
    void aMistakeIsFoundBehindAnyMarkup(String doctype) {
        String text = doctype
                + "<!-- <a> --><?p <b> ?>\r\n<xsl:stylesheet version='2.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>\n"
                + "<xsl:template match='/'><a b='>' c=\"'/>\"/><![CDATA[<c>]]><!----><d></d>\n"
                + "  <xsl:value-of select='1 + $none'/></xsl:template></xsl:stylesheet>";

        assertThatThrownBy(() -> COMPILER.compile(new StreamSource(new StringReader(text), "file:/a.xsl")))
                .isInstanceOfSatisfying(
                        SinterException.class,
                        error -> assertThat(error.location()).isEqualTo(new Location("file:/a.xsl", 4, 29)));
    }

    @Test
    void theResolverRunsOnTheCallersThread() {
        List<Thread> threads = new ArrayList<>();
        StylesheetCompiler compiler = COMPILER.withResolver((href, base) -> {
            threads.add(Thread.currentThread());
            return module("<xsl:template match='/'>" + href + "</xsl:template>");
        });

        assertThat(run(compiler.compile(module("<xsl:import href='other'/>")))).isEqualTo("other");
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void writtenClassesRunThroughTheirEntryClass() throws Exception {
        COMPILER.writeClasses(module("<xsl:template match='/'>old</xsl:template>"), "com.example.Greeting", folder);
        Path stale = Files.writeString(folder.resolve("com/example/Greeting$Stale.class"), "");
        COMPILER.writeClasses(module("<xsl:template match='/'>new</xsl:template>"), "com.example.Greeting", folder);

        assertThat(stale).doesNotExist();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Method entry = loader.loadClass("com.example.Greeting").getMethod("stylesheet");
            assertThat(run((Stylesheet) entry.invoke(null))).isEqualTo("new");
            assertThat(entry.invoke(null)).isSameAs(entry.invoke(null));
        }
    }

    @Test
    void anotherClassOfTheSameNameIsNotOverwritten() throws IOException {
        Path other = Files.writeString(folder.resolve("Mine.class"), "mine");

        assertThatThrownBy(() -> COMPILER.writeClasses(module(""), "Mine", folder))
                .isInstanceOf(IOException.class);
        assertThat(other).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../Up", "a.class", "A$B", "1st"})
    void aNameThatJavaCannotUseIsRefused(String name) {
        assertThatThrownBy(() -> COMPILER.writeClasses(module(""), name, folder))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theCompilersJarMakesSinterTheDefaultOfJaxp() throws Exception {
        TransformerFactory factory = TransformerFactory.newInstance();
        Transformer transformer = factory.newTransformer(module("<xsl:output method='text'/>"));
        StringWriter result = new StringWriter();
        transformer.transform(new StreamSource(new StringReader("<a>text</a>")), new StreamResult(result));

        assertThat(factory).isInstanceOf(SinterTransformerFactory.class);
        assertThat(result).hasToString("text");
    }

    private static String run(Stylesheet stylesheet) {
        return stylesheet
                .newTransformation()
                .source(new StreamSource(new StringReader("<a/>")))
                .toDocument()
                .stringValue();
    }

    private static Source module(String declarations) {
        return new StreamSource(new StringReader("<xsl:stylesheet version='1.0' xmlns:xsl='" + Name.XSLT_URI + "'>"
                + declarations + "</xsl:stylesheet>"));
    }
}
