package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.fault.Interruption;
import dev.sinter.runtime.fault.Limit;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Keeps recursion from overflowing the stack. Each procedure adds an estimate of its frame, in bytes, to a count that it
 * passes on. A recursive one asks {@link #isFull} first, and if so has itself called again on a thread with room.
 */
public final class StackGuard {
    /** What a run may take of the caller's stack, which is 1 MB by default. */
    private static final int SHALLOW = 256 << 10;

    /** The most that the limit on recursion can be, as the count is an {@code int}. */
    private static final int MOST_MEGABYTES = 1024;

    /** A turn can be so short that asking for an interrupt in each would show. */
    private static final int INTERRUPT_MASK = 15;

    /** The limit on tail calls is looked at about once in a million. */
    private static final int TAIL_CALL_MASK = (1 << 20) - 1;

    /** The estimate for the runtime's own frames, where it calls generated code back. */
    static final int CALLBACK = 768;

    private int limit = SHALLOW;
    private boolean isDeep;
    private int noted;

    /** Generated code notes its count before it calls what may call it back. */
    public void note(int stack) {
        noted = stack;
    }

    int noted() {
        return noted;
    }

    /** All recursion passes here, so an interrupt is noticed here too. */
    public boolean isFull(int stack) {
        Interruption.check();
        return stack > limit;
    }

    /** Calls a generated method again, with the same arguments, on a large stack. */
    public @Nullable Object deepen(Class<?> owner, String methodName, Object[] arguments) throws Throwable {
        if (isDeep) {
            throw new Fault(Fault.LIMIT, Limit.STACK.refusal(megabytes()));
        }
        Method method = Arrays.stream(owner.getMethods())
                .filter(candidate -> candidate.getName().equals(methodName))
                .findFirst()
                .orElseThrow();
        int shallow = limit;
        limit = megabytes() << 20;
        isDeep = true;
        try {
            return callOnLargeStack(() -> method.invoke(null, arguments));
        } catch (InvocationTargetException thrown) {
            throw Objects.requireNonNull(thrown.getCause());
        } finally {
            isDeep = false;
            // Moving the border a little spares a loop that straddles it a thread for each turn.
            limit = Math.min(shallow + 2048, 2 * SHALLOW);
        }
    }

    private static int megabytes() {
        return Math.min(Limit.STACK.value(), MOST_MEGABYTES);
    }

    /** Finds the next match from an index, on whatever stack that needs. */
    public static boolean find(Matcher matcher, int from) {
        try {
            return matcher.find(from);
        } catch (StackOverflowError overflow) {
            return matchOnLargeStack(() -> matcher.find(from));
        }
    }

    /** Repeats a match that has overflowed the stack, of which Java takes some for each repetition of a group. */
    public static <T> T matchOnLargeStack(Callable<T> match) {
        try {
            return callOnLargeStack(match);
        } catch (StackOverflowError overflow) {
            throw new Fault(Fault.LIMIT, "in a regular expression, " + Limit.STACK.refusal(megabytes()));
        } catch (Fault fault) {
            // Only on this thread does it have callers in the stylesheet.
            throw new Fault(fault.code(), fault.description());
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }

    public static Thread startOnLargeStack(Runnable task) {
        Thread thread = new Thread(null, task, "sinter-deep", (4L * Math.max(megabytes(), 64)) << 20);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Runs a task on a new thread with a large stack, and waits for it. An interrupt is passed on. */
    public static <T> T callOnLargeStack(Callable<T> task) throws Throwable {
        FutureTask<T> future = new FutureTask<>(task);
        Thread thread = startOnLargeStack(future);
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return future.get();
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                    thread.interrupt();
                }
            }
        } catch (ExecutionException failure) {
            throw Objects.requireNonNull(failure.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Counts one more turn of a loop that was a tail call. */
    public static long countTailCall(long calls) {
        if ((calls & INTERRUPT_MASK) == INTERRUPT_MASK) {
            Interruption.check();
            if ((calls & TAIL_CALL_MASK) == TAIL_CALL_MASK) {
                Limit.TAIL_CALLS.check(calls / 1_000_000 + 1);
            }
        }
        return calls + 1;
    }
}
