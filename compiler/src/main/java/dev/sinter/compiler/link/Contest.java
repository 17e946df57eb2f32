package dev.sinter.compiler.link;

import dev.sinter.compiler.syntax.Site;
import dev.sinter.error.SinterException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Picks, for each key, the value of the highest import precedence. Values are offered by rising precedence, and the last
 * wins. Two different values at the highest precedence are a tie.
 */
final class Contest<K, V> {
    /** The two values were declared at the two sites. */
    record Tie<K>(K key, Site first, Site second) {
        SinterException error(String code, String what) {
            return second.error(
                    code, what + " is also declared at " + first.location() + ", with the same import precedence");
        }
    }

    private record Entry<V>(V value, int precedence, Site site) {}

    private final Map<K, Entry<V>> leaders = new LinkedHashMap<>();
    private final Map<K, Tie<K>> ties = new LinkedHashMap<>();
    private final boolean equalValuesAgree;

    private Contest(boolean equalValuesAgree) {
        this.equalValuesAgree = equalValuesAgree;
    }

    /** For what may be declared only once at a precedence. */
    static <K, V> Contest<K, V> ofComponents() {
        return new Contest<>(false);
    }

    /** For what may be said again, if it is the same. */
    static <K, V> Contest<K, V> ofProperties() {
        return new Contest<>(true);
    }

    void offer(K key, V value, int precedence, Site site) {
        Entry<V> former = leaders.put(key, new Entry<>(value, precedence, site));
        if (former == null || former.precedence < precedence) {
            ties.remove(key);
        } else if (!equalValuesAgree || !former.value.equals(value)) {
            ties.put(key, new Tie<>(key, former.site, site));
        }
    }

    Collection<Tie<K>> ties() {
        return ties.values();
    }

    Map<K, V> winners() {
        Map<K, V> winners = new LinkedHashMap<>();
        leaders.forEach((key, entry) -> winners.put(key, entry.value));
        return Collections.unmodifiableMap(winners);
    }
}
