#include "cosets.h"

#include <string.h>

#define NO_COSET UINT16_MAX

static Bag bag_new(size_t room) {
    return (Bag){g_new0(uint32_t, room), 1, g_new(Element, room), 0};
}

static void bag_empty(Bag *bag, size_t room) {
    bag->count = 0;
    if (++bag->now == 0) {
        memset(bag->stamps, 0, room * sizeof *bag->stamps);
        bag->now = 1;
    }
}

static inline void bag_add(Bag *bag, Element x) {
    if (!bag_has(bag, x)) {
        bag->stamps[x] = bag->now;
        bag->members[bag->count++] = x;
    }
}

Cosets *cosets_new(const ElementTable *table) {
    size_t order = table->order;
    Cosets *cosets = g_new(Cosets, 1);
    *cosets = (Cosets){.table = table,
                       .elements = bag_new(order),
                       .coset_of = g_new(Element, order),
                       .leaders = g_new(Element, order),
                       .inside = bag_new(order),
                       .trial = bag_new(order),
                       .generating = bag_new(order),
                       .settled = bag_new(order)};
    return cosets;
}

void cosets_free(Cosets *cosets) {
    const Bag *bags[] = {&cosets->elements, &cosets->inside, &cosets->trial, &cosets->generating,
                         &cosets->settled};
    for (size_t i = 0; i < G_N_ELEMENTS(bags); i++) {
        g_free(bags[i]->stamps);
        g_free(bags[i]->members);
    }
    g_free(cosets->coset_of);
    g_free(cosets->leaders);
    g_free(cosets);
}

void cosets_list_subgroup(Cosets *cosets, const Subgroup *subgroup) {
    Bag *elements = &cosets->elements;
    cosets->subgroup = *subgroup;
    bag_empty(elements, cosets->table->order);
    bag_add(elements, 0);
    for (size_t i = 0; elements->count < subgroup->order; i++)
        for (size_t j = 0; j < subgroup->generator_count; j++)
            bag_add(elements, table_product(cosets->table, elements->members[i], subgroup->generators[j]));
}

void cosets_start(Cosets *cosets, const Subgroup *subgroup) {
    const ElementTable *table = cosets->table;
    cosets_list_subgroup(cosets, subgroup);
    memset(cosets->coset_of, 0xFF, table->order * sizeof(Element));
    cosets->count = 0;
    for (size_t x = 0; x < table->order; x++) {
        if (cosets->coset_of[x] != NO_COSET)
            continue;
        for (size_t i = 0; i < subgroup->order; i++)
            cosets->coset_of[table_product(table, cosets->elements.members[i], (Element)x)] =
                (Element)cosets->count;
        cosets->leaders[cosets->count++] = (Element)x;
    }
    bag_empty(&cosets->settled, table->order);
    cosets->next = 1;
}

/* Puts the cosets of the group that H and one coset generate into `trial`. Gives up, and returns false, on
 * meeting a coset in `stop`. */
static bool generate(Cosets *cosets, Element coset, const Bag *stop) {
    Bag *trial = &cosets->trial;
    const Subgroup *subgroup = &cosets->subgroup;
    bag_empty(trial, cosets->table->order);
    bag_add(trial, 0);
    bag_add(trial, coset);
    for (size_t i = 1; i < trial->count; i++) {
        for (size_t j = 0; j <= subgroup->generator_count; j++) {
            Element factor = j == 0 ? cosets->leaders[coset] : subgroup->generators[j - 1];
            Element reached =
                cosets->coset_of[table_product(cosets->table, cosets->leaders[trial->members[i]], factor)];
            if (bag_has(stop, reached))
                return false;
            bag_add(trial, reached);
        }
    }
    return true;
}

/* The group in `trial`, which H and the coset generate, becomes the supergroup. */
static void adopt_trial(Cosets *cosets, Element coset) {
    Bag before = cosets->inside;
    cosets->inside = cosets->trial;
    cosets->trial = before;
    bag_empty(&cosets->generating, cosets->table->order);
    bag_add(&cosets->generating, coset);
    cosets->supergroup = cosets->subgroup;
    cosets->supergroup.order *= (uint32_t)cosets->inside.count;
    cosets->supergroup.generators[cosets->supergroup.generator_count++] = cosets->leaders[coset];
}

/* The supergroup is minimal once each of its cosets but H is known to generate it. One that never meets such
 * a coset generates a smaller group, which takes its place. */
static void shrink_to_minimal(Cosets *cosets) {
    for (size_t i = 1; i < cosets->inside.count; i++) {
        Element coset = cosets->inside.members[i];
        if (bag_has(&cosets->generating, coset) || !generate(cosets, coset, &cosets->generating)) {
            bag_add(&cosets->generating, coset);
        } else {
            adopt_trial(cosets, coset);
            i = 0;
        }
    }
}

bool cosets_next_supergroup(Cosets *cosets) {
    for (; cosets->next < cosets->count; cosets->next++) {
        Element coset = (Element)cosets->next;
        if (bag_has(&cosets->settled, coset))
            continue;
        bool is_new = generate(cosets, coset, &cosets->settled);
        bag_add(&cosets->settled, coset);
        if (is_new) {
            adopt_trial(cosets, coset);
            shrink_to_minimal(cosets);
            for (size_t i = 1; i < cosets->inside.count; i++)
                bag_add(&cosets->settled, cosets->inside.members[i]);
            return true;
        }
    }
    return false;
}
