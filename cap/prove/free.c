/* The primitives of the free abelian category. The graph of a morphism need only be right on the top of its
 * source: there it relates each element to some in the top of the range, and the bottom only to the bottom.
 */
#include "cap/prove/world.h"

#include "core/memory/errors.h"
#include "core/memory/heap.h"

#include <kan/kan.h>

#define MOST_EQUATIONS 3000

static const KanSystem *top(KanObject *object) {
    return kan_system_of(kan_list_get(kan_as_list(kan_datum(object)), 1));
}

static const KanSystem *bottom(KanObject *object) {
    return kan_system_of(kan_list_get(kan_as_list(kan_datum(object)), 2));
}

static const KanSystem *graph(KanMorphism *f) {
    return kan_system_of(kan_datum(f));
}

static KanSystem *new_system(KanCategory *cat) {
    return kan_system_new(kan_world_of(cat)->diagram);
}

static GPtrArray *bound_in(KanSystem *system, KanObject *object) {
    return kan_add_variables(system, top(object), false);
}

static GPtrArray *free_in(KanSystem *system, KanObject *object) {
    return kan_add_variables(system, top(object), true);
}

static KanValue *finished(KanSystem *system) {
    bool fits =
        kan_check_limit("the number of equations that define a cell", system->equations->len, MOST_EQUATIONS);
    return fits && kan_simplify_system(system) && kan_world_may_go_on() ? system->value : NULL;
}

static KanObject *new_object(KanCategory *cat, KanValue *upper, KanValue *lower) {
    return upper != NULL && lower != NULL ? kan_object(cat, KAN_LIST(upper, lower)) : NULL;
}

/* A morphism whose graph is being written, in the variables x and y. */
typedef struct {
    KanObject *source, *range;
    KanSystem *system;
    const GPtrArray *x, *y;
} DraftMorphism;

static DraftMorphism begin(KanObject *source, KanObject *range) {
    KanSystem *system = new_system(kan_category_of(source));
    const GPtrArray *x = free_in(system, source);
    return (DraftMorphism){source, range, system, x, free_in(system, range)};
}

static KanMorphism *end(DraftMorphism g) {
    return kan_morphism(kan_category_of(g.source), g.source, finished(g.system), g.range);
}

/* New variables for a value of f at x. */
static GPtrArray *value_at(KanSystem *system, KanMorphism *f, const GPtrArray *x) {
    GPtrArray *y = bound_in(system, kan_range(f));
    kan_require_solution(system, graph(f), x, y);
    return y;
}

/* Says that x lies in the source of f, and that f takes it to the class of y; a NULL y is zero. */
static void require_preimage(KanSystem *system, KanMorphism *f, const GPtrArray *x, const GPtrArray *y) {
    kan_require_solution(system, top(kan_source(f)), x, NULL);
    kan_require_solution(system, bottom(kan_range(f)), kan_tuple_sum(y, -1, value_at(system, f, x)), NULL);
}

static KanSystem *kernel_of(KanMorphism *f) {
    KanSystem *system = new_system(kan_category_of(f));
    require_preimage(system, f, free_in(system, kan_source(f)), NULL);
    return kan_simplify_system(system);
}

static KanSystem *values_of(KanMorphism *f) {
    KanSystem *system = new_system(kan_category_of(f));
    const GPtrArray *y = free_in(system, kan_range(f)), *x = bound_in(system, kan_source(f));
    kan_require_solution(system, top(kan_source(f)), x, NULL);
    kan_require_solution(system, graph(f), x, y);
    return kan_simplify_system(system);
}

/* Its values, and the bottom of its range. */
static KanSystem *image_of(KanMorphism *f) {
    KanSystem *system = new_system(kan_category_of(f));
    const GPtrArray *y = free_in(system, kan_range(f));
    require_preimage(system, f, bound_in(system, kan_source(f)), y);
    return kan_simplify_system(system);
}

/* ---- Composition and sums ---- */

