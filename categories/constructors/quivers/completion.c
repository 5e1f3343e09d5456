/* Buchberger's algorithm for paths. It works through the sums that must vanish by the length of their leading
 * words, so the rules of one round cannot occur in each other, and the automaton is built once for them all.
 */
#include "rewriting.h"

enum { TASK_STEPS = 24 };

/* A sum that must vanish; or two rules, where the last `shared` arrows of the first begin the second. */
typedef struct {
    PathSum *sum;
    const PathRule *first, *second;
    uint32_t shared;
} PendingRelation;

typedef struct {
    Rewriting *system;
    GTree *pending;         /* from lengths to arrays of PendingRelation */
    GPtrArray *indivisible; /* sums whose leading coefficient has no inverse */
    GHashTable *fresh;      /* from words to the rules of this round */
} RuleCompletion;

void free_rule(gpointer rule) {
    PathRule *of = rule;
    g_free(of->word);
    g_tree_unref(of->replacement);
    g_free(of);
}

static void clear_pending(gpointer relation) {
    g_clear_pointer(&((PendingRelation *)relation)->sum, g_tree_unref);
}

static int by_length(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer data) {
    return (GPOINTER_TO_SIZE(a) > GPOINTER_TO_SIZE(b)) - (GPOINTER_TO_SIZE(a) < GPOINTER_TO_SIZE(b));
}

static void postpone(RuleCompletion *work, size_t length, PendingRelation relation) {
    GArray *round = g_tree_lookup(work->pending, GSIZE_TO_POINTER(length));
    if (!round) {
        round = g_array_new(FALSE, FALSE, sizeof relation);
        g_array_set_clear_func(round, clear_pending);
        g_tree_insert(work->pending, GSIZE_TO_POINTER(length), round);
    }
    g_array_append_val(round, relation);
}

/* Takes the sum. */
static void postpone_sum(RuleCompletion *work, PathSum *sum) {
    if (sum_leading_word(sum))
        postpone(work, sum_leading_word(sum)->length, (PendingRelation){.sum = sum});
    else
        g_tree_unref(sum);
}

/* The difference between the two ways to rewrite an overlap. */
static PathSum *critical_pair(const PendingRelation *overlap) {
    g_autoptr(PathSum) sum = sum_new();
    const ArrowWord *left = overlap->first->word, *right = overlap->second->word;
    if (overlap->first->is_retired || overlap->second->is_retired)
        return g_steal_pointer(&sum);
    FOR_EACH_TERM (term, overlap->first->replacement)
        if (!sum_add(sum,
                     word_between(left->source, NULL, 0, term_word(term), right->at + overlap->shared,
                                  right->length - overlap->shared),
                     term_coefficient(term)))
            return NULL;
    FOR_EACH_TERM (term, overlap->second->replacement)
        if (!sum_add(sum,
                     word_between(left->source, left->at, left->length - overlap->shared, term_word(term),
                                  NULL, 0),
                     kan_negative(term_coefficient(term))))
            return NULL;
    return g_steal_pointer(&sum);
}

/* fail if there is none in the ring. */
static KanValue *inverse_in(const Rewriting *system, KanValue *coefficient) {
    KanValue *inverse = kan_reciprocal(coefficient);
    return inverse && system->ring == kan_integers() && !kan_is_int(inverse) ? kan_fail() : inverse;
}

static bool add_rule(RuleCompletion *work, PathSum *sum, KanValue *inverse) {
    KanValue *leading = NULL;
    PathRule *rule = g_new(PathRule, 1);
    *rule = (PathRule){sum_take_leading(sum, &leading), sum_new(), .is_new = true};
    g_ptr_array_add(work->system->rules, rule);
    g_hash_table_insert(work->fresh, rule->word, rule);
    return sum_add_multiple(rule->replacement, sum, kan_negative(inverse));
}

static bool settle_relation(RuleCompletion *work, PendingRelation *relation, size_t length) {
    g_autoptr(PathSum) given = relation->sum ? g_steal_pointer(&relation->sum) : critical_pair(relation);
    g_autoptr(PathSum) sum = given ? reduce_sum(work->system, given) : NULL;
    const ArrowWord *leading = sum ? sum_leading_word(sum) : NULL;
    if (!leading)
        return sum != NULL;
    const PathRule *twin = g_hash_table_lookup(work->fresh, leading);
    KanValue *coefficient = g_tree_lookup(sum, leading);
    if (twin && !sum_add_multiple(sum, twin->replacement, coefficient))
        return false;
    if (twin || leading->length < length) {
        if (twin)
            g_tree_remove(sum, twin->word);
        postpone_sum(work, g_steal_pointer(&sum));
        return true;
    }
    KanValue *inverse = inverse_in(work->system, coefficient);
    if (inverse != kan_fail())
        return inverse && add_rule(work, sum, inverse);
    g_ptr_array_add(work->indivisible, g_steal_pointer(&sum));
    return true;
}

static bool contains_another_rule(const Rewriting *system, const PathRule *rule) {
    uint32_t state = rule->word->source;
    for (size_t i = 0; i < rule->word->length; i++) {
        if (state_at(system, state)->match)
            return true;
        state = *move_from(system, state, rule->word->at[i]);
    }
    return rule->word->length > 0 && state_at(system, state_at(system, state)->suffix)->match;
}

