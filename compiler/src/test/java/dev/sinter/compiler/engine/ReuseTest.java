package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.core.CorePrinter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rewrites that change the order of a cost. The document is large enough for each to take its fast way. */
class ReuseTest {
    private static final String DOCUMENT = IntStream.range(0, 400)
            .mapToObj(n -> "<%s id='i%d' xml:id='i%<d' to='i%d' k='%c'><r>i%d</r><r>i1</r></%1$s>"
                    .formatted(n % 3 == 0 ? "h" : "e", n, n * 7 % 500, 'a' + n % 11, n / 2))
            .collect(Collectors.joining("", "<d>", "</d>"));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            count(//e)                                        ; Cell.ofTree
            count($all[@k > $all[1]/@k])                      ; Cell.fresh
            /d/e[@id = current()/@to]/@k                      ; KeyIndex.find
            //*[@xml:id = current()/@to]/@k                   ; KeyIndex.find
            /d/*[r = current()/r]/@id                         ; KeyIndex.find
            $all[@to = current()/@id and @k != 'a']/@id       ; KeyIndex.find
            count(preceding-sibling::e)                       ; Neighbours.countBefore
            count(following-sibling::*[@k = 'b'])             ; Neighbours.countAfter
            @k = ('a', 'c', 'e', 'g', 'i', 'k', 'm', '')      ; StringTable.numberOf
            @no = '' or @no = 'a' or @no = 'b' or @no = 'c' or @no = 'd' or @no = 'e' or @no = 'f' or @no = 'g' ; StringTable.numberOf
            """)
    void anExpressionInALoopGivesTheSameByAFasterWay(String expression, String way) {
        check("<xsl:value-of select=\"" + expression + "\"/>", way);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <xsl:number/>                                     ; Cell.forTag
            <xsl:number level='multiple' count='d|e'/>        ; Cell.forParent
            <xsl:number level='any' count='r[1]|e' from='h'/> ; Neighbours.countBefore
            """)
    void aNumberIsLookedUp(String instruction, String way) {
        check(instruction, way);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            if (@id = 'none') then count(//e[1 idiv count(no)]) else 0
            $all[current()/@id = 'none'][@id = string(1 idiv count(current()/no))]
            """)
    void whatIsNeverEvaluatedStillCannotFail(String expression) {
        check("<xsl:value-of select=\"" + expression + "\"/>", "");
    }

    /** Running compares the results with and without the optimizer. */
    private static void check(String instruction, String way) {
        String template = "<xsl:template match='d'><xsl:variable name='all' select='*'/><xsl:for-each select='$all'>"
                + instruction + ",</xsl:for-each></xsl:template>";
        assertThat(Runs.run("2.0", template, DOCUMENT).split(",", -1)).hasSize(401);
        assertThat(CorePrinter.print(Runs.optimize("2.0", template))).contains(way);
    }
}
