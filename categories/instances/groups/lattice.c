#include "lattice.h"

#include "inclusions.h"

#include <string.h>

#define NOT_FOUND UINT32_MAX

/* A subgroup's hash is the sum of its elements' hashes. It only narrows the search: generators decide. */
typedef struct {
    Lattice *lattice;
    const ElementTable *table;
    Cosets *cosets;
    uint32_t *coset_hashes;
    GHashTable *last_with_hash; /* to 1 + a position among the conjugates */
    GArray *earlier_with_hash;  /* the same for each conjugate, or 0 */
} Builder;

static inline uint32_t hash_of(Element x) {
    uint64_t mixed = (x + UINT64_C(1)) * UINT64_C(0x9E3779B97F4A7C15);
    return (uint32_t)(((mixed ^ mixed >> 29) * UINT64_C(0xBF58476D1CE4E5B9)) >> 32);
}

/* Whether the subgroup's conjugate by `by` lies in the supergroup that was found last. */
static bool lands_in_supergroup(const Builder *builder, const Subgroup *subgroup, Element by) {
    const Cosets *cosets = builder->cosets;
    for (size_t i = 0; i < subgroup->generator_count; i++)
        if (!bag_has(&cosets->inside,
                     cosets->coset_of[table_conjugate(builder->table, subgroup->generators[i], by)]))
            return false;
    return true;
}

/* The position of the supergroup's conjugate by `by`, which has this hash. */
static uint32_t find(const Builder *builder, uint32_t hash, Element by) {
    uint32_t link = GPOINTER_TO_UINT(g_hash_table_lookup(builder->last_with_hash, GUINT_TO_POINTER(hash)));
    for (; link != 0; link = g_array_index(builder->earlier_with_hash, uint32_t, link - 1)) {
        const Conjugate *known = lattice_conjugate(builder->lattice, link - 1);
        const Subgroup *representative =
            &lattice_class(builder->lattice, known->class_number)->representative;
        Element there = table_product(builder->table, known->conjugator, builder->table->inverses[by]);
        if (representative->order == builder->cosets->supergroup.order &&
            lands_in_supergroup(builder, representative, there))
            return link - 1;
    }
    return NOT_FOUND;
}

/* Adds to the last class. */
static bool add_conjugate(Builder *builder, uint32_t hash, Element by) {
    Lattice *lattice = builder->lattice;
    if (lattice->conjugates->len == LATTICE_SUBGROUPS_LIMIT) {
        kan_set_error(KAN_ERROR_LIMIT,
                      "the limit on the number of subgroups in a lattice is %d, and this group has more",
                      LATTICE_SUBGROUPS_LIMIT);
        return false;
    }
    Conjugate conjugate = {lattice->classes->len - 1, by};
    uint32_t earlier = GPOINTER_TO_UINT(g_hash_table_lookup(builder->last_with_hash, GUINT_TO_POINTER(hash)));
    g_array_append_val(lattice->conjugates, conjugate);
    g_array_append_val(builder->earlier_with_hash, earlier);
    g_hash_table_insert(builder->last_with_hash, GUINT_TO_POINTER(hash),
                        GUINT_TO_POINTER(lattice->conjugates->len));
    lattice_class(lattice, conjugate.class_number)->conjugates.count++;
    return true;
}

static bool add_class(Builder *builder, const Subgroup *representative, uint32_t hash) {
    SubgroupClass added = {.representative = *representative,
                           .conjugates.first = builder->lattice->conjugates->len};
    g_array_append_val(builder->lattice->classes, added);
    return add_conjugate(builder, hash, 0);
}

static uint32_t hash_of_conjugate(const Builder *builder, Element by) {
    const Cosets *cosets = builder->cosets;
    const ElementTable *table = builder->table;
    uint32_t hash = 0;
    for (size_t i = 0; i < cosets->inside.count; i++) {
        Element right = table_product(table, cosets->leaders[cosets->inside.members[i]], by);
        for (size_t j = 0; j < cosets->elements.count; j++)
            hash += hash_of(table_product(
                table, table_product(table, table->inverses[by], cosets->elements.members[j]), right));
    }
    return hash;
}

/* Adds the class of the supergroup, as its orbit under conjugation. */
static bool add_supergroup(Builder *builder, uint32_t hash) {
    const Lattice *lattice = builder->lattice;
    const Subgroup *supergroup = &builder->cosets->supergroup;
    size_t position = lattice->conjugates->len;
    bool good = add_class(builder, supergroup, hash);
    for (; good && position < lattice->conjugates->len; position++) {
        for (size_t i = 0; good && i < builder->table->generator_count; i++) {
            Element by = table_product(builder->table, lattice_conjugate(lattice, position)->conjugator,
                                       builder->table->generators[i]);
            if (lands_in_supergroup(builder, supergroup, by))
                continue;
            hash = hash_of_conjugate(builder, by);
            good = find(builder, hash, by) != NOT_FOUND || add_conjugate(builder, hash, by);
        }
    }
    return good;
}

