package dev.sinter.runtime.functions;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.exec.Run;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.input.BaseUris;
import dev.sinter.runtime.tree.Kind;
import dev.sinter.runtime.tree.Node;
import dev.sinter.runtime.tree.NodeList;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.tree.UnparsedEntity;
import dev.sinter.runtime.value.Atomization;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.Whitespace;
import dev.sinter.runtime.value.XmlChars;
import org.jspecify.annotations.Nullable;

/** Functions that read documents, or look things up in one (Functions and Operators 3.1, 14.5 and 14.6; XSLT 3.0, 20). */
public final class DocumentFunctions {
    private DocumentFunctions() {}

    @Function("fn:document($references as item()*) as node()*")
    public static Sequence document(Run run, StaticContext context, Sequence items) {
        NodeList found = new NodeList();
        Sequence references = Atomization.flatten(items);
        for (int i = 0; i < references.size(); i++) {
            Item reference = references.get(i);
            fetch(run, context, reference, baseOf(reference, context), found);
        }
        return found.inDocumentOrder();
    }

    @Function("fn:document($references as item()*, $base as node()) as node()*")
    public static Sequence document(Run run, StaticContext context, Sequence items, Tree tree, int base) {
        NodeList found = new NodeList();
        Sequence references = Atomization.flatten(items);
        for (int i = 0; i < references.size(); i++) {
            fetch(run, context, references.get(i), BaseUris.of(tree, base), found);
        }
        return found.inDocumentOrder();
    }

    static String baseOf(Item reference, StaticContext context) {
        return reference instanceof Node node ? BaseUris.of(node.tree(), node.index()) : context.baseUri();
    }

    static void fetch(Run run, StaticContext context, Item item, String base, NodeList found) {
        if (!(item.atomize() instanceof StringValue text)) {
            throw new Fault("XPTY0004", "document() needs URIs, but has an " + item.typeName());
        }
        String reference = XmlChars.trim(text.string());
        int hash = reference.indexOf('#');
        String fragment = hash < 0 ? "" : reference.substring(hash + 1);
        if (hash >= 0 && !XmlChars.isNcName(fragment)) {
            throw new Fault(
                    "XTDE1160", "the fragment of " + reference + " is not an ID, the only kind that is supported");
        }
        Tree document = read(run, context, hash < 0 ? reference : reference.substring(0, hash), base);
        int node = hash < 0 ? 0 : document.elementWithId(fragment);
        if (node != Tree.NO_NODE) {
            found.add(document, node);
        }
    }

    /** A resolver may know a reference that has no base URI, so the lack of one is an error only afterwards. */
    private static Tree read(Run run, StaticContext context, String reference, String base) {
        try {
            return run.document(reference, base, context.spaceRules());
        } catch (Fault fault) {
            boolean lacksBase =
                    base.isEmpty() && !reference.contains(":") && !fault.isFatal() && fault.detail() == null;
            throw lacksBase ? new Fault("XTDE1162", fault.description(), fault.getCause()) : fault;
        }
    }

    @Function("fn:doc($uri as xs:string?) as document-node()?")
    public static @Nullable Item doc(Run run, StaticContext context, @Nullable Item uri) {
        if (uri == null) {
            return null;
        }
        if (uri.string().contains("#")) {
            throw new Fault("FODC0005", "doc() takes no fragment, as in " + uri.string());
        }
        if (XmlChars.trim(uri.string()).startsWith(":")) {
            throw new Fault("FODC0005", uri.string() + " is not a URI: it has no scheme before its colon");
        }
        return new Node(run.document(uri.string(), context.baseUri(), context.spaceRules()), 0);
    }

    @Function("fn:doc-available($uri as xs:string?) as xs:boolean")
    public static boolean docAvailable(Run run, StaticContext context, @Nullable Item uri) {
        try {
            return doc(run, context, uri) != null;
        } catch (Fault | SinterException unavailable) {
            return false;
        }
    }

    /** Of a large document, only the start is read. */
    @Function("fn:stream-available($uri as xs:string?) as xs:boolean")
    public static boolean streamAvailable(Run run, StaticContext context, @Nullable Item uri) {
        if (uri == null || uri.string().contains("#")) {
            return false;
        }
        try {
            run.streams().probe(uri.string(), context.baseUri());
            return true;
        } catch (Fault | SinterException unavailable) {
            return false;
        }
    }

    @Function("fn:id($ids as xs:string*, $node as node() := .) as element()*")
    public static Sequence id(Sequence ids, Tree tree, int node) {
        requireDocument(tree, "id", "FODC0001");
        NodeList found = new NodeList();
        for (int i = 0; i < ids.size(); i++) {
            for (String id : Whitespace.tokens(ids.get(i).string())) {
                int element = tree.elementWithId(id);
                if (element != Tree.NO_NODE) {
                    found.add(tree, element);
                }
            }
        }
        return found.inDocumentOrder();
    }

    /** Only a schema can make this differ from {@code fn:id}. */
    @Function("fn:element-with-id($ids as xs:string*, $node as node() := .) as element()*")
    public static Sequence elementWithId(Sequence ids, Tree tree, int node) {
        return id(ids, tree, node);
    }

    @Function("fn:unparsed-entity-uri($name as xs:string, $node as node() := .) as xs:anyURI")
    public static Item unparsedEntityUri(String name, Tree tree, int node) {
        requireDocument(tree, "unparsed-entity-uri", "XTDE1370");
        UnparsedEntity entity = tree.unparsedEntity(name);
        return StringValue.uri(entity == null ? "" : entity.systemId());
    }

    @Function("fn:unparsed-entity-public-id($name as xs:string, $node as node() := .) as xs:string")
    public static String unparsedEntityPublicId(String name, Tree tree, int node) {
        requireDocument(tree, "unparsed-entity-public-id", "XTDE1380");
        UnparsedEntity entity = tree.unparsedEntity(name);
        return entity == null ? "" : entity.publicId();
    }

    static void requireDocument(Tree tree, String function, String code) {
        if (tree.kind(0) != Kind.DOCUMENT) {
            throw new Fault(code, function + "() needs a node in a document, but this one is in none");
        }
    }
}
