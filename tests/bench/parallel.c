/* ParList on two cores: what it gains, and what an item and a byte cost the process that hands them out. */
#include "tests/bench/bench.h"

#define MPIRUN "mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo"

/* Each figure is a median of five. `own` is the caller's processor time, and `wall` the time that passes. */
static const char code[] =
    "wall := function( f ) local t; t := NanosecondsSinceEpoch( ); f( ); return NanosecondsSinceEpoch( ) - "
    "t; end;;"
    "own := function( f ) local t; t := Runtime( ); f( ); return 10^6 * ( Runtime( ) - t ); end;;"
    "say := function( f ) Print( Int( SortedList( List( [ 1 .. 5 ], i -> f( ) ) )[3] ), \" \" ); end;;"
    "spin := function( n ) local i, s; s := 0; for i in [ 1 .. n ] do s := s + i mod 7; od; return s; end;;"
    "steps := QuoInt( 10^13, Minimum( List( [ 1 .. 9 ], i -> wall( { } -> spin( 10^6 ) ) ) ) );;"
    "items := ListWithIdenticalEntries( 100, steps );;"
    /* Alone in a worker, since under MPI every rank would run a plain List at once. */
    "alone := { } -> ParList( [ 1 ], i -> wall( { } -> List( items, spin ) ) )[1];;"
    "say( { } -> 1000 * alone( ) / wall( { } -> ParList( items, spin ) ) );"
    "say( { } -> wall( { } -> ParList( [ 1, 2 ], x -> x ) ) );"
    "say( { } -> wall( { } -> ParList( [ 1 .. 10^6 ], x -> x ) ) / 10^6 );"
    "say( { } -> own( { } -> ParList( Concatenation( items, items ), spin ) ) / 200 );"
    /* Six digits and a space. */
    "say( { } -> 1000 * own( { } -> ParList( [ 1 .. 20 ], i -> List( [ 1 .. 10^5 ], k -> 10^5 + k ) ) ) / ( "
    "14 * 10^6 ) );";

static void measure_with(const char *means, const char *launch, const char *options) {
    enum { GAIN, CALL, QUICK_ITEM, ITEM, BYTE, FIGURES };
    g_autofree char *program = g_shell_quote(kan_program_path());
    g_autofree char *line = g_strdup_printf("exec %s %s run %s -e \"$0\"", launch, program, options);
    g_autofree char *printed = output_of_command((const char *const[]){"sh", "-c", line, code, NULL});
    must(printed != NULL ? kan_nothing() : kan_error(KAN_ERROR_FAILED, "this has failed: %s", line));
    double figures[FIGURES];
    char *at = printed;
    for (size_t i = 0; i < FIGURES; i++)
        figures[i] = g_ascii_strtod(at, &at);
    double byte = figures[BYTE] / 1000;
    g_autofree char *title = g_strdup_printf("items of 10 ms on %s, faster than List by", means);
    report_at_least(title, figures[GAIN] / 1000, "times", 1.8);
    report("  a call with two trivial items", figures[CALL] / 1e6, "ms");
    report("  each of a million trivial items", figures[QUICK_ITEM], "ns");
    report("  the caller's processor time for an item that goes alone", figures[ITEM] / 1000, "us");
    report("  and for each byte of a result", byte, "ns");
    report("  it keeps up, on items of 10 ms and 1 kB, with", 1e7 / (figures[ITEM] + 1e3 * byte), "workers");
    report("  and on items of 1 s and 100 kB, with", 1e9 / (figures[ITEM] + 1e5 * byte), "workers");
}

void bench_parallel(void) {
    measure_with("2 processes", "", "--jobs 2");
    measure_with("2 ranks", MPIRUN " -n 2", "--mpi");
}
