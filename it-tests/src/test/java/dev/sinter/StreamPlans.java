package dev.sinter;

import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.exec.StreamPlan;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.value.Name;

/** Opens to the runners what the compiler found out about reading a large source. */
public final class StreamPlans {
    private StreamPlans() {}

    public static StreamPlan of(Stylesheet stylesheet) {
        return new Run(stylesheet.program(), Invocation.ofTemplate(Resources.standard(), Name.NONE))
                .streams()
                .planOfProgram();
    }
}
