package dev.sinter.faults;

import dev.sinter.faults.grammar.Grammar;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Generated stylesheets compile to classes that verify, and give one result: unoptimized, optimized, streamed and on Saxon-HE. */
@AddLifecycleHook(Effort.class)
class AgreementTest {
    @Property(tries = 40)
    void expressionsAgree(@ForAll("expressions") Trial trial) {
        Engines.assertAgree(trial);
    }

    @Property(tries = 40)
    void stylesheetsAgree(@ForAll("stylesheets") Trial trial) {
        Engines.assertAgree(trial);
    }

    @Property(tries = 30)
    void stylesheetsThatLookDownwardsAgree(@ForAll("downward") Trial trial) {
        Engines.assertAgree(trial);
    }

    @Provide
    Arbitrary<Trial> expressions() {
        return trials("expressions", 120, "xpath", "xslt");
    }

    @Provide
    Arbitrary<Trial> stylesheets() {
        return trials("stylesheet", 300, "xpath", "xslt");
    }

    @Provide
    Arbitrary<Trial> downward() {
        return trials("stylesheet", 150, "xpath", "xslt", "downward");
    }

    private static Arbitrary<Trial> trials(String symbol, int size, String... files) {
        Grammar documents = new Grammar("", "documents");
        return Arbitraries.oneOf(Stream.of("1.0", "3.0")
                .map(version -> Combinators.combine(
                                new Grammar(version, files).texts(symbol, size),
                                documents.texts("document", 90),
                                documents.texts("padded-document", 90))
                        .as((layers, plain, padded) -> Trial.of(version, layers, List.of(plain, padded))))
                .toList());
    }
}
