package dev.sinter.runtime.exec;

import dev.sinter.runtime.output.OutputValues;
import dev.sinter.runtime.value.Namespaces;
import java.util.HashMap;
import java.util.Map;

/** The serialization parameters of one evaluation of {@code xsl:result-document} (XSLT 3.0, 25.1). */
public final class ResultProperties {
    private final Map<String, String> values;

    private ResultProperties(Map<String, String> values) {
        this.values = values;
    }

    /** Starts from an output definition, as {@link Tables} writes it. */
    public static ResultProperties of(String table) {
        return new ResultProperties(new HashMap<>(Tables.properties(table)));
    }

    /** Overrides a parameter, or adds to one that is a list. */
    public ResultProperties with(String key, String written, Namespaces namespaces) {
        String value = OutputValues.normalized(key, written, namespaces, "XTDE0030", "XTDE0030");
        String earlier = OutputValues.isList(key) ? values.get(key) : null;
        values.put(key, earlier == null ? value : earlier + " " + value);
        return this;
    }

    Map<String, String> values() {
        return values;
    }
}
