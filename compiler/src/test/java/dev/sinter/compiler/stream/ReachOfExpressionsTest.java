package dev.sinter.compiler.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Streaming;
import dev.sinter.Stylesheet;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever the analysis makes of an expression at a record, the result is that of a run on one tree. Each expression is tried
 * in one of the places in turn, and with {@code -Dsinter.exhaustive=true} in all.
 */
class ReachOfExpressionsTest extends InWindows {
    private static final String DECLARATIONS = """
            <xsl:key name='k' match='b' use='@k'/><xsl:variable name='root' select='/'/><xsl:variable name='top' select='/*'/>
            <xsl:variable name='codes' select='//code'/><xsl:variable name='total' select='count(//price)'/>
            """;

    private static final List<String> PLACES = """
            <xsl:template match='/'><xsl:for-each select='a/b'>BODY</xsl:for-each></xsl:template>
            <xsl:template match='/'><xsl:for-each select='//b'>BODY</xsl:for-each></xsl:template>
            <xsl:template match='/*'><xsl:for-each select='/a/b[price]'>BODY{last()}</xsl:for-each><xsl:apply-templates select='/a/header'/></xsl:template>
            IDENTITY<xsl:template match='b'>BODY</xsl:template>
            <xsl:template match='part|header'>BODY<xsl:apply-templates/></xsl:template>
            <xsl:template match='/a'>BODY<xsl:for-each select='b'>{@id}</xsl:for-each></xsl:template>
            <xsl:template match='price/text()|@k'>BODY</xsl:template><xsl:template match='b'><xsl:apply-templates select='@k, *'/></xsl:template>
            <xsl:template match='/'><xsl:for-each select='a/b'><xsl:sort select='@k'/>BODY</xsl:for-each></xsl:template>
            <xsl:template match='/'><xsl:for-each-group select='a/b' group-adjacent='@k'><xsl:for-each select='current-group()[last()]'>BODY</xsl:for-each></xsl:for-each-group></xsl:template>
            <xsl:template match='b'><xsl:apply-templates select='price'><xsl:with-param name='p' select='.' tunnel='yes'/></xsl:apply-templates></xsl:template><xsl:template match='price'><xsl:param name='p' tunnel='yes'/><xsl:for-each select='$p'>BODY</xsl:for-each></xsl:template>
            <xsl:template match='/'><xsl:iterate select='a/b'><xsl:param name='p' select='()'/><xsl:for-each select='$p'>BODY</xsl:for-each><xsl:next-iteration><xsl:with-param name='p' select='if (@k = 1) then . else $p'/></xsl:next-iteration></xsl:iterate></xsl:template>
            <xsl:template match='/'><xsl:sequence select='a/* ! n:f(.)'/></xsl:template><xsl:function name='n:f'><xsl:param name='p'/><xsl:for-each select='$p'>BODY</xsl:for-each></xsl:function>
            <xsl:template match='/'><xsl:for-each select='a/b'>{@id}</xsl:for-each>BODY</xsl:template>
            """.lines().toList();

