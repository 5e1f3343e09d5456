/* Echelon forms of sparse matrices over fields, Z and Z/n.
 *
 * Rows are inserted one at a time, from the bottom up. Where a row meets a step whose pivot does not divide
 * it, the step gets the gcd. Steps are reduced against each other only when their entries grow, which bounds
 * these as in dense/hermite.c, yet leaves boundary matrices, whose pivots are units, as sparse as they are.
 * Modulo n, the multiple of a new step that kills its pivot is inserted too: that gives the Howell form. */
#include "sparse.h"

#include "../dense/dense.h"

enum { MARKS = 64, LEVELS = 4 };

typedef struct {
    slong column;
    fmpq value;
} StepEntry;

typedef struct {
    slong length;
    StepEntry entries[];
} StepRow;

struct SparseSteps {
    KanValue *value;
    Ring *ring; /* kept alive by the matrix whose steps these are */
    slong columns;
    StepRow **rows; /* by their first column, or NULL */
    /* The row being worked on, with a bit for each entry that may not be zero. Each further level has a bit
     * for each word of the one before that is not zero, so that a gap costs the same whatever its width. */
    fmpq *work;
    uint64_t *marks[LEVELS];
    size_t words[LEVELS];
    uint64_t effort, bytes, reserved;
};

static void free_row(StepRow *row) {
    for (slong k = 0; row != NULL && k < row->length; k++)
        fmpq_clear(&row->entries[k].value);
    g_free(row);
}

static void clear_steps(void *data) {
    SparseSteps *s = data;
    for (slong j = 0; j < s->columns; j++) {
        free_row(s->rows[j]);
        fmpq_clear(s->work + j);
    }
}

static const KanNativeClass steps_class = {.name = "an echelon form", .clear = clear_steps};

KanValue *steps_value(const SparseSteps *steps) {
    return steps == NULL ? NULL : steps->value;
}

SparseSteps *as_steps(KanValue *value) {
    return kan_native_data(value, &steps_class);
}

static SparseSteps *new_steps(Ring *ring, slong columns) {
    size_t words[LEVELS], bytes = sizeof(SparseSteps) + columns * (sizeof(fmpq) + sizeof(StepRow *));
    for (int level = 0; level < LEVELS; level++) {
        words[level] = (level == 0 ? (size_t)columns : words[level - 1]) / MARKS + 1;
        bytes += words[level] * sizeof(uint64_t);
    }
    KanValue *value = kan_check_memory(bytes) ? kan_native(&steps_class, NULL, bytes) : NULL;
    SparseSteps *s = as_steps(value);
    if (s == NULL)
        return NULL;
    *s = (SparseSteps){.value = value, .ring = ring, .columns = columns, .work = (fmpq *)(s + 1)};
    s->rows = (StepRow **)(s->work + columns);
    for (int level = 0; level < LEVELS; level++) {
        s->marks[level] =
            level == 0 ? (uint64_t *)(s->rows + columns) : s->marks[level - 1] + words[level - 1];
        s->words[level] = words[level];
    }
    for (slong j = 0; j < columns; j++)
        s->work[j].den = 1;
    return s;
}

/* ---- The row being worked on ---- */

static inline void mark(SparseSteps *s, slong column) {
    uint64_t before = 0;
    for (size_t level = 0, at = column; before == 0 && level < LEVELS; level++, at /= MARKS) {
        before = s->marks[level][at / MARKS];
        s->marks[level][at / MARKS] = before | UINT64_C(1) << (at % MARKS);
    }
}

static inline void unmark(SparseSteps *s, size_t at) {
    uint64_t left = 0;
    for (size_t level = 0; left == 0 && level < LEVELS; level++, at /= MARKS)
        left = s->marks[level][at / MARKS] &= ~(UINT64_C(1) << (at % MARKS));
}

/* The first bit of the level that is set, from `at` on; or SIZE_MAX. */
static size_t next_mark(const SparseSteps *s, size_t level, size_t at) {
    for (size_t word = at / MARKS; word < s->words[level]; at = 0) {
        uint64_t bits = s->marks[level][word] & (UINT64_MAX << (at % MARKS));
        if (bits != 0)
            return word * MARKS + __builtin_ctzll(bits);
        word = level + 1 < LEVELS ? next_mark(s, level + 1, word + 1) : word + 1;
    }
    return SIZE_MAX;
}

/* The first column from `start` on in which it is not zero, or the number of columns. */
static slong next_column(SparseSteps *s, slong start) {
    for (size_t at = next_mark(s, 0, start); at != SIZE_MAX; at = next_mark(s, 0, at + 1)) {
        if (s->work[at].num != 0)
            return (slong)at;
        unmark(s, at);
    }
    return s->columns;
}

/* Sums of such products stay within a word. */
static inline bool is_tiny(const fmpq *x) {
    return x->den == 1 && x->num > -INT32_MAX / 2 && x->num < INT32_MAX / 2;
}

