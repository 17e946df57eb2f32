package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.Namespaces;
import dev.sinter.runtime.value.XmlChars;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks and expands the names that a stylesheet computes (XSLT 3.0, 11.2, 11.3, 11.6 and 11.7). */
public final class ComputedNames {
    private static final int RECENT_SIZE = 256;

    /**
     * Recent names without a prefix, by the hash of the local part: a stylesheet computes the same few again and again.
     * Names are immutable, so threads may race here.
     */
    private static final @Nullable Name[] RECENT = new Name[RECENT_SIZE];

    private ComputedNames() {}

    public static Name elementName(String qname, Namespaces namespaces) {
        String defaultUri = Objects.requireNonNull(namespaces.uriOf(""));
        Name recent = recent(qname, defaultUri);
        return recent != null ? recent : bound(qname, defaultUri, namespaces, "XTDE0820", "XTDE0830");
    }

    public static Name elementNameIn(String qname, String uri) {
        Name recent = recent(qname, uri);
        return recent != null ? recent : placed(qname, uri, "XTDE0820", "XTDE0835");
    }

    public static Name attributeName(String qname, Namespaces namespaces) {
        Name recent = recent(qname, "");
        return notXmlns(recent != null ? recent : bound(qname, "", namespaces, "XTDE0850", "XTDE0860"));
    }

    /** A name in a namespace may lack a prefix; the output then chooses one. */
    public static Name attributeNameIn(String qname, String uri) {
        Name recent = recent(qname, uri);
        return notXmlns(recent != null ? recent : placed(qname, uri, "XTDE0850", "XTDE0865"));
    }

    private static Name notXmlns(Name name) {
        if (name.uri().isEmpty() && name.local().equals("xmlns")) {
            throw new Fault("XTDE0855", "an attribute cannot be named xmlns; xsl:namespace declares a namespace");
        }
        return name;
    }

    private static @Nullable Name recent(String local, String uri) {
        Name name = RECENT[local.hashCode() & (RECENT_SIZE - 1)];
        return name != null && name.local().equals(local) && name.uri().equals(uri) ? name : null;
    }

    private static Name make(String prefix, String uri, String local) {
        Name name = new Name(prefix, uri, local);
        if (prefix.isEmpty()) {
            RECENT[local.hashCode() & (RECENT_SIZE - 1)] = name;
        }
        return name;
    }

    private static Name bound(
            String text, String defaultUri, Namespaces namespaces, String invalidCode, String unboundCode) {
        String qname = checked(text, invalidCode);
        int colon = qname.indexOf(':');
        String prefix = colon < 0 ? "" : qname.substring(0, colon);
        String uri = colon < 0 ? defaultUri : namespaces.uriOf(prefix);
        if (uri == null) {
            throw new Fault(unboundCode, "the prefix of the name \"" + qname + "\" is not declared");
        }
        return make(prefix, uri, qname.substring(colon + 1));
    }

    private static Name placed(String text, String uri, String invalidCode, String reservedCode) {
        String qname = checked(text, invalidCode);
        if (uri.equals(Name.XMLNS_URI)) {
            throw new Fault(reservedCode, "no name may be in the namespace " + uri);
        }
        int colon = qname.indexOf(':');
        String prefix = colon < 0 ? "" : qname.substring(0, colon);
        if (uri.equals(Name.XML_URI)) {
            prefix = "xml";
        } else if (uri.isEmpty() || prefix.equals("xml") || prefix.equals("xmlns")) {
            prefix = "";
        }
        return make(prefix, uri, qname.substring(colon + 1));
    }

    private static String checked(String text, String code) {
        String qname = XmlChars.trim(text);
        if (!XmlChars.isQName(qname)) {
            throw new Fault(code, "\"" + text + "\" is not a valid name");
        }
        return qname;
    }

    public static String instructionTarget(String name) {
        String target = XmlChars.trim(name);
        if (!XmlChars.isNcName(target) || target.equalsIgnoreCase("xml")) {
            throw new Fault("XTDE0890", "\"" + name + "\" is not a valid name for a processing instruction");
        }
        return target;
    }

    /** Checks what {@code xsl:namespace} binds, and returns the prefix. */
    public static String namespacePrefix(String prefix, String uri) {
        String name = XmlChars.trim(prefix);
        if (!name.isEmpty() && (!XmlChars.isNcName(name) || name.equals("xmlns"))) {
            throw new Fault("XTDE0920", "\"" + prefix + "\" is not a valid prefix");
        }
        if (name.equals("xml") != uri.equals(Name.XML_URI)) {
            throw new Fault("XTDE0925", "the prefix xml and the namespace " + Name.XML_URI + " go only together");
        }
        if (uri.isEmpty()) {
            throw new Fault("XTDE0930", "a namespace node cannot have an empty URI");
        }
        if (uri.equals(Name.XMLNS_URI)) {
            throw new Fault("XTDE0905", "no prefix may be bound to " + uri);
        }
        return name;
    }

    /** A lexical QName or an EQName as {@link Name#clark()}. Without a prefix it is in no namespace. */
    public static String expandedName(String qname, Namespaces namespaces, String defaultUri, String errorCode) {
        if (defaultUri.isEmpty() && XmlChars.isNcName(qname)) {
            return qname;
        }
        String text = XmlChars.trim(qname);
        Name name = namespaces.expand(text, defaultUri);
        if (name == null) {
            throw new Fault(
                    errorCode,
                    XmlChars.isQName(text)
                            ? "the prefix of the name \"" + text + "\" is not declared"
                            : "\"" + qname + "\" is not a valid name");
        }
        return name.clark();
    }
}
