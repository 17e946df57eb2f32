/** Stylesheets that others publish, run as their users run them. */
package dev.sinter.real;
