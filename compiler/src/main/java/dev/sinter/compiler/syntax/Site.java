package dev.sinter.compiler.syntax;

import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.value.Namespaces;

/**
 * Where a construct stands, and its static context there.
 *
 * @param baseUri with {@code xml:base} applied; empty if there is none
 * @param version the effective version (XSLT 3.0, 3.9)
 * @param defaultElementUri what {@code xpath-default-namespace} says
 * @param scope tells the packages apart, and the overriding declarations, in which {@code xsl:original} means something; 0 in the top-level package
 */
public record Site(
        Location location,
        Namespaces namespaces,
        String baseUri,
        double version,
        String defaultCollation,
        String defaultElementUri,
        int scope) {
    public static final String CODEPOINT_COLLATION = "http://www.w3.org/2005/xpath-functions/collation/codepoint";

    /** The context outside any stylesheet element. */
    public static Site outermost(Location location, Namespaces namespaces) {
        return plain(location, namespaces, location.systemId(), "");
    }

    /** The context of a static expression. */
    public static Site plain(Location location, Namespaces namespaces, String baseUri, String defaultElementUri) {
        return new Site(location, namespaces, baseUri, 3.0, CODEPOINT_COLLATION, defaultElementUri, 0);
    }

    public Site inScope(int other) {
        return new Site(location, namespaces, baseUri, version, defaultCollation, defaultElementUri, other);
    }

    /** Whether XPath 1.0 compatibility mode and the XSLT 1.0 behaviour of instructions apply. */
    public boolean isBackwardsCompatible() {
        return version < 2.0;
    }

    public boolean isForwardsCompatible() {
        return version > 3.0;
    }

    public Site at(Location other) {
        return new Site(other, namespaces, baseUri, version, defaultCollation, defaultElementUri, scope);
    }

    public Site withDefaultElementUri(String uri) {
        return new Site(location, namespaces, baseUri, version, defaultCollation, uri, scope);
    }

    /** A static error here. */
    public SinterException error(String code, String description) {
        return new SinterException(code, description, location);
    }

    public SinterException notImplemented(String feature) {
        return error(Fault.NOT_IMPLEMENTED, feature + " is not implemented yet");
    }
}
