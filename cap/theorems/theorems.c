/* The logic stage, and the other moments at which cells meet their facts. */
#include "cap/category/theorems.h"
#include "cap/table/builtin.h"
#include "cap/table/constraints.h"
#include "cap/theorems/library.h"
#include "core/collections/list.h"
#include "core/objects/attribute.h"
#include "logic/linking.h"

/* A loose cell has the theory of the call that returned it. */
static KanTheory *theory_of_cell(const KanFacts *facts) {
    KanCategory *cat = kan_cell(facts->cell)->category;
    return cat != NULL ? kan_theory_of(cat) : facts->theory;
}

bool kan_theorems_init(void) {
    kan_theory_of_cell = theory_of_cell;
    kan_predicates.inherited = kan_enrol_predicate(kan_cell_kinds.is_well_defined);
    for (size_t id = 0; id < kan_op_count(); id++)
        if (kan_op_at(id)->property != NULL && kan_enrol_predicate(kan_op_at(id)->property) == 0)
            return false;
    return kan_define_theorem_names();
}

static KanFacts *refreshed_facts(KanCell *cell, KanTheory *theory);

static inline KanFacts *facts_of(KanCell *cell, KanTheory *theory) {
    KanFacts *facts = cell->facts;
    return G_LIKELY(facts != NULL && facts->predicates_seen == kan_predicates.count)
               ? facts
               : refreshed_facts(cell, theory);
}

G_ALWAYS_INLINE static inline KanFacts *new_facts(KanCell *cell, KanTheory *theory) {
    if (cell->header.cls == &kan_morphism_class)
        return kan_facts_new(&cell->header, KAN_LOGIC_MORPHISM, theory, facts_of(cell->source, theory),
                             facts_of(cell->range, theory));
    KanLogicSort sort = cell->header.cls == &kan_object_class ? KAN_LOGIC_OBJECT : KAN_LOGIC_TWO_CELL;
    return kan_facts_new(&cell->header, sort, theory, NULL, NULL);
}

static KanTheory *theory_for(const KanCell *cell, KanTheory *if_loose) {
    return cell->category != NULL ? kan_theory_of(cell->category) : if_loose;
}

G_GNUC_NO_INLINE static KanFacts *refreshed_facts(KanCell *cell, KanTheory *theory) {
    theory = theory_for(cell, theory);
    if (cell->facts == NULL)
        cell->facts = new_facts(cell, theory);
    kan_facts_read_type(cell->facts);
    return cell->facts;
}

KanFacts *kan_facts_of(KanCell *cell) {
    return facts_of(cell, NULL);
}

bool kan_theorems_born(KanCell *cell) {
    cell->facts = new_facts(cell, kan_theory_of(cell->category));
    if (G_LIKELY(kan_type_is_blank(cell->header.type)))
        cell->facts->predicates_seen = kan_predicates.count;
    else
        kan_facts_read_type(cell->facts);
    return kan_settle();
}

void kan_theorems_forget(KanCell *cell) {
    kan_facts_forget(g_steal_pointer(&cell->facts));
}

/* New facts do not read the type here: they would take the news for something that was set long ago. */
bool kan_theorems_learned(KanValue *cell, KanOperation *property, bool truth) {
    KanCell *learner = kan_cell(cell);
    if (learner->facts == NULL)
        learner->facts = new_facts(learner, theory_for(learner, NULL));
    bool computed = kan_just_computed.object == cell && kan_just_computed.property == property;
    kan_facts_learn(learner->facts, property, truth, computed ? KAN_WAS_COMPUTED : KAN_WAS_SET);
    return kan_settle();
}

bool kan_theorems_computed(KanCell *cell, const KanOp *op, bool truth) {
    KanKnown known = kan_property_state(&cell->header, op->property);
    if (known != KAN_UNKNOWN && (known == KAN_KNOWN_TRUE) != truth) {
        kan_set_error(KAN_ERROR_CONTRADICTION, "contradiction: %s was computed as %s, but %s", op->name,
                      truth ? "true" : "false", kan_explain_fact(cell->facts, op->property));
        return false;
    }
    KanComputed outer = kan_just_computed;
    kan_just_computed = (KanComputed){&cell->header, op->property};
    bool done = kan_set_property(&cell->header, op->property, truth);
    kan_just_computed = outer;
    return done;
}

/* Goes over the arguments of a call twice: to count its links, and, with a step, to make them. */
typedef struct {
    KanInference *step;
    KanTheory *theory;
    uint32_t count;
    uint8_t operand;
    uint64_t youngest;
    bool has_empty_list;
    bool has_other_values;
} ArgumentWalk;

static inline void walk_cell(ArgumentWalk *walk, KanCell *cell) {
    walk->youngest = MAX(walk->youngest, cell->birth);
    if (walk->step != NULL)
        kan_link(walk->step, walk->count, walk->operand, facts_of(cell, walk->theory));
    walk->count++;
}

