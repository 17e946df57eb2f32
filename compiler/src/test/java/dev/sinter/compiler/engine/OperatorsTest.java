package dev.sinter.compiler.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            7 * 1000000                    ; 7000000
            1 div 0                        ; Infinity
            -5 mod 3                       ; -2
            1 div -(0)                     ; -Infinity
            //b                            ; p
            //a/@n + 1                     ; 4
            //missing + 1                  ; NaN
            sum(//b)                       ; NaN
            count(id(1))                   ; 0
            count(document('missing.xml')) ; 0
            //a/@n > '9'                   ; true
            //a/@n = 10                    ; true
            //a/@n = '10.0'                ; false
            //b != 'p'                     ; true
            //missing != 'p'               ; false
            //missing = false()            ; true
            //b = //a/a                    ; true
            'abc' < 'abd'                  ; false
            0 div 0 != 0 div 0             ; true
            0 div 0 >= 0                   ; false
            not(0 div 0 < 0)               ; true
            count(//b) > 0 and '0'         ; true
            count(//missing) < 1           ; true
            count(//b) = 1                 ; false
            concat(//b, 1 div 4, true())   ; p0.25true
            translate(//b[2], 'pq', 'P')   ; ""
            format-number(//@n, '0.0')     ; 3.0
            function-available('concat')   ; true
            element-available('xsl:no')    ; false
            """)
    void versionOneConvertsFreely(String expression, String expected) {
        assertThat(Runs.valueOf(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            7 * 1000000e0                              ; 7.0E6
            1 div 4                                    ; 0.25
            2147483647 * 2147483647 * 2147483647       ; 9903520300447984150353281023
            count(//b) idiv 3                          ; 1
            //missing + 1                              ; ""
            xs:untypedAtomic('f:a') = QName('urn:f', 'a') ; true
            'abc' < 'abd'                              ; true
            //a/@n > '9'                               ; false
            //@n > 9.5                                 ; true
            2 >= //@n                                  ; false
            //b = //missing/count(.)                   ; false
            //a[1]/@n[. = 3] * 2                       ; 6
            10.5 div 0.25                              ; 42
            2 div 3                                    ; 0.666666666666666667
            string(xs:QName('f:a')) || xs:QName('xs:a') ; f:axs:a
            (//@n)[2] eq '10'                          ; true
            every $b in //b satisfies $b/parent::a     ; true
            '1' castable as xs:integer                 ; true
            () castable as xs:integer?                 ; true
            xs:integer('12') instance of xs:decimal    ; true
            """)
    void laterVersionsKeepTypes(String expression, String expected) {
        assertThat(Runs.items(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            1 idiv 0          ; FOAR0001
            'a' + 1           ; XPTY0004
            //b + 1           ; XPTY0004
            (//b)[1] = 1      ; FORG0001
            boolean((1, 2))   ; FORG0006
            1 treat as node() ; XPDY0050
            """)
    void laterVersionsRaiseErrors(String expression, String code) {
        assertThat(Runs.failure(() -> Runs.items(expression)).code()).isEqualTo(code);
    }
}
