#ifndef KAN_TESTS_BENCH_GRAPHS_H
#define KAN_TESTS_BENCH_GRAPHS_H

/* A part of the section "growth". It comes first there, while the heap has no free room to hide a peak in. */
void bench_graphs(void);

#endif
