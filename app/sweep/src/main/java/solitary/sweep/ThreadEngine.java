package solitary.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import solitary.spi.InvalidInputException;

/** Solves points on threads of this process, each of which takes the next point when it is free. */
record ThreadEngine(int threads) implements Engine {

    ThreadEngine {
        if (threads < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, not " + threads);
        }
    }

    @Override
    public void solve(Sweep sweep, List<Integer> points, Consumer<SolvedPoint> store, BooleanSupplier cancelled) {
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean interrupted = new AtomicBoolean(caller.isInterrupted());
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        BooleanSupplier ending = () -> failure.get() != null || interrupted.get() || cancelled.getAsBoolean();
        List<Thread> workers = new ArrayList<>();
        while (workers.size() < Math.min(threads, points.size())) {
            Thread worker = new Thread(
                    () -> {
                        for (int i = next.getAndIncrement();
                                i < points.size() && !ending.getAsBoolean();
                                i = next.getAndIncrement()) {
                            sweep.solve(points.get(i), ending).ifPresent(store);
                        }
                    },
                    "solitary-sweep-" + workers.size());
            worker.setDaemon(true);
            worker.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
            worker.start();
            workers.add(worker);
        }
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join();
                } catch (InterruptedException e) {
                    interrupted.set(true);
                }
            }
        }
        if (interrupted.get()) {
            caller.interrupt();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}
