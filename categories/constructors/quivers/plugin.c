/* The functions of presented.theory that rewrite. In its data a word is a list of arrows, and a sum is a list
 * of pairs [ coefficient, word ]. */
#include "categories/quivers/theories.h"
#include "rewriting.h"

/* The component in which a category keeps its rules. */
#define RULES "rewriting"

static void clear_system(void *data) {
    Rewriting *system = data;
    for (uint32_t vertex = 0; vertex < system->vertex_count; vertex++)
        g_array_unref(system->leaving[vertex]);
    g_free(system->leaving);
    g_free(system->arrows);
    g_ptr_array_unref(system->rules);
    g_array_unref(system->states);
    g_array_unref(system->moves);
    g_hash_table_unref(system->bases);
    kan_release(system->ring);
    kan_release(system->one);
}

static const KanNativeClass system_class = {.name = "the rules of a presentation", .clear = clear_system};

static Rewriting *system_of(const KanCall *call) {
    return kan_native_data(kan_component(call->argv[0], RULES), &system_class);
}

static bool read_index(KanValue *value, uint32_t count, const char *what, uint32_t *index) {
    int64_t n = 0;
    if (kan_fits_int64(value, &n) && n >= 1 && n <= count) {
        *index = n - 1;
        return true;
    }
    if (value)
        kan_set_error(KAN_ERROR_ARGUMENT, "expected the number of %s, from 1 to %u, not %s", what, count,
                      kan_describe(value));
    return false;
}

typedef struct {
    uint32_t source, range;
} PathEnds;

static bool read_ends(const Rewriting *system, KanValue *source, KanValue *range, PathEnds *ends) {
    return system && read_index(source, system->vertex_count, "a vertex", &ends->source) &&
           read_index(range, system->vertex_count, "a vertex", &ends->range);
}

/* `second` may be NULL; else its arrows follow. */
static ArrowWord *read_word(const Rewriting *system, PathEnds ends, KanList *first, KanList *second) {
    enum { LONGEST_PATH = 1000000 };
    size_t split = kan_list_length(first);
    if (!kan_check_limit("the arrows in a path", split + kan_list_length(second), LONGEST_PATH))
        return NULL;
    g_autofree ArrowWord *word = word_new(ends.source, split + kan_list_length(second));
    uint32_t vertex = ends.source;
    bool joined = true;
    for (size_t i = 0; i < word->length; i++) {
        KanValue *arrow = i < split ? kan_list_get(first, i + 1) : kan_list_get(second, i - split + 1);
        if (!read_index(arrow, system->arrow_count, "an arrow", &word->at[i]))
            return NULL;
        joined = joined && system->arrows[word->at[i]].source == vertex;
        vertex = system->arrows[word->at[i]].range;
    }
    if (first && (!joined || vertex != ends.range))
        return kan_error(KAN_ERROR_ARGUMENT,
                         "these arrows are no path from the vertex number %u to the number %u",
                         ends.source + 1, ends.range + 1);
    return first ? g_steal_pointer(&word) : NULL;
}

static KanValue *entry_of(KanValue *list, size_t position) {
    return kan_list_get(kan_as_list(list), position);
}

static bool add_term(const Rewriting *system, PathSum *sum, PathEnds ends, KanValue *term) {
    KanValue *given = entry_of(term, 1);
    bool is_number =
        given && (kan_is_int(given) || (system->ring != kan_integers() && kan_is_rational(given)));
    if (!is_number && kan_in(given, system->ring) != KAN_TRUE) {
        kan_set_error(KAN_ERROR_ARGUMENT, "a term is a pair of an element of the ring and a list of arrows");
        return false;
    }
    ArrowWord *word = read_word(system, ends, kan_as_list(entry_of(term, 2)), NULL);
    return word && sum_add(sum, word, kan_product(given, system->one));
}

static PathSum *read_sum(const Rewriting *system, PathEnds ends, KanValue *value) {
    g_autoptr(PathSum) sum = sum_new();
    KanList *terms = kan_as_list(value);
    KAN_FOREACH (KanValue, term, terms)
        if (!add_term(system, sum, ends, term))
            return NULL;
    return terms ? g_steal_pointer(&sum) : NULL;
}

/* ---- Setting up ---- */

