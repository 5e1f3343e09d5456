/* The cost of the framework itself: method selection, the pipeline, and a derived operation. */
#include "tests/bench/bench.h"

#include <stdlib.h>

enum { ROUNDS = 31, REPEATS = 100000 };

static KanCategory *cat;
static KanOperation *operation;
static KanValue *pair[2];
static KanMorphism *f, *g;

static G_GNUC_NO_INLINE KanValue *first(const KanCall *call) {
    return call->argv[0];
}

static void call_indirectly(size_t repeats) {
    static KanCFunction volatile function = first;
    const KanCall call = {2, pair, NULL};
    for (size_t i = 0; i < repeats; i++)
        function(&call);
}

static void dispatch(size_t repeats) {
    for (size_t i = 0; i < repeats; i++)
        kan_dispatch(operation, 2, pair);
}

#define SHAPES                                                                                               \
    "IsFlat := NewCategory( \"IsFlat\", IsObject );; IsRound := NewCategory( \"IsRound\", IsFlat );;"        \
    "family := NewFamily( \"shapes\" );;"                                                                    \
    "shape := filter -> Objectify( NewType( family, filter and IsComponentObjectRep ), rec( ) );;"           \
    "a := shape( IsRound );; b := shape( IsFlat );; Touch := NewOperation( \"Touch\", [ IsFlat, IsFlat ] "   \
    ");;"

/* The time of one call with this function as each method, without the cost of the loop. */
static double selection_in_gap(const char *method) {
    g_autofree char *code = g_strdup_printf(
        SHAPES
        "for left in [ IsFlat, IsRound ] do for right in [ IsFlat, IsRound ] do"
        "  InstallMethod( Touch, [ left, right ], %s ); od; od;"
        "Timing := function( op, x, y ) local i, t0, t1; t0 := NanosecondsSinceEpoch( );"
        "  for i in [ 1 .. 10^6 ] do op( x, y ); op( x, y ); od; t1 := NanosecondsSinceEpoch( );"
        "  for i in [ 1 .. 10^6 ] do op( x, y ); od; return 2 * t1 - t0 - NanosecondsSinceEpoch( ); end;;"
        "Print( SortedList( List( [ 1 .. 15 ], i -> Timing( Touch, a, b ) ) )[8], \"\\n\" );",
        method);
    g_autofree char *printed = output_of_gap(code);
    return printed == NULL ? 0 : g_ascii_strtod(printed, NULL) * 1e-15;
}

static void compare_with_gap(const char *what, const char *method, double ours) {
    double in_gap = selection_in_gap(method);
    if (in_gap > 0) {
        report(what, in_gap * 1e9, "ns");
        report_at_least("  Kan is faster by", in_gap / ours, "times", 5);
    }
}

static void selection(void) {
    script(SHAPES);
    operation = kan_operation_named("Touch");
    pair[0] = kan_global("a");
    pair[1] = kan_global("b");
    KanFilter *filters[] = {kan_filter_named("IsFlat"), kan_filter_named("IsRound")};
    for (size_t i = 0; i < 4; i++)
        kan_install_method(operation, &(KanMethod){.filters = KAN_LIST(filters[i / 2], filters[i % 2]),
                                                   .function = kan_function("first", first, 2, 2, NULL)});
    must(kan_dispatch(operation, 2, pair));
    Timed timed[] = {{call_indirectly, REPEATS, 0}, {dispatch, REPEATS, 0}};
    measure(timed, G_N_ELEMENTS(timed), ROUNDS);
    report("a plain indirect call", timed[0].seconds * 1e9, "ns");
    report("a cached method selection on two arguments", timed[1].seconds * 1e9, "ns");
    report_at_most("  in indirect calls", timed[1].seconds / timed[0].seconds, "times", 4);
    compare_with_gap("the same in GAP, with a method written in GAP", "{ x, y } -> x", timed[1].seconds);
    compare_with_gap("the same in GAP, with a method from its C kernel", "IsIdenticalObj", timed[1].seconds);
}

static G_GNUC_NO_INLINE KanMorphism *compose(KanCategory *in, KanMorphism *alpha, KanMorphism *beta) {
    return kan_morphism(in, kan_source(alpha), kan_nothing(), kan_range(beta));
}

