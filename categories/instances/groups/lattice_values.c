/* Lattices and classes of subgroups, as scripts see them. A subgroup is made only when it is asked for. */
#include "lattice_values.h"

static void clear_lattice(void *data) {
    kan_release(((LatticeValue *)data)->group);
    lattice_free(((LatticeValue *)data)->lattice);
}

static void traverse_lattice(const void *data, KanVisitor *visitor) {
    kan_visit(visitor, ((const LatticeValue *)data)->group);
}

typedef struct {
    KanValue *lattice; /* retained */
    size_t number;
} ClassValue;

static void clear_class(void *data) {
    kan_release(((ClassValue *)data)->lattice);
}

static void traverse_class(const void *data, KanVisitor *visitor) {
    kan_visit(visitor, ((const ClassValue *)data)->lattice);
}

static const KanNativeClass lattice_native = {"a lattice of subgroups", clear_lattice, traverse_lattice};
static const KanNativeClass class_native = {"a class of subgroups", clear_class, traverse_class};

LatticeValue *lattice_of(KanValue *value) {
    return kan_native_data(value, &lattice_native);
}

/* ---- Lattices ---- */

static KanValue *make_lattice(const KanCall *call) {
    KanValue *group = call->argv[0];
    KanValue *order = group_order(group);
    if (order == NULL)
        return NULL;
    if (kan_less(kan_int(LATTICE_ORDER_LIMIT), order) == KAN_TRUE)
        return kan_error(KAN_ERROR_LIMIT,
                         "the limit on the order of a group for its lattice of subgroups is %d, but got %s",
                         LATTICE_ORDER_LIMIT, kan_describe(order));
    const Chain *chain = group_of(group)->chain;
    g_autoptr(Lattice) lattice = lattice_new(chain);
    KanType *type = kan_new_type(
        kan_family_of(group), filter_of("IsLatticeSubgroupsRep and IsAttributeStoringRep"), (KanValue *)NULL);
    KanValue *value =
        lattice == NULL || type == NULL ? NULL : kan_native(&lattice_native, type, sizeof(LatticeValue));
    if (value != NULL)
        *lattice_of(value) = (LatticeValue){kan_retain(group), chain, g_steal_pointer(&lattice)};
    return value;
}

static KanValue *classes_of_lattice(const KanCall *call) {
    const LatticeValue *of = lattice_of(call->argv[0]);
    KanType *type =
        of == NULL
            ? NULL
            : kan_new_type(kan_collections_family(kan_family_of(of->group)),
                           filter_of("IsConjugacyClassSubgroupsRep and IsFinite and IsAttributeStoringRep"),
                           (KanValue *)NULL);
    KanList *classes = type == NULL ? NULL : kan_list();
    for (size_t number = 0; classes != NULL && number < of->lattice->classes->len; number++) {
        KanValue *value = kan_native(&class_native, type, sizeof(ClassValue));
        *(ClassValue *)kan_native_data(value, &class_native) =
            (ClassValue){kan_retain(call->argv[0]), number};
        classes = kan_list_add(classes, value);
    }
    return kan_make_immutable(classes);
}

static KanValue *classes_of_group(const KanCall *call) {
    return attribute_of(attribute_of(call->argv[0], "LatticeSubgroups"), "ConjugacyClassesSubgroups");
}

/* [ the number of its class, its number in the class ] */
static KanValue *address_of(const Lattice *lattice, uint32_t position) {
    uint32_t number = lattice_conjugate(lattice, position)->class_number;
    return kan_make_immutable(KAN_LIST(
        kan_int(number + 1), kan_int(position - lattice_class(lattice, number)->conjugates.first + 1)));
}

static KanValue *neighbours_of(KanValue *value, Direction direction) {
    const LatticeValue *of = lattice_of(value);
    g_autofree KanValue **addresses =
        of == NULL ? NULL : allocate_zeroed(of->lattice->conjugates->len, sizeof(KanValue *));
    KanList *all = addresses == NULL ? NULL : kan_list();
    for (size_t number = 0; all != NULL && number < of->lattice->classes->len; number++) {
        KanList *neighbours = kan_check_progress() ? kan_list() : NULL;
        for (size_t i = 0; i < lattice_class(of->lattice, number)->neighbours[direction].count; i++) {
            uint32_t position = lattice_neighbour(of->lattice, number, direction, i);
            if (addresses[position] == NULL)
                addresses[position] = address_of(of->lattice, position);
            neighbours = kan_list_add(neighbours, addresses[position]);
        }
        all = kan_list_add(all, neighbours);
    }
    return kan_make_immutable(all);
}

static KanValue *maximal_subgroups(const KanCall *call) {
    return neighbours_of(call->argv[0], MAXIMAL_SUBGROUPS);
}

static KanValue *minimal_supergroups(const KanCall *call) {
    return neighbours_of(call->argv[0], MINIMAL_SUPERGROUPS);
}

static KanValue *lattice_text(const KanCall *call) {
    const LatticeValue *of = lattice_of(call->argv[0]);
    const char *group = of == NULL ? NULL : kan_string_text(kan_view_string(of->group));
    return group == NULL ? NULL
                         : kan_string_printf("<subgroup lattice of %s, %u classes, %u subgroups>", group,
                                             of->lattice->classes->len, of->lattice->conjugates->len);
}

/* ---- Classes ---- */

