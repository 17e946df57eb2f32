package dev.sinter.compiler.profile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls of one declaration by way of one chain of callers. Direct recursion adds nothing to a chain. */
public final class CallTree {
    static final int ROOT = -1;

    /** From this depth on, any recursion goes back up the chain, so that the tree stays small. */
    private static final int FOLDING_DEPTH = 60;

    final int declaration;
    long calls;
    long ownNanoseconds;

    private final @Nullable CallTree caller;
    private final int depth;
    private final List<CallTree> callees = new ArrayList<>(2);

    private CallTree(int declaration, @Nullable CallTree caller) {
        this.declaration = declaration;
        this.caller = caller;
        this.depth = caller == null ? 0 : caller.depth + 1;
    }

    static CallTree root() {
        return new CallTree(ROOT, null);
    }

    List<CallTree> callees() {
        return callees;
    }

    CallTree callee(int called) {
        for (CallTree above = this; above != null; above = depth < FOLDING_DEPTH ? null : above.caller) {
            if (above.declaration == called) {
                return above;
            }
        }
        for (CallTree callee : callees) {
            if (callee.declaration == called) {
                return callee;
            }
        }
        CallTree callee = new CallTree(called, this);
        callees.add(callee);
        return callee;
    }

    void add(CallTree other) {
        calls += other.calls;
        ownNanoseconds += other.ownNanoseconds;
        other.callees.forEach(callee -> callee(callee.declaration).add(callee));
    }

    long nanoseconds() {
        long sum = ownNanoseconds;
        for (CallTree callee : callees) {
            sum += callee.nanoseconds();
        }
        return sum;
    }
}
