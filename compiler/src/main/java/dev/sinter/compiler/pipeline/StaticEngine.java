package dev.sinter.compiler.pipeline;

import dev.sinter.compiler.link.Engine;
import dev.sinter.compiler.link.LinkedStylesheet;
import dev.sinter.runtime.exec.Invocation;
import dev.sinter.runtime.exec.Program;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.input.Resources;
import dev.sinter.runtime.output.SequenceOutput;
import dev.sinter.runtime.translet.MemoryLoader;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Sequence;

/** Runs the tiny stylesheets that linking makes of static expressions. They may read what the compilation may. */
record StaticEngine(Resources resources) implements Engine {
    @Override
    public Sequence valueOf(LinkedStylesheet stylesheet, Name template) {
        ClassLoader loader = new MemoryLoader(Phases.classes(stylesheet, Phases.NAME_IN_MEMORY));
        Run run = new Run(Program.load(loader, Phases.NAME_IN_MEMORY), Invocation.ofTemplate(resources, template));
        SequenceOutput items = new SequenceOutput(run.forest(), "");
        run.execute(items);
        return items.finish();
    }
}
