package dev.porcini.launcher.process;

import dev.porcini.launcher.Reporter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;

/** Stops an evaluation from outside. The context survives, so that its ports can be flushed or a REPL can go on. */
public final class Interrupter {
    public enum Reason {
        KEYBOARD,
        TIMEOUT,
        CLOSED_PIPE,
        /** A signal is ending the process. */
        SHUTDOWN
    }

    /** How long a program may take to stop, when it is stuck in Java code or in a system call. */
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

    private static final Duration RETRY = Duration.ofMillis(200);

    private final CountDownLatch released = new CountDownLatch(1);
    private Context context;
    private SchemeThread thread;
    private CountDownLatch running;
    private Reason reason;
    private Thread stopper;
    private volatile boolean signalled;

    /** From now on, a signal that ends the process first lets the context close. */
    public synchronized void watch(Context watched) {
        context = watched;
        thread = (SchemeThread) Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            signalled = true;
            if (stop(Reason.SHUTDOWN)) {
                await(released, TIME_TO_STOP.toMillis());
            }
        }));
    }

    /** Whether a signal is ending the process. */
    public boolean isSignalled() {
        return signalled;
    }

    /** Says that the context is closed. */
    public void release() {
        released.countDown();
    }

    /** Says that an evaluation starts, which may take so many seconds, or with null any time. */
    public synchronized void begin(Double seconds) {
        CountDownLatch ended = new CountDownLatch(1);
        running = ended;
        if (seconds != null) {
            Thread.ofPlatform().daemon().start(() -> {
                if (!await(ended, (long) (seconds * 1000))) {
                    stop(Reason.TIMEOUT);
                }
            });
        }
    }

    /** Says that the evaluation has ended. Gives the reason why it was stopped, or null. */
    public synchronized Reason end() {
        running.countDown();
        running = null;
        // An interrupt that is still on its way must not hit the next evaluation.
        while (stopper != null && stopper.isAlive()) {
            Thread.yield();
        }
        thread.setShielded(false);
        Thread.interrupted();
        Reason stopped = reason;
        reason = null;
        stopper = null;
        return stopped;
    }

    /** Starts to stop the evaluation, from any thread. Returns false if none is running. */
    public synchronized boolean stop(Reason why) {
        CountDownLatch ended = running;
        if (ended != null && reason == null) {
            reason = why;
            thread.setShielded(true);
            stopper = Thread.ofPlatform().daemon().start(() -> interruptUntil(ended, why));
        }
        return ended != null;
    }

    /** An interrupt is lost on a thread that is about to enter the context or to wait, so it is repeated. */
    private void interruptUntil(CountDownLatch ended, Reason why) {
        Duration resisted = Duration.ZERO;
        do {
            if (!interrupt()) {
                resisted = resisted.plus(RETRY);
            }
            if (resisted.compareTo(TIME_TO_STOP) > 0) {
                if (why != Reason.CLOSED_PIPE) {
                    Reporter.print(
                            "porcini: The program does not respond to being stopped, so its process ends here\n");
                }
                Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
            } else if (resisted.compareTo(TIME_TO_STOP.dividedBy(2)) > 0 && ended.getCount() > 0) {
                thread.forceInterrupt();
            }
        } while (!await(ended, 1));
    }

    /** Returns false if the thread is still in the context. */
    private boolean interrupt() {
        try {
            context.interrupt(RETRY);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (IllegalStateException | PolyglotException e) {
            // The program has just called exit, which closed the context.
            return true;
        }
    }

    private static boolean await(CountDownLatch latch, long milliseconds) {
        try {
            return latch.await(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
