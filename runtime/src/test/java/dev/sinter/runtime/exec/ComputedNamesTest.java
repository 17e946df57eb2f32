package dev.sinter.runtime.exec;

import static dev.sinter.runtime.value.Values.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.output.ComputedText;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComputedNamesTest {
    private static final Namespaces SCOPE =
            Namespaces.NONE.with("", "urn:default").with("p", "urn:p");

    @ParameterizedTest
    @CsvSource({
        "a, {urn:default}a, a",
        "' p:a ', {urn:p}a, {urn:p}a",
        "q:a, XTDE0830, XTDE0860",
        "1, XTDE0820, XTDE0850",
        "xmlns, {urn:default}xmlns, XTDE0855"
    })
    void onlyElementsTakeTheDefaultNamespace(String name, String element, String attribute) {
        assertThat(outcome(() -> ComputedNames.elementName(name, SCOPE).clark()))
                .isEqualTo(element);
        assertThat(outcome(() -> ComputedNames.attributeName(name, SCOPE).clark()))
                .isEqualTo(attribute);
    }

    @Test
    void aPrefixThatCannotBeBoundToTheNamespaceIsReplaced() {
        assertThat(ComputedNames.elementNameIn("p:a", "").lexical()).isEqualTo("a");
        assertThat(ComputedNames.attributeNameIn("xmlns:a", "urn:x").lexical()).isEqualTo("a");
        assertThat(ComputedNames.attributeNameIn("p:lang", Name.XML_URI).lexical())
                .isEqualTo("xml:lang");
    }

    @Test
    void textCannotEndItsNodeEarly() {
        assertThat(ComputedText.constructedComment("a----")).isEqualTo("a- - - - ");
        assertThat(ComputedText.constructedInstruction(" \na?>b ")).isEqualTo("a? >b ");
    }
}
