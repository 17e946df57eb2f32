package dev.sinter.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() {
        shell = new Shell(folder);
        shell.write("in/a.xml", "<a><b/><b/><b/></a>");
        shell.write("in/b.xml", "<a><b/></a>");
    }

    @Test
    void callsAreCountedOverAllSourcesAndTheResultStaysTheSame() {
        shell.stylesheet("s.xsl", """
                <xsl:template match='b' name='both' xmlns:f='urn:f'><xsl:value-of select='f:twice(position())'/></xsl:template>
                <xsl:function name='f:twice' xmlns:f='urn:f'><xsl:param name='n'/><xsl:sequence select='2 * $n'/></xsl:function>
                <xsl:template match='a'><xsl:apply-templates/></xsl:template>
                <xsl:template match='never'/>""");

        assertThat(shell.sinter("--profile -o ~/out ~/s.xsl ~/in"))
                .as(shell.errors())
                .isZero();
        assertThat(folder.resolve("out/a.txt")).hasContent("246");
        assertThat(shell.errors())
                .contains(
                        " 4  template name=\"both\" match=\"b\" at s.xsl:2\n",
                        " 2  template match=\"a\" at s.xsl:4\n",
                        " 2  the run")
                .containsPattern(" 4  function \\S*twice#1 at s.xsl:3\n")
                .doesNotContain("never");
    }

    @Test
    void aTailCallStaysALoopAndOtherRecursionMayBeDeep() {
        String call = "<xsl:call-template name='%s'><xsl:with-param name='n' select='$n - 1'/></xsl:call-template>";
        shell.stylesheet("s.xsl", """
                <xsl:template match='/'><xsl:call-template name='loop'/><xsl:call-template name='odd'/></xsl:template>
                <xsl:template name='loop'><xsl:param name='n' select='2000000'/><xsl:if test='$n > 1'>%s</xsl:if></xsl:template>
                <xsl:template name='odd'><xsl:param name='n' select='20001'/><xsl:if test='$n > 1'>%s</xsl:if></xsl:template>
                <xsl:template name='even'><xsl:param name='n'/>%s</xsl:template>""".formatted(call.formatted("loop"), call.formatted("even"), call.formatted("odd")));

        assertThat(shell.sinter("--profile ~/s.xsl -")).as(shell.errors()).isZero();
        assertThat(shell.errors())
                .contains(
                        " 2000000  template name=\"loop\"",
                        " 10001  template name=\"odd\"",
                        " 10000  template name=\"even\"");
    }

    @Test
    void namesStayTextInTheFlameGraph() throws IOException {
        shell.stylesheet(
                "<i>.xsl",
                "<xsl:template match='*[. != \"&lt;/button>&lt;script>&amp;\"]'><xsl:copy-of select='sum((1 to 500000) ! string-length(string(.)))'/></xsl:template>");

        assertThat(shell.sinter("--flame-graph ~/graph.html ~/<i>.xsl -"))
                .as(shell.errors())
                .isZero();
        assertThat(Files.readString(folder.resolve("graph.html")))
                .contains("*[. != &quot;&lt;/button&gt;&lt;script&gt;&amp;&quot;]", "&lt;i&gt;.xsl")
                .containsOnlyOnce("<script>")
                .doesNotContain("<i>", "<!--", "src=", "href=");
    }

    @Test
    void anOrdinaryCompilationHasNoProbes() {
        shell.stylesheet("s.xsl", "<xsl:template match='/'>marker</xsl:template>");

        assertThat(shell.sinter("explain --bytecode ~/s.xsl")).isZero();
        assertThat(shell.printed()).contains("INVOKE").doesNotContain("Meter");
    }
}
