package dev.sinter.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.compiler.syntax.Outline;
import dev.sinter.runtime.value.Name;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FunctionLibraryTest {
    @Test
    void aDefaultGivesAFunctionALowerArity() {
        BuiltInFunction name = FunctionLibrary.overloads(standard("name"), 0).get(0);

        assertThat(Outline.of(name.parameters()))
                .isEqualTo("[Parameter(node DeclaredType(node() ZERO_OR_ONE) ContextItem())]");
        assertThat(FunctionLibrary.overloads(standard("name"), 2)).isEmpty();
    }

    @Test
    void concatTakesTwoArgumentsOrMore() {
        assertThat(IntStream.of(1, 2, 9).mapToObj(arity -> FunctionLibrary.isAvailable(standard("concat"), arity)))
                .containsExactly(false, true, true);
    }

    @Test
    void everyDeclarationParsesAndAgreesWithTheSpecificationsArities() {
        assertThat(FunctionLibrary.available())
                .filteredOn(function -> function.name().uri().startsWith(Name.FUNCTIONS_URI))
                .isNotEmpty()
                .allMatch(StandardFunctions::has);
    }

    private static Name standard(String local) {
        return new Name("", Name.FUNCTIONS_URI, local);
    }
}
