package dev.sinter.compiler.emit;

import dev.sinter.compiler.core.JavaCall;
import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Signatures;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.Output;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.tree.Vocabulary;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all methods of a program agree on: where each procedure is, how it is called, and the codes of names. */
final class Linkage {
    /** A procedure as a static method, which takes the run, the stack in use, any output, and then its parameters. */
    record Target(
            Member member,
            boolean writes,
            List<Type> parameters,
            List<Class<?>> javaParameters,
            Shape result,
            Class<?> returned) {}

    private final Map<String, Target> targets = new HashMap<>();
    private final Map<Name, Integer> nameCodes = new LinkedHashMap<>();
    private volatile boolean namespaceNodes;

    /** That of another program, if this one reads its trees. */
    private final @Nullable Vocabulary given;

    private final Recursion recursion;
    private boolean disablesEscaping;
    private boolean callsJava;

    private final String programName;
    private @Nullable JavaBridges javaBridges;

    Linkage(Unit unit, String programName, @Nullable Vocabulary given) {

        this.recursion = new Recursion(unit);
        this.programName = programName;
        this.given = given;
    }

    void place(Procedure procedure, String className, Signatures signatures) {
        List<Type> parameters =
                procedure.parameters().stream().map(signatures::parameter).toList();
        List<Class<?>> javaTypes = new ArrayList<>(List.of(Run.class, int.class));
        if (procedure.writes()) {
            javaTypes.add(Output.class);
        }
        parameters.forEach(type -> javaTypes.addAll(Shape.of(type).parts(type)));
        Type result = signatures.result(procedure.name());
        Shape shape = Shape.ofResult(result);
        Class<?> returned =
                procedure.writes() ? void.class : shape.parts(result).get(0);
        Member member = Member.generated(className, procedure.name(), returned, javaTypes);
        targets.put(procedure.name(), new Target(member, procedure.writes(), parameters, javaTypes, shape, returned));
        Operands.walk(procedure.body(), this::survey);
    }

    /** Settles beforehand what emitting reads, so that classes can be emitted in any order. */
    private void survey(Term term) {
        if (term instanceof Term.Step step) {
            giveCodes(step.tests());
        } else if (term instanceof Term.Pull pull) {
            giveCodes(pull.tests());
        } else if (term instanceof Term.TypeSwitch choice) {
            giveCodes(choice.tests());
        } else if (term instanceof Term.Text text) {
            disablesEscaping |= text.unescaped();
        } else if (term instanceof Term.Constant constant) {
            callsJava |= constant.value() instanceof JavaCall;
        }
    }

    private void giveCodes(List<NodeType> tests) {
        for (NodeType test : tests) {
            Name name = test.name();
            if (name != null && !name.equals(Name.NONE)) {
                nameCodes.putIfAbsent(name, nameCodes.size() + 1);
            }
        }
    }

    Recursion recursion() {
        return recursion;
    }

    Target target(String procedure) {
        return Objects.requireNonNull(targets.get(procedure), procedure);
    }

    /** Whether a node can be tested for this name by its code. */
    boolean hasCode(Name name) {
        return given == null || given.codeOf(name) >= 0;
    }

    /** Codes are dense, and start at 1. */
    int nameCode(Name name) {
        if (given != null) {
            return given.codeOf(name);
        }
        return name.equals(Name.NONE) ? 0 : Objects.requireNonNull(nameCodes.get(name));
    }

    Set<Name> names() {
        return nameCodes.keySet();
    }

    void needNamespaceNodes() {
        if (given != null && !given.hasNamespaceNodes()) {
            throw Fault.notImplemented(
                    "the namespace axis in a computed expression of a stylesheet that has no such step itself");
        }
        namespaceNodes = true;
    }

    boolean needsNamespaceNodes() {
        return namespaceNodes;
    }

    boolean disablesEscaping() {
        return disablesEscaping;
    }

    boolean callsJava() {
        return callsJava;
    }

    JavaBridges javaBridges() {
        if (javaBridges == null) {
            javaBridges = new JavaBridges(programName + "$Java");
        }
        return javaBridges;
    }

    void addBridges(Map<String, byte[]> classes) {
        if (javaBridges != null) {
            javaBridges.addTo(classes);
        }
    }
}