static const SubgroupClass *class_of(KanValue *value, const LatticeValue **of) {
    const ClassValue *data = kan_native_data(value, &class_native);
    *of = data == NULL ? NULL : lattice_of(data->lattice);
    return *of == NULL ? NULL : lattice_class((*of)->lattice, data->number);
}

static KanValue *element_of(const LatticeValue *of, Element number) {
    g_autofree Point *images = chain_element(of->chain, number);
    return perm_new(images, of->chain->degree);
}

static KanValue *class_size(const KanCall *call) {
    const LatticeValue *of = NULL;
    const SubgroupClass *subgroups = class_of(call->argv[0], &of);
    return subgroups == NULL ? NULL : kan_int(subgroups->conjugates.count);
}

static KanValue *conjugating_element(KanValue *value, KanValue *position) {
    const LatticeValue *of = NULL;
    const SubgroupClass *subgroups = class_of(value, &of);
    size_t k = 0;
    if (subgroups == NULL ||
        !read_number(position, "the number of a subgroup in its class", 1, subgroups->conjugates.count, &k))
        return NULL;
    return element_of(of, lattice_conjugate(of->lattice, subgroups->conjugates.first + k - 1)->conjugator);
}

static KanValue *class_element(KanValue *value, KanValue *position) {
    const LatticeValue *of = NULL;
    const SubgroupClass *subgroups = class_of(value, &of);
    KanValue *by = conjugating_element(value, position);
    if (subgroups == NULL || by == NULL)
        return NULL;
    KanList *generators = kan_list();
    for (size_t i = 0; i < subgroups->representative.generator_count; i++)
        generators =
            kan_list_add(generators, kan_power(element_of(of, subgroups->representative.generators[i]), by));
    return with_attribute(subgroup_new(of->group, generators), "Size",
                          kan_int(subgroups->representative.order));
}

static KanValue *class_entry(const KanCall *call) {
    return class_element(call->argv[0], call->argv[1]);
}

static KanValue *representative(const KanCall *call) {
    return class_element(call->argv[0], kan_int(1));
}

static KanValue *class_members(const KanCall *call) {
    const LatticeValue *of = NULL;
    const SubgroupClass *subgroups = class_of(call->argv[0], &of);
    KanList *members = subgroups == NULL ? NULL : kan_list();
    for (int64_t k = 1; members != NULL && k <= subgroups->conjugates.count; k++)
        members = kan_list_add(members, class_element(call->argv[0], kan_int(k)));
    return kan_make_immutable(members);
}

static KanValue *class_text(const KanCall *call) {
    const char *subgroup = kan_string_text(kan_view_string(attribute_of(call->argv[0], "Representative")));
    return subgroup == NULL ? NULL : kan_string_printf("%s^G", subgroup);
}

#define LATTICE "IsLatticeSubgroupsRep"
#define CLASS "IsConjugacyClassSubgroupsRep"

/* As GAP orders domains: by their sorted members. */
static KanValue *class_precedes(const KanCall *call) {
    return kan_from_truth(
        kan_less(attribute_of(call->argv[0], "AsSSortedList"), attribute_of(call->argv[1], "AsSSortedList")));
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "<", CLASS ", " CLASS, class_precedes, .info = "for classes of subgroups"},
    {KAN_NAME_METHOD, "LatticeSubgroups", "IsPermGroup", make_lattice, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "ConjugacyClassesSubgroups", LATTICE, classes_of_lattice, .info = "for a lattice"},
    {KAN_NAME_METHOD, "ConjugacyClassesSubgroups", "IsGroup", classes_of_group, .info = "for a group"},
    {KAN_NAME_METHOD, "MaximalSubgroupsLattice", LATTICE, maximal_subgroups, .info = "for a lattice"},
    {KAN_NAME_METHOD, "MinimalSupergroupsLattice", LATTICE, minimal_supergroups, .info = "for a lattice"},
    {KAN_NAME_METHOD, "String", LATTICE, lattice_text, .info = "for a lattice"},
    {KAN_NAME_METHOD, "Size", CLASS, class_size, .info = "for a class of subgroups"},
    {KAN_NAME_METHOD, "Representative", CLASS, representative, .info = "for a class of subgroups"},
    {KAN_NAME_METHOD, "[]", CLASS ", IsPosInt", class_entry, .info = "for a class of subgroups"},
    {KAN_NAME_METHOD, "AsList", CLASS, class_members, .info = "for a class of subgroups"},
    {KAN_NAME_METHOD, "Enumerator", CLASS, class_members, .info = "for a class of subgroups"},
    {KAN_NAME_METHOD, "String", CLASS, class_text, .info = "for a class of subgroups"},
};

static const KanBuiltin functions[] = {
    {"ClassElementLattice", .binary = class_element},
    {"ConjugatingElement", .binary = conjugating_element},
};

bool set_up_lattices(void) {
    return define_category(LATTICE, "IsObject") && define_category(CLASS, "IsDomain") &&
           define_attribute("LatticeSubgroups", "IsGroup") &&
           define_attribute("ConjugacyClassesSubgroups", "IsObject") &&
           define_attribute("MaximalSubgroupsLattice", LATTICE) &&
           define_attribute("MinimalSupergroupsLattice", LATTICE) && INSTALL_METHODS(methods) &&
           DEFINE_FUNCTIONS(functions);
}
