#include "cap/prove/systems.h"

static void clear_system(void *data) {
    const KanSystem *system = data;
    g_array_unref(system->vertices);
    g_ptr_array_unref(system->equations);
}

static const KanNativeClass system_class = {.name = "a system of equations", .clear = clear_system};

KanSystem *kan_system_of(KanValue *value) {
    return kan_native_data(value, &system_class);
}

KanSystem *kan_system_new(const KanDiagram *diagram) {
    KanValue *value = kan_native(&system_class, NULL, sizeof(KanSystem));
    KanSystem *system = kan_system_of(value);
    *system = (KanSystem){value, diagram, g_array_new(false, false, sizeof(uint32_t)), 0, kan_rows_new()};
    return system;
}

GPtrArray *kan_tuple_new(void) {
    return kan_system_new(NULL)->equations;
}

static void add_variable(KanSystem *system, uint32_t vertex, GPtrArray *tuple) {
    KanRow *element = kan_row_new();
    kan_row_add_product(element, kan_monomial(system->vertices->len, vertex), 1, 1);
    g_array_append_val(system->vertices, vertex);
    g_ptr_array_add(tuple, element);
}

GPtrArray *kan_add_variables(KanSystem *system, const KanSystem *like, bool are_free) {
    GPtrArray *tuple = kan_tuple_new();
    for (size_t i = 0; i < like->free_count; i++)
        add_variable(system, kan_variable_vertex(like, i), tuple);
    system->free_count += are_free ? tuple->len : 0;
    return tuple;
}

GPtrArray *kan_tuple_sum(const GPtrArray *x, int64_t factor, const GPtrArray *y) {
    GPtrArray *sum = kan_tuple_new();
    for (size_t i = 0; i < y->len; i++) {
        g_ptr_array_add(sum, x != NULL ? g_array_copy(x->pdata[i]) : kan_row_new());
        kan_row_add_multiple(sum->pdata[i], y->pdata[i], factor);
    }
    return sum;
}

static void append_copies(GPtrArray *rows, const GPtrArray *more) {
    for (size_t i = 0; more != NULL && i < more->len; i++)
        g_ptr_array_add(rows, g_array_copy(more->pdata[i]));
}

void kan_require_zero(KanSystem *system, const GPtrArray *x) {
    append_copies(system->equations, x);
}

void kan_require_solution(KanSystem *system, const KanSystem *other, const GPtrArray *x, const GPtrArray *y) {
    g_autoptr(GPtrArray) values = kan_rows_new();
    append_copies(values, x);
    append_copies(values, y);
    for (size_t i = other->free_count; i < other->vertices->len; i++)
        add_variable(system, kan_variable_vertex(other, i), values);
    for (size_t i = 0; i < other->equations->len; i++) {
        const KanRow *equation = other->equations->pdata[i];
        KanRow *sum = kan_row_new();
        for (size_t k = 0; k < equation->len; k++) {
            KanRowEntry term = kan_row_entry(equation, k);
            kan_add_image(system->diagram, sum, values->pdata[kan_monomial_variable(term.column)],
                          kan_monomial_path(term.column), term.value);
        }
        g_ptr_array_add(system->equations, sum);
    }
}

/* ---- Simplifying ---- */

/* The term of a bound variable that the equation determines; its value is 0 if there is none. Without cycles,
 * a variable at the equation's own vertex has no other term. */
static KanRowEntry determined(const KanSystem *system, const KanRow *equation) {
    for (size_t k = equation->len; k-- > 0;) {
        KanRowEntry term = kan_row_entry(equation, k);
        size_t variable = kan_monomial_variable(term.column);
        if (variable >= system->free_count && ABS(term.value) == 1 &&
            kan_monomial_path(term.column) == kan_variable_vertex(system, variable))
            return term;
    }
    return (KanRowEntry){0, 0};
}

