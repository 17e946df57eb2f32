package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's functions on maps, arrays, functions and JSON, and the output methods for these. */
class StructureFunctionsTest {
    private static String result(String output, String body) {
        return Runs.run(
                "3.0",
                "<xsl:output " + output + "/><xsl:template match='/' exclude-result-prefixes='#all'"
                        + " xmlns:map='http://www.w3.org/2005/xpath-functions/map'"
                        + " xmlns:array='http://www.w3.org/2005/xpath-functions/array'>" + body + "</xsl:template>",
                Runs.DOCUMENT);
    }

    private static String sequence(String expression) {
        return "<xsl:sequence select=\"" + expression.replace("<", "&lt;").replace("\"", "&quot;") + "\"/>";
    }

    private static String adaptive(String expression) {
        return result("method='adaptive' item-separator=' '", sequence(expression));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            map:merge((map{'b':1}, map{'a':2, 'b':3}))                                   | map{"b":1,"a":2}
            map:merge((1 to 5) ! map{. mod 2 : .}, map{'duplicates':'combine'})          | map{1:(1,3,5),0:(2,4)}
            map:merge((map{7:0}, map:merge((1 to 99) ! map{.:.})))(7)                    | 0
            map:merge((map{7:0}, map:merge((1 to 99) ! map{.:.})), map{'duplicates':'combine'})(7) | 0 7
            map:remove(map:put(map{1:2, 3:4}, 5, ()), (1, 9))                            | map{3:4,5:()}
            map:find([map{'k':1, 'm':map{'k':(2, 3)}}], 'k')                             | [1,(2,3)]
            map:for-each(map{1:2, 3:4}, function($k, $v) { $k * $v })                    | 2 12
            array:insert-before(array:remove([1, 2, 3], (1, 3)), 2, ())                  | [2,()]
            array:join((array:tail([1, 2]), array:subarray([3, 4, 5], 2, 1)))            | [2,4]
            array:sort([(2, 1), (), 2, (1, 9)])                                          | [(),(1,9),2,(2,1)]
            array:fold-right([1, 2], [], function($m, $a) { [$m, $a] })                  | [1,[2,[]]]
            sort(('bb', 'c', 'aa'), (), string-length#1)                                 | "c" "bb" "aa"
            for-each-pair(1 to 3, ('a', 'b'), concat(?, '-', ?))                         | "1-a" "2-b"
            apply(substring#2, ['abc', 2]), filter(1 to 2, map{1:false(), 2:true()})     | "bc" 2
            deep-equal(map{1:[2]}, map{1e0:[2.0]}), deep-equal([(1, 2)], [1, 2])         | true() false()
            sort(random-number-generator(1)?next()?permute(1 to 4))                      | 1 2 3 4
            parse-json('{"a":[1e2,null,true],"a":0,"\\u00e9":"\\ud800"}')                | map{"a":[1.0e2,(),true()],"é":"\uFFFD"}
            parse-json('"\\u0009\\/"', map{'escape':true()})                             | "\\t/"
            parse-json('"\\b"', map{'fallback':upper-case#1})                            | "\\B"
            array:size(parse-json(string-join(((1 to 1000) ! '[', (1 to 1000) ! ']')))) | 1
            json-to-xml('{"a":[1],"a":[[2]]}', map{'duplicates':'use-first'})/*/*/@key   | key="a"
            abs#1, function() {1}, xs:date('2000-01-01'), xs:QName('xs:a'), 0.5e0        | fn:abs#1 (anonymous-function)#0 xs:date("2000-01-01") Q{http://www.w3.org/2001/XMLSchema}a 5.0e-1
            """)
    void functionsGiveTheirResults(String expression, String expected) {
        assertThat(adaptive(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            map:merge((map{1:1}, map{1e0:2}), map{'duplicates':'reject'}) | FOJS0003
            map:merge((), map{'duplicates':'keep'})                       | FOJS0005
            array:head([])                                                | FOAY0001
            array:subarray([1], 1, -1)                                    | FOAY0002
            apply(abs#1, [])                                              | FOAP0001
            filter(1, string#1)                                           | XPTY0004
            sort((1, 'a'))                                                | XPTY0004
            deep-equal(abs#1, abs#1)                                      | FOTY0015
            load-xquery-module('urn:m')                                   | FOQM0006
            parse-json('[1,]')                                            | FOJS0001
            parse-json('01')                                              | FOJS0001
            parse-json('"a')                                              | FOJS0001
            parse-json('1', map{'escape':'no'})                           | XPTY0004
            xml-to-json(json-to-xml('{"a":1,"a":2}'))                     | FOJS0006
            serialize(map{})                                              | SENR0001
            serialize(1 div 0e0, map{'method':'json'})                    | SERE0020
            serialize([abs#1], map{'method':'json'})                      | SERE0021
            serialize(map{1:1, '1':1}, map{'method':'json'})              | SERE0022
            serialize([(1, 2)], map{'method':'json'})                     | SERE0023
            """)
    void errorsHaveTheirCodes(String expression, String code) {
        assertThat(Runs.failure(() -> adaptive(expression)).code()).isEqualTo(code);
    }

    @Test
    void aMistakeInJsonIsLocated() {
        assertThat(Runs.failure(() -> adaptive("parse-json('[1,&#10; 2 3]')")))
                .hasMessageContaining("',' or ']' at line 2, column 4");
    }

    @Test
    void jsonSurvivesTheWayThroughXml() {
        String json = "{\"a\\\\\":[1.5,null,false,{}],\"\":\"\\n\\u0001\"}";
        assertThat(result("method='text'", sequence("xml-to-json(json-to-xml('" + json + "', map{'escape':true()}))")))
                .isEqualTo(json);
    }

    @Test
    void theJsonMethodIndentsAndEscapesWhatTheEncodingLacks() {
        assertThat(result("method='json' indent='yes' encoding='US-ASCII'", sequence("map{'é':[1, (//b)[1], []]}")))
                .isEqualTo("""
                        {
                          "\\u00E9": [
                            1,
                            "<b>p<\\/b>",
                            []
                          ]
                        }""");
    }

    @Test
    void aResultBecomesADocumentFirstOnRequest() {
        assertThat(result("method='json' build-tree='yes' item-separator='-'", sequence("1, [2, 3]")))
                .isEqualTo("\"1-2-3\"");
    }

    @Test
    void contentTakesTheMembersOfAnArrayButNoMap() {
        assertThat(result("", "<e>" + sequence("1, [2, [(//b)[1]]]") + "</e>")).isEqualTo("<e>1 2<b>p</b></e>");
        assertThat(Runs.failure(() -> result("", "<e>" + sequence("[map{}]") + "</e>"))
                        .code())
                .isEqualTo("XTDE0450");
    }
}
