package dev.sinter.runtime.output;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.Atomic;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rules for the content of elements and documents (XSLT 3.0, 5.7.1) and namespace fixup (5.7.3). Subclasses get
 * complete start tags and well-formed content; text may come in parts, none of them empty.
 */
public abstract class ContentOutput extends Output {
    /** An open element whose namespaces differ from its parent's. */
    private record Scope(
            Namespaces inScope,
            Namespaces own,
            int depth,
            @Nullable Scope outer) {}

    private final boolean recovers;
    private final Attributes attributes = new Attributes();
    private Scope scope = new Scope(Namespaces.NONE, Namespaces.NONE, 0, null);
    private Name[] openNames = new Name[4];
    private int depth;

    /** Whether the innermost element may still get attributes. */
    private boolean inStartTag;

    private boolean afterAtomic;

    /** The literal start tag of the innermost element, while nothing has overridden a part of it. */
    private @Nullable StartTag literal;

    private Namespaces ownNamespaces = Namespaces.NONE;

    /** The namespace nodes that were added to the start tag one by one. */
    private Namespaces addedNamespaces = Namespaces.NONE;

    /** With {@code recovers}, an attribute that comes too late is dropped, as XSLT 1.0 allows. */
    ContentOutput(boolean recovers) {
        this.recovers = recovers;
    }

    /**
     * A start tag.
     *
     * @param inScope all the element's namespaces; the same object as {@code outer} if they are its parent's
     */
    abstract void writeStart(Name name, Namespaces inScope, Namespaces outer, Attributes attributes);

    /** A literal start tag that declares no namespace, with the attributes that follow its literal ones. */
    void writeStart(StartTag tag, Namespaces inScope, Attributes more) {
        more.prepend(tag);
        writeStart(tag.name(), inScope, inScope, more);
    }

    abstract void writeEnd(Name name);

    abstract void writeText(String text);

    abstract void writeText(byte[] utf8, int start, int end);

    void writeText(LiteralText text) {
        writeText(text.utf8(), 0, text.utf8().length);
    }

    void writeUnescaped(String text) {
        writeText(text);
    }

    abstract void writeComment(String text);

    abstract void writeProcessingInstruction(String target, String data);

    @Override
    public final void startDocument() {
        afterAtomic = false;
    }

    @Override
    public final void endDocument() {
        afterAtomic = false;
    }

    @Override
    public final void startElement(Name name, Namespaces namespaces) {
        startChild();
        if (depth == openNames.length) {
            openNames = Arrays.copyOf(openNames, depth * 4);
        }
        openNames[depth++] = name;
        ownNamespaces = namespaces;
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
        }
        writeEnd(openNames[--depth]);
    }

    @Override
    public final void attribute(Name name, String value) {
        if (admits("the attribute ", name)) {
            slotFor(name).string = value;
        }
    }

    @Override
    public final void attribute(Name name, Tree tree, int node) {
        int holder = tree.valueHolder(node);
        if (holder == Tree.NO_NODE) {
            attribute(name, tree.string(node));
        } else if (admits("the attribute ", name)) {
            Attributes.Attribute slot = slotFor(name);
            slot.string = null;
            slot.utf8 = tree.text();
            slot.start = tree.valueStart(holder);
            slot.end = tree.valueEnd(holder);
        }
    }

    private Attributes.Attribute slotFor(Name name) {
        for (int i = 0; literal != null && i < literal.attributeCount(); i++) {
            if (literal.attributeName(i).equals(name)) {
                giveUpLiteral();
            }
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
        boolean namesElement = prefix.equals(openNames[depth - 1].prefix());
        String earlier = (namesElement ? addedNamespaces : ownNamespaces.withAll(addedNamespaces)).uriOf(prefix);
        if (earlier != null && !earlier.isEmpty() && !earlier.equals(uri) && !recovers) {
            throw new Fault("XTDE0430", "the prefix '" + prefix + "' is bound to both " + earlier + " and " + uri);
        }
        addedNamespaces = addedNamespaces.with(prefix, uri);
    }

    private boolean admits(String kind, Name name) {
        if (!inStartTag && !recovers) {
            throw depth == 0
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
            writeText(text);
        }
    }

    @Override
    public final void text(LiteralText text) {
        startChild();
        writeText(text);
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
            writeText(tree.text(), start, end);
        }
    }

    @Override
    public final void unescapedText(String text) {
        afterAtomic = false;
        if (!text.isEmpty()) {
            startChild();
            writeUnescaped(text);
        }
    }

    @Override
    public final void comment(String text) {
        startChild();
        writeComment(text);
    }

    @Override
    public final void processingInstruction(String target, String data) {
        startChild();
        writeProcessingInstruction(target, data);
    }

    @Override
    public final void atomic(Atomic value) {
        if (afterAtomic) {
            text(" ");
        }
        text(value.string());
        afterAtomic = true;
    }

    private void startChild() {
        afterAtomic = false;
        if (inStartTag) {
            closeStartTag();
        }
    }

    private void closeStartTag() {
        inStartTag = false;
        Name name = openNames[depth - 1];
        Namespaces outer = scope.inScope;
        if (!isSettled(name, outer)) {
            fixUpNamespaces(name, outer);
        } else if (literal != null) {
            writeStart(literal, outer, attributes);
        } else {
            writeStart(name, outer, outer, attributes);
        }
        literal = null;
        attributes.clear();
    }

    /** Whether the start tag needs no declaration, which is the usual case and is decided without a search. */
    private boolean isSettled(Name name, Namespaces outer) {
        if (addedNamespaces.size() > 0 || !outer.binds(name)) {
            return false;
        }
        for (int i = 0; i < attributes.size(); i++) {
            if (!bindsAttribute(outer, attributes.get(i).name)) {
                return false;
            }
        }
        return ownNamespaces.size() == 0 || ownNamespaces == scope.own || outer.withAll(ownNamespaces) == outer;
    }

    private static boolean bindsAttribute(Namespaces namespaces, Name name) {
        return name.uri().isEmpty() || (!name.prefix().isEmpty() && namespaces.binds(name));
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
        Namespaces inScope = outer.withAll(own).with(name.prefix(), name.uri());
        scope = new Scope(inScope, own, depth, scope);
        openNames[depth - 1] = name;
        addedNamespaces = Namespaces.NONE;
        writeStart(name, inScope, outer, attributes);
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
