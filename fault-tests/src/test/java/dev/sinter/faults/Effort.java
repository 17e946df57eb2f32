package dev.sinter.faults;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every property the seed {@code sinter.seed}, and {@code sinter.effort} times its usual tries. */
public final class Effort implements AroundPropertyHook {
    static final int FACTOR = Integer.getInteger("sinter.effort", 1);

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        PropertyAttributes attributes = context.attributes();
        attributes.setSeed(System.getProperty("sinter.seed", "5"));
        attributes.setTries(attributes.tries().orElseThrow() * FACTOR);
        return property.execute();
    }
}
