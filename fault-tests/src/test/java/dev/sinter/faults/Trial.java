package dev.sinter.faults;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A stylesheet, and the sources to run it on. */
record Trial(String version, String module, List<String> sources) {
    private static final String PADDING =
            IntStream.range(0, 260).mapToObj(i -> "z" + i + "=''").collect(Collectors.joining(" "));

    /** Replaces the words in capitals that the grammars leave in their texts. */
    static Trial of(String version, String stylesheet, List<String> documents) {
        StringBuilder declarations = new StringBuilder();
        String[] layers = stylesheet.split("LAYER");
        for (int i = 0; i < layers.length; i++) {
            declarations
                    .append(layers[i].replace("THIS", "" + i).replace("NEXT", "" + (i + 1)))
                    .append('\n');
        }
        return new Trial(
                version,
                Compilation.module(version, declarations.toString()),
                documents.stream().map(Trial::source).toList());
    }

    static String source(String document) {
        AtomicInteger serial = new AtomicInteger();
        return Pattern.compile("SERIAL")
                .matcher(document)
                .replaceAll(found -> "" + serial.incrementAndGet())
                .replace("PADDING", PADDING);
    }
}
