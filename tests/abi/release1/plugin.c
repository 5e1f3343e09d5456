/* A plugin as one was written for release 1. It hands Kan each public struct, and must never be adapted.
 *
 * Its category, Chain, has the integers as objects and a morphism a -> b where a <= b. */
#include <kan/kan.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* A copy that ends where readable memory does, so that reading a later release's members crashes. The
 * padding from `used` on, in each of the `count` structs, is filled with rubbish. */
static void *at_the_edge(const void *structs, size_t count, size_t size, size_t used) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED || mprotect(pages + page, page, PROT_NONE) != 0)
        g_error("no pages");
    char *copy = memcpy(pages + page - count * size, structs, count * size);
#ifdef FROZEN_HEADERS
    for (size_t i = 0; i < count; i++)
        memset(copy + i * size + used, 0xff, size - used);
#else
    (void)used;
#endif
    return copy;
}

#define EDGE(Type, last, ...)                                                                                \
    ((Type *)at_the_edge((Type[]){__VA_ARGS__}, sizeof((Type[]){__VA_ARGS__}) / sizeof(Type), sizeof(Type),  \
                         offsetof(Type, last) + sizeof(((Type *)0)->last)))

static KanMorphism *arrow(KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_morphism(cat, a, kan_nothing(), b);
}

static KanTruth at_most(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_less(kan_datum(a), kan_sum(kan_datum(b), kan_int(1)));
}

static KanTruth is_well_defined(KanCategory *cat, KanMorphism *f) {
    return at_most(cat, kan_source(f), kan_range(f));
}

static KanTruth equal_objects(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    return kan_equal(kan_datum(a), kan_datum(b));
}

static KanValue *always(G_GNUC_UNUSED KanCategory *cat, G_GNUC_UNUSED const KanOp *op,
                        G_GNUC_UNUSED KanValue *const *args) {
    return kan_bool(true);
}

static KanObject *object(KanCategory *cat, KanValue *n) {
    return kan_object(cat, n);
}

static KanValue *datum(G_GNUC_UNUSED KanCategory *cat, KanObject *a) {
    return kan_datum(a);
}

static KanMorphism *identity(KanCategory *cat, KanObject *a) {
    return arrow(cat, a, a);
}

static KanMorphism *compose(KanCategory *cat, KanMorphism *f, KanMorphism *g) {
    return arrow(cat, kan_source(f), kan_range(g));
}

static KanObject *random_object(KanCategory *cat, G_GNUC_UNUSED int64_t size) {
    return kan_object(cat, kan_int((int64_t)kan_random_below(4)));
}

static KanMorphism *random_arrow(KanCategory *cat, KanObject *a, KanObject *b, G_GNUC_UNUSED int64_t size) {
    return at_most(cat, a, b) == KAN_TRUE ? arrow(cat, a, b) : (KanMorphism *)kan_fail();
}

/* ---- Operations of its own ---- */

static KanValue *next(const KanCall *call) {
    return kan_value(
        kan_object(kan_as_category(call->argv[0]), kan_sum(kan_datum(call->argv[1]), call->data)));
}

static KanValue *step(KanCategory *cat, G_GNUC_UNUSED const KanOp *op, KanValue *const *args) {
    KanValue *range = kan_apply(cat, kan_op("ChainNext"), 1, args);
    return kan_value(arrow(cat, kan_as_object(args[0]), kan_as_object(range)));
}

static KanValue *next_but_one(const KanCall *call) {
    KanCategory *cat = kan_as_category(call->argv[0]);
    const KanOp *op = kan_op("ChainNext");
    return kan_apply(cat, op, KAN_ARGS(kan_apply(cat, op, KAN_ARGS(call->argv[1]))));
}

static bool declare(void) {
    return kan_declare_operations(
               EDGE(KanOpRecord, no_install,
                    {.function_name = "ChainNext", .signature = "( A: object ): object"},
                    {.function_name = "ChainSkipped",
                     .signature = "( A: object ): object",
                     .no_install = true},
                    {.function_name = "ChainStep", .signature = "( A: object ): A -> ChainNext( A )"},
                    {.function_name = "ChainLeap", .signature = "( A: object ): A -> _"}),
               4) &&
           kan_declare_operation(EDGE(KanOpRecord, no_install,
                                      {.function_name = "ChainNextButOne",
                                       .filter_list = KAN_LIST(kan_string("category"), kan_string("object")),
                                       .return_type = kan_string("object")})) != NULL &&
           kan_declare_category_property(EDGE(KanPropertyRecord, defining_operations,
                                              {.name = "IsChain",
                                               .implies = "IsSkeletalCategory",
                                               .defining_operations = "ChainNext ChainStep"})) &&
           kan_add_derivation(
               EDGE(KanDerivationRecord, description,
                    {.operation = "ChainNextButOne", .uses = "ChainNext*2", .conditions = "IsChain"}),
               kan_function("next but one", next_but_one, 2, 2, (KanValue *)NULL)) &&
           kan_add_derivations("ChainLeap( A ) := PreCompose( ChainStep( A ), ChainStep( ChainNext( A ) ) );",
                               "chain");
}