    private static final List<String> BODIES = """
            {string-length(.)} {has-children()} {count(node())} {*[last()]/name()}
            {path()}
            {generate-id()}
            {count(preceding-sibling::b)} {count(following-sibling::*)}
            {preceding-sibling::*[1]/@id} {following::price[1]}
            {count(ancestor::*)} {ancestor::*/@*} {../name()} {lang('en')} {base-uri() = document-uri(/)}
            {count(../*)} {../*[1]/name()} {../b[last()]/@id} {count(../b[@k = current()/@k])}
            {count(ancestor::*[last()]//price)}
            {ancestor::*[header]/name()}
            {count(root()//b)} {root() is /}
            {count(/a/b)} {/a/header/title} {/a/@v} {count(/node())} {/comment()}
            {count($root//b)} {$top/header[1]/title} {$top is ..} {$root is /}
            {$codes[@k = current()/@k]} {$total} {$codes[1] &lt;&lt; .} {count($codes | *)}
            {count(key('k', @k))}
            <xsl:for-each select='/a/header/*'>{.} {position()}</xsl:for-each>
            {. is (/a/b)[3]} {. >> /a/header[1]} {count(. | /a/header)} {count(. intersect /a/b)} {count(* except price)}
            <xsl:number/>;<xsl:number level='multiple' count='*'/>
            <xsl:number level='any' count='price'/>
            <xsl:number level='any' count='b' from='part'/>
            {count(snapshot(.)//node())} {snapshot(.)/../@v} {count(copy-of(.)/*)}
            {count(outermost(.//b))} {count(innermost(.//*))}
            {deep-equal(., /a/b[2])} {string-length(serialize(*[1]))}
            {count(namespace::*)} {sort(ancestor-or-self::*[1] ! in-scope-prefixes(.))}
            {count(map{'n': .}?n/../*)} {count([.](1)//price)} {array{*}?*[1]/../@id}
            {count(for-each(., function($n) { $n/../* }))}
            {let $n := . return (function() { count($n//price) + count($n/../*) })()}
            {fold-left(.//price, 0, function($s, $p) { $s + $p })} {sort(*, (), name#1)[1]/name()}
            {count(reverse(*)[1]/../*)} {subsequence(.//price, 2, 2)} {head(*)/name()} {count(tail(*))} {remove(*, 1)[1]/name()}
            {sum(.//price)} {avg(.//price)} {max(.//@id/string())} {distinct-values(.//@k)} {string-join(*/name(), '-')}
            {exists(b)} {not(.//n:c)} {some $p in .//price satisfies $p > 30} {.//price = 1} {(.//price)[last()]} {.//price[2]}
            {count(.//b/..)} {count(.//b/price)} {count(.//b//price)} {(.//b/@id)[5]} {count(*/*/*)} {(*/@id, */price)[3]}
            <xsl:variable name='v' select='if (@k = 1) then .. else .'/>{count($v/*)} {name($v)}
            <xsl:variable name='v'><xsl:copy-of select='*[2]'/></xsl:variable>{count($v//*)} {$v/*/@id}
            <xsl:variable name='v' as='element()*'><xsl:sequence select='*'/></xsl:variable>{count($v/*)} {count($v[1]/..)}
            <xsl:try>{count(*)}{error()[$total &lt; 0]}<xsl:catch>{count(.//*)}</xsl:catch></xsl:try>
            <xsl:for-each-group select='*' group-by='name()'>{current-grouping-key()}{count(current-group()/*)}</xsl:for-each-group>
            <xsl:for-each select='*'><xsl:sort select='count(*)'/>{name()}{position()}/{last()}</xsl:for-each>
            <xsl:where-populated><w><xsl:copy-of select='header'/></w></xsl:where-populated><e><xsl:sequence select='b[1]'/><xsl:on-empty>none</xsl:on-empty></e>
            <xsl:merge><xsl:merge-source select='*' sort-before-merge='yes'><xsl:merge-key select='name()'/></xsl:merge-source><xsl:merge-action>{count(current-merge-group()/*)}</xsl:merge-action></xsl:merge>
            <xsl:evaluate xpath="'count(../*)'" context-item='.'/>
            {count(doc('in.xml')//n:c)} {doc('in.xml') is /} {count(doc('in.xml')/a/b | .)}
            {count(document('in.xml')/a/header/*)} {count(document(concat('in', '.xml'[current()]))//title)}
            {. instance of element(b)} {(/) instance of document-node(element(a))} {count(self::b[price]/n:c)} {count(text())}
            {let $n := . return count(/a/b[. &lt;&lt; $n])}
            <xsl:fork><xsl:sequence select='count(*)'/><xsl:sequence select='count(.//price)'/></xsl:fork>
            """.lines().toList();

    private static int tried;
    private static int streamed;

    static Stream<String> stylesheets() {
        return IntStream.range(0, BODIES.size())
                .boxed()
                .flatMap(index -> (Boolean.getBoolean("sinter.exhaustive")
                                ? PLACES.stream()
                                : Stream.of(PLACES.get(index % PLACES.size())))
                        .map(place -> place.replace("BODY", BODIES.get(index) + ";")));
    }

    @ParameterizedTest
    @MethodSource("stylesheets")
    void givesTheResultOfAWholeTree(String rules) throws IOException {
        Stylesheet stylesheet =
                assertSameInWindows(root("!" + DECLARATIONS + rules), document().getBytes(StandardCharsets.UTF_8));
        Throwable refusal = Assertions.catchThrowable(
                () -> run(stylesheet, new StreamSource(new StringReader(document())), Streaming.REQUIRED));
        tried++;
        streamed += refusal == null ? 1 : 0;
    }

    @AfterAll
    static void manyHaveStreamed() {
        System.out.printf("Of %d stylesheets, %d stream%n", tried, streamed);
        assertThat(streamed).isGreaterThan(tried / 4);
    }
}
