package dev.sinter.runtime.functions;

import static dev.sinter.runtime.value.Values.outcome;
import static dev.sinter.runtime.value.Values.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.Sequence;
import java.io.StringReader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeFunctionsTest {
    private static Tree parse(String xml) {
        return Resources.standard()
                .parse(
                        new StreamSource(new StringReader(xml), "file:/books/a.xml"),
                        new Forest(Vocabulary.NONE, SpaceRules.NONE));
    }

    private static int find(Tree tree, String name) {
        return IntStream.range(0, tree.size())
                .filter(node -> tree.name(node).local().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void xmlBaseNests() {
        Tree tree = parse("<a xml:base='x/y/'><b xml:base='../c.xml' at=''/></a>");
        assertThat(outcome(() -> NodeFunctions.baseUri(tree, find(tree, "at"))))
                .isEqualTo("anyURI:file:/books/x/c.xml");
    }

    @Test
    void langMatchesWholeSubtagsOfTheNearestDeclaration() {
        Tree tree = parse("<a xml:lang='de'><b xml:lang='EN-us'><c/></b></a>");
        assertThat(Stream.of("en", "en-US", "e", "de").filter(tag -> NodeFunctions.lang(tag, tree, find(tree, "c"))))
                .containsExactly("en", "en-US");
    }

    @Test
    void idGivesElementsOnceInDocumentOrder() {
        Tree tree = parse("<a><b xml:id='p'>1</b><b xml:id='q'>2.5</b></a>");
        Sequence found = DocumentFunctions.id(sequence("string:q  p|string:q none"), tree, 0);
        assertThat(outcome(() -> found)).isEqualTo("untypedAtomic:1|untypedAtomic:2.5");
        assertThat(outcome(() -> AggregateFunctions.sumOfNodes(found))).isEqualTo("double:3.5");
    }

    @Test
    void onlyXslt1SumsANodeThatIsNotANumber() {
        Node empty = new Node(parse("<a/>"), 1);
        assertThat(outcome(() -> AggregateFunctions.sumOfNodes(empty))).isEqualTo("FORG0001");
        assertThat(LegacyFunctions.sum(empty)).isNaN();
    }

    @Test
    void theLengthOfANodeCountsCodePoints() {
        Tree tree = parse("<a>é<b>𝍠x</b></a>");
        assertThat(StringFunctions.stringLength(tree, find(tree, "b"))).isEqualTo(2);
        assertThat(StringFunctions.stringLength(tree, 0)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <a x='1' y='2'><b/><!--c--></a> | <a y='2' x='1'><?p?><b/></a> | true
            <a><b/><b/></a>                 | <a><b><b/></b></a>           | false
            <a x='1'/>                      | <a x='1' y='2'/>             | false
            <a>x</a>                        | <a>y</a>                     | false
            """)
    void deepEqualIgnoresCommentsAndTheOrderOfAttributes(String left, String right, boolean expected) {
        assertThat(new Equality(Collation.CODEPOINT).ofSequences(new Node(parse(left), 0), new Node(parse(right), 0)))
                .isEqualTo(expected);
    }
}
