package dev.sinter.compiler.stream;

import dev.sinter.compiler.core.Operands;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Renaming;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.infer.Signatures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The streamed variants of procedures. Each takes, in one parameter, a node that may not be whole. */
final class Variants {
    /** What is known of the parameter, and of the result. */
    record Key(String procedure, int parameter, int depth, boolean mayBeDocument, Sink sink) {}

    final Unit unit;
    final Signatures signatures;
    final Needs needs;
    final Findings findings = new Findings();

    private final Map<Object, Integer> headers = new HashMap<>();
    private final Map<Key, String> names = new HashMap<>();
    private final Map<Key, Obstacle> obstacles = new HashMap<>();
    private final Map<String, Procedure> made = new LinkedHashMap<>();

    private @Nullable DocumentCalls documentCalls;

    Variants(Unit unit, Signatures signatures, Needs needs) {
        this.unit = unit;
        this.signatures = signatures;
        this.needs = needs;
    }

    /** The name of a variant, which is made if it is new. */
    String of(Key key) {
        String name = names.get(key);
        if (name == null) {
            name = key.procedure + "$streamed" + (names.size() + 1);
            names.put(key, name);
            define(name, key);
        }
        if (obstacles.containsKey(key)) {
            throw obstacles.get(key);
        }
        return name;
    }

    private void define(String name, Key key) {
        Procedure original = unit.procedure(key.procedure);
        Translation translation = new Translation(this, original, false);
        Term body;
        try {
            body = translation.variant(key);
        } catch (Obstacle obstacle) {
            // A variant that was made meanwhile may call this one.
            obstacles.put(key, obstacle);
            body = translation.callOfOriginal(
                    key.parameter,
                    Primitive.WHOLE.call(
                            original.at(),
                            new Ref(original.at(), original.parameters().get(key.parameter)),
                            Terms.integer(original.at(), Integer.MAX_VALUE)));
        }
        Renaming renaming = new Renaming();
        made.put(
                name,
                new Procedure(
                        original.at(),
                        name,
                        renaming.rename(original.parameters()),
                        original.writes(),
                        renaming.copy(body)));
    }

    DocumentCalls documentCalls() {
        if (documentCalls == null) {
            documentCalls = new DocumentCalls(unit, signatures);
        }
        return documentCalls;
    }

    /** That of the cell for a header. */
    int numberOf(Term header, Need need) {
        return headers.computeIfAbsent(List.of(header, need.height()), first -> headers.size());
    }

    /** The procedures, and the variants that they call. */
    List<Procedure> addedTo(Collection<Procedure> procedures) {
        List<Procedure> all = new ArrayList<>(procedures);
        for (int i = 0; i < all.size() && !made.isEmpty(); i++) {
            Operands.walk(all.get(i).body(), term -> {
                Procedure variant = term instanceof Invoke invoke ? made.remove(invoke.procedure()) : null;
                if (variant != null) {
                    all.add(variant);
                }
            });
        }
        return all;
    }
}
