package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            //a/@id                                    ; 1 2 3
            //a/b                                      ; p q s t
            //a//b                                     ; p q s t
            //b[1]                                     ; p s t
            (//b)[last()]                              ; t
            //b[2]                                     ; q
            //b/../@id                                 ; 1 2 3
            //b[. = 's']/ancestor::*/@id               ; 2 3
            //b[. = 's']/ancestor::*[1]/@id            ; 3
            //b[. = 's']/ancestor-or-self::*[last()]/name() ; r
            //b[. = 't']/preceding::b                  ; p q s
            //b[. = 't']/preceding::*[2]/@id           ; 3
            //b[. = 'q']/preceding-sibling::node()     ; x p
            /r/a[1]/@id/following::b[1]                ; p
            /r/a[1]/following-sibling::node()/name()   ; " a i"
            /r/a[1]/@id/descendant-or-self::node()     ; 1
            /r/a[1]/@id/following-sibling::node()      ; ""
            /r/a[1]/(node() | @*) ! string()           ; 1 3 x p q
            /r/(comment() | processing-instruction(i)) ; c d
            //b except //a[@id = 2]//b                 ; p q
            //b intersect /r/a[2]/b                    ; t
            count(//a//b)                              ; 4
            count(//b/ancestor::a)                     ; 3
            count(/r/namespace::*)                     ; 1
            (1 to 5)[. mod 2 = 1][position() > 1]      ; 3 5
            for $i in (0, 2, 9) return (4 to 6)[$i]    ; 5
            let $b := //b return ($b, (), $b[1], $b[9], $b) ; p q s t p p q s t
            let $b := //b return ($b, $b[9], 1 to count($b) - 3) ; p q s t 1
            (4 to 6)[last() - 1]                       ; 5
            for $p in ('x', '', 3) return (4 to 6)[$p] ; 4 5 6 6
            (1 to 0)[error()]                          ; ""
            (10, 20, 30)[1.5]                          ; ""
            for $i in (2, 1) return (//b)[$i]          ; q p
            //a[1] is (//b)[1]/..                      ; XPTY0004
            (//a)[1] << (//b)[1]                       ; true
            (1, /r)/a                                  ; XPTY0019
            /r/(1, a)                                  ; XPTY0018
            """)
    void aPathSelectsInDocumentOrder(String path, String expected) {
        if (expected.startsWith("XP")) {
            assertThat(Runs.failure(() -> Runs.items(path)).code()).isEqualTo(expected);
        } else {
            assertThat(Runs.items(path)).isEqualTo(expected);
        }
    }
}
