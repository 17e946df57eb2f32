package dev.sinter.runtime.translet;

import java.util.zip.CRC32;

/** Where the parts of translets are, in a jar or below the root of a class path. */
public final class Layout {
    public static final String ROOT = "META-INF/sinter/";

    /** Holds a {@link Descriptor} for each stylesheet, under the name of its class. */
    public static final String STYLESHEETS = ROOT + "stylesheets/";

    /** Holds the packed files by their digests, so that stylesheets share them. */
    public static final String FILES = ROOT + "files/";

    /** Holds lists of the stylesheets whose principal modules have one checksum. */
    public static final String INDEX = ROOT + "index/";

    /** Follows a stylesheet's name in that of a class which, when initialized, lets the runtime into its module. */
    public static final String EXPORTS_SUFFIX = "$Exports";

    private Layout() {}

    public static String classFile(String binaryName) {
        return binaryName.replace('.', '/').concat(".class");
    }

    /** A checksum loads far sooner than a digest, and a match is compared byte by byte anyway. */
    public static String indexOf(byte[] principal) {
        return INDEX + Long.toHexString(checksum(principal));
    }

    public static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }
}