static KanValue *system_for(KanValue *ring, KanValue *vertices, KanList *sources, KanList *ranges) {
    int64_t count = 0;
    KanValue *one = kan_call(kan_global("One"), KAN_ARGS(ring));
    KanValue *value =
        one && kan_to_int64(vertices, &count) ? kan_native(&system_class, NULL, sizeof(Rewriting)) : NULL;
    Rewriting *system = kan_native_data(value, &system_class);
    if (!system)
        return NULL;
    *system = (Rewriting){.vertex_count = count,
                          .arrow_count = kan_list_length(sources),
                          .arrows = g_new0(QuiverArrow, kan_list_length(sources) + 1),
                          .leaving = g_new(GArray *, count + 1),
                          .ring = kan_retain(ring),
                          .one = kan_retain(one),
                          .rules = g_ptr_array_new_with_free_func(free_rule),
                          .states = g_array_new(FALSE, FALSE, sizeof(PathState)),
                          .moves = g_array_new(FALSE, FALSE, sizeof(uint32_t)),
                          .bases = g_hash_table_new_full(NULL, NULL, NULL, free_basis)};
    for (uint32_t vertex = 0; vertex < count; vertex++)
        system->leaving[vertex] = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (uint32_t arrow = 0; arrow < system->arrow_count; arrow++) {
        PathEnds ends = {0};
        if (!read_ends(system, kan_list_get(sources, arrow + 1), kan_list_get(ranges, arrow + 1), &ends))
            return NULL;
        system->arrows[arrow] = (QuiverArrow){ends.source, ends.range, system->leaving[ends.source]->len};
        g_array_append_val(system->leaving[ends.source], arrow);
    }
    return value;
}

/* category, ring, the data of the quiver, relations. Whether the ring has the divisions that it takes. */
static KanValue *complete(const KanCall *call) {
    KanValue *const *args = call->argv, *arrows = entry_of(args[2], 3);
    KanValue *value = system_for(args[1], entry_of(entry_of(args[2], 2), 1), kan_as_list(entry_of(arrows, 2)),
                                 kan_as_list(entry_of(arrows, 3)));
    Rewriting *system = kan_native_data(value, &system_class);
    KanList *given = system ? kan_as_list(args[3]) : NULL;
    g_autoptr(GPtrArray) relations = g_ptr_array_new_with_free_func((GDestroyNotify)g_tree_unref);
    KAN_FOREACH (KanValue, relation, given) {
        PathEnds ends = {0};
        PathSum *sum = read_ends(system, entry_of(relation, 1), entry_of(relation, 2), &ends)
                           ? read_sum(system, ends, entry_of(relation, 3))
                           : NULL;
        if (!sum)
            return NULL;
        g_ptr_array_add(relations, sum);
    }
    KanValue *completed = given ? kan_from_truth(complete_rules(system, relations)) : NULL;
    return completed && kan_set_component(args[0], RULES, value) ? completed : NULL;
}

static KanValue *is_finite(const KanCall *call) {
    const Rewriting *system = system_of(call);
    return system ? kan_bool(has_finitely_many_paths(system)) : NULL;
}

static KanValue *is_nilpotent(const KanCall *call) {
    Rewriting *system = system_of(call);
    return system ? kan_from_truth(are_arrows_nilpotent(system)) : NULL;
}

/* In the form of relations. */
static KanValue *rules(const KanCall *call) {
    const Rewriting *system = system_of(call);
    KanList *list = system ? kan_list() : NULL;
    for (size_t i = 0; list && i < system->rules->len; i++) {
        const PathRule *rule = system->rules->pdata[i];
        g_autoptr(PathSum) sum = sum_new();
        if (!sum_add(sum, word_copy(rule->word), system->one) ||
            !sum_add_multiple(sum, rule->replacement, kan_negative(system->one)))
            return NULL;
        list = kan_list_add(list,
                            KAN_LIST(kan_int(rule->word->source + 1),
                                     kan_int(state_at(system, rule->state)->vertex + 1), sum_as_value(sum)));
    }
    return kan_value(list);
}

/* ---- Each of these takes the category, the numbers of a source and a range, and then the rest ---- */

static Rewriting *begin_call(const KanCall *call, PathEnds *ends) {
    Rewriting *system = system_of(call);
    return read_ends(system, call->argv[1], call->argv[2], ends) ? system : NULL;
}

static KanValue *normal_form(Rewriting *system, PathSum *sum) {
    g_autoptr(PathSum) reduced = sum ? reduce_sum(system, sum) : NULL;
    return reduced ? sum_as_value(reduced) : NULL;
}

/* Of two words in a row, where the relations are between paths. */
static KanValue *joined_words(const KanCall *call) {
    PathEnds ends = {0};
    Rewriting *system = begin_call(call, &ends);
    ArrowWord *word =
        system ? read_word(system, ends, kan_as_list(call->argv[3]), kan_as_list(call->argv[4])) : NULL;
    g_autoptr(PathSum) sum = sum_new();
    return word && sum_add(sum, word, system->one) ? entry_of(entry_of(normal_form(system, sum), 1), 2)
                                                   : NULL;
}

