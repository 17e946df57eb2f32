package dev.sinter.benchmarks;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;

/**
 * The measurements of one workload. A figure that lacks one is NaN.
 *
 * @param costs of the engines that were timed
 * @param differing the peers whose result is not Sinter's
 */
record Row(String name, boolean isReal, Map<Engine, Cost> costs, Set<Engine> differing) {
    private static final Cost UNKNOWN = new Cost(Double.NaN, Double.NaN);

    Cost cost(Engine engine) {
        return costs.getOrDefault(engine, UNKNOWN);
    }

    /** Saxon-HE if none was timed. */
    Engine fastestPeer() {
        return Collections.min(
                Engine.PEERS, Comparator.comparingDouble(peer -> cost(peer).microseconds()));
    }

    double lead() {
        return leadOver(fastestPeer());
    }

    /** The peer's time over Sinter's. */
    double leadOver(Engine peer) {
        return cost(peer).microseconds() / cost(Engine.SINTER).microseconds();
    }

    /** What Sinter allocates, over what Saxon-HE does. */
    double allocationShare() {
        return cost(Engine.SINTER).bytes() / cost(Engine.SAXON).bytes();
    }
}
