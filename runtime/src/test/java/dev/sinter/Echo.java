package dev.sinter;

import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.exec.Parameters;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.StreamPlan;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.output.TreeOutput;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.tree.SpaceRules;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import java.util.List;
import java.util.Map;

/** Holds a program such as the compiler makes, so that the API can be tested without the compiler. */
public final class Echo {
    private Echo() {}

    public static Stylesheet load() {
        return Stylesheet.load(new MemoryLoader(Map.of()), Echo.class.getName());
    }

    /** Copies the source. Its templates show a parameter, copy a document, send a message, and fail. */
    public static final class Program extends dev.sinter.runtime.exec.Program {
        public Program() {
            super(new Declarations(
                    "file:/echo.xsl",
                    new Vocabulary(List.of(Name.of("b")), false),
                    new SpaceRules(List.of(new SpaceRules.Rule("", "stripped", true))),
                    Map.of("omit-xml-declaration", "yes"),
                    0,
                    0,
                    true));
        }

        @Override
        protected void applyTemplates(Run run, int stack, Output out, String mode) {
            out.text(mode);
            out.items(run.source());
        }

        @Override
        protected void stream(Run run, int stack, Output out) {
            throw new UnsupportedOperationException();
        }

        @Override
        protected Sequence planStreaming(Run run, int stack) {
            return StringValue.of(StreamPlan.none("it is written by hand").toTable());
        }

        @Override
        protected void callTemplate(Run run, int stack, Output out, String name) {
            switch (name) {
                case "parameter" -> {
                    Sequence value = run.parameter(new Name("", "u", "p"));
                    for (int i = 0; i < value.size(); i++) {
                        out.text(value.get(i).typeName() + "=" + value.get(i).string() + ";");
                    }
                }
                case "document" -> out.copy(run.document("other.xml", "file:/echo.xsl", null), 0, true);
                case "message", "terminate" -> {
                    TreeOutput content = run.newDocument();
                    content.items(run.source());
                    if (name.equals("terminate")) {
                        run.terminate(content.finish(""), 0, "", Namespaces.NONE, "XTMM9000");
                    } else {
                        run.message(content.finish(""), 0);
                    }
                }
                default -> throw new Fault("XTDE0040", "no template " + name);
            }
        }

        @Override
        protected Sequence evaluateGlobal(Run run, int stack, long global) {
            throw new IllegalStateException("there are no globals");
        }

        @Override
        protected Sequence findFunction(Run run, int stack, String signature) {
            return Sequence.EMPTY;
        }

        @Override
        protected Sequence callClosure(Run run, int stack, long body, Parameters captured, Sequence[] arguments) {
            throw new IllegalStateException("there are no functions");
        }

        @Override
        protected Sequence accumulate(
                Run run, int stack, long accumulator, Tree tree, int node, long visit, Sequence value) {
            throw new IllegalStateException("there are no accumulators");
        }

        @Override
        protected Sequence indexKey(Run run, int stack, long key, Tree tree, int root, KeyIndex index) {
            throw new IllegalStateException("there are no keys");
        }

        @Override
        protected String locations(String className) {
            return "";
        }
    }
}