/* Between objects in the same variables. */
static KanMorphism *diagonal(KanObject *source, KanObject *range) {
    if (source == NULL || range == NULL)
        return NULL;
    DraftMorphism g = begin(source, range);
    kan_require_zero(g.system, kan_tuple_sum(g.y, -1, g.x));
    return end(g);
}

static KanMorphism *identity(G_GNUC_UNUSED KanCategory *cat, KanObject *object) {
    return diagonal(object, object);
}

static KanMorphism *compose(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f, KanMorphism *h) {
    DraftMorphism g = begin(kan_source(f), kan_range(h));
    kan_require_solution(g.system, graph(h), value_at(g.system, f, g.x), g.y);
    return end(g);
}

static KanMorphism *zero_morphism(G_GNUC_UNUSED KanCategory *cat, KanObject *source, KanObject *range) {
    DraftMorphism g = begin(source, range);
    kan_require_zero(g.system, g.y);
    return end(g);
}

static KanMorphism *add(G_GNUC_UNUSED KanCategory *cat, KanMorphism *f, KanMorphism *h) {
    DraftMorphism g = begin(kan_source(f), kan_range(f));
    kan_require_solution(g.system, graph(h), g.x, kan_tuple_sum(g.y, -1, value_at(g.system, f, g.x)));
    return end(g);
}

static KanMorphism *multiply(G_GNUC_UNUSED KanCategory *cat, KanValue *scalar, KanMorphism *f) {
    int64_t factor = 0;
    if (!kan_to_int64(scalar, &factor) || factor == INT64_MIN)
        return kan_error(KAN_ERROR_ARGUMENT, "a scalar must be an integer of 64 bits here");
    DraftMorphism g = begin(kan_source(f), kan_range(f));
    kan_require_zero(g.system, kan_tuple_sum(g.y, -factor, value_at(g.system, f, g.x)));
    return end(g);
}

static KanMorphism *negate(KanCategory *cat, KanMorphism *f) {
    return multiply(cat, kan_int(-1), f);
}

static KanValue *side_by_side(KanCategory *cat, KanList *objects, const KanSystem *(*part)(KanObject *)) {
    KanSystem *system = new_system(cat);
    g_autoptr(GPtrArray) tuples = g_ptr_array_new();
    KAN_FOREACH (KanObject, object, objects)
        g_ptr_array_add(tuples, free_in(system, object));
    for (size_t i = 0; i < tuples->len; i++)
        kan_require_solution(system, part(kan_as_object(kan_list_get(objects, i + 1))), tuples->pdata[i],
                             NULL);
    return finished(system);
}

static KanObject *direct_sum(KanCategory *cat, KanList *objects) {
    return new_object(cat, side_by_side(cat, objects, top), side_by_side(cat, objects, bottom));
}

static KanObject *zero_object(KanCategory *cat) {
    return direct_sum(cat, kan_list());
}

/* The morphism into the sum, or out of it, with these components. */
static KanMorphism *with_components(KanObject *sum, KanObject *other, KanList *parts, bool into) {
    if (sum == NULL)
        return NULL;
    DraftMorphism g = into ? begin(other, sum) : begin(sum, other);
    const GPtrArray *all = into ? g.y : g.x, *rest = g.y;
    size_t first = 0;
    KAN_FOREACH (KanMorphism, part, parts) {
        g_autoptr(GPtrArray) slice = g_ptr_array_new();
        while (slice->len < top(into ? kan_range(part) : kan_source(part))->free_count)
            g_ptr_array_add(slice, all->pdata[first++]);
        if (into)
            kan_require_solution(g.system, graph(part), g.x, slice);
        else
            rest = kan_tuple_sum(rest, -1, value_at(g.system, part, slice));
    }
    if (!into)
        kan_require_zero(g.system, rest);
    return end(g);
}

static KanMorphism *into_sum(KanCategory *cat, KanList *objects, KanObject *source, KanList *parts) {
    return with_components(kan_direct_sum(cat, objects), source, parts, true);
}

