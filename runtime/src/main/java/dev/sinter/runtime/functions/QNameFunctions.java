package dev.sinter.runtime.functions;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.Tree;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.Casts;
import dev.sinter.runtime.value.Item;
import dev.sinter.runtime.value.ItemList;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;
import dev.sinter.runtime.value.XmlChars;
import org.jspecify.annotations.Nullable;

/** Functions related to QNames (Functions and Operators 3.1, 10). */
public final class QNameFunctions {
    private QNameFunctions() {}

    @Function("fn:resolve-QName($name as xs:string?, $element as element()) as xs:QName?")
    public static @Nullable Item resolveQName(@Nullable Item name, Tree tree, int element) {
        if (name == null) {
            return null;
        }
        return Casts.cast(StringValue.of(checked(name.string())), AtomicType.QNAME, tree.namespaces(element));
    }

    @Function("fn:QName($uri as xs:string?, $name as xs:string) as xs:QName")
    public static Item qualifiedName(String uri, String name) {
        int colon = checked(name).indexOf(':');
        if (colon > 0 && uri.isEmpty()) {
            throw new Fault("FOCA0002", "the name \"" + name + "\" has a prefix, but no namespace");
        }
        return QNameValue.of(new Name(colon < 0 ? "" : name.substring(0, colon), uri, name.substring(colon + 1)));
    }

    private static String checked(String name) {
        if (!XmlChars.isQName(name)) {
            throw new Fault("FOCA0002", "\"" + name + "\" is not a valid name");
        }
        return name;
    }

    @Function("fn:prefix-from-QName($name as xs:QName?) as xs:NCName?")
    public static @Nullable Item prefixFromQName(@Nullable QNameValue name) {
        return name == null || name.name().prefix().isEmpty()
                ? null
                : new StringValue(name.name().prefix(), AtomicType.NCNAME);
    }

    @Function("fn:local-name-from-QName($name as xs:QName?) as xs:NCName?")
    public static @Nullable Item localNameFromQName(@Nullable QNameValue name) {
        return name == null ? null : new StringValue(name.name().local(), AtomicType.NCNAME);
    }

    @Function("fn:namespace-uri-from-QName($name as xs:QName?) as xs:anyURI?")
    public static @Nullable Item namespaceUriFromQName(@Nullable QNameValue name) {
        return name == null ? null : StringValue.uri(name.name().uri());
    }

    @Function("fn:namespace-uri-for-prefix($prefix as xs:string?, $element as element()) as xs:anyURI?")
    public static @Nullable Item namespaceUriForPrefix(String prefix, Tree tree, int element) {
        String uri = tree.namespaces(element).uriOf(prefix);
        return uri == null || uri.isEmpty() ? null : StringValue.uri(uri);
    }

    @Function("fn:in-scope-prefixes($element as element()) as xs:string*")
    public static Sequence inScopePrefixes(Tree tree, int element) {
        Namespaces inScope = tree.namespaces(element);
        ItemList prefixes = new ItemList();
        prefixes.add(StringValue.of("xml"));
        for (int i = 0; i < inScope.size(); i++) {
            prefixes.add(StringValue.of(inScope.prefix(i)));
        }
        return prefixes;
    }
}
