/* A giant has no chain. The search takes it as marks that fix the other points, and parity is seen to after.
 */
#include "questions.h"

#include "orbitals.h"
#include "search.h"

typedef struct {
    Space space;
    const Giant *giant;
    bool marks_suffice; /* for the subgroup, since it is a giant */
} GroupQuestion;

/* A structure that owns its parts. */
typedef struct {
    uint64_t *marks;
    GPtrArray *elements;
    Structure structure;
} Operand;

static void side_clear(Operand *side) {
    g_free(side->marks);
    g_clear_pointer(&side->elements, g_ptr_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Operand, side_clear)

static bool add_group(GroupQuestion *question, KanValue *value) {
    const Group *group = group_examined(value);
    if (group == NULL)
        return false;
    question->space.degree = MAX(question->space.degree, group->degree);
    if (group->giant != NULL)
        question->giant = group->giant;
    else
        question->space.groups[question->space.count++] = group->chain;
    return true;
}

static bool make_room(GroupQuestion *question, const Subject *subject) {
    size_t *degree = &question->space.degree;
    KAN_FOREACH (KanList, set, subject->sets) {
        for (size_t i = 1; i <= kan_list_length(set); i++) {
            Point x = 0;
            if (!read_point(kan_list_get(set, i), &x))
                return false;
            *degree = MAX(*degree, x + 1);
        }
    }
    KAN_FOREACH (KanValue, element, subject->elements) {
        if (perm_of(element) == NULL)
            return false;
        *degree = MAX(*degree, perm_of(element)->degree);
    }
    if (subject->subgroup == NULL)
        return true;
    const Group *subgroup = group_examined(subject->subgroup);
    if (subgroup == NULL)
        return false;
    *degree = MAX(*degree, subgroup->degree);
    question->marks_suffice = question->marks_suffice || subgroup->giant != NULL;
    return subgroup->giant != NULL ||
           kan_check_limit("the points that a subgroup moves whose conjugates are searched",
                           kan_list_length(kan_as_list(moved_points(subject->subgroup))),
                           ORBITAL_POINTS_LIMIT);
}

/* Two points, of either side, get one mark exactly if they lie in the same sets. `names` holds the marks that
 * were given, by the mark that a point had before and the number of the set. */
static void mark_set(uint64_t *marks, KanList *set, uint64_t number, GHashTable *names) {
    KAN_FOREACH (KanValue, point, set) {
        Point x = 0;
        read_point(point, &x);
        if (marks[x] >> 32 == number) /* it is listed twice */
            continue;
        uint64_t key = number << 32 | (uint32_t)marks[x];
        if (!g_hash_table_contains(names, &key))
            g_hash_table_insert(names, g_memdup2(&key, sizeof key),
                                GUINT_TO_POINTER(DEGREE_LIMIT + 1 + g_hash_table_size(names)));
        marks[x] = number << 32 | GPOINTER_TO_UINT(g_hash_table_lookup(names, &key));
    }
}

static bool fill_side(Operand *side, const GroupQuestion *question, const Subject *subject,
                      GHashTable *names) {
    size_t degree = question->space.degree;
    if ((side->marks = allocate_zeroed(degree, sizeof(uint64_t))) == NULL)
        return false;
    for (size_t x = 0; question->giant != NULL && x < degree; x++)
        side->marks[x] = x < question->giant->degree && question->giant->moves[x] ? 0 : x + 1;
    uint64_t number = 0;
    KAN_FOREACH (KanList, set, subject->sets)
        mark_set(side->marks, set, ++number, names);
    if (subject->subgroup != NULL)
        mark_set(side->marks, kan_as_list(moved_points(subject->subgroup)), ++number, names);
    if (subject->elements != NULL &&
        (side->elements = group_spread(&(Group){.generators = subject->elements}, degree)) == NULL)
        return false;
    bool by_chain = subject->subgroup != NULL && !question->marks_suffice;
    side->structure =
        (Structure){side->marks, side->elements, by_chain ? group_of(subject->subgroup)->chain : NULL};
    return true;
}

static GHashTable *new_names(void) {
    return g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
}

static bool wants_even(const GroupQuestion *question) {
    return question->giant != NULL && question->giant->alternating;
}

/* The identity if there is none. */
static KanValue *odd_one(const GPtrArray *elements, size_t degree) {
    for (guint i = 0; i < elements->len; i++)
        if (!points_are_even(elements->pdata[i], degree))
            return perm_new(elements->pdata[i], degree);
    return perm_identity();
}

/* Schreier's generators for the transversal of the identity and an odd element. */
static KanList *add_even_parts(KanList *generators, KanValue *element, KanValue *odd) {
    const Perm *perm = perm_of(element);
    if (perm == NULL)
        return NULL;
    bool even = points_are_even(perm->images, perm->degree);
    KanValue *left = kan_product(odd, element);
    KanValue *parts[] = {even ? element : kan_quotient(element, odd), even ? kan_quotient(left, odd) : left};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        if (kan_equal(parts[i], perm_identity()) != KAN_TRUE && kan_in(parts[i], generators) != KAN_TRUE)
            generators = kan_list_add(generators, parts[i]);
    return generators;
}

static KanValue *stabilizer_in(GroupQuestion *question, const Subject *subject) {
    g_autoptr(GHashTable) names = new_names();
    g_auto(Operand) side = {0};
    if (!make_room(question, subject) || !fill_side(&side, question, subject, names))
        return NULL;
    size_t degree = question->space.degree;
    mpz_t order;
    mpz_init(order);
    g_autoptr(GPtrArray) found = search_stabilizer(&question->space, &side.structure, order);
    KanValue *size = kan_int_from_mpz(order);
    mpz_clear(order);
    if (found == NULL)
        return NULL;
    KanValue *odd = wants_even(question) ? odd_one(found, degree) : perm_identity();
    bool halved = kan_equal(odd, perm_identity()) == KAN_FALSE;
    KanList *generators = kan_list();
    for (guint i = 0; i < found->len; i++) {
        KanValue *element = perm_new(found->pdata[i], degree);
        generators = halved ? add_even_parts(generators, element, odd) : kan_list_add(generators, element);
    }
    return with_attribute(group_new(generators, ANY_GROUP), "Size",
                          kan_quotient(size, kan_int(halved ? 2 : 1)));
}

KanValue *group_stabilizer(KanValue *group, const Subject *subject) {
    GroupQuestion question = {0};
    return add_group(&question, group)
               ? with_attribute(stabilizer_in(&question, subject), "ParentAttr", group)
               : NULL;
}

static KanTruth have_one_shape(const Subject *a, const Subject *b) {
    if (kan_list_length(a->sets) != kan_list_length(b->sets) ||
        kan_list_length(a->elements) != kan_list_length(b->elements))
        return KAN_FALSE;
    return a->subgroup == NULL ? KAN_TRUE : kan_equal(group_order(a->subgroup), group_order(b->subgroup));
}

KanValue *group_transporter(KanValue *group, const Subject *from, const Subject *to) {
    GroupQuestion question = {0};
    if (!add_group(&question, group) || !make_room(&question, from) || !make_room(&question, to))
        return NULL;
    KanTruth found = have_one_shape(from, to);
    if (found != KAN_TRUE)
        return found == KAN_FALSE ? kan_fail() : NULL;
    g_autoptr(GHashTable) names = new_names();
    g_auto(Operand) source = {0};
    g_auto(Operand) target = {0};
    if (!fill_side(&source, &question, from, names) || !fill_side(&target, &question, to, names))
        return NULL;
    mpz_t order;
    mpz_init(order);
    g_autoptr(GPtrArray) keeping = search_stabilizer(&question.space, &target.structure, order);
    mpz_clear(order);
    g_autofree Point *images = NULL;
    found = keeping == NULL
                ? KAN_FAILED
                : search_element(&question.space, &source.structure, &target.structure, keeping, &images);
    if (found != KAN_TRUE)
        return found == KAN_FALSE ? kan_fail() : NULL;
    size_t degree = question.space.degree;
    if (!wants_even(&question) || points_are_even(images, degree))
        return perm_new(images, degree);
    KanValue *odd = odd_one(keeping, degree);
    return kan_equal(odd, perm_identity()) == KAN_TRUE ? kan_fail()
                                                       : kan_product(perm_new(images, degree), odd);
}

static KanValue *intersection_of_giants(const Giant *a, const Giant *b) {
    KanList *points = kan_list();
    for (size_t x = 0; x < MIN(a->degree, b->degree); x++)
        if (a->moves[x] && b->moves[x])
            points = kan_list_add(points, kan_int((int64_t)x + 1));
    return natural_group(kan_value(points),
                         a->alternating || b->alternating ? ALTERNATING_GROUP : SYMMETRIC_GROUP);
}

KanValue *group_intersection(KanValue *a, KanValue *b) {
    KanTruth a_smaller = kan_less(group_order(a), group_order(b));
    KanValue *small = a_smaller == KAN_TRUE ? a : b;
    KanValue *large = a_smaller == KAN_TRUE ? b : a;
    KanTruth included = a_smaller == KAN_FAILED ? KAN_FAILED : group_includes(large, small);
    if (included != KAN_FALSE)
        return included == KAN_TRUE ? small : NULL;
    if (group_of(a)->giant != NULL && group_of(b)->giant != NULL)
        return intersection_of_giants(group_of(a)->giant, group_of(b)->giant);
    GroupQuestion question = {0};
    return add_group(&question, small) && add_group(&question, large)
               ? stabilizer_in(&question, &(Subject){0})
               : NULL;
}
