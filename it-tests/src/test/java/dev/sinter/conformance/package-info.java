/**
 * Runs suites in the format of the W3C's {@code xslt30-test} through Sinter's public API. Saxon reads the catalogs
 * and evaluates the XPath in them; it never runs a case.
 */
package dev.sinter.conformance;
