package dev.sinter.runtime.cli;

import org.jspecify.annotations.Nullable;

/** The options of xsltproc that Sinter does not have, each with what to do instead. */
final class LackingOptions {
    private LackingOptions() {}

    static boolean has(String option) {
        return advice(option) != null;
    }

    /** What to say of an option that a command does not take. */
    static String refusal(String option) {
        String advice = advice(option);
        return advice == null
                ? "there is no option " + option
                : "Sinter lacks xsltproc's option " + option + "; " + advice;
    }

    private static @Nullable String advice(String option) {
        return switch (option) {
            case "--html" -> "make XML of the page first, as 'xmllint --html --xmlout' does";
            case "--encoding" -> "declare the encoding in the document, or convert it to UTF-8";
            case "-v", "--verbose", "--debug", "--dumpextensions" -> "see 'sinter explain' and --profile";
            case "--repeat" -> "name the source several times, with --noout";
            case "--norman" -> "use --profile";
            case "--maxvars", "--maxparserdepth", "--huge" -> "leave it out, as Sinter has other limits";
            case "--seed-rand" -> "give a seed to random-number-generator()";
            case "--nodtdattr" -> "--novalid skips the whole external DTD";
            case "--nowrite", "--nomkdir", "--writesubtree" ->
                "a stylesheet may write only in the output's folder, and where --allow-write says";
            default -> null;
        };
    }
}
