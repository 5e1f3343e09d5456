/* How costs grow: with the size of sets, with the entries of a cache, and with the number of categories. */
#include "tests/bench/bench.h"
#include "tests/bench/graphs.h"

#include <malloc.h>

static KanCategory *cat;
static KanList *maps;

static void pushout(G_GNUC_UNUSED size_t repeats) {
    must(kan_injection_of_cofactor_of_pushout(cat, maps, 1));
}

static void coequalizer(G_GNUC_UNUSED size_t repeats) {
    must(kan_projection_onto_coequalizer(cat, kan_range(kan_as_morphism(kan_list_get(maps, 1))), maps));
}

static void image(G_GNUC_UNUSED size_t repeats) {
    must(kan_coastriction_to_image(cat, kan_as_morphism(kan_list_get(maps, 1))));
}

static void fiber_product(G_GNUC_UNUSED size_t repeats) {
    must(kan_projection_in_factor_of_fiber_product(cat, maps, 1));
}

static void finite_sets(void) {
    static const char *const names[] = {"pushout", "coequalizer", "image", "fiber product"};
    cat = kan_as_category(script("DeactivateCachingOfCategory( SkeletalFinSets ); SkeletalFinSets"));
    for (int digits = 5; digits <= 7; digits++) {
        KanScope scope = kan_scope_open();
        maps = kan_as_list(
            script("n := 10^%d; X := FinSet( SkeletalFinSets, n );"
                   "List( [ 1, 2 ], k -> MapOfFinSets( X, List( [ 1 .. n ], i -> Random( 0, n - 1 ) ), X ) )",
                   digits));
        int64_t size = 0;
        kan_to_int64(kan_global("n"), &size);
        Timed timed[] = {{pushout, 1, 0}, {coequalizer, 1, 0}, {image, 1, 0}, {fiber_product, 1, 0}};
        measure(timed, G_N_ELEMENTS(timed), 3);
        for (size_t i = 0; i < G_N_ELEMENTS(timed); i++) {
            g_autofree char *what =
                g_strdup_printf("%s of random maps on 10^%d elements, for each", names[i], digits);
            report(what, timed[i].seconds * 1e9 / (double)size, "ns");
        }
        kan_scope_close(scope, NULL);
    }
}

enum { ASKED = 1000 };
static KanObject *asked[ASKED];

static KanObject *itself(G_GNUC_UNUSED KanCategory *in, KanObject *object) {
    return object;
}

/* The same thousand entries are asked for each time, so that the processor's caches treat both sizes alike.
 */
static void look_up(size_t repeats) {
    for (size_t i = 0; i < repeats; i++)
        kan_some_projective_object(cat, asked[i % ASKED]);
}

static double hit_among(size_t entries) {
    KanScope scope = kan_scope_open();
    cat = kan_category("Cached");
    kan_add_some_projective_object(cat, itself);
    for (size_t i = 0; i < entries; i++)
        asked[i / (entries / ASKED)] =
            kan_as_object(must(kan_some_projective_object(cat, kan_object(cat, kan_int(0)))));
    Timed timed = {look_up, 20000, 0};
    measure(&timed, 1, 51);
    kan_scope_close(scope, NULL);
    kan_collect();
    return timed.seconds;
}

static double heap_in_use(void) {
    kan_collect();
    return (double)mallinfo2().uordblks / 1e6;
}

static void categories(void) {
    enum { COUNT = 10000, SAMPLE = 101 };
    static double seconds[COUNT];
    KanValue *make = script("primes := Filtered( [ 2 .. 110000 ], IsPrimeInt ); MatrixCategory( Rationals );"
                            "i -> MatrixCategory( GF( primes[i] ) )");
    double before = heap_in_use();
    KanScope scope = kan_scope_open();
    for (int64_t i = 0; i < COUNT; i++) {
        double start = seconds_now();
        must(kan_call(make, KAN_ARGS(kan_int(i + 1))));
        seconds[i] = seconds_now() - start;
    }
    report("one of the first matrix categories", median(seconds, SAMPLE) * 1e6, "us");
    report("the 10,000th, with the others alive", median(seconds + COUNT - SAMPLE, SAMPLE) * 1e6, "us");
    report("  the heap of all", heap_in_use() - before, "MB");
    kan_scope_close(scope, NULL);
    report("  what is left once they are dropped", heap_in_use() - before, "MB");
}

void bench_growth(void) {
    bench_graphs();
    categories();
    report("a cache hit among a thousand entries", hit_among(1000) * 1e9, "ns");
    report("a cache hit among a million entries", hit_among(1000000) * 1e9, "ns");
    finite_sets();
}
