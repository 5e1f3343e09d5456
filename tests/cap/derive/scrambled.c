#include "tests/cap/derive/scrambled.h"

#include "cap/install/stages.h"

#include <kan/kan.h>
#include <string.h>

#define TRIES_FOR_AN_AUTOMORPHISM 20

/* The datum of the category is [ base, twists ], that of an object [ base object, tag ]. */
static KanValue *part(KanAny owner, size_t position) {
    return kan_list_get(kan_as_list(kan_datum(owner)), position);
}

static KanCategory *base_of(KanCategory *cat) {
    return kan_as_category(part(cat, 1));
}

static KanObject *tagged(KanCategory *cat, KanAny base, const KanOp *construction) {
    return kan_object(cat, KAN_LIST(base, kan_int(construction ? (int64_t)construction->id + 1 : 0)));
}

static KanValue *unwrap(KanCategory *cat, KanValue *value) {
    if (kan_is_cell(value) && kan_category_of(value) == cat)
        return kan_is_object(value) ? part(value, 1) : kan_datum(value);
    if (!kan_is_list(value))
        return value;
    KanList *list = kan_list();
    KAN_FOREACH (KanValue, entry, kan_as_list(value))
        list = kan_list_add(list, unwrap(cat, entry));
    return kan_value(list);
}

static KanTruth objects_equal(KanCategory *cat, KanObject *a, KanObject *b) {
    if (part(a, 2) != part(b, 2))
        return KAN_FALSE;
    return kan_is_equal_for_objects(base_of(cat), kan_as_object(part(a, 1)), kan_as_object(part(b, 1)));
}

/* The same automorphism of the base object for all equal objects. */
static KanMorphism *twist_of(KanCategory *cat, KanObject *object) {
    KanList *twists = kan_as_list(part(cat, 2));
    for (size_t i = 1; i < kan_list_length(twists); i += 2)
        if (objects_equal(cat, kan_as_object(kan_list_get(twists, i)), object) == KAN_TRUE)
            return kan_as_morphism(kan_list_get(twists, i + 1));
    KanCategory *base = base_of(cat);
    KanObject *plain = kan_as_object(part(object, 1));
    KanMorphism *twist = kan_identity_morphism(base, plain);
    for (int tries = 0; twist && tries < TRIES_FOR_AN_AUTOMORPHISM; tries++) {
        KanMorphism *candidate =
            kan_as_morphism(kan_apply(base, kan_op("RandomMorphismWithFixedSourceAndRangeByInteger"),
                                      KAN_ARGS(plain, plain, kan_int(3))));
        if (kan_is_isomorphism(base, candidate) == KAN_TRUE) {
            twist = candidate;
            break;
        }
    }
    return kan_list_add(kan_list_add(twists, object), twist) ? twist : NULL;
}

/* An end of a result, and whether the operation constructs it. */
static KanObject *end_of(const KanInvocation *call, const KanTerm *term, const size_t *loops, KanObject *base,
                         bool *constructed) {
    int param = term ? kan_signature_find(&call->op->signature, term->name) : -1;
    *constructed =
        term && (term->kind == KAN_TERM_CALL || (param >= 0 && call->op->signature.params[param].given));
    if (term && term->kind != KAN_TERM_CALL)
        return kan_as_object(kan_term_in_call(call, term, loops));
    return tagged(call->cat, base, term ? kan_op(term->name) : NULL);
}

static KanValue *wrap_morphism(const KanInvocation *call, const KanSort *sort, const size_t *loops,
                               KanMorphism *morphism) {
    KanCategory *cat = call->cat, *base = base_of(cat);
    bool new_source, new_range;
    KanObject *source = end_of(call, sort->source, loops, kan_source(morphism), &new_source);
    KanObject *range = end_of(call, sort->range, loops, kan_range(morphism), &new_range);
    if (source && new_source)
        morphism = kan_pre_compose(base, twist_of(cat, source), morphism);
    if (range && new_range)
        morphism = kan_pre_compose(base, morphism, kan_inverse_for_morphisms(base, twist_of(cat, range)));
    return kan_value(kan_morphism(cat, source, morphism, range));
}

static KanValue *wrap(const KanInvocation *call, const KanSort *sort, size_t *loops, KanValue *value) {
    if (!value || value == kan_fail() || sort->home == KAN_HOME_RANGE)
        return value;
    if (sort->kind == KAN_SORT_OBJECT)
        return kan_value(tagged(call->cat, value, call->op->record.random ? NULL : call->op));
    if (sort->kind == KAN_SORT_MORPHISM)
        return wrap_morphism(call, sort, loops, kan_as_morphism(value));
    if (sort->kind != KAN_SORT_LIST)
        return value;
    KanList *list = kan_list();
    KAN_FOREACH (KanValue, entry, kan_as_list(value)) {
        if (sort->loop)
            loops[sort->loop == 'j'] = kan_list_length(list);
        list = kan_list_add(list, wrap(call, sort->entries[0], loops, entry));
    }
    return kan_value(list);
}

static bool is_copy(const KanOp *op) {
    return strstr(op->name, "Cover") || strstr(op->name, "Envelope") || strstr(op->name, "SimplifyObject");
}

static KanValue *forward(KanCategory *cat, const KanOp *op, KanValue *const *args) {
    KanValue *plain[KAN_MAX_PARAMS] = {NULL};
    for (size_t i = 0; i < op->signature.count; i++)
        plain[i] = unwrap(cat, args[i]);
    KanValue *result = plain[0];
    if (!is_copy(op))
        result = kan_apply(base_of(cat), op, op->signature.count, plain);
    else if (op->signature.result->kind == KAN_SORT_MORPHISM)
        result = kan_value(kan_identity_morphism(base_of(cat), kan_as_object(result)));
    size_t loops[2] = {0, 0};
    return wrap(&(KanInvocation){cat, op, args}, op->signature.result, loops, result);
}

KanCategory *scrambled_category(KanCategory *base, const char *properties, const char *primitives) {
    KanCategory *cat =
        kan_category(base ? kan_scoped_printf("Scrambled( %s )", kan_category_name(base)) : NULL);
    if (!kan_set_category_datum(cat, KAN_LIST(base, kan_list())))
        return NULL;
    if (kan_linear_ring(base))
        kan_set_linear_ring(cat, kan_linear_ring(base));
    if (strstr(primitives, "HomomorphismStructure"))
        kan_set_range_category(cat, kan_range_category(base));
    g_auto(GStrv) stated = g_strsplit(properties, " ", -1);
    for (char **name = stated; *name; name++)
        if (**name)
            kan_set_category_property(cat, *name);
    g_auto(GStrv) added = g_strsplit(primitives, " ", -1);
    for (char **name = added; *name; name++)
        if (**name)
            kan_add(cat, kan_op(*name), forward, NULL);
    kan_add_is_equal_for_objects(cat, objects_equal);
    /* A theorem or a cache could answer in the place of the formula that is to be tested. */
    kan_set_logic(cat, false);
    kan_set_caching(cat, NULL, KAN_CACHE_NONE);
    return kan_finalize(cat);
}
