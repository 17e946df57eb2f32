package dev.sinter.compiler.core;

import dev.sinter.compiler.core.Term.Calculate;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Compare;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Global;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Leaf;
import dev.sinter.compiler.core.Term.Literal;
import dev.sinter.compiler.core.Term.ParameterOr;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Rules;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Term.TypeSwitch;
import dev.sinter.compiler.core.Term.WithParameter;
import dev.sinter.runtime.tree.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the core for people: each term as {@code (form details operands)}, on one line if it fits. */
public final class CorePrinter {
    private static final int WIDTH = 100;
    private static final int DEEPEST_INDENT = 60;

    private final Map<Variable, String> names = new HashMap<>();
    private final Map<String, Integer> namesTaken = new HashMap<>();

    /** A term's text on one line, or null if that is too long, and its parts. */
    private record Layout(
            String head, List<Layout> operands, @Nullable String line) {}

    private CorePrinter() {}

    public static String print(Unit unit) {
        StringBuilder text = new StringBuilder();
        for (Procedure procedure : unit.procedures().values()) {
            text.append(text.length() == 0 ? "" : "\n").append(print(procedure));
        }
        return text.toString();
    }

    public static String print(Procedure procedure) {
        CorePrinter printer = new CorePrinter();
        StringBuilder text = new StringBuilder(procedure.name());
        text.append('(').append(printer.names(procedure.parameters())).append(")  ; ");
        text.append(procedure.at());
        write(printer.layout(procedure.body()), 2, text);
        return text.append('\n').toString();
    }

    private static void write(Layout layout, int indent, StringBuilder text) {
        text.append('\n').append(" ".repeat(Math.min(indent, DEEPEST_INDENT)));
        if (layout.line != null && (layout.operands.isEmpty() || indent + layout.line.length() <= WIDTH)) {
            text.append(layout.line);
            return;
        }
        text.append('(').append(layout.head);
        layout.operands.forEach(operand -> write(operand, indent + 2, text));
        text.append(')');
    }

    private Layout layout(Term term) {
        String atom = atom(term);
        if (atom != null) {
            return new Layout(atom, List.of(), atom);
        }
        String head = head(term);
        List<Layout> operands = Operands.of(term).stream().map(this::layout).toList();
        StringJoiner line = new StringJoiner(" ", "(", ")").add(head);
        for (Layout operand : operands) {
            if (operand.line == null || line.length() > WIDTH) {
                return new Layout(head, operands, null);
            }
            line.add(operand.line);
        }
        return new Layout(head, operands, line.toString());
    }

    private @Nullable String atom(Term term) {
        String string = Terms.literalString(term);
        if (string != null) {
            return '"' + escaped(string) + '"';
        } else if (term instanceof Literal literal) {
            return literal.value().string();
        } else if (term instanceof Constant constant) {
            return "{" + constant.value() + "}";
        } else if (term instanceof Global global) {
            return "$" + global.procedure();
        }
        return term instanceof Ref ref ? name(ref.variable()) : Terms.isEmpty(term) ? "()" : null;
    }

    private String head(Term term) {
        if (term instanceof Step step) {
            return step.axis() + "::" + joined(step.tests(), "|");
        } else if (term instanceof Term.Pull pull) {
            return "pull " + pull.axis() + "::" + joined(pull.tests(), "|");
        } else if (term instanceof Call call) {
            return call.routine().toString();
        } else if (term instanceof Calculate calculate) {
            return calculate.operator().symbol();
        } else if (term instanceof Compare compare) {
            return compare.rules() == Rules.VALUE
                    ? compare.relation().word()
                    : compare.relation().symbol();
        } else if (term instanceof Leaf leaf) {
            return Kind.keyword(leaf.kind());
        }
        String form = term.getClass().getSimpleName().replaceAll("(?<=.)([A-Z])", "-$1");
        return (form.toLowerCase(Locale.ROOT) + " " + details(term)).strip();
    }

    private String details(Term term) {
        if (term instanceof Invoke invoke) {
            return invoke.procedure();
        } else if (term instanceof Check check) {
            return check.type().toString();
        } else if (term instanceof TypeSwitch choice) {
            return "[" + joined(choice.tests(), ", ") + "]";
        } else if (term instanceof WithParameter with) {
            return with.slot().name();
        } else if (term instanceof ParameterOr parameter) {
            return parameter.slot().name();
        }
        return names(Operands.bound(term));
    }

    private static String joined(List<?> parts, String separator) {
        return parts.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }

    private String names(List<Variable> variables) {
        return joined(variables.stream().map(this::name).toList(), ", ");
    }

    private String name(Variable variable) {
        return names.computeIfAbsent(variable, unnamed -> {
            int number = namesTaken.merge(variable.name(), 1, Integer::sum);
            return variable + (number == 1 ? "" : "." + number);
        });
    }

    private static String escaped(String string) {
        return string.codePoints()
                .mapToObj(c -> c < ' ' ? "&#" + c + ";" : c == '"' ? "\"\"" : Character.toString(c))
                .collect(Collectors.joining());
    }
}
