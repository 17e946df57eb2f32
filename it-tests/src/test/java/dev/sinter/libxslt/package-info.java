/** Holds Sinter's results against libxslt's: those that its test suite records, and those of an installed xsltproc. */
package dev.sinter.libxslt;