static KanMorphism *out_of_sum(KanCategory *cat, KanList *objects, KanObject *range, KanList *parts) {
    return with_components(kan_direct_sum(cat, objects), range, parts, false);
}

/* ---- Kernels, cokernels and tests ---- */

static KanMorphism *kernel_embedding(KanCategory *cat, KanMorphism *f) {
    return diagonal(new_object(cat, finished(kernel_of(f)), bottom(kan_source(f))->value), kan_source(f));
}

static KanMorphism *cokernel_projection(KanCategory *cat, KanMorphism *f) {
    return diagonal(kan_range(f), new_object(cat, top(kan_range(f))->value, finished(image_of(f))));
}

static bool presupposes(KanCategory *cat, const KanSystem *premise, const KanSystem *conclusion,
                        const char *what) {
    KanTruth truth = kan_world_asks(kan_world_of(cat), (KanInclusion){premise, conclusion});
    if (truth == KAN_FALSE) {
        kan_world_of(cat)->is_undefined = true;
        kan_set_error(KAN_ERROR_ARGUMENT, "it needs %s", what);
    }
    return truth == KAN_TRUE;
}

static KanMorphism *lift(KanCategory *cat, KanMorphism *mono, KanMorphism *t) {
    if (!presupposes(cat, kernel_of(mono), bottom(kan_source(mono)), "a monomorphism to lift along") ||
        !presupposes(cat, values_of(t), image_of(mono), "a lift along a monomorphism that does not exist"))
        return NULL;
    DraftMorphism g = begin(kan_source(t), kan_source(mono));
    require_preimage(g.system, mono, g.y, value_at(g.system, t, g.x));
    return end(g);
}

static KanMorphism *colift(KanCategory *cat, KanMorphism *epi, KanMorphism *t) {
    if (!presupposes(cat, top(kan_range(epi)), image_of(epi), "an epimorphism to colift along") ||
        !presupposes(cat, kernel_of(epi), kernel_of(t), "a colift along an epimorphism that does not exist"))
        return NULL;
    DraftMorphism g = begin(kan_range(epi), kan_range(t));
    const GPtrArray *preimage = bound_in(g.system, kan_source(epi));
    require_preimage(g.system, epi, preimage, g.x);
    kan_require_solution(g.system, graph(t), preimage, g.y);
    return end(g);
}

static KanTruth is_zero(KanCategory *cat, KanMorphism *f) {
    return kan_world_asks(kan_world_of(cat), (KanInclusion){values_of(f), bottom(kan_range(f))});
}

static KanTruth is_zero_object(KanCategory *cat, KanObject *object) {
    return kan_world_asks(kan_world_of(cat), (KanInclusion){top(object), bottom(object)});
}

static KanTruth are_congruent(KanCategory *cat, KanMorphism *f, KanMorphism *h) {
    return kan_is_zero_for_morphisms(cat, kan_subtraction_for_morphisms(cat, f, h));
}

/* Objects that differ here may be equal in another category, so the answer is never false. */
static KanTruth are_equal(G_GNUC_UNUSED KanCategory *cat, KanObject *a, KanObject *b) {
    if (kan_systems_equal(top(a), top(b)) && kan_systems_equal(bottom(a), bottom(b)))
        return KAN_TRUE;
    kan_set_error(KAN_ERROR_ARGUMENT, "two objects that it takes for equal are not so in every category");
    return KAN_FAILED;
}

