package dev.sinter.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private static String html(String text) {
        return Outline.of(text.getBytes(StandardCharsets.UTF_8), false);
    }

    private static String xml(String text, boolean indents) {
        return Outline.of(
                ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + text).getBytes(StandardCharsets.UTF_8), indents);
    }

    @Test
    void layoutDoesNotCount() {
        assertThat(xml("<a b='1' c=\"2\">&#233;</a><d/>", false)).isEqualTo(xml("<a c='2' b='1'>é</a><d></d>", false));
        assertThat(xml("<a>\n  <b/>\n</a>", true)).isEqualTo(xml("<a><b/></a>", true));
        assertThat(html("<!DOCTYPE html><P>\n a\n  b&nbsp;</P>")).isEqualTo(html("<p>a b&#160;</p>"));
    }

    @Test
    void contentCounts() {
        assertThat(xml("<a> <b/></a>", false)).isNotEqualTo(xml("<a><b/></a>", false));
        assertThat(xml("<a> x</a>", true)).isNotEqualTo(xml("<a>x</a>", true));
        assertThat(xml("<a xmlns='u'/>", true)).isNotEqualTo(xml("<a/>", true));
        assertThat(html("<b>a</b> <i>b</i>")).isNotEqualTo(html("<b>a</b><i>b</i>"));
        assertThat(html("<pre>a  b</pre>")).isNotEqualTo(html("<pre>a b</pre>"));
        assertThatThrownBy(() -> xml("<a>", false)).hasMessageContaining("cannot be read");
    }

    @Test
    void generatedIdsMustLinkAlike() {
        String saxon = Engine.SAXON.anonymize("d1e5 d1e9 #d1e5");
        assertThat(Engine.SINTER.anonymize("d0n7 d0n2 #d0n7")).isEqualTo(saxon);
        assertThat(Engine.SINTER.anonymize("d0n7 d0n2 #d0n2")).isNotEqualTo(saxon);
    }

    @Test
    void aDeclarationWithoutAnEncodingMeansUtf8() {
        assertThat(Outline.of("<?xml version=\"1.0\"?>\n<a>é</a>".getBytes(StandardCharsets.UTF_8), false))
                .isEqualTo(Outline.of(
                        "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a>é</a>".getBytes(StandardCharsets.ISO_8859_1),
                        false));
    }
}
