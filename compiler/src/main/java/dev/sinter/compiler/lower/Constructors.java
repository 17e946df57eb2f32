package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Attribute;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Constant;
import dev.sinter.compiler.core.Term.Copy;
import dev.sinter.compiler.core.Term.DeepCopy;
import dev.sinter.compiler.core.Term.Document;
import dev.sinter.compiler.core.Term.Element;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Leaf;
import dev.sinter.compiler.core.Term.SimpleContent;
import dev.sinter.compiler.core.Term.Text;
import dev.sinter.compiler.core.Term.Withhold;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Content;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Instruction;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.compiler.syntax.ValueTemplate;
import dev.sinter.compiler.syntax.XPath;
import dev.sinter.error.Location;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lowers the instructions that make nodes. */
final class Constructors {
    private final Lowering lowering;

    Constructors(Lowering lowering) {
        this.lowering = lowering;
    }

    Term lower(Instruction instruction, Scope scope) {
        Site site = instruction.site();
        Location at = site.location();
        if (instruction instanceof Instruction.Text text) {
            return new Text(at, Terms.string(at, text.text()), text.disablesEscaping());
        } else if (instruction instanceof Instruction.TextTemplate text) {
            return new Text(at, lowering.expressions.template(text.template(), scope), text.disablesEscaping());
        } else if (instruction instanceof Instruction.ValueOf text) {
            return new Text(at, valueOf(text, scope), text.disablesEscaping());
        } else if (instruction instanceof Instruction.LiteralElement element) {
            return literalElement(element, scope);
        } else if (instruction instanceof Instruction.Element element) {
            Term name =
                    name(element.name(), element.namespace(), Primitive.ELEMENT_NAME, Primitive.ELEMENT_NAME_IN, scope);
            Term content = Terms.items(
                    at,
                    List.of(
                            opening(element.site(), element.inheritsNamespaces(), element.attributeSets(), scope),
                            lowering.instructions.lower(at, element.body(), scope)));
            return new Element(at, name, Namespaces.NONE, content);
        } else if (instruction instanceof Instruction.Attribute attribute) {
            Term name = name(
                    attribute.name(),
                    attribute.namespace(),
                    Primitive.ATTRIBUTE_NAME,
                    Primitive.ATTRIBUTE_NAME_IN,
                    scope);
            return new Attribute(at, name, simpleContent(at, attribute.value(), attribute.separator(), scope));
        } else if (instruction instanceof Instruction.Copy copy) {
            return copy(copy, scope);
        } else if (instruction instanceof Instruction.CopyOf copy) {
            Term items = lowering.expressions.lower(copy.select(), scope);
            UnaryOperator<Term> copies =
                    some -> new DeepCopy(at, some, copy.copiesNamespaces(), lowering.isLegacy(site));
            return copy.copiesAccumulators() ? lowering.accumulators.copying(items, copies) : copies.apply(items);
        } else if (instruction instanceof Instruction.Document document) {
            return new Document(at, lowering.instructions.lower(at, document.body(), scope), site.baseUri());
        }
        return leaf(instruction, at, scope);
    }

    private Term leaf(Instruction instruction, Location at, Scope scope) {
        if (instruction instanceof Instruction.Comment comment) {
            Term data = Primitive.COMMENT_DATA.call(at, spaced(at, comment.value(), scope));
            return new Leaf(at, Kind.COMMENT, Terms.string(at, ""), data);
        } else if (instruction instanceof Instruction.ProcessingInstruction made) {
            Term target = Primitive.INSTRUCTION_TARGET.call(at, lowering.expressions.template(made.name(), scope));
            Term data = Primitive.INSTRUCTION_DATA.call(at, spaced(at, made.value(), scope));
            return new Leaf(at, Kind.PROCESSING_INSTRUCTION, target, data);
        }
        Instruction.Namespace namespace = (Instruction.Namespace) instruction;
        Term prefix = lowering.expressions.template(namespace.name(), scope);
        return Terms.let(
                spaced(at, namespace.value(), scope),
                uri -> new Leaf(at, Kind.NAMESPACE, Primitive.NAMESPACE_PREFIX.call(at, prefix, uri), uri));
    }

    private Term valueOf(Instruction.ValueOf text, Scope scope) {
        XPath select = text.value().select();
        return select != null && text.separator() == null && text.site().isBackwardsCompatible()
                ? lowering.string(text.site(), lowering.expressions.lower(select, scope))
                : simpleContent(text.site().location(), text.value(), text.separator(), scope);
    }

    private Term simpleContent(Location at, Content content, @Nullable ValueTemplate separator, Scope scope) {
        Term items = lowering.instructions.lower(at, content, scope);
        if (separator == null
                && items instanceof Text text
                && !text.unescaped()
                && text.value() instanceof Term.Literal) {
            return text.value();
        }
        return new SimpleContent(
                at, items, lowering.expressions.template(separator, content.select() != null ? " " : "", at, scope));
    }