static void add_multiple(SparseSteps *s, const fmpq_t factor, const StepRow *row) {
    enum { COST_OF_FRACTIONS = 32 };
    const Ring *ring = s->ring;
    bool in_words = !ring_is_modular(ring) && is_tiny(factor);
    s->effort += row->length;
    for (const StepEntry *entry = row->entries; entry < row->entries + row->length; entry++) {
        fmpq *to = s->work + entry->column;
        mark(s, entry->column);
        if (in_words && is_tiny(to) && is_tiny(&entry->value)) {
            to->num += factor->num * entry->value.num;
        } else if (ring->kind == RING_SMALL_PRIME) {
            to->num = (fmpz)nmod_add(to->num, nmod_mul(factor->num, entry->value.num, ring->small_prime),
                                     ring->small_prime);
        } else if (ring->kind == RING_RATIONALS) {
            fmpq_addmul(to, factor, &entry->value);
            s->effort += COST_OF_FRACTIONS;
        } else {
            fmpz_addmul(&to->num, &factor->num, &entry->value.num);
            if (ring_is_modular(ring))
                fmpz_mod(&to->num, &to->num, ring->characteristic);
        }
    }
}

static void add_integer_multiple(SparseSteps *s, const fmpz_t factor, const StepRow *row) {
    add_multiple(s, &(fmpq){*factor, 1}, row);
}

/* Leaves the least remainder in the column of a step. */
static void reduce_at(SparseSteps *s, slong column) {
    const StepRow *step = s->rows[column];
    const fmpz *pivot = &step->entries->value.num;
    fmpq factor = {0, 1};
    if (fmpz_is_one(pivot))
        fmpq_set(&factor, s->work + column);
    else
        fmpz_fdiv_q(&factor.num, &s->work[column].num, pivot);
    if (factor.num != 0) {
        fmpz_sub(&factor.num, s->ring->characteristic, &factor.num);
        add_multiple(s, &factor, step);
    }
    fmpq_clear(&factor);
}

static void reduce_from(SparseSteps *s, slong start) {
    for (slong j = next_column(s, start); j < s->columns; j = next_column(s, j + 1))
        if (s->rows[j] != NULL)
            reduce_at(s, j);
}

static inline uint64_t bytes_of(const fmpz *n) {
    enum { BIG_INTEGER_OVERHEAD = 48 };
    return COEFF_IS_MPZ(*n) ? BIG_INTEGER_OVERHEAD + fmpz_bits(n) / CHAR_BIT : sizeof(StepEntry) / 2;
}

/* Moves the row, which is zero before `start`, out. FLINT would abort where memory runs out, so each row is
 * counted, and room is asked for ahead of the next ones. */
static StepRow *take_row(SparseSteps *s, slong start) {
    slong length = 0;
    for (slong j = next_column(s, start); j < s->columns; j = next_column(s, j + 1), length++)
        s->bytes += bytes_of(&s->work[j].num) + bytes_of(&s->work[j].den);
    if (s->bytes > s->reserved && !kan_check_memory(MIN(s->bytes, 1 << 28)))
        return NULL;
    s->reserved = s->bytes > s->reserved ? s->bytes + MIN(s->bytes, 1 << 28) / 2 : s->reserved;
    StepRow *row = g_try_malloc(sizeof(StepRow) + length * sizeof(StepEntry));
    if (row == NULL)
        return kan_error(KAN_ERROR_LIMIT, "there is no memory for a row of %ld entries", length);
    row->length = length;
    for (slong k = 0, j = start; k < length; k++) {
        j = next_column(s, j);
        row->entries[k] = (StepEntry){j, s->work[j]};
        s->work[j] = (fmpq){0, 1};
    }
    return row;
}

/* Reads these terms, which form a row. */
static void load_row(SparseSteps *s, const Matrix *a, slong start, slong end) {
    for (slong k = start; k < end; k++) {
        MatrixTerm term = term_of(a, k);
        read_rational(term.scalar, s->work + term.column);
        mark(s, term.column);
    }
}

/* Moves the row into a matrix. */
static bool unload_row(SparseSteps *s, Matrix *to, slong row) {
    KanScope scope = kan_scope_open();
    for (slong j = next_column(s, 0); j < s->columns; j = next_column(s, j + 1)) {
        matrix_put(to, row, j, fraction_value(&s->work[j].num, &s->work[j].den));
        fmpq_zero(s->work + j);
    }
    kan_scope_close(scope, (KanValue *)NULL);
    return !to->is_spoilt && kan_check_progress();
}

/* ---- Inserting it ---- */

static bool has_grown(SparseSteps *s, slong start) {
    for (slong j = next_column(s, start); j < s->columns; j = next_column(s, j + 1))
        if (!is_tiny(s->work + j))
            return true;
    return false;
}

/* Makes it the step of its first column. */
static bool place_row(SparseSteps *s, slong column, bool reduced) {
    if (s->ring->kind == RING_INTEGERS && (reduced || has_grown(s, column)))
        reduce_from(s, column + 1);
    s->rows[column] = take_row(s, column);
    return s->rows[column] != NULL;
}