static KanCategory *chain(void) {
    KanCategory *cat = kan_category("Chain");
    kan_set_category_property(cat, "IsChain");
    kan_add_object_constructor(cat, object);
    kan_add_object_datum(cat, datum);
    kan_add_is_hom_set_inhabited(cat, at_most);
    kan_add_is_well_defined_for_morphisms(cat, is_well_defined);
    kan_add_is_equal_for_objects(cat, equal_objects);
    kan_add(cat, kan_op("IsWellDefinedForObjects"), always, NULL);
    kan_add(cat, kan_op("IsEqualForMorphisms"), always, NULL);
    kan_add(cat, kan_op("IsCongruentForMorphisms"), always, NULL);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose_with(cat, compose, EDGE(KanAddOptions, is_derivation, {.weight = 7}));
    kan_add_random_object_by_integer(cat, random_object);
    kan_add_random_morphism_with_fixed_source_and_range_by_integer(cat, random_arrow);
    kan_add_function(cat, kan_op("ChainNext"), kan_function("next", next, 2, 2, kan_int(1)),
                     EDGE(KanAddOptions, is_derivation, {.weight = 8}));
    kan_add(cat, kan_op("ChainStep"), step, EDGE(KanAddOptions, is_derivation, {.weight = 9}));
    return kan_finalize(cat);
}

static KanCategory *reversed(KanCategory *base) {
    KanCategory *cat = kan_category("ReversedChain");
    kan_wrap_category(cat, base, EDGE(KanWrapOptions, unwrap_morphism, {.opposite = true}));
    return kan_finalize(cat);
}

/* ---- A value of its own ---- */

static const KanNativeClass *link_class;
static KanType *link_type;

static KanValue *make_link(const KanCall *call) {
    KanValue *link = kan_native(link_class, link_type, sizeof(int64_t));
    return link != NULL && kan_to_int64(call->argv[0], kan_native_data(link, link_class)) ? link : NULL;
}

static KanValue *link_number(KanValue *link) {
    const int64_t *number = kan_native_data(link, link_class);
    return number != NULL ? kan_int(*number) : NULL;
}

static KanValue *link_size(const KanCall *call) {
    return link_number(call->argv[0]);
}

static KanList *link_parts(KanValue *link) {
    return KAN_LIST(link_number(link));
}

static KanValue *cache_misses(KanValue *cat, KanValue *operation) {
    KanCacheCounts *counts = EDGE(KanCacheCounts, entries, {0});
    bool counted = kan_cache_counts(kan_as_category(cat), kan_string_text(operation), counts);
    return counted ? kan_int((int64_t)counts->misses) : NULL;
}

static bool define_links(void) {
    KanFilter *is_link = kan_new_category_filter("IsChainLink", NULL);
    link_class = EDGE(KanNativeClass, traverse, {.name = "a link"});
    link_type = kan_retain(kan_new_type(kan_new_family("links", NULL, NULL), is_link, (KanValue *)NULL));
    return kan_define_functions(EDGE(KanBuiltin, binary,
                                     {.name = "ChainLink", .call = make_link, .min_args = 1, .max_args = 1},
                                     {.name = "ChainLinkNumber", .unary = link_number},
                                     {.name = "ChainMisses", .binary = cache_misses}),
                                3) &&
           kan_install_method(kan_operation_named("Size"),
                              EDGE(KanMethod, function,
                                   {.filters = KAN_LIST(is_link),
                                    .other = true,
                                    .function = kan_function("size", link_size, 1, 1, (KanValue *)NULL)})) &&
           kan_add_saving(EDGE(KanSaving, argc, {"ChainLink", is_link, link_parts, make_link, 1}));
}

static bool set_up(void) {
    KanCategory *cat = declare() ? chain() : NULL;
    return kan_define("Chain", cat) && kan_define("ReversedChain", reversed(cat)) && define_links();
}

KAN_PLUGIN(set_up,
           "category:Chain category:ReversedChain ChainNext ChainStep ChainLeap ChainNextButOne IsChain "
           "ChainLink ChainLinkNumber ChainMisses");
