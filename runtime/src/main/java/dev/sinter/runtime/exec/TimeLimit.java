package dev.sinter.runtime.exec;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.output.Output;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Interrupts the thread of a run whose time is up, and takes the interrupt back when the run has ended. */
public final class TimeLimit implements Runnable {
    /** An extension may swallow an interrupt, so it is repeated. */
    private static final Duration REPETITION = Duration.ofMillis(100);

    private static final ScheduledThreadPoolExecutor TIMER = newTimer();

    private final Thread thread = Thread.currentThread();
    private boolean hasEnded;
    private boolean hasExpired;

    private TimeLimit() {}

    /** Its thread ends when no run has a limit, and so holds no class loader for long. */
    private static ScheduledThreadPoolExecutor newTimer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, new ThreadFactory() {
            @Override
            public Thread newThread(Runnable work) {
                Thread daemon = new Thread(null, work, "sinter-time-limit", 0, false);
                daemon.setDaemon(true);
                daemon.setContextClassLoader(null);
                return daemon;
            }
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }

    public static void execute(Run run, Output out, Duration time) {
        TimeLimit limit = new TimeLimit();
        Future<?> alarm = TIMER.scheduleWithFixedDelay(
                limit, TimeUnit.NANOSECONDS.convert(time), REPETITION.toNanos(), TimeUnit.NANOSECONDS);
        try {
            run.execute(out);
        } catch (SinterException error) {
            throw limit.hasExpired() ? overrun(error, time) : error;
        } finally {
            alarm.cancel(false);
            limit.end();
        }
    }

    private static SinterException overrun(SinterException error, Duration time) {
        String seconds =
                BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString();
        String description = "the run has passed its time limit of " + seconds
                + " s; Transformation.timeLimit, the JAXP attribute dev.sinter.timeLimit or --time-limit sets it";
        return new SinterException(Fault.LIMIT, description, error.location(), error.getCause(), error.trace());
    }

    /** An interrupt that someone else has sent is left to them. */
    @Override
    public synchronized void run() {
        if (!hasEnded && !thread.isInterrupted()) {
            hasExpired = true;
            thread.interrupt();
        }
    }

    private synchronized boolean hasExpired() {
        return hasExpired;
    }

    private synchronized void end() {
        hasEnded = true;
        if (hasExpired) {
            Thread.interrupted();
        }
    }
}
