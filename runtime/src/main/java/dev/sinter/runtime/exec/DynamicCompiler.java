package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The compiler, as a running stylesheet sees it. The compiler's jar provides it to {@link java.util.ServiceLoader}. */
public interface DynamicCompiler {
    /** The one template of a compiled expression. */
    Name TEMPLATE = Name.of("expression");

    /**
     * The text and the static context of an expression (XSLT 3.0, 10.4.1).
     *
     * @param namespaces the default one is that of elements
     * @param variables a name whose local part ends in {@code #arity} is that of a function of the calling stylesheet
     */
    record Expression(
            String text,
            Namespaces namespaces,
            String baseUri,
            String collation,
            Set<Name> variables,
            Language language) {}

    /** Who evaluates an expression: {@code xsl:evaluate}, or EXSLT's dynamic module in XSLT 1.0 or in a later version. */
    enum Language {
        XSLT_3,
        EXSLT_1,
        EXSLT_3
    }

    /**
     * A stylesheet that {@code fn:transform} names.
     *
     * @param text null if it is to be read from the URI
     * @param uri absolute; empty if there is none
     */
    record Stylesheet(
            @Nullable String text,
            String uri,
            boolean strict,
            Map<Name, Sequence> staticParameters,
            List<String> libraries) {}

    /** The URI of the library that has this name and the highest version in a range; empty if none has. */
    Optional<String> findPackage(String name, String versions, List<String> libraries, Run run);

    /**
     * Compiles a stylesheet, which may read what the run may.
     *
     * @param owner the program for whose runs the result is kept; null if it is not to be kept
     * @throws dev.sinter.error.SinterException for a static error
     */
    Program compile(Stylesheet stylesheet, Run run, @Nullable Program owner);

    /**
     * A program that takes the variables as stylesheet parameters, and reads trees of another program's vocabulary.
     *
     * @throws dev.sinter.error.SinterException for a static error
     */
    Program compile(Expression expression, Vocabulary vocabulary);

    /** Apart, so that the class path is searched only when a stylesheet asks. */
    final class Found {
        static final @Nullable DynamicCompiler COMPILER = ServiceLoader.load(
                        DynamicCompiler.class, DynamicCompiler.class.getClassLoader())
                .findFirst()
                .orElse(null);

        private Found() {}
    }
}
