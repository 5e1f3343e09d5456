/* Large kernels, lifts and compositions, beside the FLINT calls that a C programmer would write. */
#include "tests/bench/bench.h"

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

enum { PRIME = 32003, ROUNDS = 3 };

/* tall is m x n with m > n, wide is n x m, and square is n x n. Kan's matrices act on rows and FLINT's
 * solvers on columns, so FLINT is given the transposes, ready made. */
enum { TALL, WIDE, SQUARE, MATRICES };
static KanCategory *cat;
static KanMorphism *maps[MATRICES];
static nmod_mat_t modular[MATRICES];
static fmpq_mat_t rational[MATRICES];
static slong m, n;

static void make(size_t which, slong rows, slong columns, bool over_q) {
    KanScope scope = kan_scope_open();
    KanList *entries = kan_list();
    if (over_q)
        fmpq_mat_init(rational[which], columns, rows);
    else
        nmod_mat_init(modular[which], columns, rows, PRIME);
    for (slong i = 0; i < rows; i++) {
        KanList *row = kan_list();
        for (slong j = 0; j < columns; j++) {
            slong entry = over_q ? (slong)kan_random_below(19) - 9 : (slong)kan_random_below(PRIME);
            kan_list_add(row, kan_int(entry));
            if (over_q)
                fmpq_set_si(fmpq_mat_entry(rational[which], j, i), entry, 1);
            else
                nmod_mat_entry(modular[which], j, i) = (ulong)entry;
        }
        kan_list_add(entries, row);
    }
    KanValue *morphism =
        script("m -> VectorSpaceMorphism( MatrixCategoryObject( V, %ld ), HomalgMatrix( m, %ld, %ld, field ),"
               " MatrixCategoryObject( V, %ld ) )",
               rows, rows, columns, columns);
    maps[which] = kan_as_morphism(must(kan_scope_close(scope, kan_call(morphism, KAN_ARGS(entries)))));
}

static void our_kernel(G_GNUC_UNUSED size_t repeats) {
    must(kan_kernel_embedding(cat, maps[TALL]));
}

static void our_solve(G_GNUC_UNUSED size_t repeats) {
    must(kan_lift(cat, maps[SQUARE], maps[TALL]));
}

static void our_multiply(G_GNUC_UNUSED size_t repeats) {
    must(kan_pre_compose(cat, maps[WIDE], maps[TALL]));
}

static void modular_kernel(G_GNUC_UNUSED size_t repeats) {
    nmod_mat_t basis;
    nmod_mat_init(basis, m, m, PRIME);
    nmod_mat_nullspace(basis, modular[TALL]);
    nmod_mat_clear(basis);
}

static void modular_solve(G_GNUC_UNUSED size_t repeats) {
    nmod_mat_t solution;
    nmod_mat_init(solution, m, n, PRIME);
    must(nmod_mat_can_solve(solution, modular[TALL], modular[SQUARE]) ? kan_nothing() : NULL);
    nmod_mat_clear(solution);
}

static void modular_multiply(G_GNUC_UNUSED size_t repeats) {
    nmod_mat_t product;
    nmod_mat_init(product, n, n, PRIME);
    nmod_mat_mul(product, modular[TALL], modular[WIDE]);
    nmod_mat_clear(product);
}

static void rational_kernel(G_GNUC_UNUSED size_t repeats) {
    fmpz_mat_t whole;
    fmpz_mat_t basis;
    fmpz_mat_init(whole, n, m);
    fmpz_mat_init(basis, m, m);
    fmpq_mat_get_fmpz_mat_rowwise(whole, NULL, rational[TALL]);
    fmpz_mat_nullspace(basis, whole);
    fmpz_mat_clear(basis);
    fmpz_mat_clear(whole);
}

static void rational_solve(G_GNUC_UNUSED size_t repeats) {
    fmpq_mat_t solution;
    fmpq_mat_init(solution, m, n);
    must(fmpq_mat_can_solve(solution, rational[TALL], rational[SQUARE]) ? kan_nothing() : NULL);
    fmpq_mat_clear(solution);
}

static void rational_multiply(G_GNUC_UNUSED size_t repeats) {
    fmpq_mat_t product;
    fmpq_mat_init(product, n, n);
    fmpq_mat_mul(product, rational[TALL], rational[WIDE]);
    fmpq_mat_clear(product);
}

static void compare(const char *operation, const char *field, Workload ours, Workload flints, size_t rounds) {
    Timed timed[] = {{ours, 1, 0}, {flints, 1, 0}};
    measure(timed, G_N_ELEMENTS(timed), rounds);
    g_autofree char *what = g_strdup_printf("%s, %ld x %ld over %s", operation, m, n, field);
    report(what, timed[0].seconds * 1e3, "ms");
    report_at_most("  to FLINT", timed[0].seconds / timed[1].seconds, "times", 1.1);
}

static void over(const char *field, slong rows, slong columns, bool over_q) {
    m = rows;
    n = columns;
    cat = kan_as_category(
        script("field := %s; V := MatrixCategory( field ); DeactivateCachingOfCategory( V ); V", field));
    make(TALL, m, n, over_q);
    make(WIDE, n, m, over_q);
    make(SQUARE, n, n, over_q);
    compare("kernel", field, our_kernel, over_q ? rational_kernel : modular_kernel, ROUNDS);
    compare("lift", field, our_solve, over_q ? rational_solve : modular_solve, ROUNDS);
    compare("composition", field, our_multiply, over_q ? rational_multiply : modular_multiply,
            over_q ? 21 : ROUNDS);
}

void bench_matrices(void) {
    over("Rationals", 300, 200, true);
    over("GF( 32003 )", 3000, 2000, false);
}
