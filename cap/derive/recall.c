#include "cap/derive/recall.h"

#include "cap/derive/registry.h"

#include <string.h>

/* A level of a tower asks about three questions. */
enum { KEPT_ANSWERS = 16 };

typedef struct {
    void (*step)(KanSolver *solver);
    GByteArray *question, *answer;
} Recollection;

static struct {
    Recollection kept[KEPT_ANSWERS];
    size_t next;
    GByteArray *question;
} memory;

static GByteArray *emptied(GByteArray *bytes) {
    return bytes != NULL ? g_byte_array_set_size(bytes, 0) : g_byte_array_new();
}

static void write_bytes(GByteArray *to, const void *bytes, size_t size) {
    g_byte_array_append(to, bytes, (guint)size);
}

static void write_number(GByteArray *to, uint64_t number) {
    write_bytes(to, &number, sizeof number);
}

/* Of a base or a range category, a route reads only weights and properties. */
static void write_other(GByteArray *to, const KanSolver *solver, const KanSolver *other) {
    write_number(to, other == NULL ? 0 : other == solver ? 1 : 2);
    if (other == NULL || other == solver)
        return;
    write_bytes(to, other->weight, other->op_count * sizeof *other->weight);
    write_bytes(to, other->holds, other->property_count * sizeof *other->holds);
}

static void write_question(GByteArray *to, const KanSolver *solver) {
    const GPtrArray *primitives = solver->builder != NULL ? solver->builder->primitives : NULL;
    write_number(to, kan_table_epoch);
    write_number(to, kan_registry.all->len);
    write_number(to, primitives != NULL ? primitives->len : 0);
    if (primitives != NULL)
        write_bytes(to, (const void *)primitives->pdata, primitives->len * sizeof(gpointer));
    write_bytes(to, (const void *)solver->route, kan_solver_block_size(solver));
    write_other(to, solver, solver->range);
    for (size_t i = 0; i < solver->base_count; i++) {
        write_other(to, solver, solver->bases[i]);
        write_other(to, solver, solver->bases[i]->range);
    }
}

static bool are_same(const GByteArray *a, const GByteArray *b) {
    return a->len == b->len && memcmp(a->data, b->data, a->len) == 0;
}

void kan_solver_recall(KanSolver *solver, void (*step)(KanSolver *solver)) {
    GByteArray *question = memory.question = emptied(memory.question);
    write_question(question, solver);
    for (const Recollection *known = memory.kept; known < memory.kept + KEPT_ANSWERS; known++) {
        if (known->step == step && are_same(known->question, question)) {
            memcpy((void *)solver->route, known->answer->data, known->answer->len);
            return;
        }
    }
    step(solver);
    Recollection *oldest = &memory.kept[memory.next++ % KEPT_ANSWERS];
    memory.question = oldest->question;
    *oldest = (Recollection){step, question, emptied(oldest->answer)};
    write_bytes(oldest->answer, (const void *)solver->route, kan_solver_block_size(solver));
}
