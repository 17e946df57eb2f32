package dev.sinter.compiler.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.Streaming;
import dev.sinter.Stylesheet;
import dev.sinter.Transformation;
import dev.sinter.compiler.StylesheetCompiler;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.jaxp.SinterTransformerFactory;
import dev.sinter.runtime.input.LargeText;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each stylesheet runs on one tree, and in windows of a few sizes, from a file and from a stream. All must agree. */
class StreamingTest extends InWindows {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "!IDENTITY",
                "!IDENTITY<xsl:strip-space elements='*'/><xsl:template match='n:c'/><xsl:template match='price'><cost>{. * 2}</cost></xsl:template>",
                "!IDENTITY<xsl:template match='b[price > 30]'><big><xsl:apply-templates select='price'/><xsl:apply-templates select='n:c'/></big></xsl:template>",
                "!IDENTITY<xsl:template match='price'>{../n:c} {../../@v} {position()}/{last()} {generate-id()}</xsl:template>",
                "!IDENTITY<xsl:template match='price'>{/a/header/title}</xsl:template>",
                "!<xsl:mode on-no-match='shallow-copy' streamable='yes'/><xsl:template match='part'>{count(b)}<xsl:apply-templates/></xsl:template>",
                "<xsl:for-each select='a/b[@k = 1]'>{position()},{@id},{price},{count(.//b)};</xsl:for-each>",
                "<xsl:for-each select='//b[price > 3]'>{position()} of {last()}<xsl:for-each select='*'><xsl:sort select='.'/>{preceding-sibling::*}</xsl:for-each></xsl:for-each>",
                "<xsl:apply-templates select='/a/part/b'/>",
                "<xsl:variable name='h' select='a/header'/><xsl:for-each select='a/b'>{$h/title}{@id}</xsl:for-each>",
                "<xsl:for-each select='a'><xsl:for-each select='b'>{../header/title}{@id}</xsl:for-each></xsl:for-each>",
                "!<xsl:variable name='h' select='/a/header[1]'/><xsl:template match='b'>{$h/code[@k = current()/@k]}</xsl:template>",
                "<xsl:variable name='all' select='a/b'/>{count($all)}<xsl:for-each select='$all'>{@id}</xsl:for-each>",
                "{count(//b), sum(//b/price), avg(a/b/price), min(//@id[. != 'in']), max(a/b/price), distinct-values(//b/@k)}",
                "<xsl:iterate select='a/b'><xsl:param name='sum' select='0'/><xsl:param name='last' select='()'/><xsl:on-completion>{$sum}{$last}</xsl:on-completion>"
                        + "<xsl:next-iteration><xsl:with-param name='sum' select='$sum + price'/><xsl:with-param name='last' select='.'/></xsl:next-iteration></xsl:iterate>",
                "<xsl:for-each-group select='a/b' group-adjacent='@k'><g n='{position()}' k='{current-grouping-key()}'>{current-group()/price}{count(current-group()/..)}</g></xsl:for-each-group>",
                "<xsl:for-each-group select='a/*' group-starting-with='b[@k = 0]'><g><xsl:copy-of select='current-group()'/></g></xsl:for-each-group>",
                "<xsl:for-each-group select='a/b' group-ending-with='b[@k = 2]'>{count(current-group())};</xsl:for-each-group>",
                "!<xsl:mode use-accumulators='#all' on-no-match='shallow-skip'/><xsl:accumulator name='s' initial-value='0'><xsl:accumulator-rule match='price' select='$value + .'/>"
                        + "<xsl:accumulator-rule match='b' phase='end' select='$value + 1'/></xsl:accumulator>"
                        + "<xsl:template match='b|a'>{accumulator-before(\"s\")} {../accumulator-before(\"s\")}<xsl:apply-templates/>{accumulator-after(\"s\")};</xsl:template>",
                "!IDENTITY<xsl:template match='b'>{count(../b)} {../header[1]/title} {string-length(..)} {../../header}</xsl:template>",
                "!<xsl:template match='a'><xsl:variable name='p' select='part/b/*'/>{$p = 'x'}{$p[1]}</xsl:template>",
                "<xsl:for-each select='a/*'><xsl:for-each select='.'><xsl:sort select='b[1]'/><xsl:copy-of select='b[price]'/></xsl:for-each>{b[1]}</xsl:for-each>",
                "<xsl:for-each select='a/*'><xsl:for-each-group select='.' group-by='count(b)'><xsl:copy-of select='current-group()/b[price]'/></xsl:for-each-group>{b[1]}</xsl:for-each>",
                "<xsl:copy-of select='.'/>",
                "<xsl:copy-of select='a/part, //n:c' copy-namespaces='no'/>"
            })
    void streams(String body) throws IOException {
        assertThat(report(root(body))).startsWith("; The source streams");
        assertSameInWindows(root(body), document().getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            <xsl:for-each select='a/b'><xsl:sort select='price'/>{@id}</xsl:for-each> -> sorts or groups -> true
            <xsl:for-each-group select='//b' group-by='@k'>{sum(current-group()/price)};</xsl:for-each-group> -> sorts or groups -> true
            <xsl:for-each select='a/b'>{count(preceding::price)};</xsl:for-each> -> preceding axis -> true
            <xsl:for-each select='a/b'>{following-sibling::*[1]/@id};</xsl:for-each> -> following-sibling axis -> false
            <xsl:for-each select='a/b'>{//b[@id = current()/@k]/price};</xsl:for-each> -> to the root -> true
            !<xsl:key name='k' match='b' use='@k'/><xsl:template match='/'><xsl:for-each select='a/b'>{count(key('k', @k)/n:c)}</xsl:for-each></xsl:template> -> looks up a key -> true
            {string-length(.)} -> whole of the document element -> false
            """)
    void saysWhatPreventsStreaming(String body, String reason, boolean isProjected) throws IOException {
        String report = report(root(body));
        assertThat(report).contains("does not stream, because the expression at s.xsl:2:", reason);
        assertThat(report.contains("is left out")).isEqualTo(isProjected);
        assertSameInWindows(root(body), document().getBytes(UTF_8));
        Stylesheet stylesheet = StylesheetCompiler.standard().compile(stylesheet(root(body)));
        assertThatThrownBy(() -> run(stylesheet, new StreamSource(new StringReader("<a/>")), Streaming.REQUIRED))
                .hasMessageContaining("SNTR0007")
                .hasMessageContaining(reason);
    }

    @Test
    void manySiblingsAreCountedAcrossWindows() throws IOException {
        Stylesheet stylesheet = StylesheetCompiler.standard()
                .compile(stylesheet(root(
                        "<xsl:for-each select='a/b'><xsl:number/>+{count(following-sibling::b)};</xsl:for-each>")));
        String xml = "<a>" + "<b/>".repeat(20_000) + "</a>";
        System.setProperty(LargeText.WINDOW_PROPERTY, "2000");
        assertThat(run(stylesheet, new StreamSource(new StringReader(xml)), Streaming.AUTOMATIC))
                .contains(">1+19999;", ";10000+10000;", ";20000+0;<");
    }

    @Test
    void aSourceDocumentStreams() throws IOException {
        String declarations = root(
                "<xsl:source-document href='in.xml' streamable='yes'><xsl:for-each select='a/b'>{price}</xsl:for-each>{count(//b)}</xsl:source-document>");
        assertThat(report(declarations)).contains("there are streamed uses");
        assertSameInWindows(declarations, document().getBytes(UTF_8));
    }

    @Test
    void whatTheScannerDeclinesStreamsThroughTheJdksParser() throws IOException {
        String declarations = root("{count(//b)}<xsl:copy-of select='.'/>");
        assertSameInWindows(declarations, document().getBytes(StandardCharsets.UTF_16));
        Files.writeString(folder.resolve("e.xml"), "<b>external</b>");
        String doctype = "<!DOCTYPE a [<!ENTITY i 'internal'><!ENTITY e SYSTEM '"
                + folder.resolve("e.xml").toUri() + "'><!ATTLIST b d CDATA 'default'>]>\n";
        Stylesheet stylesheet = StylesheetCompiler.standard().compile(stylesheet(declarations));
        File file = Files.writeString(
                        folder.resolve("in.xml"),
                        doctype + document().replace("T<", "&i;<").replace("50.5", "&e;"))
                .toFile();
        String expected = run(stylesheet, new StreamSource(file), Streaming.OFF);
        System.setProperty(LargeText.WINDOW_PROPERTY, "100");
        assertThat(run(stylesheet, new StreamSource(file), Streaming.REQUIRED))
                .isEqualTo(expected)
                .contains("internal", "external", "default");
    }

    @Test
    void aMistakeAfterAllThatIsNeededIsStillAnErrorAtItsPlace() {
        Stylesheet stylesheet = StylesheetCompiler.standard().compile(stylesheet(root("{(a/b)[1]/@id}")));
        String xml = document().replace("<price>58.5</price>", "<price>58.5</cost>");
        Function<Streaming, Location> place = streaming -> Assertions.catchThrowableOfType(
                        SinterException.class,
                        () -> run(stylesheet, new StreamSource(new StringReader(xml), "file:/in.xml"), streaming))
                .location();
        for (int window : new int[] {1, 300}) {
            System.setProperty(LargeText.WINDOW_PROPERTY, "" + window);
            assertThat(place.apply(Streaming.REQUIRED)).isEqualTo(place.apply(Streaming.OFF));
        }
    }

    @Test
    void aRuleThatNeedsAllOfTheDocumentElementFailsOnlyIfStreamingIsDemanded() throws IOException {
        String declarations =
                "<xsl:template match='a'><xsl:for-each select='b'><xsl:sort select='@k'/>{@id}</xsl:for-each></xsl:template>";
        assertThat(report(declarations)).contains("It holds each element whole that the code at s.xsl:2:", "sorts");
        assertSameInWindows(declarations, document().getBytes(UTF_8));
        Stylesheet stylesheet = StylesheetCompiler.standard().compile(stylesheet(declarations));
        assertThatThrownBy(() -> run(stylesheet, new StreamSource(new StringReader(document())), Streaming.REQUIRED))
                .hasMessageContaining("SNTR0007");
    }

    @Test
    void aStreamIsSplitOnlyOnceItIsKnownToBeWellFormed() {
        Stylesheet stylesheet = StylesheetCompiler.standard()
                .compile(
                        stylesheet(
                                root(
                                        "<xsl:for-each select='a/b'><xsl:result-document href='{@id}'>{price}</xsl:result-document></xsl:for-each>")));
        Map<String, StringWriter> results = new HashMap<>();
        Transformation split = stylesheet
                .newTransformation()
                .baseOutputUri("file:/out/all")
                .resultResolver(uri -> new StreamResult(results.computeIfAbsent(uri, first -> new StringWriter())));
        System.setProperty(LargeText.WINDOW_PROPERTY, "16");

        split.source(new StreamSource(new StringReader(document() + "<")));
        assertThatThrownBy(split::toDocument).hasMessageContaining("FODC0002");
        assertThat(results).isEmpty();
        split.source(new StreamSource(new StringReader(document()))).toDocument();
        assertThat(results).hasSize(40);
        assertThat(results.get("file:/out/39").toString()).endsWith("39.5");
    }

    @Test
    void theSourceIsTheSameWholeDocumentWhenItIsAskedForByItsUri() throws IOException {
        String again = "{if (@id = 30) then (count(doc('in.xml')//n:c), doc('in.xml') is /) else ()}";
        String streamed = root("<xsl:for-each select='a/b'>" + again + "</xsl:for-each>");
        String sorted = root("<xsl:for-each select='a/b'><xsl:sort select='@k'/>" + again + "</xsl:for-each>");

        assertThat(report(streamed)).contains("The source streams");
        assertSameInWindows(streamed, document().getBytes(UTF_8));
        assertThat(report(sorted)).contains("is left out");
        assertSameInWindows(sorted, document().getBytes(UTF_8));
    }

    @Test
    void aDemandFailsOnWhatIsHeldWhole() throws IOException {
        Files.writeString(folder.resolve("in.xml"), document());
        Transformation sorting = StylesheetCompiler.standard()
                .compile(
                        stylesheet(
                                "<xsl:template name='t'><xsl:source-document href='in.xml'>"
                                        + "<xsl:for-each select='a/b'><xsl:sort select='.'/>{.}</xsl:for-each></xsl:source-document></xsl:template>"))
                .newTransformation()
                .initialTemplate("t")
                .streaming(Streaming.REQUIRED);
        Transformation copying = StylesheetCompiler.standard()
                .compile(stylesheet(IDENTITY))
                .newTransformation()
                .streaming(Streaming.REQUIRED);

        assertThatThrownBy(sorting::toDocument).hasMessageContaining("this xsl:source-document cannot stream");
        copying.source(new StreamSource(new StringReader("<a/>")));
        assertThatThrownBy(copying::toValue).hasMessageContaining("a raw result");
        copying.source(copying.toDocument());
        assertThatThrownBy(copying::toDocument).hasMessageContaining("in memory already");
    }

    @Test
    void jaxpTakesTheChoiceAsAnAttribute() throws TransformerException {
        TransformerFactory factory = new SinterTransformerFactory();
        assertThat(factory.getAttribute(SinterTransformerFactory.STREAMING)).isEqualTo(Streaming.AUTOMATIC);
        factory.setAttribute("dev.sinter.streaming", "required");
        Transformer transformer = factory.newTransformer(stylesheet(root("{string-length(.)}")));

        assertThatThrownBy(() -> transformer.transform(
                        new StreamSource(new StringReader("<a/>")), new StreamResult(new StringWriter())))
                .hasMessageContaining("SNTR0007");
        assertThatThrownBy(() -> factory.setAttribute("dev.sinter.streaming", true))
                .hasMessageContaining("automatic, required or off");
    }

    @Test
    void theIdentityTransformerCopiesALargeTextAsItDoesASmallOne() throws TransformerException {
        Transformer identity = new SinterTransformerFactory().newTransformer();
        StringWriter whole = new StringWriter();
        StringWriter streamed = new StringWriter();

        identity.transform(new StreamSource(new StringReader(document())), new StreamResult(whole));
        System.setProperty(LargeText.WINDOW_PROPERTY, "16");
        identity.transform(new StreamSource(new StringReader(document())), new StreamResult(streamed));

        assertThat(streamed.toString()).isEqualTo(whole.toString()).endsWith("<!--last-->");
    }

    @Test
    void aLoopFromTheRootTakesOnePassUnlessRecordsGoBackToIt() throws IOException {
        String loop = "<xsl:for-each select='/a/b[@k = 1]'>{@id}</xsl:for-each>";
        String called = "<xsl:template match='/' mode='m'>" + loop
                + "</xsl:template><xsl:template match='part'><xsl:apply-templates select='/' mode='m'/></xsl:template>";

        assertThat(report(root(loop))).isEqualTo("; The source streams.\n");
        assertSameInWindows(root(loop), document().getBytes(UTF_8));
        assertThat(report(called)).contains("goes from a record to the root");
        assertSameInWindows(called, document().getBytes(UTF_8));
    }

    @Test
    void aTryCatchesTheErrorOfASourceDocumentButNotThatOfTheSource() throws IOException {
        String cut = document().replace("</part>", "");
        Files.writeString(folder.resolve("cut.xml"), cut);
        String ofDocument = root(
                "<xsl:try><xsl:source-document href='cut.xml'>{count(a/b)}</xsl:source-document><xsl:catch>caught</xsl:catch></xsl:try><xsl:try>{doc('cut.xml')}<xsl:catch> too</xsl:catch></xsl:try>");
        Stylesheet ofSource = StylesheetCompiler.standard()
                .compile(stylesheet(root("<xsl:try>{count(a/b)}<xsl:catch>caught</xsl:catch></xsl:try>")));

        assertThat(report(ofDocument)).contains("there are streamed uses");
        Stylesheet stylesheet = assertSameInWindows(ofDocument, document().getBytes(UTF_8));
        assertThat(run(stylesheet, new StreamSource(new StringReader("<a/>")), Streaming.AUTOMATIC))
                .contains("caught too");
        assertThatThrownBy(() -> run(ofSource, new StreamSource(new StringReader(cut)), Streaming.REQUIRED))
                .hasMessageContaining("FODC0002");
    }

    @Test
    void generatedIdsAreThoseOfTheWholeDocument() throws IOException {
        assertSameInWindows(
                root("<xsl:for-each select='a/b'><xsl:sort select='@k'/>{generate-id()}</xsl:for-each>"),
                document().getBytes(UTF_8));
    }
}
