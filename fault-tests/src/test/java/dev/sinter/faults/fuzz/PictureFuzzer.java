package dev.sinter.faults.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.runtime.exec.dates.DatePicture;
import dev.sinter.runtime.exec.numbering.Numbering;
import dev.sinter.runtime.functions.DecimalSymbols;
import dev.sinter.runtime.functions.FormattingFunctions;
import dev.sinter.runtime.functions.NumberPicture;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.CalendarValue;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.DecimalValue;
import dev.sinter.runtime.value.DoubleValue;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.StringValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** A picture is refused with the code of its function, or formats every value. */
public final class PictureFuzzer {
    private static final List<Item> NUMBERS = List.of(
            DoubleValue.of(-0.0),
            DoubleValue.of(1234.5678),
            DoubleValue.of(0.99999),
            DoubleValue.of(Double.MIN_VALUE),
            DoubleValue.of(-Double.MAX_VALUE),
            DoubleValue.of(Double.NaN),
            DecimalValue.of(new BigDecimal("-0.005")),
            IntegerValue.of(Long.MIN_VALUE));
    private static final List<IntegerValue> INTEGERS = List.of(
            IntegerValue.of(0),
            IntegerValue.of(12),
            IntegerValue.of(-4021),
            IntegerValue.of(Long.MAX_VALUE),
            IntegerValue.of(Long.MIN_VALUE),
            IntegerValue.of(BigInteger.TEN.pow(30)));
    private static final List<CalendarValue> MOMENTS = List.of(
            moment("2021-01-03T15:04:05.678-05:30", AtomicType.DATE_TIME),
                    moment("-0044-12-31T00:00:00", AtomicType.DATE_TIME),
            moment("123456-02-29+14:00", AtomicType.DATE), moment("23:59:59.999999999Z", AtomicType.TIME));

    private PictureFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Input input = new Input(bytes);
        String picture = input.field(0, 80);
        String language = input.field(1, 12);
        for (boolean lenient : new boolean[] {false, true}) {
            Input.isAccepted(
                    () -> NUMBERS.forEach(NumberPicture.parse(picture, DecimalSymbols.standard(), lenient)::formatItem),
                    "FODF1310");
        }
        Input.isAccepted(
                () -> INTEGERS.forEach(value -> assertThat(FormattingFunctions.formatInteger(value, picture, language))
                        .isNotEmpty()),
                "FODF1310");
        Input.isAccepted(
                () -> INTEGERS.forEach(value -> Numbering.of(picture, "", "", input.field(2, 12), ",", "3", "1")
                        .formatAll(value)),
                "XTDE0030",
                "XTDE0980");
        for (CalendarValue moment : MOMENTS) {
            Input.isAccepted(
                    () -> DatePicture.of(picture).format(moment, language, bytes.length % 2 == 0, input.field(2, 30)),
                    "FOFD1340",
                    "FOFD1350");
        }
    }

    private static CalendarValue moment(String text, AtomicType type) {
        return (CalendarValue) Casts.cast(StringValue.of(text), type, Namespaces.NONE);
    }
}
