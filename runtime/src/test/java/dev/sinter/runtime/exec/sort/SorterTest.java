package dev.sinter.runtime.exec.sort;

import static dev.sinter.runtime.value.Values.outcome;
import static dev.sinter.runtime.value.Values.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.value.Comparisons;
import dev.sinter.runtime.value.IntegerRange;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Sequence;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SorterTest {
    private static Sequence positions(int count) {
        return IntegerRange.of(IntegerValue.of(0), IntegerValue.of(count - 1));
    }

    private static List<Integer> order(Sorter sorter) {
        Sequence sorted = sorter.sorted();
        return IntStream.range(0, sorted.size())
                .mapToObj(i -> (int) sorted.get(i).number())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 40, 3000})
    void agreesWithAStableSortOnTwoKeys(int count) {
        Random random = new Random(count);
        List<String> stems = List.of("", "a", "seven77", "seven777", "a long shared prefix ", "\uFFFD", "𝍠");
        String[] texts = new String[count];
        double[] numbers = new double[count];
        Sorter sorter = Sorter.of(positions(count));
        sorter.startKey(SortRule.of("descending", "", "", "", "", false));
        for (int i = 0; i < count; i++) {
            texts[i] = stems.get(random.nextInt(stems.size())) + "z".repeat(random.nextInt(3));
            sorter.addString(texts[i]);
        }
        sorter.startKey(SortRule.of("", "number", "", "", "", false));
        for (int i = 0; i < count; i++) {
            numbers[i] = (random.nextInt(200) - 100) / 7.0;
            sorter.addNumber(numbers[i]);
        }
        Comparator<Integer> byText = (a, b) -> Comparisons.compareCodepoints(texts[b], texts[a]);
        assertThat(order(sorter))
                .isEqualTo(IntStream.range(0, count)
                        .boxed()
                        .sorted(byText.thenComparingDouble(i -> numbers[i]))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            double:0 double:-INF double:NaN  double:-0,                  '',     '', '',          3 2 1 0 4
            integer:9007199254740993 integer:9007199254740992 decimal:1, '',     '', '',          2 1 0
            integer:10 integer:9,                                        text,   '', '',          0 1
            string:10 string:9 string:x,                                 number, '', '',          2 1 0
            string:b string:a string:B string:A,                         '',     '', '',          3 2 1 0
            string:b string:a string:B string:A,                         '',     en, '',          1 3 0 2
            string:b string:a string:B string:A,                         '',     '', upper-first, 3 1 2 0
            string:ab string:a-c string:ä string:z,                      '',     de, '',          2 1 0 3
            string:z string:ä,                                           '',     sv, '',          0 1
            boolean:true boolean:false,                                  '',     '', '',          1 0
            string:1 integer:1,                                          '',     '', '',          XTDE1030
            string:1|string:2 string:1,                                  '',     '', '',          XTTE1020
            string:1,                                                    date,   '', '',          XTDE0030
            """)
    void ordersKeysByTheirTypesAndTheRule(String keys, String type, String lang, String caseOrder, String expected) {
        List<String> values = List.of(keys.split(" "));
        assertThat(outcome(() -> {
                    Sorter sorter = Sorter.of(positions(values.size()));
                    sorter.startKey(SortRule.of("", type, lang, caseOrder, "", false));
                    values.forEach(value -> sorter.add(sequence(value)));
                    return order(sorter).stream().map(String::valueOf).collect(Collectors.joining(" "));
                }))
                .isEqualTo(expected);
    }
}
