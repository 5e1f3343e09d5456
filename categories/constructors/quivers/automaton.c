/* Finding the words of the rules in a path, and rewriting by them. */
#include "rewriting.h"

/* What making a term costs, in steps that each handle one arrow. */
enum { TERM_STEPS = 16, STEPS_BETWEEN_CHECKS = 1 << 16 };

bool spend_steps(Rewriting *system, uint64_t steps) {
    bool is_due = (system->steps + steps) / STEPS_BETWEEN_CHECKS != system->steps / STEPS_BETWEEN_CHECKS;
    system->steps += steps;
    if (system->steps > system->step_limit)
        return past_search_limit(LIMIT_COMPLETION,
                                 "the relations give more and more rules, maybe without end");
    return !is_due || (kan_check_progress() && kan_check_memory((uint64_t)STEPS_BETWEEN_CHECKS * 256));
}

static uint32_t add_state(Rewriting *system, uint32_t vertex, uint32_t length) {
    PathState state = {vertex, length, NO_STATE, NO_STATE, NO_STATE, .moves = system->moves->len};
    g_array_append_val(system->states, state);
    for (size_t i = 0; i < system->leaving[vertex]->len; i++)
        g_array_append_val(system->moves, state.suffix);
    return system->states->len - 1;
}

static bool enter_rule(Rewriting *system, PathRule *rule) {
    uint32_t state = rule->word->source;
    for (uint32_t i = 0; i < rule->word->length; i++) {
        uint32_t arrow = rule->word->at[i], range = system->arrows[arrow].range;
        if (*move_from(system, state, arrow) == NO_STATE) {
            uint32_t child = add_state(system, range, i + 1);
            state_at(system, child)->arrow = arrow;
            state_at(system, child)->next_sibling = state_at(system, state)->first_child;
            state_at(system, state)->first_child = *move_from(system, state, arrow) = child;
        }
        state = *move_from(system, state, arrow);
        if (!spend_steps(system, 2 + system->leaving[range]->len))
            return false;
    }
    state_at(system, state)->rule = rule;
    rule->state = state;
    return true;
}

bool build_automaton(Rewriting *system) {
    g_array_set_size(system->states, 0);
    g_array_set_size(system->moves, 0);
    for (uint32_t vertex = 0; vertex < system->vertex_count; vertex++)
        add_state(system, vertex, 0);
    for (size_t i = 0; i < system->rules->len; i++) {
        PathRule *rule = system->rules->pdata[i];
        if (!rule->is_retired && !enter_rule(system, rule))
            return false;
    }
    /* Shorter states come first, so the moves from a suffix are known when they are needed. */
    g_autofree uint32_t *queue = g_new(uint32_t, system->states->len + 1);
    size_t end = 0;
    for (; end < system->vertex_count; end++)
        queue[end] = end;
    for (size_t next = 0; next < end; next++) {
        PathState *state = state_at(system, queue[next]);
        state->match =
            state->rule || state->length == 0 ? state->rule : state_at(system, state->suffix)->match;
        const GArray *leaving = system->leaving[state->vertex];
        for (size_t i = 0; i < leaving->len; i++) {
            uint32_t arrow = g_array_index(leaving, uint32_t, i),
                     *move = move_from(system, queue[next], arrow);
            uint32_t shorter =
                state->length == 0 ? system->arrows[arrow].range : *move_from(system, state->suffix, arrow);
            if (*move == NO_STATE)
                *move = shorter;
            else
                state_at(system, queue[end++] = *move)->suffix = shorter;
        }
    }
    return true;
}

/* So that coefficients which grow without end meet the limit too. */
static uint64_t steps_for(const Rewriting *system, KanValue *coefficient) {
    int64_t small = 0;
    if (system->step_limit == UINT64_MAX || kan_fits_int64(coefficient, &small))
        return TERM_STEPS;
    if (!kan_is_rational(coefficient))
        return TERM_STEPS * kan_list_length(kan_as_list(kan_to_string(coefficient)));
    mpq_t number;
    mpq_init(number);
    kan_to_mpq(coefficient, number);
    uint64_t limbs = mpz_size(mpq_numref(number)) + mpz_size(mpq_denref(number));
    mpq_clear(number);
    return (TERM_STEPS + limbs) * (limbs + 1);
}

/* Reads a word from the left. A rule with one term is applied on the spot, in the room that its word leaves.
 */
static bool reduce_term(Rewriting *system, ArrowWord *taken, KanValue *coefficient, PathSum *open,
                        PathSum *done) {
    g_autofree ArrowWord *word = taken;
    g_autofree uint32_t *states = g_new(uint32_t, word->length + 1);
    size_t read = 0, unread = 0;
    states[0] = word->source;
    uint64_t steps = word->length + steps_for(system, coefficient);
    for (;;) {
        const PathRule *rule = state_at(system, states[read])->match;
        if (!rule && unread == word->length) {
            word->length = read;
            return spend_steps(system, steps) && sum_add(done, g_steal_pointer(&word), coefficient);
        }
        if (!rule) {
            word->at[read] = word->at[unread++];
            states[read + 1] = *move_from(system, states[read], word->at[read]);
            read++;
            continue;
        }
        read -= rule->word->length;
        if (g_tree_nnodes(rule->replacement) != 1) {
            FOR_EACH_TERM (term, rule->replacement) {
                KanValue *product = kan_product(coefficient, term_coefficient(term));
                steps += word->length + steps_for(system, product);
                if (!sum_add(open,
                             word_between(word->source, word->at, read, term_word(term), word->at + unread,
                                          word->length - unread),
                             product))
                    return false;
            }
            return spend_steps(system, steps);
        }
        GTreeNode *only = g_tree_node_first(rule->replacement);
        for (size_t i = term_word(only)->length; i-- > 0;)
            word->at[--unread] = term_word(only)->at[i];
        if (term_coefficient(only) != system->one) {
            coefficient = kan_product(coefficient, term_coefficient(only));
            steps += steps_for(system, coefficient);
        }
        if (!coefficient || !spend_steps(system, steps + 2 + term_word(only)->length))
            return false;
        steps = 0;
    }
}

PathSum *reduce_sum(Rewriting *system, PathSum *sum) {
    g_autoptr(PathSum) done = sum_new();
    bool fine = true;
    while (fine && sum_leading_word(sum)) {
        KanScope scope = kan_scope_open();
        KanValue *coefficient = NULL;
        ArrowWord *word = sum_take_leading(sum, &coefficient);
        fine = reduce_term(system, word, coefficient, sum, done);
        kan_scope_close(scope, NULL);
    }
    return fine ? g_steal_pointer(&done) : NULL;
}
