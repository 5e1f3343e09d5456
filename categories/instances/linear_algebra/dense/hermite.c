/* Row operations over the integers, and the Hermite normal form.
 *
 * FLINT's algorithm aborts on some valid input, and is made for dense matrices whose cokernel is nearly
 * cyclic. Kernels and Hom structures give the opposite, sparse block matrices with many equal invariant
 * factors, on which it is slower by orders of magnitude. So rows are inserted one at a time into a form that
 * is kept reduced, as Kannan and Bachem do: each stage is then a normal form itself, which bounds its
 * entries. */
#include "dense.h"

#include <string.h>

static bool is_reduced(const fmpz *entry, const fmpz *pivot) {
    return fmpz_is_zero(entry) || (fmpz_sgn(entry) == fmpz_sgn(pivot) && fmpz_cmpabs(entry, pivot) < 0);
}

/* Takes off the multiple of `step` that leaves the least remainder in the first entry. */
static void reduce_row(fmpz *row, const fmpz *step, slong length) {
    if (is_reduced(row, step))
        return;
    fmpz_t quotient;
    fmpz_init(quotient);
    fmpz_fdiv_q(quotient, row, step);
    for (slong j = 0; j < length; j++)
        if (!fmpz_is_zero(step + j))
            fmpz_submul(row + j, quotient, step + j);
    fmpz_clear(quotient);
}

void find_bezout_matrix(fmpz c[4], const fmpz_t a, const fmpz_t b) {
    fmpz_t gcd;
    fmpz_init(gcd);
    fmpz_xgcd(gcd, c + 0, c + 1, a, b);
    fmpz_divexact(c + 2, b, gcd);
    fmpz_neg(c + 2, c + 2);
    fmpz_divexact(c + 3, a, gcd);
    fmpz_clear(gcd);
}

/* Replaces two rows by their combinations with the coefficients ( c0, c1 ) and ( c2, c3 ). */
static void combine_rows(fmpz *first, fmpz *second, slong length, const fmpz c[4]) {
    fmpz_t combined;
    fmpz_init(combined);
    for (slong j = 0; j < length; j++)
        if (!fmpz_is_zero(first + j) || !fmpz_is_zero(second + j)) {
            fmpz_fmma(combined, c + 0, first + j, c + 1, second + j);
            fmpz_fmma(second + j, c + 2, first + j, c + 3, second + j);
            fmpz_swap(first + j, combined);
        }
    fmpz_clear(combined);
}

/* A row of the form, and the column in which it starts. */
typedef struct {
    fmpz *row;
    slong column;
} Step;

typedef struct {
    Step *steps; /* from left to right */
    slong rank, columns;
    slong *changed, changes; /* the steps that the last row changed or added, from left to right */
} Staircase;

/* Makes a row zero in the column of a step, which gets the gcd. Returns whether the step changed. */
static bool eliminate(fmpz *row, Step step, slong columns) {
    fmpz *pivot = step.row + step.column, *entry = row + step.column;
    reduce_row(entry, pivot, columns - step.column);
    if (fmpz_is_zero(entry))
        return false;
    fmpz c[4] = {0};
    find_bezout_matrix(c, pivot, entry);
    combine_rows(pivot, entry, columns - step.column, c);
    _fmpz_vec_zero(c, 4);
    return true;
}

static void insert_row(Staircase *form, fmpz *row) {
    form->changes = 0;
    for (slong column = 0, next = 0; column < form->columns; column++) {
        if (fmpz_is_zero(row + column))
            continue;
        while (next < form->rank && form->steps[next].column < column)
            next++;
        if (next == form->rank || form->steps[next].column > column) {
            if (fmpz_sgn(row + column) < 0)
                _fmpz_vec_neg(row, row, form->columns);
            memmove(form->steps + next + 1, form->steps + next, (form->rank++ - next) * sizeof(Step));
            form->steps[next] = (Step){row, column};
            form->changed[form->changes++] = next;
            return;
        }
        if (eliminate(row, form->steps[next], form->columns))
            form->changed[form->changes++] = next;
    }
}

/* The first step by which row i may need reducing. A row that stayed as it was needs it only by a changed
 * step. */
static slong first_to_reduce_by(const Staircase *form, slong i) {
    for (slong k = 0; k < form->changes; k++) {
        Step step = form->steps[form->changed[k]];
        if (form->changed[k] == i)
            return i + 1;
        if (form->changed[k] > i && !is_reduced(form->steps[i].row + step.column, step.row + step.column))
            return form->changed[k];
    }
    return form->rank;
}

static void reduce_steps(Staircase *form) {
    for (slong i = form->changed[form->changes - 1]; i >= 0; i--)
        for (const Step *by = form->steps + first_to_reduce_by(form, i); by < form->steps + form->rank; by++)
            if (!fmpz_is_zero(form->steps[i].row + by->column))
                reduce_row(form->steps[i].row + by->column, by->row + by->column, form->columns - by->column);
}

slong hermite_by_insertion(Matrix *a) {
    g_autofree Step *steps = g_new(Step, MIN(rows_of(a), columns_of(a)));
    g_autofree slong *changed = g_new(slong, MIN(rows_of(a), columns_of(a)));
    Staircase form = {.steps = steps, .columns = columns_of(a), .changed = changed};
    uint64_t reserved = 0;
    /* From the bottom up, each row of [ a | 1 ] brings its own step, left of those of the rows before it. */
    for (slong i = rows_of(a) - 1; i >= 0; i--) {
        insert_row(&form, entry_of(a, i, 0));
        if (!kan_check_progress())
            return -1;
        if (form.changes == 0)
            continue;
        slong bits = _fmpz_vec_max_bits(steps[changed[form.changes - 1]].row, form.columns);
        if (!reserve_growth(&reserved, form.rank * form.columns, ABS(bits)))
            return -1;
        reduce_steps(&form);
    }
    Matrix *ordered = dense_zero(a->ring, rows_of(a), columns_of(a));
    if (ordered == NULL)
        return -1;
    for (slong i = 0; i < form.rank; i++)
        _fmpz_vec_swap(entry_of(ordered, i, 0), steps[i].row, form.columns);
    fmpz_mat_swap_entrywise(a->numerators, ordered->numerators);
    return form.rank;
}

Matrix *dense_reduce_rows(Matrix *a, const Matrix *steps) {
    if (a == NULL || steps == NULL)
        return NULL;
    uint64_t reserved = 0, step_bits = dense_bits(steps), count = rows_of(a) * columns_of(a);
    for (slong step = 0, pivot = -1; step < rows_of(steps); step++) {
        pivot = leading_column(steps, step, pivot + 1);
        for (slong i = 0; i < rows_of(a); i++) {
            fmpz *entry = entry_of(a, i, pivot);
            if (!fmpz_is_zero(entry) && !reserve_growth(&reserved, count, fmpz_bits(entry) + step_bits))
                return NULL;
            reduce_row(entry, entry_of(steps, step, pivot), columns_of(a) - pivot);
        }
        if (!kan_check_progress())
            return NULL;
    }
    return a;
}