/* A rule to whose word another applies becomes a relation again. */
static bool retire_rules(RuleCompletion *work) {
    Rewriting *system = work->system;
    bool any = false;
    for (size_t i = 0; i < system->rules->len; i++) {
        PathRule *rule = system->rules->pdata[i];
        if (rule->is_retired || !contains_another_rule(system, rule))
            continue;
        any = rule->is_retired = true;
        g_autoptr(PathSum) sum = sum_new();
        if (!sum_add(sum, word_copy(rule->word), kan_negative(system->one)) ||
            !sum_add_multiple(sum, rule->replacement, system->one))
            return false;
        postpone_sum(work, g_steal_pointer(&sum));
    }
    return spend_steps(system, system->rules->len + system->moves->len) && (!any || build_automaton(system));
}

/* A state below a suffix of a rule's word, and the state after all that overlap but its first arrow. */
typedef struct {
    uint32_t state, inner;
} OverlapEnd;

/* The rules that begin with a suffix of this one's word lie below that suffix in the automaton. An overlap
 * with a third rule strictly inside follows from two shorter ones, and is passed over. */
static bool find_overlaps(RuleCompletion *work, const PathRule *first, uint32_t suffix, GArray *stack) {
    Rewriting *system = work->system;
    uint32_t shared = state_at(system, suffix)->length;
    g_array_append_vals(stack, &(OverlapEnd){suffix, state_at(system, first->state)->suffix}, 1);
    while (stack->len > 0) {
        const OverlapEnd end = g_array_index(stack, OverlapEnd, stack->len - 1);
        const PathState *state = state_at(system, end.state);
        g_array_set_size(stack, stack->len - 1);
        for (uint32_t child = state_at(system, end.inner)->match ? NO_STATE : state->first_child;
             child != NO_STATE; child = state_at(system, child)->next_sibling)
            g_array_append_vals(
                stack, &(OverlapEnd){child, *move_from(system, end.inner, state_at(system, child)->arrow)},
                1);
        const PathRule *second = state->rule;
        bool counts = second && (first->is_new || second->is_new) &&
                      (sum_leading_word(first->replacement) || sum_leading_word(second->replacement));
        if (counts)
            postpone(work, first->word->length + state->length - shared,
                     (PendingRelation){NULL, first, second, shared});
        if (!spend_steps(system, counts ? TASK_STEPS : 1))
            return false;
    }
    return true;
}

static bool find_all_overlaps(RuleCompletion *work, const PathRule *first, GArray *stack) {
    const Rewriting *system = work->system;
    for (uint32_t suffix = state_at(system, first->state)->suffix;
         suffix != NO_STATE && state_at(system, suffix)->length > 0;
         suffix = state_at(system, suffix)->suffix)
        if (!find_overlaps(work, first, suffix, stack))
            return false;
    return true;
}

static bool take_in_new_rules(RuleCompletion *work) {
    const GPtrArray *rules = work->system->rules;
    g_hash_table_remove_all(work->fresh);
    if (!build_automaton(work->system) || !retire_rules(work))
        return false;
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(OverlapEnd));
    for (size_t i = 0; i < rules->len; i++)
        if (!((PathRule *)rules->pdata[i])->is_retired && !find_all_overlaps(work, rules->pdata[i], stack))
            return false;
    for (size_t i = 0; i < rules->len; i++)
        ((PathRule *)rules->pdata[i])->is_new = false;
    /* The new rules may remove the terms that stood in the way. */
    while (work->indivisible->len > 0)
        postpone_sum(work, g_ptr_array_steal_index(work->indivisible, work->indivisible->len - 1));
    return true;
}

static bool run_round(RuleCompletion *work) {
    gpointer length = g_tree_node_key(g_tree_node_first(work->pending));
    g_autoptr(GArray) round = g_array_ref(g_tree_lookup(work->pending, length));
    g_tree_remove(work->pending, length);
    bool fine = true;
    for (size_t i = 0; fine && i < round->len; i++) {
        KanScope scope = kan_scope_open();
        fine = settle_relation(work, &g_array_index(round, PendingRelation, i), GPOINTER_TO_SIZE(length));
        kan_scope_close(scope, NULL);
    }
    return fine && (g_hash_table_size(work->fresh) == 0 || take_in_new_rules(work));
}

/* Drops the retired rules, and rewrites the replacements of the others. The result is unique. */
static bool tidy_rules(Rewriting *system) {
    for (size_t i = system->rules->len; i-- > 0;) {
        PathRule *rule = system->rules->pdata[i];
        if (rule->is_retired) {
            g_ptr_array_remove_index(system->rules, i);
            continue;
        }
        g_autoptr(PathSum) copy = sum_new();
        PathSum *reduced =
            sum_add_multiple(copy, rule->replacement, system->one) ? reduce_sum(system, copy) : NULL;
        if (!reduced)
            return false;
        g_tree_unref(rule->replacement);
        rule->replacement = reduced;
    }
    return true;
}

KanTruth complete_rules(Rewriting *system, GPtrArray *relations) {
    g_autoptr(GTree) pending = g_tree_new_full(by_length, NULL, NULL, (GDestroyNotify)g_array_unref);
    g_autoptr(GPtrArray) indivisible = g_ptr_array_new_with_free_func((GDestroyNotify)g_tree_unref);
    g_autoptr(GHashTable) fresh = g_hash_table_new(word_hash, word_equal);
    RuleCompletion work = {system, pending, indivisible, fresh};
    for (size_t i = 0; i < relations->len; i++)
        postpone_sum(&work, g_tree_ref(relations->pdata[i]));
    system->step_limit = search_limit(LIMIT_COMPLETION);
    bool fine = build_automaton(system);
    while (fine && g_tree_nnodes(pending) > 0)
        fine = run_round(&work);
    fine = fine && tidy_rules(system);
    system->step_limit = UINT64_MAX;
    return !fine ? KAN_FAILED : indivisible->len == 0;
}
