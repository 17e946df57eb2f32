package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.OutputValues;
import dev.sinter.runtime.output.ParameterDocument;
import dev.sinter.runtime.tree.Tree;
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

    /** Takes the effective value of an attribute. */
    public ResultProperties with(String key, String written, Namespaces namespaces) {
        OutputValues.put(values, key, OutputValues.normalized(key, written, namespaces, "XTDE0030", "XTDE0030"));
        return this;
    }

    /** Takes the parameters of a document. One that cannot be found is ignored. */
    public ResultProperties withDocument(Run run, String reference, String baseUri) {
        Tree document;
        try {
            document = run.document(reference, baseUri, null);
        } catch (Fault missing) {
            boolean isIllFormed = missing.detail() != null;
            if (missing.isFatal() || isIllFormed) {
                throw missing;
            }
            return this;
        }
        ParameterDocument.apply(document, values);
        return this;
    }

    Map<String, String> values() {
        return values;
    }
}
