package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.tree.Forest;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a caller decides about one run.
 *
 * @param source makes the source document in the run's forest
 * @param initialTemplate if not null, the run starts here, and needs no source
 * @param initialMode null for the stylesheet's default
 */
public record Invocation(
        Resources resources,
        @Nullable SourceDocument source,
        Map<Name, Argument> parameters,
        @Nullable Name initialTemplate,
        @Nullable Name initialMode,
        Messages messages,
        Results results,
        Start start) {

    public Invocation(
            Resources resources,
            @Nullable SourceDocument source,
            Map<Name, Argument> parameters,
            @Nullable Name initialTemplate,
            @Nullable Name initialMode,
            Messages messages,
            Results results) {
        this(resources, source, parameters, initialTemplate, initialMode, messages, results, Start.PLAIN);
    }

    /** Calls a template that has no source, no parameters, no messages and no other results. */
    public static Invocation ofTemplate(Resources resources, Name template) {
        Results none = new Results() {
            @Override
            public String baseUri() {
                return "";
            }

            @Override
            public OpenResult open(String uri, Map<String, String> properties) {
                throw new Fault("XTDE1480", "there are no final results here");
            }
        };
        return new Invocation(resources, null, Map.of(), template, null, (content, terminates) -> {}, none);
    }

    /** Parses or adopts a document. */
    public interface SourceDocument {
        Tree in(Forest forest);
    }

    /** The value of a stylesheet parameter, whose nodes the run must adopt. */
    public interface Argument {
        Sequence in(Run run);
    }

    /** Takes the content of each {@code xsl:message}, as a document. */
    public interface Messages {
        void message(Tree content, boolean terminates);
    }

    /** Takes what {@code xsl:result-document} writes. */
    public interface Results {
        /** The base output URI; empty if there is none. */
        String baseUri();

        /** The base output URI stands for the principal result. The properties are this method's to change. */
        OpenResult open(String uri, Map<String, String> properties);
    }
}