    /** For an instruction that has no {@code separator}. XSLT 1.0 engines put nothing between the parts. */
    private Term spaced(Location at, Content content, Scope scope) {
        Term separator = Terms.string(at, lowering.stylesheet.recovers() && content.select() == null ? "" : " ");
        return new SimpleContent(at, lowering.instructions.lower(at, content, scope), separator);
    }

    /** What the content of an element starts with. */
    private Term opening(Site site, boolean inheritsNamespaces, List<Name> sets, Scope scope) {
        Location at = site.location();
        return Terms.items(
                at, List.of(inheritsNamespaces ? Terms.empty(at) : new Withhold(at), attributeSets(site, sets, scope)));
    }

    private Term name(
            ValueTemplate name,
            @Nullable ValueTemplate namespace,
            Primitive inScope,
            Primitive inNamespace,
            Scope scope) {
        Location at = name.site().location();
        Term lexical = lowering.expressions.template(name, scope);
        String local = inScope == Primitive.ATTRIBUTE_NAME && namespace == null ? Terms.literalString(lexical) : null;
        if (local != null && XmlChars.isNcName(local) && !local.equals("xmlns")) {
            return new Constant(at, new Name("", "", local));
        }
        return namespace == null
                ? inScope.call(at, lexical, new Constant(at, name.site().namespaces()))
                : inNamespace.call(at, lexical, lowering.expressions.template(namespace, scope));
    }

    private Term literalElement(Instruction.LiteralElement element, Scope scope) {
        Location at = element.site().location();
        List<Term> content = new ArrayList<>(
                List.of(opening(element.site(), element.inheritsNamespaces(), element.attributeSets(), scope)));
        for (Instruction.LiteralAttribute attribute : element.attributes()) {
            content.add(new Attribute(
                    at, new Constant(at, attribute.name()), lowering.expressions.template(attribute.value(), scope)));
        }
        content.add(lowering.instructions.lower(at, element.body(), scope));
        return new Element(at, new Constant(at, element.name()), element.namespaces(), Terms.items(at, content));
    }

    private Term copy(Instruction.Copy copy, Scope scope) {
        Location at = copy.site().location();
        if (copy.select() == null) {
            Term item =
                    new Check(at, scope.item(), Requirements.ITEM, false, "XTTE0945", "the context item of xsl:copy");
            return Terms.let(item, checked -> copyOfItem(copy, checked, scope));
        }
        Term selected = lowering.expressions.lower(copy.select(), scope);
        return Terms.forEach(
                new Check(at, selected, Requirements.OPTIONAL_ITEM, false, "XTTE3180", "the select of xsl:copy"),
                item -> copyOfItem(copy, item, scope.at(item)));
    }

    private Term copyOfItem(Instruction.Copy copy, Term item, Scope scope) {
        Location at = copy.site().location();
        Term node = new Check(at, item, Requirements.NODE, false, "XTTE0945", "the context item of xsl:copy");
        Term content = lowering.instructions.lower(at, copy.body(), scope);
        Term sets = opening(copy.site(), copy.inheritsNamespaces(), copy.attributeSets(), scope);
        if (!Terms.isEmpty(sets)) {
            content = Terms.items(
                    at,
                    List.of(new If(at, Patterns.is(node, NodeType.of(Kind.ELEMENT)), sets, Terms.empty(at)), content));
        }
        return new If(
                at,
                Operators.isInstance(item, Requirements.NODE),
                new Copy(at, node, copy.copiesNamespaces(), content),
                item);
    }

    private Term attributeSets(Site site, List<Name> names, Scope scope) {
        Location at = site.location();
        List<Term> calls = new ArrayList<>();
        for (Name written : names) {
            Name set = lowering.stylesheet.scopeOf(site).attributeSet(written);
            String procedure = lowering.procedure("attributes", set, set.local(), name -> attributeSet(name, set));
            calls.add(new Invoke(at, procedure, scope.contextArguments(List.of())));
        }
        return Terms.items(at, calls);
    }

    private Procedure attributeSet(String name, Name set) {
        List<Declaration.AttributeSet> declarations =
                Objects.requireNonNull(lowering.stylesheet.attributeSets().get(set));
        Location at = declarations.get(0).site().location();
        List<Variable> parameters = Scope.contextParameters();
        Scope scope = Scope.ofParameters(at, parameters, true);
        List<Term> parts = new ArrayList<>();
        for (Declaration.AttributeSet declaration : declarations) {
            parts.add(attributeSets(declaration.site(), declaration.attributeSets(), scope));
            parts.add(lowering.instructions.lower(at, declaration.body(), scope));
        }
        return new Procedure(at, name, parameters, true, Terms.items(at, parts));
    }
}