static bool place_monic_row(SparseSteps *s, slong column) {
    StepRow *row = take_row(s, column);
    if (row == NULL)
        return false;
    fmpq_t inverse;
    fmpq_init(inverse);
    if (ring_is_modular(s->ring))
        fmpz_invmod(&inverse->num, &row->entries->value.num, s->ring->characteristic);
    else
        fmpq_inv(inverse, &row->entries->value);
    add_multiple(s, inverse, row);
    fmpq_clear(inverse);
    free_row(row);
    return place_row(s, column, false);
}

/* The step gets the gcd, and what remains of the row is worked on further. Where there is no step yet, the
 * characteristic stands in for its pivot. */
static bool combine_with_step(SparseSteps *s, slong column) {
    StepRow *row = take_row(s, column), *step = s->rows[column];
    if (row == NULL)
        return false;
    fmpz c[4] = {0};
    find_bezout_matrix(c, step != NULL ? &step->entries->value.num : s->ring->characteristic,
                       &row->entries->value.num);
    if (step != NULL)
        add_integer_multiple(s, c + 0, step);
    add_integer_multiple(s, c + 1, row);
    bool placed = place_row(s, column, step != NULL);
    if (step != NULL)
        add_integer_multiple(s, c + 2, step);
    if (!fmpz_is_zero(c + 3))
        add_integer_multiple(s, c + 3, row);
    _fmpz_vec_zero(c, 4);
    free_row(row);
    free_row(step);
    return placed;
}

static bool insert_row(SparseSteps *s, slong start) {
    for (slong j = next_column(s, start); j < s->columns; j = next_column(s, j + 1)) {
        if (s->rows[j] != NULL)
            reduce_at(s, j);
        else if (fmpq_is_one(s->work + j))
            return place_row(s, j, false);
        else if (s->ring->is_field)
            return place_monic_row(s, j);
        if (s->work[j].num != 0 && !(kan_check_progress() && combine_with_step(s, j)))
            return false;
    }
    return true;
}

/* About what FLINT takes for a dense matrix of this shape, in the steps of add_multiple. */
static uint64_t effort_of_dense_elimination(const Matrix *a) {
    enum { LARGEST_DENSE = 1 << 26, SPEED_OF_FLINT = 128 };
    return size_of(a) > LARGEST_DENSE
               ? UINT64_MAX
               : (uint64_t)size_of(a) * (4 + MIN(rows_of(a), columns_of(a)) / SPEED_OF_FLINT);
}

SparseSteps *steps_of(const Matrix *a, bool *gave_up) {
    a = with_terms(a);
    SparseSteps *s = a == NULL ? NULL : new_steps(a->ring, columns_of(a));
    for (slong end = s == NULL ? 0 : a->count, start = end; end > 0; end = start) {
        while (start > 0 && term_of(a, start - 1).row == term_of(a, end - 1).row)
            start--;
        load_row(s, a, start, end);
        if (!insert_row(s, term_of(a, start).column) || !kan_check_progress())
            return NULL;
        if (gave_up != NULL && s->effort > effort_of_dense_elimination(a)) {
            *gave_up = true;
            return NULL;
        }
    }
    if (s != NULL)
        kan_note_allocation(s->bytes);
    return s;
}

/* ---- Reading the result ---- */

static bool is_reduced(const SparseSteps *s, const StepRow *row) {
    for (const StepEntry *entry = row->entries + 1; entry < row->entries + row->length; entry++)
        if (s->rows[entry->column] != NULL)
            return false;
    return true;
}

Matrix *steps_echelon(SparseSteps *s, slong first_column) {
    static const fmpq one = {1, 1};
    if (s == NULL)
        return NULL;
    slong rank = 0;
    for (slong j = s->columns - 1; j >= first_column; j--) {
        rank += s->rows[j] != NULL;
        if (s->rows[j] == NULL || is_reduced(s, s->rows[j]))
            continue;
        add_multiple(s, &one, s->rows[j]);
        reduce_from(s, j + 1);
        free_row(s->rows[j]);
        if ((s->rows[j] = take_row(s, j)) == NULL || !kan_check_progress())
            return NULL;
    }
    Matrix *form = matrix_begin(s->ring, rank, s->columns - first_column);
    for (slong j = first_column, i = 0; form != NULL && !form->is_spoilt && j < s->columns; j++) {
        const StepRow *row = s->rows[j];
        if (row == NULL)
            continue;
        KanScope scope = kan_scope_open();
        for (const StepEntry *entry = row->entries; entry < row->entries + row->length; entry++)
            matrix_put(form, i, entry->column - first_column,
                       fraction_value(&entry->value.num, &entry->value.den));
        kan_scope_close(scope, (KanValue *)NULL);
        i++;
    }
    return matrix_end(form);
}

Matrix *steps_remainders(SparseSteps *s, const Matrix *b) {
    b = s == NULL ? NULL : with_terms(b);
    Matrix *rest = b == NULL ? NULL : matrix_begin(b->ring, rows_of(b), s->columns);
    for (slong start = 0, end = 0; rest != NULL && start < b->count; start = end) {
        end = end_of_row(b, start);
        load_row(s, b, start, end);
        reduce_from(s, term_of(b, start).column);
        if (!unload_row(s, rest, term_of(b, start).row))
            return NULL;
    }
    return matrix_end(rest);
}
