/* What the sections of the benchmark share. */
#ifndef KAN_TESTS_BENCH_BENCH_H
#define KAN_TESTS_BENCH_BENCH_H

#include <kan/kan.h>

/* Each section runs in a process of its own, with Kan started. */
void bench_calls(void);
void bench_matrices(void);
void bench_scripts(void);
void bench_growth(void);
void bench_process(void);
void bench_groups(void);
void bench_saving(void);
void bench_parallel(void);

/* Does the work `repeats` times. */
typedef void (*Workload)(size_t repeats);

typedef struct {
    Workload run;
    size_t repeats;
    double seconds; /* of one repeat: the median over the rounds */
} Timed;

/* Runs the workloads in turn, round after round, so that a busy machine slows all alike. */
void measure(Timed *workloads, size_t count, size_t rounds);
double seconds_now(void);
double median(double *samples, size_t count);

/* Prints a figure. With a target above 0, it says whether the figure is at most, or at least, that. */
void report(const char *what, double figure, const char *unit);
void report_at_most(const char *what, double figure, const char *unit, double target);
void report_at_least(const char *what, double figure, const char *unit, double target);

/* Each ends the section with the recorded error if it gets, or makes, NULL. */
KanValue *must(KanAny value);
KanValue *script(const char *format, ...) G_GNUC_PRINTF(1, 2);

const char *kan_program_path(void);
/* The folder that --against names, or NULL. */
const char *peer_folder(void);
/* What the command prints, or NULL if it cannot run or fails. The caller frees it. */
char *output_of_command(const char *const *argv);
/* What Debian's GAP prints for the code, or NULL if there is no GAP. The caller frees it. */
char *output_of_gap(const char *code);

#endif
