package dev.sinter.runtime.cli;

import java.io.PrintStream;

/** A line at the foot of the screen that says how far a batch has come. Messages appear above it. Threads may share it. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final long NANOSECONDS_BETWEEN_DRAWINGS = 50_000_000;

    private final PrintStream screen;
    private final boolean isShown;
    private final int total;
    private int done;
    private int failed;
    private String shown = "";
    private long lastDrawn;

    /** Where it is not shown, only the messages are printed. */
    ProgressBar(PrintStream screen, boolean isShown, int total) {
        this.screen = screen;
        this.isShown = isShown && total > 1;
        this.total = total;
        draw();
    }

    synchronized void advance(boolean succeeded, String messages) {
        done++;
        failed += succeeded ? 0 : 1;
        if (!messages.isEmpty()) {
            erase();
            screen.print(messages);
        }
        if (shown.isEmpty() || done == total || System.nanoTime() - lastDrawn > NANOSECONDS_BETWEEN_DRAWINGS) {
            draw();
        }
    }

    private void draw() {
        if (isShown) {
            int filled = (int) ((long) WIDTH * done / total);
            shown = "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total
                    + (failed == 0 ? "" : ", " + failed + " failed");
            lastDrawn = System.nanoTime();
            screen.print("\r" + shown);
            screen.flush();
        }
    }

    private void erase() {
        if (!shown.isEmpty()) {
            screen.print("\r" + " ".repeat(shown.length()) + "\r");
            screen.flush();
            shown = "";
        }
    }

    @Override
    public synchronized void close() {
        erase();
    }
}