/* Each call has a scope of its own, as in a real loop. */
#define WORKLOAD(name, call)                                                                                 \
    static void name(size_t repeats) {                                                                       \
        for (size_t i = 0; i < repeats; i++) {                                                               \
            KanScope scope = kan_scope_open();                                                               \
            must(call);                                                                                      \
            kan_scope_close(scope, NULL);                                                                    \
        }                                                                                                    \
    }

WORKLOAD(compose_directly, compose(cat, f, g))
WORKLOAD(compose_by_pipeline, kan_pre_compose(cat, f, g))

static void without_logic(Workload workload, size_t repeats) {
    kan_set_logic(cat, false);
    workload(repeats);
    kan_set_logic(cat, true);
}

static void compose_directly_without_logic(size_t repeats) {
    without_logic(compose_directly, repeats);
}

static void compose_by_pipeline_without_logic(size_t repeats) {
    without_logic(compose_by_pipeline, repeats);
}

static void pipeline(void) {
    cat = kan_category("Arrows");
    kan_add_pre_compose(cat, compose);
    KanObject *point = kan_object(kan_finalize(cat), kan_int(1));
    f = kan_morphism(cat, point, kan_nothing(), point);
    g = kan_morphism(cat, point, kan_nothing(), point);
    Timed timed[] = {{compose_directly, REPEATS, 0},
                     {compose_by_pipeline, REPEATS, 0},
                     {compose_directly_without_logic, REPEATS, 0},
                     {compose_by_pipeline_without_logic, REPEATS, 0}};
    measure(timed, G_N_ELEMENTS(timed), ROUNDS);
    report("a primitive that makes a morphism, called directly", timed[0].seconds * 1e9, "ns");
    report("  of that, logic's links of the new morphism to its ends",
           (timed[0].seconds - timed[2].seconds) * 1e9, "ns");
    report_at_most("what the pipeline adds, with checks and logic on",
                   (timed[1].seconds - timed[0].seconds) * 1e9, "ns", 30);
    report("  with logic off", (timed[3].seconds - timed[2].seconds) * 1e9, "ns");
}

static KanMorphism *restriction_by_hand(void) {
    KanMorphism *into =
        kan_pre_compose(cat, kan_kernel_embedding(cat, f), kan_identity_morphism(cat, kan_source(f)));
    return kan_lift_along_monomorphism(cat, kan_kernel_embedding(cat, f), into);
}

static KanMorphism *restriction_derived(void) {
    KanMorphism *into =
        kan_pre_compose(cat, kan_kernel_embedding(cat, f), kan_identity_morphism(cat, kan_source(f)));
    return kan_kernel_lift(cat, f, kan_source(into), into);
}

WORKLOAD(lift_by_hand, restriction_by_hand())
WORKLOAD(lift_derived, restriction_derived())
WORKLOAD(coastrict_by_hand, kan_lift_along_monomorphism(cat, kan_image_embedding(cat, f), f))
WORKLOAD(coastrict_derived, kan_coastriction_to_image(cat, f))

/* Caches are off, so that each call computes. */
static void derivations(void) {
    f = kan_as_morphism(
        script("V := MatrixCategory( Rationals );; DeactivateCachingOfCategory( V );"
               "VectorSpaceMorphism( MatrixCategoryObject( V, 4 ), HomalgMatrix( [ [ 1, 2, 3 ], [ 0, 5, -1 "
               "], [ 1, 7, 2 ], [ 2, 4, 6 ] ], 4, 3, Rationals ), MatrixCategoryObject( V, 3 ) )"));
    cat = kan_category_of(f);
    Timed timed[] = {{lift_by_hand, 1000, 0},
                     {lift_derived, 1000, 0},
                     {coastrict_by_hand, 1000, 0},
                     {coastrict_derived, 1000, 0}};
    measure(timed, G_N_ELEMENTS(timed), ROUNDS);
    report_at_most("derived KernelLift, 4 x 3 over Q, to its calls written out",
                   timed[1].seconds / timed[0].seconds, "times", 1.2);
    report_at_most("derived CoastrictionToImage, likewise", timed[3].seconds / timed[2].seconds, "times",
                   1.2);
}

void bench_calls(void) {
    selection();
    pipeline();
    derivations();
}
