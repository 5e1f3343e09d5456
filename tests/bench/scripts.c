/* Whole scripts, each in a fresh process: Kan's own, and those of a folder with a peer's times. */
#include "tests/bench/bench.h"

#include <stdlib.h>

enum { RUNS = 9 };

static const char prelude[] = "random_rows := { r, c, bound } -> List( [ 1 .. r ], i -> List( [ 1 .. c ], j "
                              "-> Random( [ -bound .. bound ] ) ) );"
                              "linear := { V, r, c } -> VectorSpaceMorphism( MatrixCategoryObject( V, r ),"
                              "    HomalgMatrix( random_rows( r, c, 9 ), r, c, "
                              "CommutativeRingOfLinearCategory( V ) ), MatrixCategoryObject( V, c ) );";

static const struct {
    const char *what;
    int repeats;
    const char *setup;
    const char *step; /* may use i */
} workloads[] = {
    {"a composition of maps of 5 elements", 200000,
     "X := FinSet( SkeletalFinSets, 5 ); step := MapOfFinSets( X, [ 3, 0, 4, 1, 2 ], X ); all := step;",
     "all := PreCompose( step, all );"},
    {"a small pushout over Q, its universal morphism and a kernel", 1000,
     "V := MatrixCategory( Rationals ); spans := List( [ 1 .. 1000 ], i -> [ linear( V, 3, 4 ), linear( V, "
     "3, 3 ) ] );",
     "legs := List( [ 1, 2 ], k -> InjectionOfCofactorOfPushout( spans[i], k ) );"
     "KernelObject( UniversalMorphismFromPushout( spans[i], legs ) );"},
    {"the homology of a small complex of abelian groups", 200,
     "R := CategoryOfRows( Integers ); FreydCategory( R ); free := n -> CategoryOfRowsObject( R, n );"
     "rows := { r, c } -> CategoryOfRowsMorphism( free( r ), HomalgMatrix( random_rows( r, c, 4 ), r, c, "
     "Integers ), free( c ) );"
     "maps := List( [ 1 .. 200 ], i -> FreydCategoryMorphism( AsFreydCategoryObject( free( 2 ) ), rows( 2, 4 "
     "), FreydCategoryObject( rows( 3, 4 ) ) ) );",
     "InvariantFactors( HomologyObject( 6 * maps[i], CokernelProjection( maps[i] ) ) );"},
    {"a new tower Opposite( Freyd( Rows( GF( p ) ) ) )", 100,
     "primes := Filtered( [ 2 .. 600 ], IsPrimeInt ); Opposite( FreydCategory( CategoryOfRows( Integers ) ) "
     ");",
     "CanCompute( Opposite( FreydCategory( CategoryOfRows( GF( primes[i] ) ) ) ), \"Pushout\" );"},
    {"a composition and a sum in four Freyd categories over the rows of Z", 100000,
     "R := CategoryOfRows( Integers );"
     "f := AsCategoryOfRowsMorphism( HomalgMatrix( [ [ 1, 2 ], [ 0, 3 ] ], Integers ), R ) /"
     "    FreydCategory( FreydCategory( FreydCategory( FreydCategory( R ) ) ) );",
     "g := PreCompose( f, f ) + f;"},
    {"the homology of a circle with 100,000 edges and a disc", 1,
     "n := 100000; map := m -> AsFreydCategoryMorphism( m / CategoryOfRows( Integers ) );"
     "edges := List( [ 1 .. n ], k -> [ [ k, k, -1 ], [ k, k mod n + 1, 1 ] ] );"
     "d1 := map( HomalgSparseMatrix( Concatenation( edges ), n, n, Integers ) );"
     "d2 := map( HomalgMatrix( ListWithIdenticalEntries( n, 2 ), 1, n, Integers ) );",
     "InvariantFactors( HomologyObject( d2, d1 ) );"},
    {"End of an abelian group with a dense 40 x 40 presentation", 5,
     "groups := List( [ 1 .. 5 ], k -> FreydCategoryObject( HomalgMatrix( random_rows( 40, 40, 9 ), Integers "
     ") / CategoryOfRows( Integers ) ) );",
     "HomomorphismStructureOnObjects( groups[i], groups[i] );"},
    {"the dual of a module with a linear 2 x 4 presentation over Q[x,y,z]", 20,
     "R := HomalgFieldOfRationals( ) * \"x,y,z\"; DualOnObjects( TensorUnit( FreydCategory( CategoryOfRows( "
     "R ) ) ) );"
     "modules := List( [ 1 .. 20 ], k -> FreydCategoryObject( HomalgMatrix( random_rows( 8, 3, 2 ) * "
     "Indeterminates( R ), 2, 4, R ) / CategoryOfRows( R ) ) );",
     "DualOnObjects( modules[i] );"},
};

/* The median of the number after "microseconds", or -1 if a run fails or does not print `wanted`. */
static double microseconds_of(const char *const *command, const char *wanted) {
    double samples[RUNS];
    for (size_t run = 0; run < RUNS; run++) {
        g_autofree char *printed = output_of_command(command);
        const char *figure = printed == NULL ? NULL : strstr(printed, "microseconds ");
        if (figure == NULL || strstr(printed, wanted) == NULL)
            return -1;
        samples[run] = g_ascii_strtod(figure + strlen("microseconds "), NULL);
    }
    return median(samples, RUNS);
}

/* A row has a script, its check line, and the peer's microseconds in two settings. */
static void compare_with_row(const char *row) {
    g_auto(GStrv) cells = g_strsplit(row, "\t", -1);
    if (g_strv_length(cells) < 4)
        return;
    g_autofree char *path = g_build_filename(peer_folder(), cells[0], NULL);
    g_autofree char *check = g_strdup_printf("check %s\n", cells[1]);
    double ours = microseconds_of((const char *const[]){kan_program_path(), "run", path, NULL}, check);
    must(ours >= 0 ? kan_nothing() : kan_error(KAN_ERROR_RESULT, "%s does not print %s", path, check));
    double theirs = MIN(g_ascii_strtod(cells[2], NULL), g_ascii_strtod(cells[3], NULL));
    report(cells[0], ours / 1000, "ms");
    report("  faster than the peer by", theirs / MAX(ours, 1), "times");
}

static void compare_with_peer(void) {
    g_autofree char *path = g_build_filename(peer_folder(), "baseline.tsv", NULL);
    g_autofree char *table = NULL;
    must(g_file_get_contents(path, &table, NULL, NULL) ? kan_nothing()
                                                       : kan_error(KAN_ERROR_FILE, "cannot read %s", path));
    g_auto(GStrv) rows = g_strsplit(table, "\n", -1);
    for (guint i = 1; i < g_strv_length(rows); i++)
        compare_with_row(rows[i]);
}

void bench_scripts(void) {
    for (size_t i = 0; i < G_N_ELEMENTS(workloads); i++) {
        g_autofree char *code =
            g_strdup_printf("%s %s start := NanosecondsSinceEpoch( ); for i in [ 1 .. %d ] do %s od;"
                            "Print( \"microseconds \", QuoInt( NanosecondsSinceEpoch( ) - start, 1000 ) );",
                            prelude, workloads[i].setup, workloads[i].repeats, workloads[i].step);
        double total =
            microseconds_of((const char *const[]){kan_program_path(), "run", "-e", code, NULL}, "");
        must(total >= 0 ? kan_nothing() : NULL);
        report(workloads[i].what, total / workloads[i].repeats, "us");
    }
    if (peer_folder() != NULL)
        compare_with_peer();
}