/* The sort bounds the depth: what it calls a list of anything is not looked into. */
static void walk_value(ArgumentWalk *walk, KanValue *value, const KanSort *sort) {
    if (kan_is_cell(value)) {
        walk_cell(walk, kan_cell(value));
    } else if (kan_is_small(value) && (sort->kind == KAN_SORT_INTEGER || sort->kind == KAN_SORT_POSITION)) {
        if (walk->step != NULL)
            kan_links_of(walk->step)[walk->count] =
                (KanLink){.number = kan_small_of(value), .index = walk->count, .operand = walk->operand};
        walk->count++;
    } else if (kan_is_plain_list(value) && (sort->count > 0 || sort->kind == KAN_SORT_PATH)) {
        static const KanSort any = {.kind = KAN_SORT_CELL};
        const KanList *list = (const KanList *)value;
        walk->has_empty_list |= list->length == 0;
        for (size_t i = 0; i < list->length; i++)
            walk_value(walk, list->items[i],
                       sort->count == 0 ? &any : sort->entries[MIN(i, sort->count - 1)]);
    } else if (sort->kind != KAN_SORT_SCALAR && sort->kind != KAN_SORT_EFFORT) {
        walk->has_other_values = true;
    }
}

static void walk_arguments(ArgumentWalk *walk, const KanOp *op, KanValue *const *args) {
    uint8_t operand = 0;
    for (size_t i = 0; i < op->signature.count; i++) {
        const KanParam *param = &op->signature.params[i];
        walk->operand = op->without_given != NULL && param->given != NULL ? KAN_LINK_GIVEN : operand++;
        walk_value(walk, args[i], param->sort);
    }
}

/* Under full checks no primitive is taken at its word where the category can test it. */
static inline bool passes_well_definedness(KanCategory *cat, const KanOp *op, const KanCell *result) {
    if (op->record.no_well_defined_todo || op->record.random)
        return false;
    return G_LIKELY(cat->checks != KAN_CHECKS_FULL) ||
           !kan_computes(cat, kan_builtin_ops[result->source == NULL ? KAN_OP_IS_WELL_DEFINED_FOR_OBJECTS
                                                                     : KAN_OP_IS_WELL_DEFINED_FOR_MORPHISMS]);
}

G_GNUC_NO_INLINE static void record_call(KanCategory *cat, const KanOp *op, KanValue *const *args,
                                         KanCell *result) {
    KanTheory *theory = theory_for(result, kan_theory_of(cat));
    ArgumentWalk survey = {0};
    walk_arguments(&survey, op, args);
    bool foreign = result->category != NULL && result->category != cat;
    uint32_t operation =
        foreign ? KAN_STEP_FOREIGN : (uint32_t)(op->without_given != NULL ? op->without_given : op)->id;
    bool inherits = passes_well_definedness(cat, op, result) && !survey.has_other_values;
    if (theory == NULL || (!inherits && kan_theorems_of_call(theory, operation) == NULL))
        return;
    KanFacts *facts = facts_of(result, theory);
    facts->theory = theory;
    bool weak = result->birth <= survey.youngest || !kan_has_room_for_step(facts);
    ArgumentWalk walk = {.step = kan_step_new(facts, operation, survey.count + weak), .theory = theory};
    walk.step->inherits = inherits;
    walk.step->has_empty_list = survey.has_empty_list;
    walk.step->weak = weak;
    walk_arguments(&walk, op, args);
    if (weak)
        kan_link(walk.step, walk.count, KAN_LINK_RESULT, facts);
    kan_step_begin(walk.step);
}

static inline bool is_plain_argument(const KanValue *argument, const KanCell *result) {
    const KanCell *cell = (const KanCell *)argument;
    return cell->birth < result->birth && cell->facts != NULL &&
           cell->facts->predicates_seen == kan_predicates.count;
}

/* Whether it may be the usual call: all arguments are cells, and the result is a new cell of the category. */
static inline bool is_plain(KanCategory *cat, const KanOp *op, const KanCell *result) {
    return op->constraints->flat && result->category == cat && result->facts != NULL &&
           result->facts->steps == NULL && op->without_given == NULL &&
           passes_well_definedness(cat, op, result);
}

bool kan_theorems_apply(KanCategory *cat, const KanOp *op, KanValue *const *args, KanValue *result) {
    if (!kan_is_cell(result))
        return true;
    KanCell *cell = kan_cell(result);
    size_t count = op->signature.count;
    if (G_LIKELY((count == 1 || count == 2) && is_plain(cat, op, cell) && is_plain_argument(args[0], cell) &&
                 is_plain_argument(args[count - 1], cell))) {
        cell->facts->theory = kan_theory_of(cat);
        kan_record_plain_call(cell->facts, (uint32_t)op->id, kan_cell(args[0])->facts,
                              count == 2 ? kan_cell(args[1])->facts : NULL);
    } else {
        record_call(cat, op, args, cell);
    }
    return kan_settle();
}
