/* From the minimal supergroups of the representatives, all other inclusions follow by conjugation. */
#include "inclusions.h"

static bool normalises(const Cosets *cosets, Element by) {
    for (size_t i = 0; i < cosets->subgroup.generator_count; i++)
        if (!bag_has(&cosets->elements, table_conjugate(cosets->table, cosets->subgroup.generators[i], by)))
            return false;
    return true;
}

/* If H is maximal in K^t, then H^s is maximal in K wherever t * s normalises K. `below` has H's class and t.
 */
static bool add_maximal_subgroups(Lattice *lattice, const Cosets *cosets, size_t number, Conjugate below) {
    bool normal = lattice_class(lattice, number)->conjugates.count == 1;
    Span conjugates = lattice_class(lattice, below.class_number)->conjugates;
    for (uint32_t position = conjugates.first; position < conjugates.first + conjugates.count; position++) {
        Element by =
            table_product(cosets->table, below.conjugator, lattice_conjugate(lattice, position)->conjugator);
        if ((normal || normalises(cosets, by)) &&
            !lattice_add_neighbour(lattice, number, MAXIMAL_SUBGROUPS, position))
            return false;
    }
    return true;
}

/* The inclusions sorted by the class of the larger group. Those of class n end at ends[n]. */
static Conjugate *inclusions_from_above(const Lattice *lattice, uint32_t *ends) {
    const GArray *supergroups = lattice->neighbours[MINIMAL_SUPERGROUPS];
    Conjugate *inclusions = allocate_zeroed(supergroups->len, sizeof(Conjugate));
    if (inclusions == NULL)
        return NULL;
    for (size_t i = 0; i < supergroups->len; i++)
        ends[lattice_conjugate(lattice, g_array_index(supergroups, uint32_t, i))->class_number + 1]++;
    for (size_t number = 0; number < lattice->classes->len; number++)
        ends[number + 1] += ends[number];
    for (uint32_t number = 0; number < lattice->classes->len; number++) {
        for (size_t i = 0; i < lattice_class(lattice, number)->neighbours[MINIMAL_SUPERGROUPS].count; i++) {
            const Conjugate *above =
                lattice_conjugate(lattice, lattice_neighbour(lattice, number, MINIMAL_SUPERGROUPS, i));
            inclusions[ends[above->class_number]++] = (Conjugate){number, above->conjugator};
        }
    }
    return inclusions;
}

bool lattice_find_maximal_subgroups(Lattice *lattice, Cosets *cosets) {
    g_autofree uint32_t *ends = g_new0(uint32_t, lattice->classes->len + 1);
    g_autofree Conjugate *inclusions = inclusions_from_above(lattice, ends);
    bool good = inclusions != NULL;
    for (size_t number = 0, i = 0; good && number < lattice->classes->len; number++) {
        if (lattice_class(lattice, number)->conjugates.count > 1)
            cosets_list_subgroup(cosets, &lattice_class(lattice, number)->representative);
        for (good = lattice_may_go_on(number); good && i < ends[number]; i++)
            good = add_maximal_subgroups(lattice, cosets, number, inclusions[i]);
    }
    return good;
}

/* For each element, which conjugate it makes of the representative of a class. */
static void number_conjugates(const Lattice *lattice, Cosets *cosets, size_t number, uint32_t *position_of) {
    Span conjugates = lattice_class(lattice, number)->conjugates;
    cosets_list_subgroup(cosets, &lattice_class(lattice, number)->representative);
    for (size_t x = 0; x < cosets->table->order; x++)
        if (normalises(cosets, (Element)x))
            for (uint32_t position = conjugates.first; position < conjugates.first + conjugates.count;
                 position++)
                position_of[table_product(cosets->table, (Element)x,
                                          lattice_conjugate(lattice, position)->conjugator)] = position;
}

bool lattice_each_inclusion(const Lattice *lattice, const Chain *chain, InclusionVisitor visit, void *data) {
    g_autoptr(ElementTable) table = table_new(chain);
    g_autofree uint32_t *ends = g_new0(uint32_t, lattice->classes->len + 1);
    g_autofree Conjugate *inclusions = table == NULL ? NULL : inclusions_from_above(lattice, ends);
    if (inclusions == NULL)
        return false;
    g_autoptr(Cosets) cosets = cosets_new(table);
    g_autofree uint32_t *position_of = g_new(uint32_t, table->order);
    for (size_t number = 0, i = 0; number < lattice->classes->len; number++) {
        if (!lattice_may_go_on(number))
            return false;
        number_conjugates(lattice, cosets, number, position_of);
        for (; i < ends[number]; i++) {
            Span below = lattice_class(lattice, inclusions[i].class_number)->conjugates;
            for (uint32_t position = below.first; position < below.first + below.count; position++) {
                Element by = lattice_conjugate(lattice, position)->conjugator;
                visit(position, position_of[table_product(table, inclusions[i].conjugator, by)], data);
            }
        }
    }
    return true;
}
