#include "cap/laws/draw.h"
#include "cap/install/pipeline.h"
#include "cap/laws/forge.h"
#include "cap/table/op_ids.h"

#include <kan/operations.h>

/* How often a free end is drawn anew before it is taken to be the other end. */
#define SEARCH_TRIES 8

static bool one_in(uint64_t n) {
    return kan_random_below(n) == 0;
}

static bool can(KanCategory *cat, size_t id) {
    return kan_computes(cat, kan_op_at(id));
}

static int64_t some_size(const KanDeck *deck) {
    return MAX(1 + (int64_t)kan_random_below(deck->recipe.size),
               1 + (int64_t)kan_random_below(deck->recipe.size));
}

/* ---- Single cells. NULL stands for an error as well as for "there is none". ---- */

static KanObject *generate_object(KanCategory *cat, int64_t size) {
    kan_tape_cut();
    KanObject *object = kan_random_object_by_integer(cat, size);
    kan_tape_cut();
    return object;
}

static bool forges_now(const KanDeck *deck, KanCategory *cat, KanAny model) {
    return deck->recipe.forges && deck->forged == NULL && cat == deck->cat && model.value != NULL &&
           one_in(2);
}

static KanValue *forgery_or_model(KanDeck *deck, KanAny model, KanAny donor) {
    deck->forged = kan_forge(model.value, donor.value);
    return deck->forged != NULL ? deck->forged : model.value;
}

static KanObject *draw_object(KanDeck *deck, KanCategory *cat) {
    static const size_t extremes[] = {KAN_OP_INITIAL_OBJECT, KAN_OP_TERMINAL_OBJECT};
    size_t known = kan_list_length(deck->objects);
    if (known > 0 && one_in(4)) {
        KanValue *earlier = kan_list_get(deck->objects, 1 + kan_random_below(known));
        if (kan_category_of(earlier) == cat)
            return (KanObject *)earlier;
    }
    size_t extreme = extremes[kan_random_below(2)];
    KanObject *object = NULL;
    if (one_in(12) && can(cat, extreme))
        object = (KanObject *)kan_apply(cat, kan_op_at(extreme), 0, NULL);
    if (object == NULL)
        object = generate_object(cat, some_size(deck));
    if (forges_now(deck, cat, object) && one_in(3))
        object = (KanObject *)forgery_or_model(deck, object, (KanValue *)NULL);
    return kan_list_add(deck->objects, object) != NULL ? object : NULL;
}

static KanMorphism *generate(const KanDeck *deck, KanCategory *cat, KanObject *source, KanObject *range) {
    int64_t size = some_size(deck);
    kan_tape_cut();
    KanMorphism *morphism =
        kan_random_morphism_with_fixed_source_and_range_by_integer(cat, source, range, size);
    kan_tape_cut();
    return kan_value(morphism) == kan_fail() ? NULL : morphism;
}

/* Generators mostly give morphisms of full rank. One that passes through a third object has less. */
static KanMorphism *detour(KanDeck *deck, KanCategory *cat, KanObject *source, KanObject *range) {
    KanObject *middle = generate_object(cat, 1 + (int64_t)kan_random_below(deck->recipe.size));
    KanMorphism *first = generate(deck, cat, source, middle);
    KanMorphism *second = first == NULL ? NULL : generate(deck, cat, middle, range);
    return second == NULL ? NULL : kan_pre_compose(cat, first, second);
}

/* One that shares an end, so that its datum may have the right shape. */
static KanMorphism *draw_donor(KanDeck *deck, KanCategory *cat, KanObject *source, KanObject *range) {
    KanObject *other = generate_object(cat, some_size(deck));
    return one_in(2) ? generate(deck, cat, other, range) : generate(deck, cat, source, other);
}

static KanMorphism *draw_morphism(KanDeck *deck, KanCategory *cat, KanObject *source, KanObject *range) {
    KanMorphism *special = NULL;
    if (source == range && one_in(6) && can(cat, KAN_OP_IDENTITY_MORPHISM))
        special = kan_identity_morphism(cat, source);
    else if (one_in(16) && can(cat, KAN_OP_ZERO_MORPHISM))
        special = kan_zero_morphism(cat, source, range);
    else if (one_in(5) && can(cat, KAN_OP_PRE_COMPOSE))
        special = detour(deck, cat, source, range);
    KanMorphism *morphism = special != NULL ? special : generate(deck, cat, source, range);
    if (!forges_now(deck, cat, morphism))
        return morphism;
    return (KanMorphism *)forgery_or_model(deck, morphism,
                                           one_in(2) ? draw_donor(deck, cat, source, range) : NULL);
}

