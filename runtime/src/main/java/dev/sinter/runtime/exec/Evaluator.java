package dev.sinter.runtime.exec;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Collation;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.MapEntry;
import dev.sinter.runtime.value.MapItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs {@code xsl:evaluate} for one program: it compiles each expression once, and keeps the recent ones. */
public final class Evaluator {
    private static final int MOST_KEPT = 2000;

    private final Map<DynamicCompiler.Expression, Program> compiled = new LinkedHashMap<>(16, 0.75f, true);

    public static boolean isAvailable() {
        return DynamicCompiler.Found.COMPILER != null;
    }

    /** The namespaces of a node, or of its parent if it is no element. */
    public static Namespaces namespacesOf(Tree tree, int node) {
        int element = tree.kind(node) == Kind.ELEMENT ? node : tree.parent(node);
        return element == Tree.NO_NODE ? Namespaces.NONE : tree.namespaces(element);
    }

    /** The variables are a map from names to values; those of the second map win. */
    public static Sequence evaluate(
            Run run,
            String text,
            Namespaces namespaces,
            String baseUri,
            String collation,
            Sequence contextItem,
            MapItem variables,
            MapItem overriding) {
        Map<Name, Invocation.Argument> values = new HashMap<>();
        for (MapItem map : List.of(variables, overriding)) {
            for (MapEntry entry : map.entries()) {
                values.put(((QNameValue) entry.key()).name(), unused -> entry.value());
            }
        }
        Program program = compiled(
                run,
                new DynamicCompiler.Expression(
                        text,
                        namespaces,
                        baseUri,
                        collation,
                        Set.copyOf(values.keySet()),
                        DynamicCompiler.Language.XSLT_3));
        return call(run, program, values, contextItem, baseUri);
    }

    /** An expression that a caller gives, at the source, in the XPath that goes with the stylesheet's version. */
    public static Sequence evaluateForCaller(Run run, String text, Namespaces namespaces, String baseUri) {
        Invocation.Argument one = unused -> IntegerValue.of(1);
        Map<Name, Invocation.Argument> focus = Map.of(
                ExsltExpression.POSITION,
                one,
                ExsltExpression.SIZE,
                one,
                ExsltExpression.CURRENT,
                unused -> run.source());
        DynamicCompiler.Language language = run.program().declarations().recovers()
                ? DynamicCompiler.Language.EXSLT_1
                : DynamicCompiler.Language.EXSLT_3;
        Program program = compiled(
                run,
                new DynamicCompiler.Expression(
                        text, namespaces, baseUri, Collation.CODEPOINT_URI, focus.keySet(), language));
        return call(run, program, focus, run.source(), baseUri);
    }

    private static Sequence call(
            Run run, Program program, Map<Name, Invocation.Argument> values, Sequence contextItem, String baseUri) {
        SequenceOutput result = new SequenceOutput(run.forest(), baseUri);
        int stack = run.stackGuard().noted() + StackGuard.CALLBACK;
        program.callTemplate(run.nested(program, values, contextItem), stack, result, DynamicCompiler.TEMPLATE.clark());
        return result.finish();
    }

    static Program compiled(Run run, DynamicCompiler.Expression expression) {
        Program host = run.outermost().program();
        return host.evaluator().program(expression, host.declarations().vocabulary());
    }

    /** Threads may race to compile one expression, which is better than that they all wait for any. */
    private Program program(DynamicCompiler.Expression expression, Vocabulary vocabulary) {
        Program program = known(expression);
        if (program == null) {
            try {
                program = Objects.requireNonNull(DynamicCompiler.Found.COMPILER).compile(expression, vocabulary);
            } catch (SinterException mistake) {
                String code =
                        mistake.code().startsWith("XPST") || mistake.code().startsWith("XQST")
                                ? "XTDE3160"
                                : mistake.code();
                throw new Fault(code, "in \"" + expression.text() + "\": " + mistake.description(), mistake);
            }
            keep(expression, program);
        }
        return program;
    }

    private synchronized @Nullable Program known(DynamicCompiler.Expression expression) {
        return compiled.get(expression);
    }

    private synchronized void keep(DynamicCompiler.Expression expression, Program program) {
        compiled.put(expression, program);
        if (compiled.size() > MOST_KEPT) {
            compiled.remove(compiled.keySet().iterator().next());
        }
    }
}
