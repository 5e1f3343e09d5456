/* How time and memory grow with graphs: each workload at one size, and at ten times the input and the answer.
 */
#include "tests/bench/graphs.h"
#include "tests/bench/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static const char prelude[] =
    "graph := { n, m } -> CreateQuiver( n, List( [ 1 .. 2 * m ], k -> Random( 0, n - 1 ) ) );"
    "ring := n -> CreateQuiver( n, List( [ 0 .. 4 * n - 1 ], k -> ( QuoInt( k, 4 ) + [ 0, 1, 0, -2 ][k mod 4 "
    "+ 1] ) mod n ) );"
    "triangle := ring( 3 ); triangle := Source( Subobject( triangle, [ 0, 2, 4 ] ) ); edge := FinQuivers.A;";

/* The work gives the size of its answer, for a graph G of m edges. */
static const struct {
    const char *what, *graph, *work;
} workloads[] = {
    {"the triangles of a random graph of degree 10", "graph( m / 10, m )",
     "Length( MorphismsOfExternalHom( triangle, G ) )"},
    {"the triangles of a ring with chords", "ring( m / 2 )",
     "Length( MorphismsOfExternalHom( triangle, G ) )"},
    {"the product with a graph of 100 edges", "graph( m / 10, m )",
     "Length( DirectProduct( G, graph( 10, 100 ) ).A )"},
    {"the exponential by an edge, on 3 vertices", "graph( 3, m )",
     "Length( ExponentialOnObjects( edge, G ).A )"},
    {"one step of rewriting", "ring( m / 2 )",
     "Length( RewrittenOnce( Subobject( triangle, [ 0, 1 ] ), Subobject( triangle, [ 0, 1 ] ), G ).A )"},
};

static double peak_megabytes(void) {
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 ? (double)usage.ru_maxrss / 1000 : 0;
}

/* The memory includes that of the graph. */
static void run_workload(size_t index, int edges) {
    double before = peak_megabytes();
    script("m := %d; G := %s;", edges, workloads[index].graph);
    clock_t start = clock();
    int64_t answer = 0;
    kan_to_int64(script("%s", workloads[index].work), &answer);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    g_autofree char *what =
        g_strdup_printf("%s: %d edges, answer %ld", workloads[index].what, edges, (long)answer);
    report(what, seconds * 1e3, "ms");
    report("  its peak of memory", peak_megabytes() - before, "MB");
}

void bench_graphs(void) {
    script("%s", prelude);
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(workloads); i++) {
        (void)fflush(stdout);
        pid_t child = fork();
        if (child == 0) {
            run_workload(i / 2, i % 2 == 0 ? 10000 : 100000);
            exit(EXIT_SUCCESS);
        }
        int status = 0;
        if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
            must(kan_error(KAN_ERROR_FAILED, "a workload on graphs failed"));
    }
}
