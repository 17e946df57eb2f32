package dev.sinter.compiler.syntax.xslt;

import dev.sinter.compiler.syntax.Binding;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Declaration.StylesheetFunction;
import dev.sinter.compiler.syntax.DeclaredType;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.StringValue;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses one {@code func:function} of EXSLT, with its {@code func:result}s, to a stylesheet function. */
public final class ExsltFunctionParser {
    static final String URI = "http://exslt.org/functions";
    static final Name RESULT = new Name("func", URI, "result");

    private final InstructionParser instructions;

    /** The instructions that stand for a {@code func:result}. */
    private final Set<Instruction> results = Collections.newSetFromMap(new IdentityHashMap<>());

    ExsltFunctionParser(InstructionParser instructions) {
        this.instructions = instructions;
    }

    Declaration function(SourceElement element) {
        Site site = element.site();
        Name name = element.declaredName();
        if (name.uri().isEmpty()) {
            throw site.error("XTSE0740", "the name of the function " + name + " needs a prefix");
        }
        List<Binding> parameters = instructions.bindings(element, "param");
        List<Instruction> body = instructions.functionBody(element, this);
        for (Instruction instruction : body) {
            if (instruction instanceof Instruction.LiteralElement || instruction instanceof Instruction.Element) {
                throw instruction
                        .site()
                        .error("XTTE0780", "a func:function can make nodes only within func:result or a variable");
            }
        }
        List<Instruction> direct = direct(body, site);
        List<Instruction> wrapped = wrapped(body);
        for (Instruction misplaced : results) {
            element.inherited().compilation().errors().add(misplaced(misplaced.site()));
        }
        return direct == null
                ? new StylesheetFunction(site, name, parameters, StylesheetFunction.Kind.EXSLT_WRAPPED, wrapped)
                : new StylesheetFunction(site, name, parameters, StylesheetFunction.Kind.EXSLT, direct);
    }

    static SinterException misplaced(Site site) {
        return site.error(
                "XTSE0010",
                "func:result must be last in a func:function, or in an xsl:if, xsl:choose or xsl:for-each there");
    }

    Instruction result(SourceElement element) {
        Site site = element.site();
        Content content = instructions.content(element);
        if (content.select() != null && !content.body().isEmpty()) {
            throw site.error("XTSE0620", "func:result cannot have both a select attribute and content");
        }
        Instruction result = content.isAbsent()
                ? emptyString(site)
                : content.select() == null
                        ? new Instruction.Document(site, content.body())
                        : new Instruction.SequenceOf(site, content);
        results.add(result);
        return result;
    }

    private static Instruction emptyString(Site site) {
        return Instruction.SequenceOf.of(new XPath.Literal(site, StringValue.of("")));
    }

    /** The body as one that gives the result and nothing else, which keeps its type known; null if it may give more. */
    private @Nullable List<Instruction> direct(List<Instruction> body, Site site) {
        List<Instruction> direct = new ArrayList<>(body);
        if (isSilent(body)) {
            direct.add(emptyString(site));
            return direct;
        }
        Instruction last = direct.remove(body.size() - 1);
        if (!isSilent(direct) || !(last instanceof Instruction.Choose || results.contains(last))) {
            return null;
        }
        if (last instanceof Instruction.Choose choose) {
            List<Instruction.When> branches = new ArrayList<>();
            for (Instruction.When branch : choose.branches()) {
                List<Instruction> inner = direct(branch.body(), site);
                if (inner == null) {
                    return null;
                }
                branches.add(new Instruction.When(branch.site(), branch.test(), inner));
            }
            List<Instruction> otherwise = direct(choose.otherwise(), site);
            if (otherwise == null) {
                return null;
            }
            last = new Instruction.Choose(choose.site(), branches, otherwise);
        }
        direct.add(last);
        return direct;
    }

    private static boolean isSilent(List<Instruction> body) {
        return body.stream()
                .allMatch(instruction ->
                        instruction instanceof Instruction.Variable || instruction instanceof Instruction.Message);
    }

    /** The body with each result in an array, which tells it from all else. Those that are in their places are struck off. */
    private List<Instruction> wrapped(List<Instruction> body) {
        List<Instruction> wrapped = new ArrayList<>();
        for (Instruction instruction : body) {
            Site site = instruction.site();
            if (wrapped.size() == body.size() - 1 && results.remove(instruction)) {
                Name name = Name.of("(result)");
                wrapped.add(new Instruction.Variable(
                        site, Binding.of(site, name, new Content(null, List.of(instruction)), DeclaredType.ANY)));
                wrapped.add(Instruction.SequenceOf.of(
                        new XPath.SquareArray(site, List.of(new XPath.VariableReference(site, name)))));
            } else if (instruction instanceof Instruction.Choose choose) {
                List<Instruction.When> branches = choose.branches().stream()
                        .map(branch -> new Instruction.When(branch.site(), branch.test(), wrapped(branch.body())))
                        .toList();
                wrapped.add(new Instruction.Choose(site, branches, wrapped(choose.otherwise())));
            } else if (instruction instanceof Instruction.ForEach loop) {
                wrapped.add(new Instruction.ForEach(site, loop.select(), loop.sort(), wrapped(loop.body())));
            } else {
                wrapped.add(instruction);
            }
        }
        return wrapped;
    }

    /** A call may leave out the last arguments. Each shorter form computes one default, and calls the next longer one. */
    public static List<Declaration> shorterForms(StylesheetFunction function) {
        List<Declaration> forms = new ArrayList<>();
        Site site = function.site();
        for (int arity = 0; arity < function.parameters().size(); arity++) {
            List<XPath> arguments = function.parameters().subList(0, arity + 1).stream()
                    .<XPath>map(parameter -> new XPath.VariableReference(site, parameter.name()))
                    .toList();
            Binding absent = function.parameters().get(arity);
            List<Instruction> body = List.of(
                    new Instruction.Variable(absent.site(), absent),
                    Instruction.SequenceOf.of(new XPath.FunctionCall(site, function.name(), arguments)));
            forms.add(new StylesheetFunction(
                    absent.site(),
                    function.name(),
                    function.parameters().subList(0, arity),
                    StylesheetFunction.Kind.EXSLT,
                    body));
        }
        return forms;
    }
}
