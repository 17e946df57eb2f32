package dev.sinter.compiler.lower;

import dev.sinter.compiler.core.Entry;
import dev.sinter.compiler.core.Primitive;
import dev.sinter.compiler.core.Procedure;
import dev.sinter.compiler.core.Routine;
import dev.sinter.compiler.core.Term;
import dev.sinter.compiler.core.Term.Atomize;
import dev.sinter.compiler.core.Term.Call;
import dev.sinter.compiler.core.Term.Check;
import dev.sinter.compiler.core.Term.Do;
import dev.sinter.compiler.core.Term.DocumentOrder;
import dev.sinter.compiler.core.Term.If;
import dev.sinter.compiler.core.Term.Invoke;
import dev.sinter.compiler.core.Term.Ref;
import dev.sinter.compiler.core.Term.Step;
import dev.sinter.compiler.core.Terms;
import dev.sinter.compiler.core.Type;
import dev.sinter.compiler.core.Variable;
import dev.sinter.compiler.syntax.Declaration;
import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.runtime.exec.KeyIndex;
import dev.sinter.runtime.tree.Axis;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Relation;
import dev.sinter.runtime.value.XmlChars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lowers {@code xsl:key}, as one pass over a tree that fills an index, and {@code key()}. */
final class Keys {
    private static final Type INDEX = Type.opaque(KeyIndex.class);
    private static final Type TEXT = Type.one(Type.STRINGS | Type.UNTYPED);
    private static final Routine ADD =
            Primitive.KEY_ADD.routine().or(Primitive.KEY_ADD_STRING.routine(), INDEX, Type.ANY, TEXT);
    private static final Routine FIND =
            Primitive.KEY_FIND.routine().or(Primitive.KEY_FIND_STRING.routine(), INDEX, TEXT);

    private final Lowering lowering;

    Keys(Lowering lowering) {
        this.lowering = lowering;
    }

    Procedure entry(Location at) {
        return Entry.INDEX_KEY.define(at, wanted -> {
            List<Term> passes = new ArrayList<>();
            lowering.stylesheet.keys().forEach((key, declarations) -> {
                String procedure = lowering.procedure("key", key, key.local(), name -> define(name, declarations));
                passes.add(new Invoke(at, procedure, wanted.subList(1, 3)));
            });
            return new Do(at, Terms.select(wanted.get(0), passes), Terms.empty(at));
        });
    }

    private Procedure define(String name, List<Declaration.Key> declarations) {
        Location at = declarations.get(0).site().location();
        Variable document = new Variable("document");
        Variable index = new Variable("index");
        List<NodeType> tests = declarations.stream()
                .flatMap(key -> key.match().alternatives().stream())
                .map(alternative -> Patterns.lastTest(alternative.expression()))
                .distinct()
                .toList();
        Term pass = Terms.forEach(
                new Step(at, new Ref(at, document), Axis.SUBTREE, tests),
                node -> Terms.items(
                        at,
                        declarations.stream()
                                .map(key -> enter(key, declarations, node, new Ref(at, index)))
                                .toList()));
        return new Procedure(at, name, List.of(document, index), false, new Do(at, pass, Terms.empty(at)));
    }

    private Term enter(Declaration.Key key, List<Declaration.Key> declarations, Term node, Term index) {
        Location at = key.site().location();

        Scope scope = Scope.on(node, false);
        Term values = Terms.atomizable(lowering.instructions.lower(at, key.use(), scope));
        Term entries = key.isComposite()
                ? Primitive.KEY_ADD_COMPOSITE.call(
                        at, index, node, Terms.forEach(values, item -> keyValue(item, declarations)))
                : Terms.forEach(values, item -> new Call(at, ADD, List.of(index, node, keyValue(item, declarations))));
        return new If(at, lowering.patterns.matches(key.match(), node, scope), entries, Terms.empty(at));
    }

    /** A key with a backwards compatible declaration compares strings (XSLT 3.0, 20.2.2). */
    private Term keyValue(Term item, List<Declaration.Key> declarations) {
        Term value = declarations.stream()
                .map(Declaration.Key::site)
                .filter(Site::isBackwardsCompatible)
                .map(site -> lowering.string(site, item))
                .findFirst()
                .orElse(new Atomize(item.at(), item));
        return Requirements.collationKey(
                value, declarations.get(0).collation(), declarations.get(0).site());
    }

    Term lookUp(Site site, List<Term> arguments, Scope scope) {
        Location at = site.location();
        boolean hasTop = arguments.size() == 3;
        Term top = hasTop
                ? lowering.libraryCalls.argument(site, arguments.get(2), Requirements.NODE, "argument 3 of key()")
                : new Check(at, scope.item(), Requirements.NODE, false, "XTDE1270", "the context item of key()");
        return Terms.let(
                top,
                node -> Terms.let(Terms.atomizable(arguments.get(1)), values -> {
                    Map<String, Term> searches = new HashMap<>();
                    List<Name> all = List.copyOf(lowering.stylesheet.keys().keySet());
                    lowering.stylesheet.scopeOf(site).keys().forEach((name, key) -> {
                        List<Declaration.Key> declarations = Objects.requireNonNull(
                                lowering.stylesheet.keys().get(key));
                        Term index = Primitive.KEY_INDEX.call(at, Terms.integer(at, all.indexOf(key)), node);
                        searches.put(name.clark(), search(index, values, declarations));
                    });
                    String literal = Terms.literalString(arguments.get(0));
                    Name named = literal == null ? null : site.namespaces().expand(XmlChars.trim(literal), "");
                    if (named != null && !searches.containsKey(named.clark()) && lowering.isLegacy(site)) {
                        // XSLT 1.0 engines find nothing under a key that is not declared.
                        return Primitive.WARN.call(
                                at, Terms.string(at, "XTDE1260"), Terms.string(at, "there is no key " + named));
                    }
                    Term found = new DocumentOrder(
                            at, lowering.lookups.byName(site, arguments.get(0), searches, "XTDE1260", "key"));
                    return hasTop ? Terms.filter(found, hit -> isWithin(hit, node)) : found;
                }));
    }

    private Term search(Term index, Term values, List<Declaration.Key> declarations) {
        Location at = index.at();
        return declarations.get(0).isComposite()
                ? Primitive.KEY_FIND_COMPOSITE.call(
                        at, index, Terms.forEach(values, item -> keyValue(item, declarations)))
                : Terms.forEach(values, item -> new Call(at, FIND, List.of(index, keyValue(item, declarations))));
    }

    private static Term isWithin(Term node, Term top) {
        return Terms.some(
                Terms.step(node, Axis.ANCESTOR_OR_SELF, NodeType.ANY),
                ancestor -> Terms.compareNodes(Relation.EQ, ancestor, top));
    }
}