bool kan_add_free_operations(KanCategory *cat) {
    kan_set_category_property(cat, "IsAbelianCategory");
    kan_set_category_property(cat, "IsLinearCategoryOverCommutativeRing");
    kan_set_linear_ring(cat, kan_global("Integers"));
    kan_add_is_equal_for_objects(cat, are_equal);
    kan_add_is_congruent_for_morphisms(cat, are_congruent);
    kan_add_is_zero_for_morphisms(cat, is_zero);
    kan_add_is_zero_for_objects(cat, is_zero_object);
    kan_add_identity_morphism(cat, identity);
    kan_add_pre_compose(cat, compose);
    kan_add_zero_morphism(cat, zero_morphism);
    kan_add_addition_for_morphisms(cat, add);
    kan_add_additive_inverse_for_morphisms(cat, negate);
    kan_add_multiply_with_element_of_commutative_semiring_for_morphisms(cat, multiply);
    kan_add_zero_object(cat, zero_object);
    kan_add_direct_sum(cat, direct_sum);
    kan_add_universal_morphism_into_direct_sum(cat, into_sum);
    kan_add_universal_morphism_from_direct_sum(cat, out_of_sum);
    kan_add_kernel_embedding(cat, kernel_embedding);
    kan_add_cokernel_projection(cat, cokernel_projection);
    kan_add_lift_along_monomorphism(cat, lift);
    return kan_add_colift_along_epimorphism(cat, colift);
}

/* ---- What a law is given ---- */

KanObject *kan_generic_object(KanWorld *world, const char *name) {
    KanSystem *all = new_system(world->cat), *zero = new_system(world->cat);
    uint32_t vertex = kan_diagram_add_vertex(world->diagram, name);
    g_array_append_val(all->vertices, vertex);
    all->free_count = 1;
    kan_require_zero(zero, kan_add_variables(zero, all, true));
    return new_object(world->cat, all->value, zero->value);
}

static bool is_vertex(KanObject *object) {
    const KanSystem *all = top(object), *zero = bottom(object);
    if (all->vertices->len != 1 || all->equations->len > 0 || zero->vertices->len != 1 ||
        zero->equations->len != 1)
        return false;
    KanRowEntry term = kan_row_entry(zero->equations->pdata[0], 0);
    return term.column == kan_monomial(0, kan_variable_vertex(all, 0)) && ABS(term.value) == 1;
}

/* Says that one variable is the image of another under a new arrow. */
static bool add_arrow(KanWorld *world, KanSystem *system, const char *name, size_t from, size_t to) {
    uint32_t arrow = 0;
    if (!kan_diagram_add_arrow(world->diagram, name, kan_variable_vertex(system, from),
                               kan_variable_vertex(system, to), &arrow))
        return false;
    KanRow *equation = kan_row_new();
    kan_row_add_product(equation, kan_monomial(from, arrow), 1, 1);
    kan_row_add_product(equation, kan_monomial(to, kan_variable_vertex(system, to)), -1, 1);
    g_ptr_array_add(system->equations, equation);
    return true;
}

/* An arrow serves between two vertices, unless it closes a cycle. Any other morphism gets a vertex for its
 * graph, and the hypotheses that make this the graph of a morphism. */
KanMorphism *kan_generic_morphism(KanWorld *world, const char *name, KanObject *source, KanObject *range) {
    DraftMorphism g = begin(source, range);
    if (is_vertex(source) && is_vertex(range) &&
        !kan_diagram_reaches(world->diagram, kan_variable_vertex(g.system, 1),
                             kan_variable_vertex(g.system, 0)))
        return add_arrow(world, g.system, name, 0, 1) ? end(g) : NULL;
    size_t count = g.system->free_count;
    bound_in(g.system, kan_generic_object(world, kan_scoped_printf("graph( %s )", name)));
    for (size_t i = 0; i < count; i++)
        if (!add_arrow(world, g.system, kan_scoped_printf("%s.%zu", name, i + 1), count, i))
            return NULL;
    KanMorphism *f = end(g);
    KanMorphism *on_bottom =
        kan_morphism(world->cat, new_object(world->cat, bottom(source)->value, bottom(source)->value),
                     kan_datum(f), range);
    if (on_bottom == NULL)
        return NULL;
    KanSystem *domain = new_system(world->cat);
    value_at(domain, f, free_in(domain, source));
    kan_world_assume(world, (KanInclusion){top(source), kan_simplify_system(domain)});
    kan_world_assume(world, (KanInclusion){values_of(f), top(range)});
    kan_world_assume(world, (KanInclusion){values_of(on_bottom), bottom(range)});
    return f;
}
