package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.ComponentKind;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.ItemTest;
import dev.sinter.compiler.syntax.xslt.Selector;
import dev.sinter.runtime.value.Name;
import org.jspecify.annotations.Nullable;

/** The symbolic identifier of a component (XSLT 3.0, 3.5.3). Only a function has an arity other than 0. */
record Identifier(ComponentKind kind, Name name, int arity) {
    Identifier(ComponentKind kind, Name name) {
        this(kind, name, 0);
    }

    static Identifier of(FunctionName function) {
        return new Identifier(ComponentKind.FUNCTION, function.name(), function.arity());
    }

    /** Null for a declaration that makes no component that other packages could see. */
    static @Nullable Identifier of(Declaration declaration) {
        if (declaration instanceof Declaration.Template template && template.name() != null) {
            return new Identifier(ComponentKind.TEMPLATE, template.name());
        } else if (declaration instanceof Declaration.StylesheetFunction function) {
            return new Identifier(
                    ComponentKind.FUNCTION,
                    function.name(),
                    function.parameters().size());
        } else if (declaration instanceof Declaration.Global global) {
            return new Identifier(ComponentKind.VARIABLE, global.binding().name());
        } else if (declaration instanceof Declaration.AttributeSet set) {
            return new Identifier(ComponentKind.ATTRIBUTE_SET, set.name());
        }
        return declaration instanceof Declaration.Mode mode ? new Identifier(ComponentKind.MODE, mode.name()) : null;
    }

    FunctionName asFunction() {
        return new FunctionName(name, arity);
    }

    boolean matches(Selector selector) {
        ItemTest.NodeTest test = selector.test();
        return (selector.kind() == null || selector.kind() == kind)
                && !name.equals(Name.NONE)
                && (test.uri() == null || test.uri().equals(name.uri()))
                && (test.local() == null || test.local().equals(name.local()))
                && (!selector.isExplicit() || selector.arity() == (kind == ComponentKind.FUNCTION ? arity : -1));
    }

    @Override
    public String toString() {
        return switch (kind) {
            case VARIABLE -> "$" + name;
            case FUNCTION -> "the function " + asFunction();
            default -> name.equals(Name.NONE) ? "the unnamed mode" : "the " + kind + " " + name;
        };
    }
}
