package dev.sinter.compiler.engine;

import static dev.sinter.compiler.engine.Runs.failure;
import static dev.sinter.compiler.engine.Runs.items;
import static dev.sinter.compiler.engine.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionItemsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            (for $n in 1 to 3 return function($x) { $x * $n }) ! .(10) -> 10 20 30
            let $a := //a[1] return function() { function() { $a/@id } }()() -> 1 3
            (//a ! name#0)[1]() -> a
            substring(?, 2, ?)('abcd', 2) -> bc
            concat#5('a', 'b', 'c', 'd', 'e') -> abcde
            function-lookup(xs:QName('xs:integer'), 1)('7') + 1 -> 8
            for $n in ('count', 'none') return function-lookup(QName('http://www.w3.org/2005/xpath-functions', $n), 1) ! .((1, 2)) -> 2
            fold-left(1 to 4, 0, function($sum, $n) { $sum + $n }) -> 10
            count#1 instance of function(item()*) as xs:integer -> true
            function() as element(e) { /* } instance of function() as element(e, xs:untyped) -> false
            function() as element(e, xs:untyped) { /* } instance of function() as element(*, xs:anyType) -> true
            /* instance of element(r, xs:untyped) -> true
            map { 'a': [1, (2, 3)] }?a?2 -> 2 3
            [[1], 2] = 2 -> true
            [1] + [[2]] -> 3
            concat([], ['a']) || [1] -> a1
            data([//a/@id, []]) -> 1 2 3
            """)
    void anExpressionGives(String expression, String result) {
        assertThat(items(expression)).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            function() { . }() -> XPDY0002
            function($n as xs:integer) { 1 }('a') -> XPTY0004
            map { 1: 1, 1.0: 2 } -> XTDE3365
            map {} || 'a' -> FOTY0013
            string([1]) -> FOTY0014
            let $f := function($f) { 1 + $f($f) } return $f($f) -> SNTR0002
            """)
    void anExpressionFails(String expression, String code) {
        assertThat(failure(() -> items(expression)).code()).isEqualTo(code);
    }

    @Test
    void recursionThroughFunctionItemsMovesToALargeStack() {
        assertThat(items("let $f := function($f, $n) { if ($n) then 1 + $f($f, $n - 1) else 0 } return $f($f, 20000)"))
                .isEqualTo("20000");
    }

    @Test
    void aCachedFunctionIsEvaluatedOnceForEachArgument() {
        assertThat(run("3.0", """
                <xsl:function name='f:fib' cache='yes'>
                  <xsl:param name='n'/>
                  <xsl:sequence select='if ($n lt 2) then $n else f:fib($n - 1) + f:fib($n - 2)'/>
                </xsl:function>
                <xsl:function name='f:node' new-each-time='no'><xsl:param name='n'/><e/></xsl:function>
                <xsl:template match='/'>
                  <xsl:value-of select='f:fib(90), f:node(1) is f:node(1), f:node(1) is f:node(1e0)'/>
                </xsl:template>
                """, "<r/>")).isEqualTo("2880067194370816120 true false");
    }
}
