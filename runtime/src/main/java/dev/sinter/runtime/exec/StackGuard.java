package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Keeps recursion from overflowing the stack. Each procedure adds an estimate of its frame, in bytes, to a count that it
 * passes on. A recursive one asks {@link #isFull} first, and if so has itself called again on a thread with room.
 */
public final class StackGuard {
    /** What a run may take of the caller's stack, which is 1 MB by default. */
    private static final int SHALLOW = 256 << 10;

    /** The limit on recursion: some 300,000 calls of a small template. */
    private static final int DEEP = 64 << 20;

    /** The limit on consecutive tail calls, which take no stack. */
    private static final int MOST_TAIL_CALLS = 100_000_000;

    /** The estimate for the runtime's own frames, where it calls generated code back. */
    static final int CALLBACK = 768;

    private int limit = SHALLOW;
    private int noted;

    /** Generated code notes its count before it calls what may call it back. */
    public void note(int stack) {
        noted = stack;
    }

    int noted() {
        return noted;
    }

    public boolean isFull(int stack) {
        return stack > limit;
    }

    /** Calls a generated method again, with the same arguments, on a large stack. */
    public @Nullable Object deepen(Class<?> owner, String methodName, Object[] arguments) throws Throwable {
        if (limit == DEEP) {
            throw new Fault(Fault.LIMIT, "recursion needs more than 64 MB of stack; does it ever end?");
        }
        Method method = Arrays.stream(owner.getMethods())
                .filter(candidate -> candidate.getName().equals(methodName))
                .findFirst()
                .orElseThrow();
        int shallow = limit;
        limit = DEEP;
        try {
            return callOnLargeStack(() -> method.invoke(null, arguments));
        } catch (InvocationTargetException thrown) {
            throw Objects.requireNonNull(thrown.getCause());
        } finally {
            // Moving the border a little spares a loop that straddles it a thread for each turn.
            limit = Math.min(shallow + 2048, 2 * SHALLOW);
        }
    }

    /** Runs a task on a new thread with a large stack, and waits for it. An interrupt is passed on. */
    public static <T> T callOnLargeStack(Callable<T> task) throws Throwable {
        FutureTask<T> future = new FutureTask<>(task);
        Thread thread = new Thread(null, future, "sinter-deep", 4L * DEEP);
        thread.setDaemon(true);
        thread.start();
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
    public static int countTailCall(int calls) {
        if (calls == MOST_TAIL_CALLS) {
            throw new Fault(Fault.LIMIT, "a template has called itself 100 million times in a row; does it ever end?");
        }
        return calls + 1;
    }
}
