package solitary.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;
import solitary.sweep.Engine;
import solitary.sweep.SolvedPoint;
import solitary.sweep.Sweep;

/**
 * Solves the points as the tasks of one Spark job. Spark places them and repeats those of a lost executor; the driver
 * stores each task's points as it ends, and keeps none.
 */
final class SparkEngine implements Engine {

    /** A task has one point until there are more than this, beyond which the scheduler would be the slow part. */
    private static final int MOST_TASKS = 20_000;

    private static final long NANOS_BETWEEN_LOOKS = 50_000_000;

    private final Parcel parcel;

    SparkEngine(Parcel parcel) {
        this.parcel = parcel;
    }

    @Override
    public void solve(Sweep sweep, List<Integer> points, Consumer<SolvedPoint> store, BooleanSupplier cancelled) {
        SparkConf settings = new SparkConf()
                .setAppName("solitary sweep")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.log.level", "WARN")
                // Kryo, which many clusters prefer, cannot copy the records that hold a row.
                .set("spark.serializer", JavaSerializer.class.getName())
                // The limit is on the sum over a job, which here says nothing of the driver's memory.
                .set("spark.driver.maxResultSize", "0");
        // A task holds its waves until it ends, so those that are kept travel one by one.
        int tasks = sweep.keepsFields() ? points.size() : Math.min(points.size(), MOST_TASKS);
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            FutureAction<BoxedUnit> job = spark.sc()
                    .submitJob(
                            spark.parallelize(points, tasks).rdd(),
                            new Task(spark.broadcast(parcel)),
                            CollectionConverters.asScala(IntStream.range(0, tasks)
                                            .<Object>mapToObj(task -> task)
                                            .toList())
                                    .toSeq(),
                            (task, solved) -> {
                                solved.forEach(store);
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
            while (!job.isCompleted()) {
                if (cancelled.getAsBoolean()) {
                    return;
                }
                LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
            }
            // This throws if the job failed.
            job.value().get().get();
        }
    }

    /** What an executor does with a task's points. */
    private static final class Task extends AbstractFunction1<Iterator<Integer>, List<SolvedPoint>>
            implements Serializable {

        private static final long serialVersionUID = 1L;

        private final Broadcast<Parcel> parcel;

        Task(Broadcast<Parcel> parcel) {
            this.parcel = parcel;
        }

        @Override
        public List<SolvedPoint> apply(Iterator<Integer> points) {
            Sweep sweep = parcel.value().open(Path.of(SparkFiles.getRootDirectory()));
            TaskContext task = TaskContext.get();
            List<SolvedPoint> solved = new ArrayList<>();
            while (points.hasNext()) {
                solved.add(sweep.solve(points.next(), task::isInterrupted)
                        .orElseThrow(() -> new IllegalStateException("the task was cancelled")));
            }
            return solved;
        }
    }
}
