package dev.sinter.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicExpressionsTest {
    private static final Site SITE =
            Site.outermost(new Location("file:///test.xsl", 1, 1), Namespaces.NONE.with("p", "urn:p"));
    private static final FunctionName CALLED = new FunctionName(new Name("p", "urn:p", "called"), 1);
    private static final FunctionName OTHER = new FunctionName(new Name("p", "urn:p", "other"), 0);

    private static LinkedStylesheet link(String xpath) {
        return DynamicExpressions.link(xpath, SITE, List.of(Name.of("v")), List.of(CALLED, OTHER));
    }

    @Test
    void variablesAndTheFunctionsThatAreCalledBecomeParameters() {
        assertThat(link("p:called($v)").globals())
                .containsOnlyKeys(Name.of("v"), DynamicExpressions.parameterOf(CALLED));
    }

    @ParameterizedTest
    @CsvSource({
        "XPST0003, 1 +",
        "XPST0008, $w",
        "XPST0017, p:called()",
        "XPST0017, current()",
        "XPST0017, system-property(.)"
    })
    void mistakes(String code, String xpath) {
        assertThatThrownBy(() -> link(xpath)).hasMessageStartingWith(code);
    }
}
