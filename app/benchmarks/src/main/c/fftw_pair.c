/* Prints the microseconds that FFTW takes for a real forward and inverse transform: measured plan, one thread.
 *
 *     fftw_pair SECONDS POINTS...
 */
#include <fftw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MAX_RANK = 3, ROUNDS = 5 };

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
    int rank = argc - 2, points[MAX_RANK];
    if (rank < 1 || rank > MAX_RANK) {
        fputs("usage: fftw_pair SECONDS POINTS...\n", stderr);
        return 2;
    }
    size_t size = 1;
    for (int axis = 0; axis < rank; axis++) {
        size *= points[axis] = atoi(argv[axis + 2]);
    }
    double *values = fftw_alloc_real(size), *result = fftw_alloc_real(size);
    fftw_complex *spectrum = fftw_alloc_complex(size / points[rank - 1] * (points[rank - 1] / 2 + 1));
    fftw_plan forward = fftw_plan_dft_r2c(rank, points, values, spectrum, FFTW_MEASURE);
    fftw_plan inverse = fftw_plan_dft_c2r(rank, points, spectrum, result, FFTW_MEASURE);
    for (size_t i = 0; i < size; i++) {
        values[i] = drand48();
    }
    double total = 0;
    for (int round = 0; round <= ROUNDS; round++) {
        double start = now(), elapsed;
        long pairs = 0;
        do {
            fftw_execute(forward);
            fftw_execute(inverse);
            pairs++;
        } while ((elapsed = now() - start) < atof(argv[1]) / ROUNDS);
        total += round > 0 ? elapsed / pairs : 0; /* The first round warms up. */
    }
    printf("%.3f\n", 1e6 * total / ROUNDS);
    return 0;
}
