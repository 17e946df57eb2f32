package dev.sinter.compiler.cli;

import dev.sinter.runtime.cli.Terminal;
import java.util.List;

/** The entry point of {@code sinter}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        List<String> words = List.of(arguments);
        List<String> rest = words.subList(Math.min(1, words.size()), words.size());
        return switch (words.isEmpty() ? "" : words.get(0)) {
            case "compile" -> new CompileCommand(terminal).execute(rest);
            case "upgrade" -> new UpgradeCommand(terminal).execute(rest);
            case "explain" -> new ExplainCommand(terminal).execute(rest);
            default -> new TransformCommand(terminal).execute(words);
        };
    }
}
