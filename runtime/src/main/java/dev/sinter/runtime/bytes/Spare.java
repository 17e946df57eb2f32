package dev.sinter.runtime.bytes;

import java.lang.ref.WeakReference;

/**
 * Keeps one buffer for each thread between runs. It is held weakly, so an idle thread pins neither memory nor a class
 * loader. A buffer that is not given back, after a failure say, is simply replaced.
 */
public abstract class Spare<T extends Spare.Buffer> {
    /** What can be lent. */
    public abstract static class Buffer {
        boolean lent;

        /** Allows the next run on the borrowing thread to overwrite this. */
        public final void giveBack() {
            lent = false;
        }
    }

    @SuppressWarnings("ThreadLocalUsage") // Each Spare is itself a constant.
    private final ThreadLocal<WeakReference<T>> kept = new ThreadLocal<>();

    protected abstract T create();

    public final T borrow() {
        WeakReference<T> reference = kept.get();
        T buffer = reference == null ? null : reference.get();
        if (buffer == null || buffer.lent) {
            buffer = create();
            kept.set(new WeakReference<>(buffer));
        }
        buffer.lent = true;
        return buffer;
    }
}
