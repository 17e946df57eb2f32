package dev.sinter.runtime.exec;

import dev.sinter.runtime.tree.Projection;
import dev.sinter.runtime.value.Name;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler found out about reading a large source.
 *
 * @param obstacle why the stylesheet cannot stream, and where; empty if it can
 * @param rereads whether a stream must be kept from its start
 * @param readsByUri whether the stylesheet may ask for its source again, if that has a URI
 * @param streamsDocuments whether some {@code xsl:source-document} can stream
 * @param projection for a stylesheet that cannot stream; null if it may reach anything
 */
public record StreamPlan(
        String obstacle,
        boolean rereads,
        boolean readsByUri,
        boolean streamsDocuments,
        @Nullable Projection projection) {
    private static final String FIELD = "\0";
    private static final String NAME = "\1";

    /** That of a stylesheet of which only the obstacle is known. */
    public static StreamPlan none(String obstacle) {
        return new StreamPlan(obstacle, false, false, false, null);
    }

    public boolean streams() {
        return obstacle.isEmpty();
    }

    /** As generated code holds it. */
    public String toTable() {
        String names =
                projection == null ? "" : FIELD + tableOf(projection.reached()) + FIELD + tableOf(projection.read());
        return obstacle + FIELD + rereads + FIELD + readsByUri + FIELD + streamsDocuments + names;
    }

    static StreamPlan ofTable(String table) {
        String[] fields = table.split(FIELD, -1);
        return new StreamPlan(
                fields[0],
                Boolean.parseBoolean(fields[1]),
                Boolean.parseBoolean(fields[2]),
                Boolean.parseBoolean(fields[3]),
                fields.length == 4 ? null : new Projection(namesIn(fields[4]), namesIn(fields[5])));
    }

    private static String tableOf(Set<Name> names) {
        return String.join(NAME, names.stream().map(Name::clark).sorted().toList());
    }

    private static Set<Name> namesIn(String table) {
        Set<Name> names = new HashSet<>();
        for (String name : table.split(NAME, -1)) {
            if (!name.isEmpty()) {
                names.add(Name.ofClark(name));
            }
        }
        return names;
    }
}
