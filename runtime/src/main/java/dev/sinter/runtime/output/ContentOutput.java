package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.FunctionItem;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.Whitespace;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rules for the content of elements and documents (XSLT 3.0, 5.7.1) and namespace fixup (5.7.3). The outcome goes
 * to a {@link Sink}.
 */
public abstract class ContentOutput extends Output {
    /** An open element whose namespaces differ from its parent's. */
    private record Scope(
            Namespaces inScope,
            boolean withholds,
            int depth,
            @Nullable Scope outer) {}

    private static final Scope OUTERMOST = new Scope(Namespaces.NONE, false, 0, null);

    private final boolean recovers;
    private final Attributes attributes = new Attributes();
    private Scope scope = OUTERMOST;
    private Name[] openNames = new Name[4];
    private int depth;

    /** Whether the innermost element may still get attributes. */
    private boolean inStartTag;

    private boolean afterAtomic;
    private boolean hasChild;

    /** The literal start tag of the innermost element, while nothing has overridden a part of it. */
    private @Nullable StartTag literal;

    private Namespaces ownNamespaces = Namespaces.NONE;

    /** The namespace nodes that were added to the start tag one by one. */
    private Namespaces addedNamespaces = Namespaces.NONE;

    private boolean undeclaresDefault;
    private boolean withholdsNamespaces;

    /** How many documents have started since the start tag did; their content cannot add to it. */
    private int documentsInTag;

    /** The last namespaces that were found to add nothing to the current scope. */
    private Namespaces settled = Namespaces.NONE;

    /** A serializer's {@link Prolog} puts another sink in its own place. */
    Sink sink;

    /** With {@code recovers}, an attribute that comes too late is dropped, as XSLT 1.0 allows. */
    ContentOutput(Sink sink, boolean recovers) {
        this.sink = sink;
        this.recovers = recovers;
    }

    /** Whether nothing has been written. */
    public boolean isEmpty() {
        return !hasChild;
    }

    final boolean recovers() {
        return recovers;
    }

    @Override
    public final void startDocument() {
        afterAtomic = false;
        documentsInTag += inStartTag ? 1 : 0;
    }

    @Override
    public final void endDocument() {
        afterAtomic = false;
        documentsInTag = Math.max(0, documentsInTag - 1);
    }

    @Override
    public final void startElement(Name name, Namespaces namespaces) {
        startChild();
        if (depth == openNames.length) {
            openNames = Arrays.copyOf(openNames, depth * 4);
        }
        openNames[depth++] = name;
        // Reading first spares the collector's write barrier, as the value rarely changes.
        if (ownNamespaces != namespaces) {
            ownNamespaces = namespaces;
        }
        inStartTag = true;
    }

    @Override
    public final void startElement(StartTag tag) {
        startElement(tag.name(), tag.namespaces());
        literal = tag;
    }

    @Override
    public final void endElement() {
        startChild();
        if (scope.depth == depth) {
            scope = Objects.requireNonNull(scope.outer);
            settled = Namespaces.NONE;
        }
        sink.end(openNames[--depth]);
    }

    @Override
    public final void attribute(Name name, String value) {
        if (admits("the attribute ", name)) {
            slotFor(name).string = name.isXmlId() ? Whitespace.collapse(value) : value;
        }
    }

    @Override
    public final void attribute(Name name, Tree tree, int node) {
        int holder = tree.valueHolder(node);
        if (holder == Tree.NO_NODE || name.isXmlId()) {
            attribute(name, tree.string(node));
        } else if (admits("the attribute ", name)) {
            slotFor(name).setValue(tree, holder);
        }
    }

    private Attributes.Attribute slotFor(Name name) {
        if (literal != null && literal.valueOf(name) != null) {
            giveUpLiteral();
        }
        return attributes.slotFor(name);
    }

    private void giveUpLiteral() {
        if (literal != null) {
            attributes.prepend(literal);
            literal = null;
        }
    }

