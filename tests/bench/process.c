/* A report as a whole process: its time and its peak memory. */
#include "tests/bench/bench.h"

#include <sys/resource.h>
#include <sys/wait.h>

void bench_process(void) {
    enum { RUNS = 21 };
    const char *command[] = {kan_program_path(), "report", "MatrixCategory(Rationals)", NULL};
    double seconds[RUNS];
    double megabytes[RUNS];
    for (size_t run = 0; run < RUNS; run++) {
        GPid child = 0;
        int status = 0;
        struct rusage usage = {0};
        double start = seconds_now();
        bool done =
            g_spawn_async(NULL, (char **)command, NULL,
                          G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL, &child, NULL) &&
            wait4(child, &status, 0, &usage) == child && status == 0;
        seconds[run] = seconds_now() - start;
        megabytes[run] = (double)usage.ru_maxrss * 1024 / 1e6;
        must(done ? kan_nothing() : NULL);
    }
    report_at_most("kan report 'MatrixCategory(Rationals)'", median(seconds, RUNS) * 1e3, "ms", 30);
    report_at_most("  its peak memory", median(megabytes, RUNS), "MB", 25);
}
