package org.pairlot.app.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C asks the work to wind up, and the process waits for that instead of ending at once. */
final class CtrlC implements AutoCloseable {
    private static final int PATIENCE_IN_SECONDS = 60;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdShutdown);
    private volatile boolean pressed;

    private CtrlC() {}

    static CtrlC watch() {
        CtrlC watch = new CtrlC();
        Runtime.getRuntime().addShutdownHook(watch.hook);
        return watch;
    }

    boolean wasPressed() {
        return pressed;
    }

    /** Ends the process with a status of our choice, which {@link System#exit} cannot do once shutdown has begun. */
    void exit(int status) {
        Runtime.getRuntime().halt(status);
    }

    private void holdShutdown() {
        pressed = true;
        try {
            closed.await(PATIENCE_IN_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, and has just been released.
        }
    }
}
