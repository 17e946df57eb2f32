package dev.sinter.compiler.engine;

import static dev.sinter.compiler.engine.Runs.failure;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExsltTest {
    private static final String PREFIXES = " xmlns:str='http://exslt.org/strings' xmlns:math='http://exslt.org/math'"
            + " xmlns:set='http://exslt.org/sets' xmlns:date='http://exslt.org/dates-and-times' xmlns:dyn='http://exslt.org/dynamic'"
            + " xmlns:re='http://exslt.org/regular-expressions' xmlns:xalan='http://xml.apache.org/xalan' ";

    private static final String FUNC =
            " xmlns:func='http://exslt.org/functions' xsl:extension-element-prefixes='func' ";

    /** The items of an expression, in which ' quotes a string. */
    private static String items(String declarations, String expression) {
        return Runs.runDeclarations(
                declarations + "<xsl:template match='/'" + PREFIXES + "><xsl:variable name='local' select='7'/>"
                        + "<xsl:variable name='fragment'><x/><x/></xsl:variable>"
                        + "<xsl:for-each select=\"" + expression
                        + "\"><xsl:if test='position() > 1'>,</xsl:if><xsl:value-of select='.'/></xsl:for-each>"
                        + "</xsl:template>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            exsl:object-type($fragment), exsl:object-type(/), exsl:object-type(1) => RTF,node-set,number
            count(xalan:nodeset($fragment)/x), function-available('xalan:nodeset') => 2,true
            function-available('str:split'), function-available('str:splat'), function-available(concat('set:', 'leading')) => true,false,true
            str:tokenize('a b-c', ' -'), str:tokenize('😇!', ''), str:split('x::y::', '::')[2]/preceding-sibling::token => a,b,c,😇,!,x
            str:padding(5, 'ab'), str:align('😇', '----', 'right'), str:align('abc', '--'), str:concat(//b) => ababa,---😇,ab,pqst
            str:replace('pqs', //b, //@id), str:replace('abc', '', '-') => 123,a-b-c
            str:encode-uri('é /', true()), str:encode-uri('é /', false(), 'ISO-8859-1'), str:decode-uri('%C3%A9%2') => %C3%A9%20%2F,%E9%20/,é%2
            math:max(//@n), math:min(//b), math:min(/none), math:highest(//@id)/../b, math:constant('PI', 4), math:power(2, 10) => 10,NaN,NaN,s,3.14,1024
            set:difference(//b, //a[1]/b), set:leading(//b, //b[. = 's']), set:trailing(//b, /r), set:has-same-node(//a, /r/a) => t,p,q,true
            count(set:distinct(//a | //b)), set:intersection(//b, /r/a[1]/*) => 6,p,q
            date:add('2024-01-31', 'P1M'), date:add('2024', 'PT1.5S'), date:difference('2024-02', '2023-01-09') => 2024-02-29,2024-01-01T00:00:01.5Z,-P1Y1M
            date:duration(90061), date:seconds('1970-01-02+01:00'), date:add-duration('P1M', 'PT36H') => P1DT1H1M1S,82800,P1M1DT12H
            date:day-name('2024-02-29'), date:week-in-year('2021-01-03'), date:week-in-month('2024-09-02'), date:year('2023-02-29') => Thursday,53,2,NaN
            date:format-date('2024-03-05T14:07:09+02:00', 'EEE d MMM yyyy HH.mm Z'), date:format-date('14:07:09', 'yyyyHH') => Tue 5 Mar 2024 14.07 +0200,14
            date:parse-date('5 March 2024', 'd MMMM yyyy'), date:parse-date('31.2.2024', 'd.M.yyyy') = '' => 2024-03-05,true
            starts-with(date:date(), substring(string(current-date()), 1, 10)) => true
            re:test('Kiln', '^k', 'i'), re:match('a1b22', '([a-z])(\\d+)'), re:match('a1b22', '\\d+', 'g') => true,a1,a,1,1,22
            re:replace('a1b2', '(\\d)', 'g', '[$1$$]'), re:replace('aa', 'a', '', '$') => a[1$]b[2$],$a
            dyn:sum(//a, '@id * position()'), dyn:max(//a, 'count(b)'), dyn:min(/none, '1') => 14,2,NaN
            dyn:map(/r/a, 'string(@n)') ! name(), dyn:closure(/r, 'a')/@id => exsl:string,exsl:string,1,2,3
            dyn:evaluate('$local * 1000000000'), count(dyn:evaluate('')), count(dyn:evaluate('1 +')) => 7000000000,0,0
            //b[dyn:evaluate('position() = last() and current()/r')], count(dyn:evaluate('/r/namespace::*')) => q,s,t,1
            """)
    void aFunctionGivesWhatExsltSays(String expression, String expected) {
        assertThat(items("", expression)).isEqualTo(expected);
    }

    @Test
    void aDynamicExpressionSeesGlobalsKeysFormatsAndFunctionsButEvaluatesOnlyWhatItReads() {
        String declarations = """
                <xsl:key name='k' match='a' use='@id'/><xsl:decimal-format NaN='none'/>
                <xsl:variable name='id' select='2'/>
                <xsl:variable name='trap'><xsl:message terminate='yes'/></xsl:variable>
                <func:function name='f:id' %s><func:result select='@id'/></func:function>
                """.formatted(FUNC);
        assertThat(items(
                        declarations,
                        "dyn:evaluate('key(&quot;k&quot;, $id)/f:id(), format-number(/, &quot;0&quot;)')"))
                .isEqualTo("2,none");
    }

    @Test
    void aFunctionHasTheFocusOfItsCallAndDefaultsForItsLastParameters() {
        String function = """
                <func:function name='f:place' %s>
                  <xsl:param name='a' select='name()'/><xsl:param name='b' select='concat($a, position())'/>
                  <xsl:if test='@n'><func:result select='concat($b, "/", last())'/></xsl:if>
                </func:function>""".formatted(FUNC);
        assertThat(items(function, "//a/f:place(), /r/a[1]/f:place('x'), /r/a[1]/f:place(1, 2)"))
                .isEqualTo("a1/3,a2/3,,x1/1,2/1");
    }

    @Test
    void aFunctionMayGiveItsResultInALoopButOnlyOnce() {
        String function = """
                <func:function name='f:find' %s>
                  <xsl:param name='id'/>
                  <xsl:for-each select='//a[@id = $id]'><func:result select='b'/></xsl:for-each>
                </func:function>""".formatted(FUNC);
        assertThat(items(function, "f:find(1), f:find(9) = ''")).isEqualTo("p,q,true");
        assertThat(failure(() -> items(function, "f:find(//@id)")).code()).isEqualTo("XTTE0780");
    }

    @Test
    void aResultOutOfPlaceIsAStaticError() {
        String function =
                "<func:function name='f:f' %s><xsl:variable name='v'><func:result/></xsl:variable></func:function>";
        assertThat(failure(() -> items(function.formatted(FUNC), "1")).code()).isEqualTo("XTSE0010");
    }
}