    @Override
    public final void namespace(String prefix, String uri) {
        if (!admits("the namespace ", Name.of(prefix))) {
            return;
        }
        giveUpLiteral();
        if (prefix.isEmpty() && openNames[depth - 1].uri().isEmpty()) {
            if (recovers) {
                return;
            }
            throw new Fault("XTDE0440", "an element in no namespace cannot have the default namespace " + uri);
        }
        String earlier = ownNamespaces.withAll(addedNamespaces).uriOf(prefix);
        if (earlier != null && !earlier.isEmpty() && !earlier.equals(uri) && !recovers) {
            throw new Fault("XTDE0430", "the prefix '" + prefix + "' is bound to both " + earlier + " and " + uri);
        }
        addedNamespaces = addedNamespaces.with(prefix, uri);
    }

    @Override
    final void undeclareDefaultNamespace() {
        undeclaresDefault = true;
    }

    @Override
    public final void withholdNamespaces() {
        withholdsNamespaces = true;
    }

    private boolean admits(String kind, Name name) {
        if ((!inStartTag || documentsInTag > 0) && !recovers) {
            throw depth == 0 || documentsInTag > 0
                    ? new Fault("XTDE0420", kind + name + " is not within an element")
                    : new Fault("XTDE0410", kind + name + " comes after the children of " + openNames[depth - 1]);
        }
        return inStartTag;
    }

    @Override
    public final void text(String text) {
        afterAtomic = false;
        if (!text.isEmpty()) {
            startChild();
            sink.text(text);
        }
    }

    @Override
    public final void text(LiteralText text) {
        startChild();
        sink.text(text);
    }

    @Override
    public final void text(Tree tree, int node) {
        afterAtomic = false;
        int holder = tree.valueHolder(node);
        if (holder != Tree.NO_NODE) {
            ownValue(tree, holder);
            return;
        }
        for (int at = node + 1, end = tree.end(node); at < end; at++) {
            if (tree.kind(at) == Kind.TEXT) {
                ownValue(tree, at);
            }
        }
    }

    private void ownValue(Tree tree, int node) {
        int start = tree.valueStart(node);
        int end = tree.valueEnd(node);
        if (start < end) {
            startChild();
            sink.text(tree.text(), start, end);
        }
    }

    @Override
    public final void unescapedText(String text) {
        afterAtomic = false;
        if (!text.isEmpty()) {
            startChild();
            sink.unescaped(text);
        }
    }

    final void cdata(String text) {
        afterAtomic = false;
        if (!text.isEmpty()) {
            startChild();
            sink.cdata(text);
        }
    }

    @Override
    public final void comment(String text) {
        startChild();
        sink.comment(text);
    }

    @Override
    public final void processingInstruction(String target, String data) {
        startChild();
        sink.instruction(target, data);
    }

    @Override
    public final void atomic(Atomic value) {
        if (afterAtomic) {
            text(" ");
        }
        text(value.string());
        afterAtomic = true;
    }

    @Override
    public final void function(FunctionItem function) {
        if (!function.isArray()) {
            boolean isInResult = depth == 0 && this instanceof ResultOutput;
            throw isInResult
                    ? new Fault("SENR0001", function.typeName() + " needs the output method json or adaptive")
                    : new Fault("XTDE0450", function.typeName() + " cannot be the content of a node");
        }
        items(Atomization.flatten(function));
    }

    /** Where no descendant declares a namespace, they are well-formed as they are, and go straight to the sink. */
    @Override
    public final void copy(Tree tree, int root, boolean withNamespaces) {
        if (tree.kind(root) == Kind.DOCUMENT) {
            afterAtomic = false;
            for (int child = root + 1, end = tree.end(root); child < end; child = tree.end(child)) {
                copy(tree, child, withNamespaces);
            }
        } else if (tree.kind(root) == Kind.ELEMENT && isSelfContained(tree, root, withNamespaces)) {
            startElement(tree.name(root), tree.namespaces(root));
            attributes.copyFrom(tree, root);
            closeStartTag();
            sink.descendants(tree, root, scope.inScope, attributes);
            endElement();
        } else {
            super.copy(tree, root, withNamespaces);
        }
    }