static KanValue *reduced_terms(const KanCall *call) {
    PathEnds ends = {0};
    Rewriting *system = begin_call(call, &ends);
    g_autoptr(PathSum) sum = system ? read_sum(system, ends, call->argv[3]) : NULL;
    return normal_form(system, sum);
}

static KanValue *product_of_terms(const KanCall *call) {
    PathEnds ends = {0};
    Rewriting *system = begin_call(call, &ends);
    g_autoptr(PathSum) sum = system ? sum_new() : NULL;
    KanList *first = sum ? kan_as_list(call->argv[3]) : NULL, *second = kan_as_list(call->argv[4]);
    KAN_FOREACH (KanValue, left, first) {
        KAN_FOREACH (KanValue, right, second) {
            KanList *start = kan_as_list(entry_of(left, 2)), *end = kan_as_list(entry_of(right, 2));
            ArrowWord *word = end && spend_steps(system, 1 + kan_list_length(start) + kan_list_length(end))
                                  ? read_word(system, ends, start, end)
                                  : NULL;
            if (!word || !sum_add(sum, word, kan_product(entry_of(left, 1), entry_of(right, 1))))
                return NULL;
        }
    }
    return normal_form(system, sum);
}

static const PathBasis *basis_of_call(const KanCall *call, Rewriting **system, PathEnds *ends) {
    *system = begin_call(call, ends);
    return *system ? basis_between(*system, ends->source, ends->range) : NULL;
}

static KanValue *words_between(const KanCall *call) {
    PathEnds ends = {0};
    Rewriting *system = NULL;
    const PathBasis *basis = basis_of_call(call, &system, &ends);
    KanList *words = basis ? kan_list() : NULL;
    for (size_t i = 0; words && i < basis->words->len; i++)
        words = kan_list_add(words, word_as_value(basis->words->pdata[i]));
    return kan_value(words);
}

static KanValue *is_connected(const KanCall *call) {
    PathEnds ends = {0};
    const Rewriting *system = begin_call(call, &ends);
    return system ? kan_bool(has_path_between(system, ends.source, ends.range)) : NULL;
}

/* 0 after an error. */
static size_t position_in(const PathBasis *basis, const ArrowWord *word) {
    size_t position = word ? GPOINTER_TO_SIZE(g_hash_table_lookup(basis->positions, word)) : 0;
    if (word && position == 0)
        kan_set_error(KAN_ERROR_ARGUMENT, "a morphism is not well defined: a relation applies to its path");
    return position;
}

static KanValue *place_of_word(const KanCall *call) {
    PathEnds ends = {0};
    Rewriting *system = NULL;
    const PathBasis *basis = basis_of_call(call, &system, &ends);
    g_autofree ArrowWord *word = basis ? read_word(system, ends, kan_as_list(call->argv[3]), NULL) : NULL;
    size_t position = position_in(basis, word);
    return position > 0 ? kan_int((int64_t)position - 1) : NULL;
}

static KanValue *coordinates(const KanCall *call) {
    PathEnds ends = {0};
    Rewriting *system = NULL;
    const PathBasis *basis = basis_of_call(call, &system, &ends);
    KanList *list = basis ? kan_list() : NULL, *terms = basis ? kan_as_list(call->argv[3]) : NULL;
    KanValue *zero = basis ? kan_zero_of(system->one) : NULL;
    for (size_t i = 0; list && i < basis->words->len; i++)
        list = kan_list_add(list, zero);
    KAN_FOREACH (KanValue, term, terms) {
        g_autofree ArrowWord *word = read_word(system, ends, kan_as_list(entry_of(term, 2)), NULL);
        size_t position = position_in(basis, word);
        list = position > 0 ? kan_list_set(list, position, entry_of(term, 1)) : NULL;
    }
    return kan_value(list);
}

static bool set_up(void) {
    static const struct {
        const char *name;
        KanCFunction code;
    } functions[] = {
        {"Completed", complete},          {"HasFewPaths", is_finite},   {"AreArrowsNilpotent", is_nilpotent},
        {"CompleteRelations", rules},     {"Joined", joined_words},     {"Reduced", reduced_terms},
        {"Multiplied", product_of_terms}, {"Words", words_between},     {"IsConnected", is_connected},
        {"Place", place_of_word},         {"Coordinates", coordinates},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++)
        if (!kan_implement("PresentedCategory", functions[i].name, functions[i].code) ||
            !kan_implement("PresentedAlgebroid", functions[i].name, functions[i].code))
            return false;
    return define_search_limits() && quivers_add_theories();
}

KAN_PLUGIN(set_up, QUIVERS_NAMES "SearchLimit SetSearchLimit");
