#include "words.h"

ArrowWord *word_new(uint32_t source, size_t length) {
    ArrowWord *word = g_malloc(sizeof *word + length * sizeof *word->at);
    word->source = source;
    word->length = length;
    return word;
}

ArrowWord *word_copy(const ArrowWord *word) {
    return g_memdup2(word, sizeof *word + word->length * sizeof *word->at);
}

ArrowWord *word_between(uint32_t source, const uint32_t *left, size_t left_length, const ArrowWord *middle,
                        const uint32_t *right, size_t right_length) {
    ArrowWord *word = word_new(source, left_length + middle->length + right_length);
    uint32_t *next = word->at;
    for (size_t i = 0; i < left_length; i++)
        *next++ = left[i];
    for (size_t i = 0; i < middle->length; i++)
        *next++ = middle->at[i];
    for (size_t i = 0; i < right_length; i++)
        *next++ = right[i];
    return word;
}

guint word_hash(gconstpointer word) {
    const ArrowWord *of = word;
    guint hash = of->source;
    for (size_t i = 0; i < of->length; i++)
        hash = hash * 1000003U + of->at[i] + 1;
    return hash;
}

static int larger_first(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data) {
    const ArrowWord *a = first, *b = second;
    if (a->length != b->length)
        return a->length > b->length ? -1 : 1;
    for (size_t i = 0; i < a->length; i++)
        if (a->at[i] != b->at[i])
            return a->at[i] > b->at[i] ? -1 : 1;
    return (a->source < b->source) - (a->source > b->source);
}

gboolean word_equal(gconstpointer a, gconstpointer b) {
    return larger_first(a, b, NULL) == 0;
}

KanValue *word_as_value(const ArrowWord *word) {
    KanList *arrows = kan_list();
    for (size_t i = 0; arrows && i < word->length; i++)
        arrows = kan_list_add(arrows, kan_int(word->at[i] + INT64_C(1)));
    return kan_make_immutable(arrows);
}

static void release_coefficient(gpointer coefficient) {
    kan_release((KanValue *)coefficient);
}

PathSum *sum_new(void) {
    return g_tree_new_full(larger_first, NULL, g_free, release_coefficient);
}

const ArrowWord *sum_leading_word(PathSum *sum) {
    GTreeNode *first = g_tree_node_first(sum);
    return first ? term_word(first) : NULL;
}

bool sum_add(PathSum *sum, ArrowWord *word, KanValue *coefficient) {
    KanValue *earlier = g_tree_lookup(sum, word);
    KanValue *total = earlier ? kan_sum(earlier, coefficient) : coefficient;
    KanTruth vanishes = kan_equal(total, kan_int(0));
    if (vanishes == KAN_FALSE) {
        g_tree_replace(sum, word, kan_retain(total));
        return true;
    }
    g_tree_remove(sum, word);
    g_free(word);
    return vanishes == KAN_TRUE;
}

bool sum_add_multiple(PathSum *sum, PathSum *other, KanValue *factor) {
    FOR_EACH_TERM (term, other)
        if (!sum_add(sum, word_copy(term_word(term)), kan_product(factor, term_coefficient(term))))
            return false;
    return true;
}

ArrowWord *sum_take_leading(PathSum *sum, KanValue **coefficient) {
    GTreeNode *first = g_tree_node_first(sum);
    ArrowWord *word = g_tree_node_key(first);
    KanValue *held = term_coefficient(first);
    *coefficient = kan_scope_close(kan_scope_open(), held);
    g_tree_steal(sum, word);
    kan_release(held);
    return word;
}

KanValue *sum_as_value(PathSum *sum) {
    KanList *terms = kan_list();
    FOR_EACH_TERM (term, sum)
        terms = kan_list_add(terms, KAN_LIST(term_coefficient(term), word_as_value(term_word(term))));
    return kan_make_immutable(terms);
}
