package dev.sinter.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which XSLT 1.0 stylesheets write several files. */
class SubsidiaryFilesTest {
    @TempDir
    Path folder;

    private void run(String body, String declarations) {
        String text = """
                <xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:exsl='http://exslt.org/common'
                    xmlns:redirect='http://xml.apache.org/xalan/redirect' extension-element-prefixes='exsl redirect'>
                  <xsl:output method='text'/><xsl:template match='/'>%s</xsl:template>%s
                </xsl:stylesheet>""".formatted(body, declarations);
        StylesheetCompiler.standard()
                .withWarnings(warning -> {})
                .compile(new StreamSource(new StringReader(text)))
                .newTransformation()
                .source(Stylesheets.document())
                .writeTo(new StreamResult(folder.resolve("main.txt").toFile()));
    }

    @Test
    void aDocumentIsRelativeToTheOneAroundItAndIgnoresXslOutput() {
        run(
                "<exsl:document href='sub/a.xml' omit-xml-declaration='yes'><a><exsl:document href='b.txt' method='text'>b</exsl:document></a></exsl:document>m",
                "");
        assertThat(folder.resolve("sub/a.xml")).hasContent("<a/>");
        assertThat(folder.resolve("sub/b.txt")).hasContent("b");
        assertThat(folder.resolve("main.txt")).hasContent("m");
    }

    @Test
    void aRedirectOverwritesUnlessItsFileIsOpen() {
        run("""
                <redirect:write file='once.txt'>1</redirect:write><redirect:write select="'once.txt'" file='no.txt'><i>2</i></redirect:write>
                <redirect:open file='all.txt'/><redirect:write file='all.txt'>1</redirect:write><redirect:write file='all.txt'>2</redirect:write>
                """, "");
        assertThat(folder.resolve("once.txt")).hasContent("2");
        assertThat(folder.resolve("all.txt")).hasContent("12");
    }

    @Test
    void aRedirectMayAppendToTheFileOfAnEarlierRun() {
        String body = "<redirect:write file='logs/log.txt' append='yes'>1</redirect:write>";
        run(body + body, "");
        run(body, "");
        assertThat(folder.resolve("logs/log.txt")).hasContent("111");
    }

    @Test
    void aFileIsWrittenEvenForAVariableOrAParameterThatNothingReads() {
        run("""
                <xsl:variable name='unread'><xsl:apply-templates mode='files'/></xsl:variable>
                <xsl:call-template name='ignore'><xsl:with-param name='p'><xsl:call-template name='write'/></xsl:with-param></xsl:call-template>
                """, """
                <xsl:template name='ignore'><xsl:param name='p'/></xsl:template>
                <xsl:template name='write'><redirect:write file='called.txt'>c</redirect:write></xsl:template>
                <xsl:template match='a' mode='files'><redirect:write file='applied.txt'>a</redirect:write></xsl:template>
                """);
        assertThat(folder.resolve("called.txt")).hasContent("c");
        assertThat(folder.resolve("applied.txt")).hasContent("a");
    }

    @Test
    void aFileOutsideTheOutputsFolderIsRefused() {
        assertThatThrownBy(() -> run("<exsl:document href='../outside.xml'/>", ""))
                .hasMessageContaining("SNTR0003");
    }
}
