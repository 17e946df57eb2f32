package com.example;

import dev.sinter.Stylesheet;

/** Compiles only if the stylesheet of the tests has been compiled before it. */
final class Samples {
    static final Stylesheet SAMPLE = Sample.stylesheet();

    private Samples() {}
}
