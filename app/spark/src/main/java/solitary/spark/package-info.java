/** Runs a sweep on Apache Spark. Spark's jars cannot be modules, so this is a class-path artifact with no descriptor. */
@NullMarked
package solitary.spark;

import org.jspecify.annotations.NullMarked;
