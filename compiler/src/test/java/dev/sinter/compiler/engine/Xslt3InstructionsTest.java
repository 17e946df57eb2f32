package dev.sinter.compiler.engine;

import static dev.sinter.compiler.engine.Runs.failure;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class Xslt3InstructionsTest {
    private static String run(String body) {
        return run("", body);
    }

    private static String run(String declarations, String body) {
        return Runs.run(
                "3.0",
                declarations + "<xsl:template match='/' expand-text='yes'>" + body + "</xsl:template>",
                Runs.DOCUMENT);
    }

    @Test
    void anIterationKeepsTheParametersThatATurnDoesNotChange() {
        assertThat(run("""
                <xsl:iterate select='1 to 1000000'>
                  <xsl:param name='sum' select='0'/>
                  <xsl:param name='unit' select="'m'"/>
                  <xsl:on-completion>{$sum}{$unit}</xsl:on-completion>
                  <xsl:if test='. mod 2'>
                    <xsl:next-iteration><xsl:with-param name='sum' select='$sum + 1'/></xsl:next-iteration>
                  </xsl:if>
                </xsl:iterate>
                """)).isEqualTo("500000m");
    }

    @Test
    void aTryAroundTheEndOfATurnCatchesNothingOfTheNext() {
        String loop = """
                <xsl:iterate select='1, 0'>
                  <xsl:value-of select='1 idiv .'/>
                  <xsl:try><xsl:next-iteration/><xsl:catch>caught</xsl:catch></xsl:try>
                </xsl:iterate>
                """;
        assertThat(failure(() -> run(loop)).code()).isEqualTo("FOAR0001");
    }

    @Test
    void aBreakSkipsTheRestAndTheCompletion() {
        assertThat(run("""
                <xsl:iterate select='//b'>
                  <xsl:on-completion>end</xsl:on-completion>
                  <xsl:value-of select='.'/>
                  <xsl:if test='position() = 2'><xsl:break>!</xsl:break></xsl:if>
                </xsl:iterate>
                """)).isEqualTo("pq!");
    }

    @Test
    void aCatchReplacesAllThatTheTryHadMade() {
        assertThat(run("""
                <xsl:try xmlns:err='http://www.w3.org/2005/xqt-errors'>
                  <lost/><xsl:sequence select="error(xs:QName('f:bad'), 'why', 1 to 2)"/>
                  <xsl:catch errors='err:*'>wrong</xsl:catch>
                  <xsl:catch errors='*:bad'>{$err:code} {$err:description} {$err:value} {$err:line-number}</xsl:catch>
                </xsl:try>
                """)).isEqualTo("f:bad why 1 2 3");
    }

    @Test
    void aTryDoesNotCatchTheErrorOfAVariableOutsideIt() {
        String variable = "<xsl:variable name='v' select='1 idiv count(none)'/>";
        String attempt = "<xsl:try select='$v'><xsl:catch/></xsl:try>";
        assertThat(failure(() -> run(variable + attempt)).code()).isEqualTo("FOAR0001");
        assertThat(failure(() -> run(variable, attempt)).code()).isEqualTo("FOAR0001");
    }

    @Test
    void aMergeGroupsEqualKeysOfSortedInputs() {
        String merge = """
                <xsl:merge>
                  <xsl:merge-source name='a' select='2, 10'><xsl:merge-key select='.'/></xsl:merge-source>
                  <xsl:merge-source select='10, 9.5' sort-before-merge='%s'><xsl:merge-key select='.'/></xsl:merge-source>
                  <xsl:merge-action>[{current-merge-group()}|{current-merge-group('a')}]</xsl:merge-action>
                </xsl:merge>
                """;
        assertThat(run(merge.formatted("yes"))).isEqualTo("[2|2][9.5|][10 10|10]");
        assertThat(failure(() -> run(merge.formatted("no"))).code()).isEqualTo("XTDE2220");
    }

    @Test
    void accumulatorsReadEachOtherAndFollowACopy() {
        assertThat(
                        run(
                                """
                <xsl:mode use-accumulators='#all'/>
                <xsl:accumulator name='n' initial-value='0'><xsl:accumulator-rule match='b' select='$value + 1'/></xsl:accumulator>
                <xsl:accumulator name='seen' initial-value='()'>
                  <xsl:accumulator-rule match='a' phase='end' select="$value, accumulator-after('n')"/>
                </xsl:accumulator>
                """,
                                "{//a/accumulator-before('n')}|{accumulator-after('seen')}|{copy-of(r/a[2])//b/accumulator-before('n')}"))
                .isEqualTo("0 2 2|2 3 4|3 4");
    }

    @Test
    void conditionalContentDependsOnItsSiblings() {
        String list = """
                <xsl:on-non-empty>(</xsl:on-non-empty>
                <xsl:where-populated><l n='1'><xsl:copy-of select='%s'/></l></xsl:where-populated>
                <xsl:on-non-empty>)</xsl:on-non-empty>
                <xsl:on-empty>none</xsl:on-empty>
                """;
        assertThat(run(list.formatted("(//b)[1]"))).isEqualTo("(<l n=\"1\"><b>p</b></l>)");
        assertThat(run(list.formatted("()"))).isEqualTo("none");
    }

    @Test
    void rulesMatchItemsThatAreNoNodes() {
        assertThat(run(
                        "<xsl:template match='.[. instance of xs:integer]'>#<xsl:next-match/></xsl:template>",
                        "<xsl:apply-templates select=\"1, ['x', 2], map {}, (//b)[1]\"/>"))
                .isEqualTo("#1x#2p");
    }

    @Test
    void compositeKeysCompareAsSequences() {
        assertThat(run("<xsl:key name='k' match='a' use='@id, @n' composite='yes'/>", """
                <xsl:value-of select="key('k', ('2', '10'))/@id, count(key('k', '2'))"/>
                <xsl:for-each-group select='1 to 4' group-by='(. mod 2)[.], (0)[current() = 3]' composite='yes'
                  >[{current-grouping-key()}:{current-group()}]</xsl:for-each-group>
                """))
                .isEqualTo("2 0[1:1][:2 4][1 0:3]");
    }

    @Test
    void anEvaluatedExpressionSeesTheTreesVariablesAndPublicFunctions() {
        assertThat(run(
                        "<xsl:function name='f:twice' visibility='public'><xsl:param name='n'/><xsl:sequence select='2 * $n'/></xsl:function>",
                        """
                <xsl:evaluate xpath="'f:twice(a[b = $text]/@n), $other, count(namespace::*), . is $root'" context-item='r'
                    with-params="map { QName('', 'other'): 'o' }">
                  <xsl:with-param name='text' select="'t'"/><xsl:with-param name='root' select='*'/>
                </xsl:evaluate>
                """))
                .isEqualTo("20 o 1 true");
        assertThat(failure(() -> run("<xsl:evaluate xpath=\"'1 +'\"/>")).code()).isEqualTo("XTDE3160");
    }

    @Test
    void anAssertionFailsButAnErrorInAMessageDoesNot() {
        assertThat(run("<xsl:message select='1 idiv count(none)'/>on")).isEqualTo("on");
        assertThat(failure(() -> run("<xsl:assert test='none'>gone</xsl:assert>")))
                .hasMessageContaining("XTMM9001")
                .hasMessageContaining("gone");
    }

    @Test
    void aTryKeepsDisabledEscapingAndStillRollsBack() {
        String attempt =
                "<xsl:try><a><xsl:text disable-output-escaping='yes'>&amp;x;</xsl:text>{1 idiv count(%s)}</a><xsl:catch>caught</xsl:catch></xsl:try>";
        assertThat(run(attempt.formatted("r"))).isEqualTo("<a>&x;1</a>");
        assertThat(run(attempt.formatted("none"))).isEqualTo("caught");
    }

    @Test
    void aRuleCanGiveUpItsContextItem() {
        String rule =
                "<xsl:template match='r' name='t'><xsl:context-item use='absent'/><xsl:copy-of select='.'/></xsl:template>";
        assertThat(failure(() -> run(rule, "<xsl:apply-templates/>")).code()).isEqualTo("XPDY0002");
    }

    @Test
    void aStreamableRuleKeepsTheCurrentGroupFromTheTemplatesThatItCalls() {
        String declarations =
                "<xsl:mode streamable='%s'/><xsl:template name='t'><xsl:value-of select='count(current-group())'/></xsl:template>";
        String body =
                "<xsl:for-each-group select='r/a' group-adjacent='1'><xsl:call-template name='t'/></xsl:for-each-group>";
        assertThat(run(declarations.formatted("no"), body)).isEqualTo("2");
        assertThat(failure(() -> run(declarations.formatted("yes"), body)).code())
                .isEqualTo("XTDE1061");
    }

    @Test
    void functionAvailableTellsNoNamespaceFromTheDefaultOneAndChecksItsArgument() {
        assertThat(run("<xsl:value-of select=\"('abs', 'Q{}abs') ! function-available(.)\"/>"))
                .isEqualTo("true false");
        assertThat(failure(() -> run("{function-available('1234')}")).code()).isEqualTo("XTDE1400");
    }
}
