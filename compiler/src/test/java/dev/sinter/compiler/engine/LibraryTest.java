package dev.sinter.compiler.engine;

import static dev.sinter.compiler.engine.Runs.failure;
import static dev.sinter.compiler.engine.Runs.items;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions that need a run or a static context. */
class LibraryTest {
    private static String run(String body, String document) {
        return Runs.run("3.0", "<xsl:template match='/'>" + body + "</xsl:template>", document);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            sort((3, 1.5, number('x'), 2e0)) ¦ NaN 1.5 2 3
            sort(//@n) ¦ 10 3
            sort(('b', 'C', 'a'), 'http://www.w3.org/2013/collation/UCA') ¦ a b C
            collation-key('a') lt collation-key('B') ¦ false
            string-to-codepoints(codepoints-to-string(1)) ¦ 1
            let $Q{a b}v := 1 return $Q{ a   b }v ¦ 1
            copy-of((1, (//b)[1])) ¦ 1 p
            count((//b)[1]/copy-of()/..), copy-of(/r) is /r ¦ 0 false
            count((1, 2) ! analyze-string('a', 'a') | ()) ¦ 2
            snapshot((//b)[3])/(ancestor::*/@id/string(), string(/)) ¦ 2 3 s
            snapshot((//@n)[2])/(name(), string(../@id), count(../node())) ¦ n 2 0
            """)
    void anExpressionHasItsValue(String expression, String expected) {
        assertThat(items(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            sort((1, 'a')) ¦ XPTY0004
            codepoints-to-string(0) ¦ FOCH0001
            codepoints-to-string(1) ¦ SERE0006
            doc(':/') ¦ FODC0005
            Q{ http://www.w3.org/2000/xmlns/}a ¦ XQST0070
            analyze-string('a', 'b?') ¦ FORX0003
            serialize(//@id) ¦ SENR0001
            serialize(1, /r) ¦ XPTY0004
            """)
    void aMistakeHasItsCode(String expression, String code) {
        assertThat(failure(() -> items(expression)).code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            strength=primary ¦ contains('Château', 'ATE', $c), contains('Château', 'ea u', $c) ¦ true false
            strength=secondary ¦ contains('Château', 'cha', $c), contains('Château', 'châ', $c) ¦ false true
            strength=tertiary ¦ starts-with('Château', 'ch', $c), ends-with('Château', 'a&#x302;teau', $c) ¦ false true
            strength=primary ¦ substring-before('Straße 1', 'SS', $c), substring-after('Straße', 'SS', $c) ¦ Stra e
            strength=primary ¦ substring-after('cha&#x302;teau', 'a', $c), ends-with('a', 'ba', $c) ¦ teau false
            alternate=blanked ¦ substring-after('a-b-c', '-a-', $c), starts-with('-ab', 'a-b', $c) ¦ -b-c true
            alternate=blanked ¦ contains('', '--', $c), ends-with('ab', '', $c), compare('a-b', 'ab', $c) ¦ true true 0
            lang=cs ¦ contains('chata', 'h', $c), contains('chata', 'cha', $c) ¦ false true
            strength=primary ¦ collation-key('é', $c) eq collation-key('E', $c) ¦ true
            """)
    void substringsMatchUnderALanguagesCollation(String query, String expression, String expected) {
        assertThat(items("let $c := 'http://www.w3.org/2013/collation/UCA?" + query + "' return (" + expression + ")"))
                .isEqualTo(expected);
    }

    @Test
    void theAnalysisOfAStringNestsGroupsAsTheExpressionDoes() {
        assertThat(run("<xsl:copy-of select=\"analyze-string('-a(c', '(a(b?))(x)?\\((c)')\"/>", "<a/>"))
                .isEqualTo("<analyze-string-result xmlns=\"http://www.w3.org/2005/xpath-functions\">"
                        + "<non-match>-</non-match><match><group nr=\"1\">a<group nr=\"2\"/></group>("
                        + "<group nr=\"4\">c</group></match></analyze-string-result>");
    }

    @Test
    void serializeTakesItsParametersFromAnElement() {
        String body = """
                <xsl:variable name='p' as='element()'>
                  <serialization-parameters xmlns='http://www.w3.org/2010/xslt-xquery-serialization'>
                    <method value='text'/><item-separator value='|'/>
                  </serialization-parameters>
                </xsl:variable>
                <xsl:value-of select='serialize((1, a), $p), serialize(a)'/>""";
        assertThat(run(body, "<a>x</a>")).isEqualTo("1|x &lt;a&gt;x&lt;/a&gt;");
    }

    @Test
    void anXmlIdIsNormalizedWhereverItIsParsed() {
        String body = "<xsl:value-of select='//@*' separator='|'/>";
        String document = "<a xml:id=' p  q ' id=' r '/>";
        assertThat(run(body, document)).isEqualTo("p q| r ");
        assertThat(run(body, "<!DOCTYPE a>" + document)).isEqualTo("p q| r ");
    }

    @Test
    void anXmlIdIsNormalizedWhereverItIsConstructed() {
        String body = """
                <xsl:variable name='v' as='attribute()'><xsl:attribute name='xml:id' select='" s "'/></xsl:variable>
                <a xml:id=' p '/><b xml:id='{a/@id}'/><c xml:id=' {1} '/><xsl:value-of select='string-length($v)'/>""";
        assertThat(run(body, "<a id=' r '/>")).isEqualTo("<a xml:id=\"p\"/><b xml:id=\"r\"/><c xml:id=\"1\"/>1");
    }

    @Test
    void anArgumentThatIsLeftOutStaysEmptyInVersionOne() {
        assertThat(Runs.valueOf("string-join(sort(('b', 'a')))")).isEqualTo("ab");
        assertThat(Runs.valueOf("string-join(sort(('bb', 'c'), (), string-length#1))"))
                .isEqualTo("cbb");
        assertThat(Runs.valueOf("format-date(xs:date('2020-03-01'), '[MNn]', (), (), ())"))
                .isEqualTo("March");
        assertThat(Runs.valueOf("count(compare((), 'a'))")).isEqualTo("0");
    }
}