    private boolean isSelfContained(Tree tree, int element, boolean withNamespaces) {
        // An element with a prefix may inherit a default namespace, which its children would have to undeclare.
        return (withNamespaces || tree.namespaces(element).size() == 0)
                && (tree.name(element).prefix().isEmpty() || (!inStartTag && scope.inScope.size() == 0))
                && tree.hasSameNamespacesThroughout(element);
    }

    private void startChild() {
        hasChild = true;
        afterAtomic = false;
        if (inStartTag) {
            closeStartTag();
        }
    }

    private void closeStartTag() {
        inStartTag = false;
        documentsInTag = 0;
        Name name = openNames[depth - 1];
        Namespaces outer = scope.inScope;
        if (!isSettled(name, outer)) {
            fixUpNamespaces(name, outer);
        } else if (literal != null) {
            sink.start(literal, outer, attributes);
        } else {
            sink.start(name, outer, outer, attributes);
        }
        literal = null;
        attributes.clear();
    }

    /** Whether the start tag needs no declaration, which is the usual case and is decided without a search. */
    private boolean isSettled(Name name, Namespaces outer) {
        if (addedNamespaces != Namespaces.NONE
                || undeclaresDefault
                || withholdsNamespaces
                || scope.withholds
                || !outer.binds(name)) {
            return false;
        }
        for (int i = 0; i < attributes.size(); i++) {
            if (!bindsAttribute(outer, attributes.get(i).name)) {
                return false;
            }
        }
        if (ownNamespaces == Namespaces.NONE || ownNamespaces == settled) {
            return true;
        }
        if (outer.withAll(ownNamespaces) != outer) {
            return false;
        }
        settled = ownNamespaces;
        return true;
    }

    private static boolean bindsAttribute(Namespaces namespaces, Name name) {
        return !name.hasUri() || (!name.prefix().isEmpty() && namespaces.binds(name));
    }

    private void fixUpNamespaces(Name requested, Namespaces outer) {
        giveUpLiteral();
        Namespaces own = ownNamespaces.withAll(addedNamespaces);
        Name name = requested;
        if (!name.uri().isEmpty() && isTaken(addedNamespaces, name)) {
            name = withFreePrefix(name, own, outer);
        }
        own = own.with(name.prefix(), name.uri());
        for (int i = 0; i < attributes.size(); i++) {
            Attributes.Attribute attribute = attributes.get(i);
            if (!attribute.name.uri().isEmpty()) {
                if (attribute.name.prefix().isEmpty() || isTaken(own, attribute.name)) {
                    attribute.name = withFreePrefix(attribute.name, own, outer);
                }
                own = own.with(attribute.name.prefix(), attribute.name.uri());
            }
        }
        Namespaces inherited = scope.withholds ? Namespaces.NONE : undeclaresDefault ? outer.with("", "") : outer;
        undeclaresDefault = false;
        Namespaces inScope = inherited.withAll(own).with(name.prefix(), name.uri());
        scope = new Scope(inScope, withholdsNamespaces, depth, scope);
        withholdsNamespaces = false;
        settled = own;
        openNames[depth - 1] = name;
        addedNamespaces = Namespaces.NONE;
        sink.start(name, inScope, outer, attributes);
    }

    private static boolean isTaken(Namespaces namespaces, Name name) {
        String bound = namespaces.uriOf(name.prefix());
        return bound != null && !bound.isEmpty() && !bound.equals(name.uri());
    }

    private static Name withFreePrefix(Name name, Namespaces own, Namespaces outer) {
        Namespaces inScope = outer.withAll(own);
        for (int i = 0; i < inScope.size(); i++) {
            if (!inScope.prefix(i).isEmpty() && inScope.uri(i).equals(name.uri())) {
                return name.withPrefix(inScope.prefix(i));
            }
        }
        String stem = name.prefix().isEmpty() ? "ns" : name.prefix() + "_";
        int suffix = 0;
        while (inScope.uriOf(stem + suffix) != null) {
            suffix++;
        }
        return name.withPrefix(stem + suffix);
    }
}
