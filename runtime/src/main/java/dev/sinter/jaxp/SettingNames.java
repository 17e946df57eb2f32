package dev.sinter.jaxp;

import java.util.Set;
import javax.xml.XMLConstants;

/** The names of the features and attributes that a factory takes. */
final class SettingNames {
    /** Hints to the JDK's engine and to Xalan that cannot change a result. */
    private static final Set<String> HINTS = Set.of(
            "debug",
            "enable-inlining",
            "translet-name",
            "package-name",
            "http://xml.apache.org/xalan/features/optimize",
            "http://xml.apache.org/xalan/features/incremental",
            "http://xml.apache.org/xalan/properties/source-location");

    private SettingNames() {}

    static boolean isFeature(String name) {
        return name.equals(XMLConstants.FEATURE_SECURE_PROCESSING)
                || name.equals(XMLConstants.USE_CATALOG)
                || isTheJdks(name);
    }

    static String checkedAttribute(String name) {
        boolean known = name.equals(SinterTransformerFactory.STRICT)
                || name.equals(SinterTransformerFactory.OPTIMIZE)
                || name.equals(SinterTransformerFactory.STREAMING)
                || name.equals(SinterTransformerFactory.CACHE)
                || name.equals(SinterTransformerFactory.EXTENSIONS)
                || name.equals(SinterTransformerFactory.TIME_LIMIT)
                || name.equals(Settings.INDENT_NUMBER)
                || name.equals(XMLConstants.ACCESS_EXTERNAL_STYLESHEET)
                || name.equals(XMLConstants.ACCESS_EXTERNAL_DTD)
                || name.startsWith(Catalogs.PREFIX)
                || HINTS.contains(name)
                || isTheJdks(name);
        if (!known) {
            throw new IllegalArgumentException("Sinter has no attribute " + name);
        }
        return name;
    }

    private static boolean isTheJdks(String name) {
        return name.startsWith("jdk.xml.")
                || name.startsWith("http://www.oracle.com/xml/jaxp/properties/")
                || name.startsWith("http://www.oracle.com/feature/");
    }
}
