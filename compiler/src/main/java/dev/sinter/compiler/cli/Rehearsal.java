package dev.sinter.compiler.cli;

import dev.sinter.compiler.pipeline.Compiled;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import java.io.StringReader;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.xml.transform.stream.StreamSource;

/**
 * Compiles a small stylesheet on another thread, and throws it away. A new JVM spends most of a short compilation on loading
 * and linking the compiler; this does that for the later phases while the first ones read the real stylesheet.
 */
final class Rehearsal extends Thread {
    private static final AtomicBoolean HAS_BEGUN = new AtomicBoolean();

    private static final String STYLESHEET = """
            <xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:variable name="all" select="count(//a)"/>
              <xsl:template match="a/b[@c = 'd']">
                <xsl:param name="p" select="1"/>
                <xsl:variable name="v"><xsl:call-template name="t"/></xsl:variable>
                <xsl:if test="$p + 1 > $all and not(e | f[1])">
                  <g h="{concat($v, name(), $v)}"><xsl:attribute name="i">j</xsl:attribute><xsl:value-of select="k/l"/></g>
                </xsl:if>
                <xsl:apply-templates><xsl:with-param name="p" select="2"/></xsl:apply-templates>
              </xsl:template>
              <xsl:template name="t">
                <xsl:for-each select="*[position() != last()]">
                  <xsl:choose><xsl:when test="@a">b</xsl:when><xsl:otherwise><xsl:copy-of select="."/></xsl:otherwise></xsl:choose>
                </xsl:for-each>
              </xsl:template>
            </xsl:stylesheet>""";

    Rehearsal() {
        super("sinter-rehearsal");
        setDaemon(true);
    }

    /** Only the first call does anything. */
    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1 && !HAS_BEGUN.getAndSet(true)) {
            new Rehearsal().start();
        }
    }

    @Override
    public void run() {
        Compiled.of(
                new StreamSource(new StringReader(STYLESHEET)), Resources.standard(), CompileOptions.STANDARD, null);
    }
}
