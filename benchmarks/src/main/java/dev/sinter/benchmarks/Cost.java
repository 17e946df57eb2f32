package dev.sinter.benchmarks;

/**
 * What one operation takes.
 *
 * @param bytes allocated on the Java heap; NaN for an engine that has none
 */
record Cost(double microseconds, double bytes) {}
