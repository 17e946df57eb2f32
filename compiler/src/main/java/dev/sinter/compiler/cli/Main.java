package dev.sinter.compiler.cli;

import dev.sinter.runtime.cli.Command;
import dev.sinter.runtime.cli.Terminal;
import java.util.List;

/** The entry point of {@code sinter}. */
public final class Main {
    /** The commands that have a name, in place of which the first word is a stylesheet or an option. */
    static final List<String> COMMANDS = List.of("compile", "upgrade", "explain", "completion");

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        List<String> words = List.of(arguments);
        boolean isNamed = !words.isEmpty() && COMMANDS.contains(words.get(0));
        return command(terminal, isNamed ? words.get(0) : "").execute(words.subList(isNamed ? 1 : 0, words.size()));
    }

    static Command command(Terminal terminal, String name) {
        return switch (name) {
            case "compile" -> new CompileCommand(terminal);
            case "upgrade" -> new UpgradeCommand(terminal);
            case "explain" -> new ExplainCommand(terminal);
            case "completion" -> new CompletionCommand(terminal);
            default -> new TransformCommand(terminal);
        };
    }
}
