package dev.sinter.compiler.syntax.xpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.compiler.syntax.Outline;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XPathParserTest {
    static final Site SITE = Site.outermost(
            new Location("", 1, 1), Namespaces.NONE.with("p", "urn:p").with("xs", Name.SCHEMA_URI));

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 + 2 * 3                     ¦ Arithmetic(PLUS 1 Arithmetic(TIMES 2 3))
            1 - 2 - 3                     ¦ Arithmetic(MINUS Arithmetic(MINUS 1 2) 3)
            1 or 2 and 3 = 4              ¦ Or(1 And(2 GeneralComparison(EQ 3 4)))
            1 || 2 to 3 lt 4              ¦ ValueComparison(LT Concatenation(1 Range(2 3)) 4)
            $a<<$b                        ¦ NodeComparison(LT $a $b)
            div div div                   ¦ Arithmetic(DIV child::div child::div)
            * * *                         ¦ Arithmetic(TIMES child::element() child::element())
            a-b - c                       ¦ Arithmetic(MINUS child::a-b child::c)
            -$a|$b except $c              ¦ Combination(UNION Unary(true $a) Combination(EXCEPT $b $c))
            /                             ¦ Root()
            / = /                         ¦ GeneralComparison(EQ Root() Root())
            //a                           ¦ Slash(Slash(Root() descendant-or-self::node()) child::a)
            ../@p:*                       ¦ Slash(parent::node() attribute::{urn:p}*)
            *:a[1][2]                     ¦ child::*:a[1 2]
            (a)[1]                        ¦ Filter(Parenthesized(child::a) 1)
            Q{ urn:q }a                   ¦ child::{urn:q}a
            attribute(a)                  ¦ attribute::a
            text/text()                   ¦ Slash(child::text child::text())
            processing-instruction(' a ') ¦ child::a
            for/let/if/map                ¦ Slash(Slash(Slash(child::for child::let) child::if) child::map)
            'it''s' (: a (: b :) c :)     ¦ 'it's'
            1.50, .5, 1e2                 ¦ Comma([1.5 0.5 100])
            99999999999999999999          ¦ 99999999999999999999
            for $a in 1, $b in 2 return 3 ¦ For(a 1 For(b 2 3))
            let $a:=1 return $a           ¦ Let(a 1 $a)
            every $a in 1 satisfies 2     ¦ Quantified(true a 1 2)
            if (1) then 2 else 3          ¦ If(1 2 3)
            1 => f(2) => $g()             ¦ DynamicCall($g [FunctionCall(f [1 2])])
            1 ! 2                         ¦ SimpleMap(1 2)
            f(?, ?a)                      ¦ FunctionCall(f [Placeholder() Lookup(ContextItem() 'a')])
            p:f#2                         ¦ FunctionReference(p:f 2)
            map{1:2}?*                    ¦ Lookup(MapConstructor([MapEntry(1 2)]))
            map{$m?a:b}                   ¦ MapConstructor([MapEntry(Lookup($m 'a') child::b)])
            [1, 2]?1, array{}             ¦ Comma([Lookup(SquareArray([1 2]) 1) CurlyArray(Comma([]))])
            1 cast as xs:int?             ¦ Cast(1 xs:int true)
            1 instance of xs:int+ - 2     ¦ Arithmetic(MINUS InstanceOf(1 DeclaredType(AtomicTest(xs:int) ONE_OR_MORE)) 2)
            1 treat as document-node(element(a)) ¦ Treat(1 DeclaredType(DocumentTest(a) ONE))
            function() as empty-sequence() {}    ¦ InlineFunction([] DeclaredType(AnyItem() ZERO) Comma([]))
            """)
    void parses(String text, String tree) {
        assertThat(Outline.of(XPathParser.parse(Snippet.of(text, SITE)))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            ``                        ¦ XPST0003
            1 +                       ¦ XPST0003
            1 = 2 = 3                 ¦ XPST0003
            1 = 2 < 3                 ¦ XPST0003
            1 to 2 to 3               ¦ XPST0003
            10div 3                   ¦ XPST0003
            / * 5                     ¦ XPST0003
            'open                     ¦ XPST0003
            1 (: open                 ¦ XPST0003
            subtree::a                ¦ XPST0003
            item()                    ¦ XPST0003
            1 'or' 2                  ¦ XPST0003
            q:a                       ¦ XPST0081
            1 cast as xs:nothing      ¦ XPST0051
            1 cast as xs:NOTATION     ¦ XPST0080
            schema-element(a)         ¦ XPST0008
            element(a, p:type)        ¦ XPST0008
            function($a, $a) { 1 }    ¦ XQST0039
            """)
    void rejects(String text, String code) {
        assertThatThrownBy(() -> XPathParser.parse(Snippet.of(text, SITE))).hasMessageStartingWith(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            1 = 2 < 3 = 4 ¦ GeneralComparison(EQ GeneralComparison(EQ 1 GeneralComparison(LT 2 3)) 4)
            10div 3       ¦ Arithmetic(DIV 10 3)
            -$a | $b      ¦ Unary(true Combination(UNION $a $b))
            """)
    void acceptsTheGrammarOfXPath1WhenLenient(String text, String tree) {
        assertThat(Outline.of(XPathParser.parse(new Snippet(text, SITE, offset -> SITE.location(), true))))
                .isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a{{b}}c       ¦ ['a{b}c']
            a{1}{2}"b     ¦ ['a' 1 2 '"b']
            {'}'}         ¦ ['}']
            a{ (: } :) }b ¦ ['ab']
            {map{}}}}     ¦ [MapConstructor([]) '}']
            """)
    void parsesValueTemplates(String text, String parts) {
        assertThat(Outline.of(ValueTemplateParser.parse(Snippet.of(text, SITE)).parts()))
                .isEqualTo(parts);
    }

    @ParameterizedTest
    @CsvSource({"a{1, XTSE0350", "{\"}\", XTSE0350", "a}b, XTSE0370", "{1 2}, XPST0003"})
    void rejectsValueTemplates(String text, String code) {
        assertThatThrownBy(() -> ValueTemplateParser.parse(Snippet.of(text, SITE)))
                .hasMessageStartingWith(code);
    }
}