static void eliminate(const KanSystem *system, const KanRow *definition, KanRowEntry pivot) {
    for (size_t i = 0; i < system->equations->len; i++) {
        KanRow *equation = system->equations->pdata[i];
        for (size_t k = 0; k < equation->len && !kan_rows_exhausted();) {
            KanRowEntry term = kan_row_entry(equation, k++);
            if (kan_monomial_variable(term.column) != kan_monomial_variable(pivot.column))
                continue;
            kan_add_image(system->diagram, equation, definition, kan_monomial_path(term.column),
                          -term.value * pivot.value);
            k = 0;
        }
    }
}

/* The shortest definition first, which keeps the equations sparse. */
static bool eliminate_one(const KanSystem *system) {
    const KanRow *best = NULL;
    guint place = 0;
    for (guint i = 0; i < system->equations->len; i++) {
        const KanRow *equation = system->equations->pdata[i];
        if ((best == NULL || equation->len < best->len) && determined(system, equation).value != 0) {
            best = equation;
            place = i;
        }
    }
    if (best == NULL)
        return false;
    g_autoptr(KanRow) definition = g_ptr_array_steal_index(system->equations, place);
    eliminate(system, definition, determined(system, definition));
    return true;
}

static bool mentions_any(const KanRow *equation, const bool *marked) {
    for (size_t k = 0; k < equation->len; k++)
        if (marked[kan_monomial_variable(kan_row_entry(equation, k).column)])
            return true;
    return false;
}

/* The variables that equations tie to the free ones. All others may be zero. The caller frees the array. */
static bool *relevant_variables(const KanSystem *system) {
    bool *relevant = g_new0(bool, system->vertices->len + 1);
    for (size_t i = 0; i < system->free_count; i++)
        relevant[i] = true;
    for (bool grown = true; grown;) {
        grown = false;
        for (size_t i = 0; i < system->equations->len; i++) {
            const KanRow *equation = system->equations->pdata[i];
            for (size_t k = mentions_any(equation, relevant) ? equation->len : 0; k-- > 0;) {
                bool *mark = &relevant[kan_monomial_variable(kan_row_entry(equation, k).column)];
                grown |= !*mark;
                *mark = true;
            }
        }
    }
    return relevant;
}

static bool repeats_earlier(const GPtrArray *equations, size_t index) {
    for (size_t i = 0; i < index; i++)
        if (kan_rows_equal(equations->pdata[i], equations->pdata[index], 1) ||
            kan_rows_equal(equations->pdata[i], equations->pdata[index], -1))
            return true;
    return false;
}

KanSystem *kan_simplify_system(KanSystem *system) {
    while (!kan_rows_exhausted() && eliminate_one(system))
        continue;
    g_autofree bool *relevant = relevant_variables(system);
    g_autofree size_t *renumbered = g_new0(size_t, system->vertices->len + 1);
    guint count = 0;
    for (size_t i = 0; i < system->vertices->len; i++) {
        renumbered[i] = count;
        if (relevant[i])
            g_array_index(system->vertices, uint32_t, count++) = kan_variable_vertex(system, i);
    }
    g_array_set_size(system->vertices, count);
    for (guint i = system->equations->len; i-- > 0;) {
        KanRow *equation = system->equations->pdata[i];
        if (!mentions_any(equation, relevant) || repeats_earlier(system->equations, i)) {
            g_ptr_array_remove_index(system->equations, i);
            continue;
        }
        for (size_t k = 0; k < equation->len; k++) {
            int64_t *column = &g_array_index(equation, KanRowEntry, k).column;
            *column = kan_monomial(renumbered[kan_monomial_variable(*column)], kan_monomial_path(*column));
        }
    }
    return system;
}

bool kan_systems_equal(const KanSystem *a, const KanSystem *b) {
    bool equal = a->free_count == b->free_count && a->vertices->len == b->vertices->len &&
                 a->equations->len == b->equations->len;
    for (size_t i = 0; equal && i < a->vertices->len; i++)
        equal = kan_variable_vertex(a, i) == kan_variable_vertex(b, i);
    for (size_t i = 0; equal && i < a->equations->len; i++)
        equal = kan_rows_equal(a->equations->pdata[i], b->equations->pdata[i], 1);
    return equal;
}
