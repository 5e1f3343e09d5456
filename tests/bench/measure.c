/* Clocks, medians and the lines of the report. */
#include "tests/bench/bench.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *samples, size_t count) {
    qsort(samples, count, sizeof *samples, ascending);
    return samples[count / 2];
}

void measure(Timed *workloads, size_t count, size_t rounds) {
    g_autofree double *samples = g_new(double, count *rounds);
    for (size_t round = 0; round < rounds; round++) {
        for (size_t i = 0; i < count; i++) {
            KanScope scope = kan_scope_open();
            double start = seconds_now();
            workloads[i].run(workloads[i].repeats);
            samples[i * rounds + round] = (seconds_now() - start) / (double)workloads[i].repeats;
            kan_scope_close(scope, NULL);
        }
    }
    for (size_t i = 0; i < count; i++)
        workloads[i].seconds = median(&samples[i * rounds], rounds);
}

static void line(const char *what, double figure, const char *unit, const char *verdict) {
    printf("  %-62s %10.*f %-8s%s\n", what, figure >= 100 ? 0 : figure >= 10 ? 1 : 2, figure, unit, verdict);
    (void)fflush(stdout);
}

void report(const char *what, double figure, const char *unit) {
    line(what, figure, unit, "");
}

void report_at_most(const char *what, double figure, const char *unit, double target) {
    g_autofree char *verdict = g_strdup_printf("at most %g: %s", target, figure <= target ? "met" : "MISSED");
    line(what, figure, unit, verdict);
}

void report_at_least(const char *what, double figure, const char *unit, double target) {
    g_autofree char *verdict =
        g_strdup_printf("at least %g: %s", target, figure >= target ? "met" : "MISSED");
    line(what, figure, unit, verdict);
}

KanValue *must(KanAny value) {
    if (value.value == NULL) {
        g_printerr("bench: %s\n", kan_last_error() != NULL ? kan_last_error()->message : "a wrong result");
        exit(EXIT_FAILURE);
    }
    return value.value;
}

KanValue *script(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *code = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return must(kan_run(code, "bench"));
}

char *output_of_command(const char *const *argv) {
    g_autofree char *output = NULL;
    int status = 0;
    bool ran = g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output, NULL,
                            &status, NULL);
    return ran && status == 0 ? g_steal_pointer(&output) : NULL;
}

char *output_of_gap(const char *code) {
    g_autofree char *all = g_strconcat(code, " QuitGap( );", NULL);
    return output_of_command((const char *const[]){"gap", "-q", "-A", "-T", "-c", all, NULL});
}
