package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.core.Unit;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

/** Stylesheets that are very wide or very deep compile to methods that HotSpot will compile, and run. */
class SizeTest {
    private static final String COUNT_DOWN = """
            <xsl:template match="/"><xsl:call-template name="t"><xsl:with-param name="n" select="%s"/></xsl:call-template></xsl:template>
            <xsl:template name="t"><xsl:param name="n"/>
              <xsl:if test="$n != 0"><xsl:call-template name="t"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template>%s</xsl:if>
            </xsl:template>
            """;

    @Test
    void fiveThousandLiteralElements() {
        String elements = repeat(5000, "<e%1$d a=\"%1$d\">%1$d</e%1$d>", "");
        assertThat(run("<xsl:template match='/'><o>" + elements + "</o></xsl:template>", "<r/>"))
                .isEqualTo("<o>" + elements + "</o>");
    }

    @Test
    void threeThousandBranches() {
        String branches = repeat(3000, "<xsl:when test='$v = %1$d'>%1$d</xsl:when>", "");
        assertThat(run(
                        "<xsl:template match='r'><xsl:variable name='v' select='@n'/><xsl:choose>" + branches
                                + "</xsl:choose></xsl:template>",
                        "<r n='2999'/>"))
                .isEqualTo("2999");
    }

    @Test
    void threeThousandRulesInOneMode() {
        assertThat(run(
                        repeat(3000, "<xsl:template match='e%1$d'>%1$d,</xsl:template>", ""),
                        "<r><e0/><e2999/><e1500/></r>"))
                .isEqualTo("0,2999,1500,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"@n = %d; or ;true", "e%d; | ;x", "@n * %d; + ;3996001000"})
    void twoThousandOperands(String operand, String operator, String expected) {
        String expression = repeat(2000, operand, " " + operator + " ");
        assertThat(run(
                        "<xsl:template match='r'><xsl:value-of select='" + expression + "'/></xsl:template>",
                        "<r n='1999'><e1999>x</e1999></r>"))
                .isEqualTo(expected);
    }

    @Test
    void fiveHundredVariablesInUseAtOnce() {
        String variables = repeat(500, "<xsl:variable name='v%1$d' select='@n + %1$d'/>", "");
        String uses = repeat(500, "<xsl:value-of select='$v%1$d - $v%1$d'/>", "");
        assertThat(run("<xsl:template match='r'>" + variables + uses + uses + "</xsl:template>", "<r n='1'/>"))
                .isEqualTo("0".repeat(1000));
    }

    @Test
    void aTextLongerThanAClassFilesConstants() {
        String text = "€😇".repeat(30_000);
        assertThat(run("<xsl:template match='/'>" + text + "</xsl:template>", "<r/>"))
                .isEqualTo(text);
    }

    @Test
    void aMillionTailCalls() {
        assertThat(run(COUNT_DOWN.formatted(1_000_000, ""), "<r/>")).isEmpty();
    }

    @Test
    void aTemplateThatIsSplitKeepsItsTailCall() {
        String tests = repeat(300, "<xsl:if test='$n = -%d.5'><e/></xsl:if>", "");
        String template = COUNT_DOWN
                .formatted(1_000_000, "")
                .replace("<xsl:if test=\"$n != 0\">", tests + "<xsl:if test='$n != 0'>");
        assertThat(run(template, "<r/>")).isEmpty();
    }

    @Test
    void recursionTwentyThousandDeep() {
        assertThat(run(COUNT_DOWN.formatted(20_000, "x"), "<r/>")).isEqualTo("x".repeat(20_000));
    }

    @Test
    void aDocumentTwentyThousandDeep() {
        assertThat(run("", "<e>".repeat(20_000) + "x" + "</e>".repeat(20_000))).isEqualTo("x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x"})
    void recursionWithoutEndFailsAtItsTemplate(String afterTheCall) {
        SinterException failure = Runs.failure(() -> run(COUNT_DOWN.formatted(-1, afterTheCall), "<r/>"));
        assertThat(failure.code()).isEqualTo(Fault.LIMIT);
        assertThat(failure.location().line()).isBetween(3, 4);
    }

    private static String repeat(int times, String format, String separator) {
        return IntStream.range(0, times).mapToObj(format::formatted).collect(Collectors.joining(separator));
    }

    private static String run(String declarations, String document) {
        Unit unit = Runs.optimize("1.0", declarations);
        Runs.classes(unit).values().forEach(SizeTest::checkMethodSizes);
        return Runs.run(unit, document);
    }

    static void checkMethodSizes(byte[] classFile) {
        ClassVisitor visitor = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] thrown) {
                return name.equals("<clinit>")
                        ? null
                        : new CodeSizeEvaluator(null) {
                            @Override
                            public void visitEnd() {
                                assertThat(getMinSize()).as(name).isLessThan(8000);
                            }
                        };
            }
        };
        new ClassReader(classFile).accept(visitor, 0);
    }
}
