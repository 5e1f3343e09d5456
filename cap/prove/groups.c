#include "cap/prove/groups.h"

/* A column of a large system is a block, which is an equation or a free variable, and a monomial. */
#define BLOCK_BITS 40

static bool removes_its_monomial(const KanRow *pivot) {
    return pivot != NULL && ABS(kan_row_entry(pivot, 0).value) == 1;
}

static KanRow *in_generators(const KanGroups *groups, KanRow *element) {
    for (size_t i = 0; i < element->len && !kan_rows_exhausted();) {
        KanRowEntry term = kan_row_entry(element, i);
        const KanRow *pivot = kan_echelon_pivot(groups->zeros, term.column);
        if (removes_its_monomial(pivot))
            kan_row_add_multiple(element, pivot, -term.value * kan_row_entry(pivot, 0).value);
        else
            i++;
    }
    return element;
}

static uint32_t vertex_of(const KanDiagram *diagram, const KanRow *element) {
    return kan_path(diagram, kan_monomial_path(kan_row_entry(element, 0).column))->range;
}

static void add_zeros(const KanGroups *groups, const KanRow *equation) {
    const GArray *paths = kan_path(groups->diagram, vertex_of(groups->diagram, equation))->onward;
    for (size_t i = 0; i < paths->len && !kan_rows_exhausted(); i++) {
        KanRow *image = kan_row_new();
        kan_add_image(groups->diagram, image, equation, g_array_index(paths, uint32_t, i), 1);
        kan_echelon_add(groups->zeros, image);
    }
}

static void add_generators(const KanGroups *groups, size_t variable, uint32_t vertex) {
    const GArray *paths = kan_path(groups->diagram, vertex)->onward;
    for (size_t i = 0; i < paths->len; i++) {
        uint32_t path = g_array_index(paths, uint32_t, i), range = kan_path(groups->diagram, path)->range;
        int64_t monomial = kan_monomial(variable, path);
        const KanRow *pivot = kan_echelon_pivot(groups->zeros, monomial);
        if (removes_its_monomial(pivot))
            continue;
        kan_row_add_product(groups->generators->pdata[range], monomial, 1, 1);
        if (pivot != NULL)
            g_ptr_array_add(groups->relations->pdata[range],
                            in_generators(groups, g_array_copy((KanRow *)pivot)));
    }
}

KanGroups *kan_groups_new(const KanSystem *presentation) {
    KanGroups *groups = g_new(KanGroups, 1);
    *groups = (KanGroups){presentation->diagram, kan_echelon_new(), kan_rows_new(),
                          g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref)};
    for (size_t i = 0; i < groups->diagram->len; i++) {
        g_ptr_array_add(groups->generators, kan_row_new());
        g_ptr_array_add(groups->relations, kan_rows_new());
    }
    for (size_t i = 0; i < presentation->equations->len; i++)
        add_zeros(groups, presentation->equations->pdata[i]);
    for (size_t i = 0; i < presentation->vertices->len && !kan_rows_exhausted(); i++)
        add_generators(groups, i, kan_variable_vertex(presentation, i));
    return groups;
}

void kan_groups_free(KanGroups *groups) {
    g_tree_unref(groups->zeros);
    g_ptr_array_unref(groups->generators);
    g_ptr_array_unref(groups->relations);
    g_free(groups);
}

KanRow *kan_groups_image(const KanGroups *groups, int64_t monomial, uint32_t path) {
    KanRow *image = kan_row_new();
    uint32_t longer = kan_path_compose(groups->diagram, kan_monomial_path(monomial), path);
    kan_row_add_product(image, kan_monomial(kan_monomial_variable(monomial), longer), 1, 1);
    return in_generators(groups, image);
}

static int64_t equation_block(size_t equation) {
    return (int64_t)(equation << BLOCK_BITS);
}

static int64_t value_block(size_t variable) {
    return KAN_FIRST_VALUE_COLUMN + equation_block(variable);
}

static void add_in_block(KanRow *row, int64_t block, const KanRow *element, int64_t factor) {
    for (size_t i = 0; i < element->len; i++)
        kan_row_add_product(row, block + kan_row_entry(element, i).column, kan_row_entry(element, i).value,
                            factor);
}

/* What a generator, as the value of one variable, adds to each equation. `uses` has that variable's terms. */
static KanRow *contribution(const KanGroups *groups, const KanRow *uses, int64_t generator) {
    KanRow *row = kan_row_new();
    for (size_t k = 0; k < uses->len; k++) {
        KanRowEntry use = kan_row_entry(uses, k);
        g_autoptr(KanRow) image = kan_groups_image(groups, generator, kan_monomial_path(use.column));
        add_in_block(row, equation_block(kan_monomial_variable(use.column)), image, use.value);
    }
    return row;
}

KanEchelon *kan_groups_solve(const KanGroups *groups, const KanSystem *system) {
    KanEchelon *echelon = kan_echelon_new();
    g_autoptr(GPtrArray) uses = kan_rows_new();
    for (size_t i = 0; i < system->vertices->len; i++)
        g_ptr_array_add(uses, kan_row_new());
    for (size_t i = 0; i < system->equations->len; i++) {
        const KanRow *equation = system->equations->pdata[i];
        for (size_t k = 0; k < equation->len; k++) {
            KanRowEntry term = kan_row_entry(equation, k);
            kan_row_add_product(uses->pdata[kan_monomial_variable(term.column)],
                                kan_monomial(i, kan_monomial_path(term.column)), term.value, 1);
        }
        const GPtrArray *relations = groups->relations->pdata[vertex_of(groups->diagram, equation)];
        for (size_t k = 0; k < relations->len; k++) {
            KanRow *row = kan_row_new();
            add_in_block(row, equation_block(i), relations->pdata[k], 1);
            kan_echelon_add(echelon, row);
        }
    }
    for (size_t i = system->vertices->len; i-- > 0;) {
        const KanRow *generators = groups->generators->pdata[kan_variable_vertex(system, i)];
        for (size_t k = 0; k < generators->len && !kan_rows_exhausted(); k++) {
            int64_t generator = kan_row_entry(generators, k).column;
            KanRow *row = contribution(groups, uses->pdata[i], generator);
            if (i < system->free_count)
                kan_row_add_product(row, value_block(i) + generator, 1, 1);
            kan_echelon_add(echelon, row);
        }
    }
    return echelon;
}

KanRow *kan_generic_solution(const KanGroups *groups, const KanSystem *presentation) {
    KanRow *solution = kan_row_new();
    for (size_t i = 0; i < presentation->free_count; i++) {
        uint32_t vertex = kan_variable_vertex(presentation, i);
        g_autoptr(KanRow) value = kan_groups_image(groups, kan_monomial(i, vertex), vertex);
        add_in_block(solution, value_block(i), value, 1);
    }
    return solution;
}

GPtrArray *kan_solution_as_tuple(const KanRow *solution, size_t count) {
    GPtrArray *tuple = kan_tuple_new();
    for (size_t i = 0; i < count; i++)
        g_ptr_array_add(tuple, kan_row_new());
    for (size_t i = 0; i < solution->len; i++) {
        KanRowEntry entry = kan_row_entry(solution, i);
        size_t variable = (size_t)(entry.column - KAN_FIRST_VALUE_COLUMN) >> BLOCK_BITS;
        kan_row_add_product(tuple->pdata[variable], entry.column - value_block(variable), entry.value, 1);
    }
    return tuple;
}
