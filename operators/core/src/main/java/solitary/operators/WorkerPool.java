package solitary.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import solitary.spi.Workers;

/**
 * Workers for loops that last microseconds. The caller is worker 0; the others are daemon threads that start on first
 * use, and spin briefly between loops, because waking a parked thread takes longer than many of these loops do.
 */
final class WorkerPool implements Workers, AutoCloseable {
    private static final long SPIN_NANOS = 200_000;

    /** For about this long after its first solve begins, a process keeps a core busy with compiling, and a worker only delays it. */
    private static final long COMPILING_NANOS = 400_000_000;

    private static final long FIRST_USE = System.nanoTime();
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final int count;
    private final List<Thread> threads = new ArrayList<>();
    private volatile @Nullable Job current;
    private volatile boolean closed;

    WorkerPool(int count) {
        this.count = count;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void run(int tasks, Task task) {
        int wanted = count == CORES && System.nanoTime() - FIRST_USE < COMPILING_NANOS ? count - 1 : count;
        if (wanted <= 1 || tasks < 2 || closed) {
            for (int index = 0; index < tasks; index++) {
                task.run(index, 0);
            }
            return;
        }
        Job job = new Job(tasks, task);
        current = job;
        while (threads.size() < wanted - 1) {
            int worker = threads.size() + 1;
            Thread thread = new Thread(() -> serve(worker), "solitary-worker-" + worker);
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
        threads.forEach(LockSupport::unpark);
        job.work(0);
        for (long start = System.nanoTime(); job.unfinished.get() > 0; ) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(SPIN_NANOS / 10);
            }
        }
        current = null;
        Throwable failure = job.failure.get();
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void serve(int worker) {
        long idleSince = System.nanoTime();
        while (!closed) {
            Job job = current;
            if (job != null && job.work(worker)) {
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
                idleSince = System.nanoTime();
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        threads.forEach(LockSupport::unpark);
    }

    private final class Job {
        private final int tasks;
        private final Task task;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger front = new AtomicInteger();
        private final AtomicInteger back = new AtomicInteger();
        final AtomicInteger unfinished;
        final AtomicReference<Throwable> failure = new AtomicReference<>();

        Job(int tasks, Task task) {
            this.tasks = tasks;
            this.task = task;
            this.unfinished = new AtomicInteger(tasks);
        }

        /** Workers start from opposite ends, so that each finds in its cache what it wrote in the last loop. */
        boolean work(int worker) {
            boolean worked = false;
            while (claimed.get() < tasks && claimed.getAndIncrement() < tasks) {
                try {
                    task.run(2 * worker < count ? front.getAndIncrement() : tasks - back.incrementAndGet(), worker);
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                } finally {
                    unfinished.decrementAndGet();
                }
                worked = true;
            }
            return worked;
        }
    }
}
