package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import java.util.List;

/** What the declarations of a component come to, once it is known whether it is abstract or overridden. */
final class Implementations {
    private Implementations() {}

    static List<Declaration> of(Component component) {
        return component.parts().stream()
                .map(part -> of(part.declaration(), component))
                .toList();
    }

    private static Declaration of(Declaration declaration, Component component) {
        if (component.isAbstract()) {
            String description = component.identifier() + " is abstract, and no package overrides it";
            return failing(declaration, new XPath.Failure(declaration.site(), "XTDE3052", description));
        }
        // It is kept for xsl:original, and must not ask every transformation for a value.
        if (component.isOverridden() && declaration instanceof Declaration.Global global) {
            Binding binding = global.binding();
            return new Declaration.Global(
                    global.site(),
                    Binding.of(binding.site(), binding.name(), binding.value(), binding.type()),
                    global.isParameter());
        }
        return declaration;
    }

    private static Declaration failing(Declaration declaration, XPath failure) {
        Site site = declaration.site();
        List<Instruction> body = List.of(Instruction.SequenceOf.of(failure));
        if (declaration instanceof Declaration.Template template) {
            return new Declaration.Template(site, template.name(), null, List.of(), null, null, List.of(), null, body);
        } else if (declaration instanceof Declaration.StylesheetFunction function) {
            return new Declaration.StylesheetFunction(
                    site,
                    function.name(),
                    function.parameters(),
                    function.type(),
                    false,
                    false,
                    Declaration.StylesheetFunction.Kind.XSLT,
                    body);
        } else if (declaration instanceof Declaration.Global global) {
            return new Declaration.Global(
                    site, Binding.of(site, global.binding().name(), Content.of(failure), null), false);
        }
        return new Declaration.AttributeSet(site, ((Declaration.AttributeSet) declaration).name(), List.of(), body);
    }
}
