package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.runtime.value.Name;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function of the runtime, as its declaration describes it.
 *
 * @param parameters all of them, whatever the arity of the call: those beyond it have a default
 */
public record BuiltInFunction(Name name, List<Parameter> parameters, DeclaredType result, Method method) {
    /** The default is to be evaluated with the focus of the call. */
    public record Parameter(
            Name name, DeclaredType type, @Nullable XPath defaultValue) {}
}
