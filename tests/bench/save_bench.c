/* Saving and loading take time and memory in proportion to the number of values. */
#include "tests/bench/bench.h"

#include <sys/resource.h>

static KanValue *graph;
static KanValue *text;

static void save(G_GNUC_UNUSED size_t repeats) {
    kan_release(text);
    text = kan_retain(kan_string(""));
    KanValue *context = kan_start_save_to(kan_stream_to_string(text), KAN_SAVE_DEFAULT);
    must(kan_save(context, graph, "graph") && kan_end_save(context) ? text : NULL);
}

static void load(G_GNUC_UNUSED size_t repeats) {
    int64_t length = 0;
    kan_to_int64(kan_length(text), &length);
    must(kan_load_bytes(kan_string_text(text), (size_t)length, "the benchmark"));
}

static double peak_megabytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / 1024;
}

/* In equal parts: sets, maps between them, the lists of those maps, and records with links at random. */
static KanValue *random_graph(int size) {
    return script("n := %d / 4; sets := List( [ 1 .. n ], i -> FinSet( SkeletalFinSets, 2 ) );"
                  "nodes := List( sets, s -> rec( map := MapOfFinSets( s, [ 1, 0 ], Random( sets ) ) ) );"
                  "for node in nodes do node.next := Random( nodes ); od; nodes",
                  size);
}

void bench_saving(void) {
    static const char *const names[] = {"time to save", "time to load", "peak memory", "size of the file"};
    static const char *const units[] = {"ns", "ns", "bytes", "bytes"};
    double each[2][G_N_ELEMENTS(names)];
    random_graph(4);
    double at_rest = peak_megabytes();
    for (int row = 0, size = 100000; row < 2; row++, size *= 10) {
        KanScope scope = kan_scope_open();
        graph = random_graph(size);
        Timed timed[] = {{save, 1, 0}, {load, 1, 0}};
        measure(timed, G_N_ELEMENTS(timed), 3);
        int64_t length = 0;
        kan_to_int64(kan_length(text), &length);
        const double totals[] = {timed[0].seconds * 1e9, timed[1].seconds * 1e9,
                                 (peak_megabytes() - at_rest) * (1 << 20), (double)length};
        for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
            g_autofree char *what = g_strdup_printf("%s, for each of 10^%d values", names[i], 5 + row);
            report(what, each[row][i] = totals[i] / size, units[i]);
        }
        kan_scope_close(scope, NULL);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *what = g_strdup_printf("%s for each value, at 10^6 against 10^5", names[i]);
        report_at_most(what, each[1][i] / each[0][i], "times", 2);
    }
}
