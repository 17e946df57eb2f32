package dev.sinter;

/** Shows a test what the API does not. */
public final class Loaders {
    private Loaders() {}

    /** The loader of a stylesheet's generated classes. */
    public static ClassLoader of(Stylesheet stylesheet) {
        return stylesheet.program().getClass().getClassLoader();
    }
}
