package dev.sinter.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgeTest {
    private static boolean holds(String assertion, Outcome outcome) {
        var document = Xdm.parse(new StreamSource(new StringReader(assertion), "file:/catalog.xml"));
        return new Judge(form -> outcome)
                .objection(Xdm.elements(document).get(0))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <a y='2' x='1'></a>    | <a x='1' y='2'/>       | true
            <a> </a>               | <a/>                   | false
            <a><!--c--></a>        | <a/>                   | false
            <a xmlns:p='u'/>       | <a/>                   | false
            <p:a xmlns:p='u'/>     | <q:a xmlns:q='u'/>     | false
            <a>&lt;b>&lt;/></a>    | <a><b/></a>            | false
            text<a/>               | text<a/>               | true
            <a/>                   | <a>                    | false
            """)
    void xmlIsComparedInCanonicalForm(String expected, String actual, boolean same) {
        assertThat(holds("<assert-xml><![CDATA[" + expected + "]]></assert-xml>", Outcome.of(actual)))
                .isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <assert>/a = 1</assert>                                       | true
            <assert>/b</assert>                                           | false
            <not><assert>/b</assert></not>                                | true
            <not><assert>no-such-function()</assert></not>                | false
            <not><assert-unheard-of/></not>                               | false
            <all-of><assert>/a</assert><assert>/b</assert></all-of>       | false
            <any-of><error code='*'/><assert>/a</assert></any-of>         | true
            <serialization-matches>a>2</serialization-matches>            | false
            <assert-string-value> 1 </assert-string-value>                | true
            <assert-message><assert>true()</assert></assert-message>      | false
            <error code='*'/>                                             | false
            """)
    void whatCannotBeJudgedFails(String assertion, boolean expected) {
        assertThat(holds(assertion, Outcome.of("<a>1</a>"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <error code='XTSE0010'/>       | XTSE0010 | true
            <error code='XTSE0010'/>       | XTSE0020 | false
            <error code='*'/>              | XTSE0020 | true
            <error code='*'/>              | SNTR0001 | false
            <not><assert>/a</assert></not> | XTSE0020 | false
            """)
    void anErrorNeedsItsCode(String assertion, String code, boolean expected) {
        assertThat(holds(assertion, new Outcome(null, null, List.of(code), code, List.of(), false, null)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"http://example.invalid/a b.xml", "jar:https://example.invalid/a.jar!/b", "//example.invalid/a"})
    void theResolverRefusesWhatIsNotALocalFile(String reference) {
        LocalResolver resolver = new LocalResolver(new Case("set", "case", List.of(), List.of(), null, null));
        assertThatThrownBy(() -> resolver.resolve(reference, "file:/a.xsl")).hasMessageContaining("only local files");
    }

    @Test
    void theListOfKnownFailuresNeverGrows(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("known.txt");
        new KnownFailures(file)
                .shrink(List.of(verdict("a", Verdict.Status.FAILED), verdict("b", Verdict.Status.FAILED)));
        List<Verdict> later = List.of(verdict("a", Verdict.Status.PASSED), verdict("c", Verdict.Status.FAILED));
        KnownFailures known = new KnownFailures(file);
        assertThat(known.fixed(later)).containsExactly("set/a");
        known.shrink(later);
        assertThat(Files.readAllLines(file)).containsExactly("set/b");
        assertThat(known.regressions(later)).containsExactly(later.get(1));
    }

    private static Verdict verdict(String name, Verdict.Status status) {
        return new Verdict(new Case("set", name, List.of(), List.of(), null, null), status, "");
    }
}
