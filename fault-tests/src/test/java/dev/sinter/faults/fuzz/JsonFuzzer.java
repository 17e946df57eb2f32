package dev.sinter.faults.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sinter.Value;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.json.JsonOptions;
import dev.sinter.runtime.json.JsonToValue;
import dev.sinter.runtime.json.JsonToXml;
import dev.sinter.runtime.json.XmlToJson;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Sequence;
import java.io.StringWriter;
import java.util.Map;
import javax.xml.transform.stream.StreamResult;

/** JSON is refused as invalid, or keeps its value when it is serialized, and on its way through XML. */
public final class JsonFuzzer {
    private JsonFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String json = new String(bytes, UTF_8);
        boolean isValid = Input.isAccepted(() -> parse(json), "FOJS0001");
        assertThat(Input.isAccepted(() -> throughXml(json, false), "FOJS0001", "FOJS0006") && !isValid)
                .isFalse();
        if (!isValid) {
            return;
        }
        String value = serialized(json);
        if (!value.isEmpty()) {
            assertThat(serialized(value)).isEqualTo(value);
            assertThat(serialized(throughXml(json, false))).isEqualTo(value);
            Input.isAccepted(
                    () -> assertThat(serialized(throughXml(json, true))).isEqualTo(value), "FOJS0006");
        }
    }

    private static Sequence parse(String json) {
        return JsonToValue.parse(json, new JsonOptions(JsonOptions.Duplicates.USE_FIRST, false, null));
    }

    private static String throughXml(String json, boolean escapes) {
        TreeOutput out = new TreeOutput(new Forest(Vocabulary.NONE, SpaceRules.NONE), true, false);
        JsonToXml.parse(json, new JsonOptions(JsonOptions.Duplicates.USE_FIRST, escapes, null), out);
        return XmlToJson.convert(out.finish(""), 0, false);
    }

    /** Empty where a number is too large for a double, which JSON cannot write. */
    private static String serialized(String json) {
        StringWriter text = new StringWriter();
        try {
            Value.parseJson(json).writeTo(new StreamResult(text), Map.of("method", "json"));
        } catch (SinterException infinite) {
            assertThat(infinite.code()).endsWith("SERE0020");
            return "";
        }
        return text.toString();
    }
}
