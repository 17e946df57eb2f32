package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.Location;
import dev.sinter.error.SinterException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Collects what is legal but surely a mistake. Only the principal module is looked at: the others are often a library,
 * such as DocBook, that its user cannot mend.
 */
final class Warnings {
    static final String UNUSED_VARIABLE = "SNTR0101";
    static final String VOID_STEP = "SNTR0102";
    static final String TIED_RULES = "SNTR0103";
    static final String MISSPELT_MODE = "SNTR0104";

    private static final int MOST = 20;

    private final String principalModule;
    private final Map<Location, SinterException> warnings =
            new TreeMap<>(Comparator.comparingInt(Location::line).thenComparingInt(Location::column));

    Warnings(String principalModule) {
        this.principalModule = principalModule;
    }

    static Warnings ignored() {
        return new Warnings("");
    }

    boolean concern(Site site) {
        return site.location().systemId().equals(principalModule);
    }

    void add(Site site, String code, String description) {
        if (concern(site)) {
            warnings.putIfAbsent(site.location(), site.error(code, description));
        }
    }

    /** The first ones, from top to bottom. */
    List<SinterException> all() {
        return warnings.values().stream().limit(MOST).toList();
    }
}
