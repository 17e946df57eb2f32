package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.compiler.syntax.xpath.Snippet;
import dev.sinter.compiler.syntax.xpath.XPathParser;
import dev.sinter.runtime.exec.DynamicCompiler;
import dev.sinter.runtime.exec.ExsltExpression;
import dev.sinter.runtime.value.Name;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Makes a tiny stylesheet of the target of an {@code xsl:evaluate} (XSLT 3.0, 10.4). */
public final class DynamicExpressions {
    /** The template that returns the expression's value. */
    public static final Name TEMPLATE = Name.of("expression");

    public static final FunctionName CURRENT = new FunctionName(new Name("", Name.FUNCTIONS_URI, "current"), 0);

    private DynamicExpressions() {}

    /**
     * Parses and links an expression. Each variable becomes a stylesheet parameter, and each function of the host calls
     * the function item in the parameter that {@link #parameterOf} names.
     *
     * @throws SinterException a static error, with the code that XPath gives it
     */
    public static LinkedStylesheet link(
            String xpath, Site site, Collection<Name> variables, Collection<FunctionName> hostFunctions) {
        return link(xpath, site, variables, hostFunctions, DynamicCompiler.Language.XSLT_3);
    }

    /** The same for any language. For EXSLT, a function of the host is passed the context item too. */
    public static LinkedStylesheet link(
            String xpath,
            Site site,
            Collection<Name> variables,
            Collection<FunctionName> hostFunctions,
            DynamicCompiler.Language language) {
        boolean isExslt = language != DynamicCompiler.Language.XSLT_3;
        boolean isCompatible = language == DynamicCompiler.Language.EXSLT_1;
        Site plain = new Site(
                site.location(),
                site.namespaces(),
                site.baseUri(),
                isCompatible ? 1.0 : 3.0,
                site.defaultCollation(),
                site.defaultElementUri(),
                0);
        XPath expression = XPathParser.parse(new Snippet(xpath, plain, offset -> plain.location(), isCompatible));
        List<Declaration> declarations = new ArrayList<>();
        variables.forEach(name -> declarations.add(parameter(plain, name)));
        for (FunctionName function : hostFunctions) {
            // Only what may be called is compiled; a computed name can be anything.
            if (xpath.contains(function.name().local()) || xpath.contains("function-lookup")) {
                declarations.add(parameter(plain, parameterOf(function)));
                declarations.add(forwarding(plain, function, isExslt));
            }
        }
        if (isExslt) {
            List<Instruction> current =
                    List.of(Instruction.SequenceOf.of(new XPath.VariableReference(plain, ExsltExpression.CURRENT)));
            declarations.add(new Declaration.StylesheetFunction(
                    plain, CURRENT.name(), List.of(), Declaration.StylesheetFunction.Kind.XSLT, current));
        }
        declarations.add(template(plain, List.of(Instruction.SequenceOf.of(expression))));
        return PackageLinker.alone(
                plain, declarations, isExslt ? Dialect.EXSLT : Dialect.DYNAMIC, ExtensionLibrary.NONE);
    }

    public static Name parameterOf(FunctionName function) {
        return new Name("", function.name().uri(), function.name().local() + "#" + function.arity());
    }

    static Declaration template(Site site, List<Instruction> body) {
        return new Declaration.Template(site, TEMPLATE, null, List.of(), null, null, List.of(), null, body);
    }

    private static Declaration parameter(Site site, Name name) {
        return new Declaration.Global(site, Binding.of(site, name, Content.NONE, null), true);
    }

    private static Declaration forwarding(Site site, FunctionName function, boolean passesFocus) {
        List<Binding> parameters = new ArrayList<>();
        List<XPath> arguments = new ArrayList<>();
        if (passesFocus) {
            arguments.add(new XPath.ContextItem(site));
        }
        for (int i = 1; i <= function.arity(); i++) {
            Name name = Name.of("argument" + i);
            parameters.add(Binding.of(site, name, Content.NONE, null));
            arguments.add(new XPath.VariableReference(site, name));
        }
        XPath call = new XPath.DynamicCall(site, new XPath.VariableReference(site, parameterOf(function)), arguments);
        return new Declaration.StylesheetFunction(
                site,
                function.name(),
                parameters,
                passesFocus ? Declaration.StylesheetFunction.Kind.EXSLT : Declaration.StylesheetFunction.Kind.XSLT,
                List.of(Instruction.SequenceOf.of(call)));
    }
}
