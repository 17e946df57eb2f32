package dev.sinter.faults.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * Makes random text from the files in {@code grammars}. There, a line {@code symbol:} is followed by the symbol's forms, which
 * are indented. A form names other symbols in backticks, and {@code ~} is the empty one. It may start with a weight, as in
 * {@code 3*}, and then with the only major version of XSLT that it is for, as in {@code v1:}. A later file can
 * replace a symbol.
 */
public final class Grammar {
    private static final Pattern FORM = Pattern.compile(" +(?:(\\d+)\\* )?(?:v(\\d): )?(.*)");

    /** There is a text before and after each symbol. */
    record Form(String symbol, List<String> texts, List<String> symbols) {}

    /** Each form as many times as its weight. */
    private final Map<String, List<Form>> forms = new HashMap<>();

    private final Map<String, Derivation> smallest = new HashMap<>();

    public Grammar(String version, String... files) {
        for (String file : files) {
            String symbol = "";
            for (String line : lines(file)) {
                Matcher form = FORM.matcher(line);
                if (!form.matches()) {
                    symbol = line.replace(":", "");
                    forms.remove(symbol);
                } else if (form.group(2) == null || version.startsWith(form.group(2))) {
                    add(symbol, form.group(3), form.group(1) == null ? 1 : Integer.parseInt(form.group(1)));
                }
            }
        }
        findSmallest();
    }

    private static List<String> lines(String file) {
        try (InputStream in = Grammar.class.getResourceAsStream("/grammars/" + file + ".txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void add(String symbol, String text, int weight) {
        Form form = new Form(symbol, new ArrayList<>(), new ArrayList<>());
        String[] parts = (text.equals("~") ? "" : text).split("`", -1);
        for (int i = 0; i < parts.length; i++) {
            (i % 2 == 0 ? form.texts : form.symbols).add(parts[i]);
        }
        forms.computeIfAbsent(symbol, first -> new ArrayList<>()).addAll(Collections.nCopies(weight, form));
    }

    private void findSmallest() {
        List<Form> all =
                forms.values().stream().flatMap(List::stream).distinct().toList();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Form form : all) {
                Derivation known = smallest.get(form.symbol);
                if (smallest.keySet().containsAll(form.symbols) && (known == null || leastSize(form) < known.size())) {
                    smallest.put(
                            form.symbol,
                            new Derivation(
                                    this,
                                    form,
                                    form.symbols.stream().map(smallest::get).toList()));
                    changed = true;
                }
            }
        }
    }

    private int leastSize(Form form) {
        return 1
                + form.symbols.stream()
                        .mapToInt(symbol -> smallest(symbol).size())
                        .sum();
    }

    Derivation smallest(String symbol) {
        return Objects.requireNonNull(smallest.get(symbol), symbol);
    }

    /** Texts of about as many forms as the size says, or fewer. */
    public Arbitrary<String> texts(String symbol, int size) {
        return Arbitraries.fromGenerator(random -> derive(symbol, size, random));
    }

    Derivation derive(String symbol, int size, Random random) {
        if (size <= 0 && smallest(symbol).size() > 1) {
            return smallest(symbol);
        }
        int room = Math.max(size, smallest(symbol).size()) + 2;
        List<Form> fitting = forms.get(symbol).stream()
                .filter(form -> leastSize(form) <= (size <= 0 ? 1 : room))
                .toList();
        Form form = fitting.get(random.nextInt(fitting.size()));
        List<Derivation> parts = new ArrayList<>();
        int left = size - 1;
        long growing = form.symbols.stream().filter(this::grows).count();
        for (String part : form.symbols) {
            Derivation derived = derive(part, grows(part) ? (int) (left / growing--) : 1, random);
            left -= grows(part) ? derived.size() : 0;
            parts.add(derived);
        }
        return new Derivation(this, form, parts);
    }

    private boolean grows(String symbol) {
        return forms.get(symbol).stream().anyMatch(form -> !form.symbols.isEmpty());
    }
}
