/* The mean time in seconds of Arb's upper incomplete gamma function over a run of orders.
 *
 *   gamma_upper_arb DIGITS RE_A IM_A RE_Z IM_Z
 *
 * The orders are a, a + 0.01, ... as in GammaUpperRegions. Each is timed at the least precision, in
 * steps of 8 bits, that gives the digits.
 */
#include <acb_hypgeom.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ORDERS = 70, ROUNDS = 5 };

int main(int argc, char **argv) {
    if (argc != 6 || atol(argv[1]) < 1) {
        fprintf(stderr, "usage: gamma_upper_arb DIGITS RE_A IM_A RE_Z IM_Z\n");
        return 2;
    }
    slong goal = ceil(atol(argv[1]) * log2(10));
    acb_t order, point, value; arb_t shift;
    acb_init(order); acb_init(point); acb_init(value); arb_init(shift);
    double total = 0;
    for (int k = 0; k < ORDERS; k++) {
        slong bits = goal;
        do {
            bits += 8;
            arb_set_str(acb_realref(order), argv[2], bits); arb_set_str(acb_imagref(order), argv[3], bits);
            arb_set_str(acb_realref(point), argv[4], bits); arb_set_str(acb_imagref(point), argv[5], bits);
            arb_set_si(shift, k); arb_div_ui(shift, shift, 100, bits); acb_add_arb(order, order, shift, bits);
            acb_hypgeom_gamma_upper(value, order, point, 0, bits);
        } while (acb_rel_accuracy_bits(value) < goal);
        clock_t start = clock();
        for (int round = 0; round < ROUNDS; round++) acb_hypgeom_gamma_upper(value, order, point, 0, bits);
        total += (double) (clock() - start) / CLOCKS_PER_SEC / ROUNDS;
    }
    printf("%.4g\n", total / ORDERS);
}
