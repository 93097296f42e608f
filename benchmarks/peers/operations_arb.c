/* The median time in seconds of one Arb call, on the operands of the JMH benchmarks.
 *
 *   operations_arb multiply|exp|log|gamma_upper DIGITS
 *
 * gamma_upper is timed at the least precision, in steps of 8 bits, that gives the digits.
 */
#include <acb_hypgeom.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MULTIPLY, EXP, LOG, GAMMA_UPPER, OPERATIONS, SAMPLES = 9 };
static const char *names[] = {"multiply", "exp", "log", "gamma_upper"};
static const double SAMPLE_SECONDS = 0.05;

static arb_t x, y, real;
static acb_t order, point, value;

static double seconds(int operation, slong bits, long calls) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (long k = 0; k < calls; k++) {
        switch (operation) {
        case MULTIPLY: arb_mul(real, x, y, bits); break;
        case EXP: arb_exp(real, x, bits); break;
        case LOG: arb_log(real, x, bits); break;
        default: acb_hypgeom_gamma_upper(value, order, point, 0, bits);
        }
    }
    clock_gettime(CLOCK_MONOTONIC, &end);
    return (end.tv_sec - start.tv_sec) + 1e-9 * (end.tv_nsec - start.tv_nsec);
}

static int ascending(const void *a, const void *b) {
    return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

int main(int argc, char **argv) {
    int operation = 0;
    while (argc == 3 && operation < OPERATIONS && strcmp(argv[1], names[operation])) operation++;
    if (argc != 3 || operation == OPERATIONS || atol(argv[2]) < 1) {
        fprintf(stderr, "usage: operations_arb multiply|exp|log|gamma_upper DIGITS\n");
        return 2;
    }
    slong goal = ceil(atol(argv[2]) * log2(10)), bits = goal;
    arb_init(x); arb_init(y); arb_init(real); acb_init(order); acb_init(point); acb_init(value);
    arb_sqrt_ui(x, 3, bits); arb_sqrt_ui(y, 5, bits);
    acb_set_d(order, -1.5); acb_set_si_si(point, -14, 17);
    for (seconds(operation, bits, 1); operation == GAMMA_UPPER && acb_rel_accuracy_bits(value) < goal;)
        seconds(operation, bits += 8, 1);
    long calls = 1;
    while (seconds(operation, bits, calls) < SAMPLE_SECONDS) calls *= 2;
    double samples[SAMPLES];
    for (int k = 0; k < SAMPLES; k++) samples[k] = seconds(operation, bits, calls) / calls;
    qsort(samples, SAMPLES, sizeof *samples, ascending);
    printf("%.4g\n", samples[SAMPLES / 2]);
}
