package dev.sinter.compiler.cli;

import dev.sinter.runtime.cli.Arguments;
import dev.sinter.runtime.cli.Command;
import dev.sinter.runtime.cli.ExitStatus;
import dev.sinter.runtime.cli.Option;
import dev.sinter.runtime.cli.Terminal;
import dev.sinter.runtime.cli.UsageException;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code sinter completion}: writes a script for a shell, from the help texts of the commands. */
final class CompletionCommand extends Command {
    private static final String SHELLS = "bash zsh fish";
    private static final String COMMANDS = String.join(" ", Main.COMMANDS);

    private static final String HELP = """
            Usage: sinter completion SHELL

            Prints a script with which a shell completes Sinter's commands and options. To use it, add a line to:

              ~/.bashrc                      source <(sinter completion bash)
              ~/.zshrc, after compinit       source <(sinter completion zsh)
              ~/.config/fish/config.fish     sinter completion fish | source

            """;

    CompletionCommand(Terminal terminal) {
        super(terminal, "sinter completion", HELP);
    }

    @Override
    protected int run(Arguments arguments) throws IOException {
        terminal.print(
                switch (String.join(" ", arguments.operands())) {
                    case "bash" -> bash();
                    case "zsh" -> zsh();
                    case "fish" -> fish();
                    default -> throw new UsageException("name a shell: bash, zsh or fish");
                });
        return ExitStatus.SUCCESS;
    }

    /** Where nothing is offered, bash completes the names of files. */
    private String bash() {
        return """
                _sinter() {
                  local word=${COMP_WORDS[COMP_CWORD]} words=
                  if [[ $word == -* ]]; then
                    case ${COMP_WORDS[1]} in
                %s    esac
                  elif [[ $COMP_CWORD == 1 ]]; then
                    COMPREPLY=($(compgen -W '%s' -- "$word"))
                    if [[ ${#COMPREPLY[@]} != 0 ]]; then
                      compopt -o filenames 2>/dev/null
                      while IFS= read -r words; do COMPREPLY+=("$words"); done < <(compgen -f -- "$word")
                    fi
                    return
                  elif [[ ${COMP_WORDS[1]} == completion ]]; then
                    words='%s'
                  fi
                  COMPREPLY=($(compgen -W "$words" -- "$word"))
                }
                complete -o default -F _sinter sinter
                """.formatted(
                        cases(options -> "words='" + each(options, (option, spelling) -> spelling, " ") + "'"),
                        COMMANDS,
                        SHELLS);
    }

    private String zsh() {
        return """
                _sinter() {
                  local -a options
                  if [[ $PREFIX == -* ]]; then
                    case $words[2] in
                %s    esac
                    _describe option options
                  elif [[ $words[2] == completion && $CURRENT == 3 ]]; then
                    compadd %s
                  else
                    (( CURRENT == 2 )) && compadd %s
                    _files
                  fi
                }
                compdef _sinter sinter
                """.formatted(
                cases(options -> "options=("
                        + each(options, (option, spelling) -> quoted(spelling + ":" + option.description()), " ")
                        + ")"),
                SHELLS,
                COMMANDS);
    }

    private String fish() {
        StringBuilder script = new StringBuilder();
        script.append("complete -c sinter -n 'test (count (commandline -opc)) = 1' -a '" + COMMANDS + "'\n");
        script.append("complete -c sinter -n '__fish_seen_subcommand_from completion' -f -a '" + SHELLS + "'\n");
        for (String command : commands()) {
            String test = command.isEmpty()
                    ? "not __fish_seen_subcommand_from " + COMMANDS
                    : "__fish_seen_subcommand_from " + command;
            script.append(each(
                    Main.command(terminal, command).options(),
                    (option, spelling) -> "complete -c sinter -n '" + test + "' "
                            + (spelling.startsWith("--")
                                    ? "-l " + spelling.substring(2)
                                    : "-s " + spelling.substring(1))
                            + (option.values().isEmpty() ? "" : " -r") + " -d " + quoted(option.description()) + "\n",
                    ""));
        }
        return script.toString();
    }

    /** The one without a name is last. */
    private static List<String> commands() {
        return Stream.concat(Main.COMMANDS.stream(), Stream.of("")).toList();
    }

    /** The arms of a {@code case} on the command. */
    private String cases(Function<List<Option>, String> arm) {
        return commands().stream()
                .map(command -> "      " + (command.isEmpty() ? "*" : command) + ") "
                        + arm.apply(Main.command(terminal, command).options()) + " ;;\n")
                .collect(Collectors.joining());
    }

    private static String each(List<Option> options, BiFunction<Option, String, String> text, String separator) {
        return options.stream()
                .flatMap(option -> option.spellings().stream().map(spelling -> text.apply(option, spelling)))
                .collect(Collectors.joining(separator));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
