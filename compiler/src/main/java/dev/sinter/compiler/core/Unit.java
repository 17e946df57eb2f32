package dev.sinter.compiler.core;

import dev.sinter.runtime.exec.LocationTable;
import dev.sinter.runtime.tree.SpaceRules;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A whole stylesheet in the core: its procedures by name, in a fixed order, and what it declares besides. */
public record Unit(Map<String, Procedure> procedures, Facts facts) {
    /** The parts of the runtime's {@code Program.Declarations} that do not depend on the generated code. */
    public record Facts(
            String systemId,
            SpaceRules spaceRules,
            Map<String, String> outputProperties,
            int globalCount,
            int keyCount,
            boolean recovers,
            List<LocationTable.Declared> declarations) {}

    public static Unit of(Collection<Procedure> procedures, Facts facts) {
        Map<String, Procedure> byName = new LinkedHashMap<>();
        procedures.forEach(procedure -> byName.put(procedure.name(), procedure));
        return new Unit(Collections.unmodifiableMap(byName), facts);
    }

    public Procedure procedure(String name) {
        return Objects.requireNonNull(procedures.get(name), name);
    }

    public Unit mapBodies(Function<Procedure, Term> newBody) {
        return of(
                procedures.values().stream()
                        .map(procedure -> procedure.withBody(newBody.apply(procedure)))
                        .toList(),
                facts);
    }

    /** The same, with several procedures at a time; see {@link Workers}. */
    public Unit mapBodiesAtOnce(Function<Procedure, Term> newBody) {
        return of(
                Workers.map(
                        this,
                        List.copyOf(procedures.values()),
                        procedure -> procedure.withBody(newBody.apply(procedure))),
                facts);
    }
}
