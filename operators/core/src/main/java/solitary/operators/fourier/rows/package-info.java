/** Transforms that run across rows: the plan and the passes, for any implementation of the arithmetic. */
package solitary.operators.fourier.rows;
