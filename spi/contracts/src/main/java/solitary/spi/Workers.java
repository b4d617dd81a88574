package solitary.spi;

/** Threads that share out independent tasks. What a task computes must not depend on the worker that runs it. */
public interface Workers {
    /** Returns the number of workers. */
    int count();

    /** Runs tasks {@code 0} to {@code tasks - 1} and returns when all are done. Rethrows a task's exception. */
    void run(int tasks, Task task);

    /** One of several independent pieces of work. */
    @FunctionalInterface
    interface Task {
        /** Does one piece; {@code worker}, below {@link Workers#count()}, may select scratch memory. */
        void run(int index, int worker);
    }
}