static KanMorphism *draw_with_free_ends(KanDeck *deck, KanCategory *cat, KanObject *source,
                                        KanObject *range) {
    if (source != NULL && range != NULL)
        return draw_morphism(deck, cat, source, range);
    if (source == NULL && range == NULL && (source = draw_object(deck, cat)) == NULL)
        return NULL;
    for (size_t i = 0; i < SEARCH_TRIES; i++) {
        KanObject *other = draw_object(deck, cat);
        if (other == NULL)
            return NULL;
        KanMorphism *found = draw_morphism(deck, cat, source ? source : other, range ? range : other);
        if (found != NULL)
            return found;
    }
    return draw_morphism(deck, cat, source ? source : range, source ? source : range);
}

static KanValue *draw_scalar(const KanDeck *deck) {
    int64_t n = (int64_t)kan_random_below(deck->recipe.size + 3);
    bool has_negatives = kan_has_category_property(deck->cat, "IsLinearCategoryOverCommutativeRing");
    return kan_int(has_negatives && one_in(2) ? -n : n);
}

bool kan_probe(KanCategory *cat) {
    KanDeck deck = {cat, {.size = KAN_PROBE_SIZE}, kan_list(), NULL};
    bool thin = true;
    for (size_t i = 0; i < KAN_PROBES; i++) {
        KanMorphism *first = draw_with_free_ends(&deck, cat, NULL, NULL);
        KanMorphism *second =
            first == NULL ? NULL : generate(&deck, cat, kan_source(first), kan_range(first));
        thin &= second != NULL && kan_is_congruent_for_morphisms(cat, first, second) == KAN_TRUE;
    }
    return thin;
}

/* ---- Bindings ---- */

KanValue *kan_binding(const KanBindings *bindings, const char *name) {
    for (size_t i = 0; i < bindings->count; i++)
        if (bindings->names[i] == name)
            return bindings->values[i];
    return NULL;
}

bool kan_set_binding(KanBindings *bindings, const char *name, KanAny value) {
    if (value.value == NULL || bindings->count == KAN_MAX_BINDINGS)
        return false;
    bindings->names[bindings->count] = name;
    bindings->values[bindings->count++] = value.value;
    return true;
}

/* A walk over the entries of one variable. */
typedef struct {
    KanDeck *deck;
    KanBindings *bindings;
    bool nonempty;
    size_t at[2]; /* i and j */
} EntryWalk;

static KanObject *end_value(const EntryWalk *walk, const KanTerm *end) {
    KanValue *value = kan_binding(walk->bindings, end->name);
    if (value != NULL && end->kind == KAN_TERM_ENTRY) {
        size_t position = walk->at[end->index[0] - 'i'];
        KanList *list = kan_as_list(value);
        value = position <= kan_list_length(list) ? kan_list_get(list, position) : NULL;
    }
    return value != NULL && kan_is_object(value) ? (KanObject *)value : NULL;
}

/* Entries are met in order, so a list of ends grows by one at a time. */
static bool settle_end(EntryWalk *walk, const KanTerm *end, KanObject *object) {
    KanObject *known = end_value(walk, end);
    if (known != NULL)
        return known == object || kan_is_equal_for_objects(kan_category_of(known), known, object) == KAN_TRUE;
    KanValue *list = kan_binding(walk->bindings, end->name);
    if (list != NULL)
        return kan_list_add(kan_as_list(list), object) != NULL;
    return kan_set_binding(walk->bindings, end->name,
                           end->kind == KAN_TERM_ENTRY ? kan_value(KAN_LIST(object)) : kan_value(object));
}

static bool settle_length(EntryWalk *walk, char loop, size_t length) {
    size_t index = loop - 'i';
    if (walk->bindings->has_length[index] && walk->bindings->length[index] != length)
        return false;
    walk->bindings->has_length[index] = true;
    walk->bindings->length[index] = length;
    return length > 0 || !walk->nonempty;
}

static bool match(EntryWalk *walk, const KanSort *sort, KanValue *value) {
    if (sort->kind == KAN_SORT_MORPHISM) {
        KanMorphism *morphism = kan_as_morphism(value);
        return morphism != NULL && settle_end(walk, sort->source, kan_source(morphism)) &&
               settle_end(walk, sort->range, kan_range(morphism));
    }
    if (sort->kind != KAN_SORT_LIST)
        return value != NULL;
    KanList *list = kan_as_list(value);
    bool fits = list != NULL && settle_length(walk, sort->loop, kan_list_length(list));
    for (size_t position = 1; fits && position <= kan_list_length(list); position++) {
        walk->at[sort->loop - 'i'] = position;
        fits = match(walk, sort->entries[0], kan_list_get(list, position));
    }
    return fits;
}

/* ---- Variables ---- */

static KanCategory *home_of(const KanDeck *deck, const KanSort *sort) {
    return sort->home == KAN_HOME_RANGE ? kan_range_category(deck->cat) : deck->cat;
}

static KanValue *draw_value(EntryWalk *walk, const KanSort *sort);

