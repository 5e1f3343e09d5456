/* CAP's names that choose among operations by their arguments, and the testers of cached results. */
#include "cap/cache/cache.h"
#include "cap/install/pipeline.h"
#include "cap/names/names.h"
#include "cap/table/builtin.h"
#include "cap/table/constraints.h"
#include "core/memory/errors.h"

#include <kan/data.h>
#include <kan/operations.h>
#include <kan/script.h>

/* Calls the function, which takes cells alone, without the category that may stand before them. */
static KanValue *without_category(const KanCall *call) {
    if (call->argc < 2 || !kan_is_category(call->argv[0]) || !kan_is_cell(call->argv[1]))
        return kan_call(call->data, call->argc, call->argv);
    const KanCategory *cat = (const KanCategory *)call->argv[0];
    if (kan_cell(call->argv[1])->category != cat)
        return kan_error(KAN_ERROR_ARGUMENT, "the first cell of the call does not belong to %s", cat->name);
    return kan_call(call->data, call->argc - 1, call->argv + 1);
}

static bool define_form(const char *name, KanCFunction function, size_t fewest, size_t most, KanValue *data) {
    KanValue *bare = kan_function(name, function, fewest, most, data);
    return kan_define(name, kan_function(name, without_category, fewest, most + 1, bare));
}

/* The data are the id of the operation that takes an integer, and of the one that takes a list. */
static KanValue *random_cell(const KanCall *call) {
    bool by_list = kan_is_list(call->argv[call->argc - 1]);
    size_t id = (size_t)kan_small_of(((const KanList *)call->data)->items[by_list]);
    if (call->argc == 3 &&
        id == (by_list ? KAN_OP_RANDOM_MORPHISM_BY_LIST : KAN_OP_RANDOM_MORPHISM_BY_INTEGER))
        id = by_list ? KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_AND_RANGE_BY_LIST
                     : KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_AND_RANGE_BY_INTEGER;
    return kan_run_short_form(kan_builtin_ops[id], call->argc, call->argv);
}

static KanValue *as_morphism(KanValue *cell) {
    return kan_is_object(cell) ? kan_value(kan_identity_morphism(kan_category_of(cell), (KanObject *)cell))
                               : cell;
}

static KanValue *hom_structure(const KanCall *call) {
    KanValue *const *argv = call->argv;
    size_t id = KAN_OP_HOMOMORPHISM_STRUCTURE_ON_OBJECTS;
    if (call->argc == 2 && (kan_is_morphism(argv[0]) || kan_is_morphism(argv[1]))) {
        KanValue *both[] = {as_morphism(argv[0]), as_morphism(argv[1])};
        if (both[0] == NULL || both[1] == NULL)
            return NULL;
        return kan_run_short_form(kan_builtin_ops[KAN_OP_HOMOMORPHISM_STRUCTURE_ON_MORPHISMS], 2, both);
    }
    if (call->argc == 3)
        id = KAN_OP_INTERPRET_MORPHISM_FROM_DISTINGUISHED_OBJECT_TO_HOMOMORPHISM_STRUCTURE_AS_MORPHISM;
    else if (call->argc == 1 && kan_is_category(argv[0]))
        id = KAN_OP_DISTINGUISHED_OBJECT_OF_HOMOMORPHISM_STRUCTURE;
    else if (call->argc == 1)
        id = KAN_OP_INTERPRET_MORPHISM_AS_MORPHISM_FROM_DISTINGUISHED_OBJECT_TO_HOMOMORPHISM_STRUCTURE;
    return kan_run_short_form(kan_builtin_ops[id], call->argc, argv);
}

static KanValue *homology_functorial(const KanCall *call) {
    KanMorphism *maps[5];
    for (size_t i = 0; i < G_N_ELEMENTS(maps); i++)
        if ((maps[i] = kan_as_morphism(call->argv[i])) == NULL)
            return NULL;
    KanCategory *cat = kan_category_of(maps[0]);
    KanObject *source = kan_homology_object(cat, maps[0], maps[1]);
    KanObject *range = source == NULL ? NULL : kan_homology_object(cat, maps[3], maps[4]);
    return kan_value(kan_homology_object_functorial_with_given_homology_objects(
        cat, source, kan_list_of(call->argc, call->argv), range));
}

static KanValue *known_properties(KanValue *category) {
    KanCategory *cat = kan_as_category(category);
    KanList *names = cat == NULL ? NULL : kan_list();
    for (size_t id = 0; names != NULL && id < kan_category_property_count(); id++)
        if (kan_category_is(cat, kan_category_property_at(id)))
            names = kan_list_add(names, kan_string(kan_category_property_at(id)->name));
    return kan_value(kan_sorted(names));
}

/* In CAP the kernel of a morphism is its attribute. Here the cache has it, and HasKernelObject looks there.
 */
static KanValue *is_cached(const KanCall *call) {
    KanCategory *cat = kan_is_cell(call->argv[0]) ? kan_cell(call->argv[0])->category : NULL;
    KanValue *result = NULL;
    KanKey key;
    if (cat == NULL)
        return KAN_FALSE_VALUE;
    if (!kan_key_init(&key, 1, call->argv))
        return NULL;
    return kan_from_truth(kan_cache_find(cat, kan_builtin_ops[kan_small_of(call->data)], &key, &result));
}

static bool define_testers(void) {
    for (size_t id = 0; id < KAN_BUILTIN_OP_COUNT; id++) {
        const KanOp *op = kan_builtin_ops[id];
        if (op->signature.count != 1 || !op->constraints->flat || !kan_cached_by_default(op))
            continue;
        const char *name = kan_scoped_text(g_strconcat("Has", op->name, NULL));
        if (!kan_define(name, kan_function(name, is_cached, 1, 1, kan_small((int64_t)id))))
            return false;
    }
    return true;
}

bool kan_define_conveniences(void) {
    static const struct {
        const char *name;
        int64_t by_integer, by_list;
    } randoms[] = {
        {"RandomObject", KAN_OP_RANDOM_OBJECT_BY_INTEGER, KAN_OP_RANDOM_OBJECT_BY_LIST},
        {"RandomMorphism", KAN_OP_RANDOM_MORPHISM_BY_INTEGER, KAN_OP_RANDOM_MORPHISM_BY_LIST},
        {"RandomMorphismWithFixedSource", KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_BY_INTEGER,
         KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_BY_LIST},
        {"RandomMorphismWithFixedRange", KAN_OP_RANDOM_MORPHISM_WITH_FIXED_RANGE_BY_INTEGER,
         KAN_OP_RANDOM_MORPHISM_WITH_FIXED_RANGE_BY_LIST},
        {"RandomMorphismWithFixedSourceAndRange",
         KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_AND_RANGE_BY_INTEGER,
         KAN_OP_RANDOM_MORPHISM_WITH_FIXED_SOURCE_AND_RANGE_BY_LIST},
    };
    static const KanBuiltin known = {.name = "ListKnownCategoricalProperties", .unary = known_properties};
    for (size_t i = 0; i < G_N_ELEMENTS(randoms); i++) {
        KanList *ids = KAN_LIST(kan_small(randoms[i].by_integer), kan_small(randoms[i].by_list));
        if (!define_form(randoms[i].name, random_cell, 2, 3, kan_value(ids)))
            return false;
    }
    return define_form("HomStructure", hom_structure, 1, 3, NULL) &&
           define_form("HomologyObjectFunctorial", homology_functorial, 5, 5, NULL) &&
           kan_define_functions(&known, 1) && define_testers();
}
