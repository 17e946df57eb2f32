package dev.sinter.compiler.pipeline;

import dev.sinter.compiler.core.Unit;
import dev.sinter.compiler.emit.Emitter;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.compiler.lower.Lowering;
import dev.sinter.compiler.optimize.Optimizer;
import dev.sinter.compiler.pack.Recording;
import dev.sinter.compiler.profile.Probes;
import dev.sinter.runtime.exec.LocationTable;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.service.CompileOptions;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Source;

/** A stylesheet compiled with {@link Probes}, and the declarations that those number. */
public record Probed(Compiled compiled, List<LocationTable.Declared> declarations) {
    public static Probed of(Source source, Resources resources, CompileOptions options) {
        Recording recording = new Recording(Recording.copy(source, resources), resources);
        LinkedStylesheet linked = Phases.link(recording.principal().replacing(source), recording.resources(), options);
        return Phases.onLargeStack(
                () -> {
                    Unit unit = Lowering.lower(linked);
                    unit = options.optimizes() ? Optimizer.optimizeForProfile(unit) : Optimizer.doLeast(unit);
                    Map<String, byte[]> classes = Emitter.emit(Probes.addTo(unit), Phases.NAME_IN_MEMORY);
                    return new Probed(
                            new Compiled(classes, Phases.parameterNames(linked), options, recording),
                            unit.facts().declarations());
                },
                Resources.uriOf(source));
    }
}