bool lattice_add_neighbour(Lattice *lattice, size_t number, Direction direction, uint32_t position) {
    GArray *neighbours = lattice->neighbours[direction];
    if (!kan_check_limit("the number of inclusions in a lattice", neighbours->len + 1,
                         LATTICE_INCLUSIONS_LIMIT))
        return false;
    Span *span = &lattice_class(lattice, number)->neighbours[direction];
    if (span->count++ == 0)
        span->first = neighbours->len;
    g_array_append_val(neighbours, position);
    return true;
}

static bool find_supergroups(Builder *builder, size_t number) {
    Cosets *cosets = builder->cosets;
    cosets_start(cosets, &lattice_class(builder->lattice, number)->representative);
    memset(builder->coset_hashes, 0, cosets->count * sizeof *builder->coset_hashes);
    for (size_t x = 0; x < builder->table->order; x++)
        builder->coset_hashes[cosets->coset_of[x]] += hash_of((Element)x);
    while (cosets_next_supergroup(cosets)) {
        uint32_t hash = 0;
        for (size_t i = 0; i < cosets->inside.count; i++)
            hash += builder->coset_hashes[cosets->inside.members[i]];
        uint32_t position = find(builder, hash, 0);
        if (position == NOT_FOUND) {
            position = builder->lattice->conjugates->len;
            if (!add_supergroup(builder, hash))
                return false;
        }
        if (!lattice_add_neighbour(builder->lattice, number, MINIMAL_SUPERGROUPS, position))
            return false;
    }
    return true;
}

/* The arrays of GLib abort when memory runs out, so a large lattice asks now and then. */
bool lattice_may_go_on(size_t step) {
    enum { EVERY = 256, RESERVE = 256 << 20 };
    return kan_check_progress() && (step % EVERY != EVERY - 1 || kan_check_memory(RESERVE));
}

static bool find_classes(Lattice *lattice, Cosets *cosets) {
    g_autofree uint32_t *coset_hashes = g_new(uint32_t, cosets->table->order);
    g_autoptr(GHashTable) last_with_hash = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) earlier_with_hash = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    Builder builder = {lattice, cosets->table, cosets, coset_hashes, last_with_hash, earlier_with_hash};
    bool good = add_class(&builder, &(Subgroup){.order = 1}, hash_of(0));
    for (size_t number = 0; good && number < lattice->classes->len; number++)
        good = lattice_may_go_on(number) && find_supergroups(&builder, number);
    return good;
}

static int by_order(const void *a, const void *b) {
    return (int)((const SubgroupClass *)a)->representative.order -
           (int)((const SubgroupClass *)b)->representative.order;
}

static void sort_classes(Lattice *lattice) {
    g_array_sort(lattice->classes, by_order);
    for (uint32_t number = 0; number < lattice->classes->len; number++) {
        Span conjugates = lattice_class(lattice, number)->conjugates;
        for (size_t i = 0; i < conjugates.count; i++)
            lattice_conjugate(lattice, conjugates.first + i)->class_number = number;
    }
}

Lattice *lattice_new(const Chain *chain) {
    g_autoptr(ElementTable) table = table_new(chain);
    if (table == NULL)
        return NULL;
    g_autoptr(Cosets) cosets = cosets_new(table);
    g_autoptr(Lattice) lattice = g_new(Lattice, 1);
    *lattice =
        (Lattice){g_array_new(FALSE, FALSE, sizeof(SubgroupClass)),
                  g_array_new(FALSE, FALSE, sizeof(Conjugate)),
                  {g_array_new(FALSE, FALSE, sizeof(uint32_t)), g_array_new(FALSE, FALSE, sizeof(uint32_t))}};
    if (!find_classes(lattice, cosets))
        return NULL;
    sort_classes(lattice);
    kan_note_allocation(lattice->classes->len * sizeof(SubgroupClass) +
                        lattice->conjugates->len * sizeof(Conjugate));
    return lattice_find_maximal_subgroups(lattice, cosets) ? g_steal_pointer(&lattice) : NULL;
}

void lattice_free(Lattice *lattice) {
    if (lattice == NULL)
        return;
    g_array_unref(lattice->classes);
    g_array_unref(lattice->conjugates);
    g_array_unref(lattice->neighbours[MINIMAL_SUPERGROUPS]);
    g_array_unref(lattice->neighbours[MAXIMAL_SUBGROUPS]);
    g_free(lattice);
}
