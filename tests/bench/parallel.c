/* ParList: what it gains on two cores, and what an item and a byte cost the process that hands them out. */
#include "tests/bench/bench.h"

#define MPIRUN                                                                                               \
    "mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo -n"

/* `wall` is the time that passes, and `own` the caller's processor time. `say` prints a median. */
static const char prelude[] =
    "wall := function( f ) local t; t := NanosecondsSinceEpoch( ); f( ); return NanosecondsSinceEpoch( ) - "
    "t; end;;"
    "own := function( f ) local t; t := Runtime( ); f( ); return 10^6 * ( Runtime( ) - t ); end;;"
    "say := function( f ) Print( Int( SortedList( List( [ 1 .. 9 ], i -> f( ) ) )[5] ), \" \" ); end;;";

enum { GAIN, SHARE, CALL, QUICK_ITEM, BYTE, FIGURES };
static const char on_two[] =
    "V := MatrixCategory( Rationals );; rows := List( [ 1 .. 14 ], i -> List( [ 1 .. 10 ], j -> Random( [ -9 "
    ".. 9 ] ) ) );;"
    "kernels := n -> Number( [ 1 .. n ], i -> IsMonomorphism( KernelEmbedding( VectorSpaceMorphism( 14 / V, "
    "rows, 10 / V ) ) ) );;"
    "steps := QuoInt( 10^9, Minimum( List( [ 1 .. 9 ], i -> wall( { } -> kernels( 100 ) ) ) ) );;"
    "items := ListWithIdenticalEntries( 80, steps );;"
    /* In a worker, since under MPI every rank would run a plain List at once. */
    "alone := { } -> ParList( [ 1 ], i -> wall( { } -> List( items, kernels ) ) )[1];;"
    "say( { } -> 1000 * alone( ) / wall( { } -> ParList( items, kernels ) ) );"
    /* Unlike the gain, this does not depend on how fast the cores are from one second to the next. */
    "inside := 0;; timed := function( ) inside := Sum( ParList( items, n -> wall( { } -> kernels( n ) ) ) ); "
    "end;;"
    "say( { } -> 500 / wall( timed ) * inside );"
    "say( { } -> wall( { } -> ParList( [ 1, 2 ], x -> x ) ) );"
    "say( { } -> wall( { } -> ParList( [ 1 .. 10^6 ], x -> x ) ) / 10^6 );"
    /* Each number takes six digits and a space. */
    "say( { } -> 1000 * own( { } -> ParList( [ 1 .. 20 ], i -> List( [ 1 .. 10^5 ], k -> 10^5 + k ) ) ) / ( "
    "14 * 10^6 ) );";

/* With few ranks, the first would spend its time on looking for messages that have not come. */
static const char on_many[] =
    "say( { } -> own( { } -> ParList( ListWithIdenticalEntries( 4000, 5000 ), Nap ) ) / 4000 );";

static void run_on(bool ranks, int workers, const char *code, double *figures, size_t count) {
    g_autofree char *plugin = g_canonicalize_filename("../tests/bench/plugins/nap.so", kan_program_path());
    g_autofree char *start =
        g_strdup_printf(ranks ? MPIRUN " %d \"$0\" run --mpi" : "\"$0\" run --jobs %d", workers);
    g_autofree char *line = g_strdup_printf("exec %s --plugin \"$1\" -e \"$2\" -e \"$3\"", start);
    g_autofree char *printed = output_of_command(
        (const char *const[]){"sh", "-c", line, kan_program_path(), plugin, prelude, code, NULL});
    must(printed != NULL ? kan_nothing() : kan_error(KAN_ERROR_FAILED, "this has failed: %s", line));
    char *at = printed;
    for (size_t i = 0; i < count; i++)
        figures[i] = g_ascii_strtod(at, &at);
}

static void measure_on(bool ranks) {
    double figures[FIGURES];
    double item = 0;
    run_on(ranks, 2, on_two, figures, FIGURES);
    run_on(ranks, 32, on_many, &item, 1);
    double byte = figures[BYTE] / 1000;
    report_at_least(ranks ? "items of 10 ms on 2 ranks, faster than List by"
                          : "items of 10 ms on 2 processes, faster than List by",
                    figures[GAIN] / 1000, "times", 1.8);
    report("  the share of the two cores' time that goes to the items", figures[SHARE] / 10, "%");
    report("  a call with two trivial items", figures[CALL] / 1e6, "ms");
    report("  each of a million trivial items", figures[QUICK_ITEM], "ns");
    report("  the caller's processor time for an item, with 32 workers", item / 1000, "us");
    report("  and for each byte of a result", byte, "ns");
    report("  it keeps up, on items of 10 ms and 1 kB, with", 1e7 / (item + 1e3 * byte), "workers");
    report("  and on items of 1 s and 100 kB, with", 1e9 / (item + 1e5 * byte), "workers");
}

void bench_parallel(void) {
    measure_on(false);
    measure_on(true);
}
