package dev.sinter.faults.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** How a text came from a grammar. It shrinks to texts of the same grammar, so a failing stylesheet stays valid. */
final class Derivation implements Shrinkable<String> {
    private final Grammar grammar;
    private final Grammar.Form form;
    private final List<Derivation> parts;
    private final int size;

    Derivation(Grammar grammar, Grammar.Form form, List<Derivation> parts) {
        this.grammar = grammar;
        this.form = form;
        this.parts = parts;
        this.size = 1 + parts.stream().mapToInt(Derivation::size).sum();
    }

    int size() {
        return size;
    }

    @Override
    public String value() {
        StringBuilder text = new StringBuilder(form.texts().get(0));
        for (int i = 0; i < parts.size(); i++) {
            text.append(parts.get(i).value()).append(form.texts().get(i + 1));
        }
        return text.toString();
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.of(size);
    }

    /** Changes near the root come first, as they take away most. */
    @Override
    public Stream<Shrinkable<String>> shrink() {
        return IntStream.range(0, height()).boxed().flatMap(depth -> smallerAt(depth).stream());
    }

    private int height() {
        return 1 + parts.stream().mapToInt(Derivation::height).max().orElse(0);
    }

    private List<Derivation> smallerAt(int depth) {
        if (depth == 0) {
            return Stream.concat(Stream.of(grammar.smallest(form.symbol())), nearest(form.symbol()))
                    .filter(other -> other.size < size)
                    .toList();
        }
        List<Derivation> smaller = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            for (Derivation part : parts.get(i).smallerAt(depth - 1)) {
                List<Derivation> changed = new ArrayList<>(parts);
                changed.set(i, part);
                smaller.add(new Derivation(grammar, form, changed));
            }
        }
        return smaller;
    }

    private Stream<Derivation> nearest(String symbol) {
        return parts.stream()
                .flatMap(part -> part.form.symbol().equals(symbol) ? Stream.of(part) : part.nearest(symbol));
    }
}