static KanList *draw_list(EntryWalk *walk, const KanSort *sort) {
    static const size_t lengths[] = {0, 1, 2, 2, 3, 3};
    size_t index = sort->loop - 'i';
    size_t length = walk->bindings->length[index];
    size_t extra = walk->deck->recipe.extra_length;
    if (!walk->bindings->has_length[index])
        length = MAX(lengths[kan_random_below(G_N_ELEMENTS(lengths))] + extra, walk->nonempty ? 1U : 0U);
    KanList *list = settle_length(walk, sort->loop, length) ? kan_list() : NULL;
    for (size_t position = 1; list != NULL && position <= length; position++) {
        walk->at[index] = position;
        KanValue *entry = draw_value(walk, sort->entries[0]);
        list = entry == NULL ? NULL : kan_list_add(list, entry);
    }
    return list;
}

static KanValue *draw_arrow(EntryWalk *walk, const KanSort *sort) {
    KanCategory *cat = home_of(walk->deck, sort);
    KanObject *source = end_value(walk, sort->source);
    KanObject *range = end_value(walk, sort->range);
    if (source == NULL && sort->source->name == sort->range->name &&
        sort->source->index == sort->range->index)
        source = range = draw_object(walk->deck, cat);
    KanValue *morphism = kan_value(draw_with_free_ends(walk->deck, cat, source, range));
    return morphism != NULL && match(walk, sort, morphism) ? morphism : NULL;
}

static KanValue *draw_position(const EntryWalk *walk, const KanSort *sort) {
    size_t length = kan_list_length(kan_as_list(kan_binding(walk->bindings, sort->list)));
    return length == 0 ? NULL : kan_int(1 + (int64_t)kan_random_below(length));
}

static KanValue *draw_value(EntryWalk *walk, const KanSort *sort) {
    if (home_of(walk->deck, sort) == NULL)
        return NULL;
    switch (sort->kind) {
    case KAN_SORT_OBJECT:
        return kan_value(draw_object(walk->deck, home_of(walk->deck, sort)));
    case KAN_SORT_MORPHISM:
        return draw_arrow(walk, sort);
    case KAN_SORT_LIST:
        return kan_value(draw_list(walk, sort));
    case KAN_SORT_POSITION:
        return draw_position(walk, sort);
    case KAN_SORT_SCALAR:
        return draw_scalar(walk->deck);
    case KAN_SORT_EFFORT:
        return one_in(2) ? kan_infinity() : kan_int((int64_t)kan_random_below(3));
    default:
        return kan_int(some_size(walk->deck));
    }
}

/* An empty list says nothing about its ends, but formulas may name them. */
static bool fill_end(EntryWalk *walk, const KanSort *sort, const KanTerm *end) {
    if (kan_binding(walk->bindings, end->name) != NULL)
        return true;
    if (end->kind == KAN_TERM_ENTRY && !walk->bindings->has_length[end->index[0] - 'i'])
        settle_length(walk, end->index[0], 0);
    if (walk->deck == NULL)
        return end->kind != KAN_TERM_ENTRY || kan_set_binding(walk->bindings, end->name, kan_list());
    KanSort object = {.kind = KAN_SORT_OBJECT, .home = sort->home};
    KanSort *entries[] = {&object};
    KanSort list = {.kind = KAN_SORT_LIST, .count = 1, .entries = entries};
    if (end->kind == KAN_TERM_ENTRY)
        list.loop = end->index[0];
    return kan_set_binding(walk->bindings, end->name, draw_value(walk, list.loop != 0 ? &list : &object));
}

static bool finish(EntryWalk *walk, const KanVariable *variable, KanValue *value) {
    const KanSort *entry = kan_innermost_sort(variable->sort);
    if (entry->kind == KAN_SORT_MORPHISM &&
        !(fill_end(walk, entry, entry->source) && fill_end(walk, entry, entry->range)))
        return false;
    return kan_binding(walk->bindings, variable->name) == value ||
           kan_set_binding(walk->bindings, variable->name, value);
}

bool kan_bind(KanBindings *bindings, const KanVariable *variable, KanValue *value) {
    EntryWalk walk = {.bindings = bindings, .nonempty = variable->nonempty};
    return kan_binding(bindings, variable->name) == NULL && match(&walk, variable->sort, value) &&
           finish(&walk, variable, value);
}

bool kan_draw(KanDeck *deck, KanBindings *bindings, const KanVariable *variable) {
    EntryWalk walk = {.deck = deck, .bindings = bindings, .nonempty = variable->nonempty};
    KanValue *value = kan_binding(bindings, variable->name);
    if (value != NULL)
        return match(&walk, variable->sort, value) && finish(&walk, variable, value);
    value = draw_value(&walk, variable->sort);
    return value != NULL && finish(&walk, variable, value);
}
