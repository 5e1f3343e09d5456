/* Paths in a quiver, and linear combinations of parallel ones. Vertices and arrows count from 0 here, and
 * from 1 in scripts. */
#ifndef QUIVERS_WORDS_H
#define QUIVERS_WORDS_H

#include <kan/kan.h>

/* Free it with g_free. */
typedef struct {
    uint32_t source;
    uint32_t length;
    uint32_t at[];
} ArrowWord;

/* With room for the arrows, which the caller fills in. */
ArrowWord *word_new(uint32_t source, size_t length);
ArrowWord *word_copy(const ArrowWord *word);
/* `left`, `middle` and `right` in a row, starting at `source`. */
ArrowWord *word_between(uint32_t source, const uint32_t *left, size_t left_length, const ArrowWord *middle,
                        const uint32_t *right, size_t right_length);
guint word_hash(gconstpointer word);
gboolean word_equal(gconstpointer a, gconstpointer b);
/* The immutable list of its arrows. */
KanValue *word_as_value(const ArrowWord *word);

/* From words to coefficients other than zero; it owns both. Longer words come first, and of equally long ones
 * that with the later arrow, so the first is the leading word. */
typedef GTree PathSum;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PathSum, g_tree_unref)

#define FOR_EACH_TERM(term, sum)                                                                             \
    for (GTreeNode *term = g_tree_node_first(sum); term; term = g_tree_node_next(term))

static inline const ArrowWord *term_word(GTreeNode *term) {
    return g_tree_node_key(term);
}

static inline KanValue *term_coefficient(GTreeNode *term) {
    return g_tree_node_value(term);
}

PathSum *sum_new(void);
/* NULL for zero. */
const ArrowWord *sum_leading_word(PathSum *sum);
/* Adds a term, and takes the word even if it fails. */
bool sum_add(PathSum *sum, ArrowWord *word, KanValue *coefficient);
bool sum_add_multiple(PathSum *sum, PathSum *other, KanValue *factor);
/* Removes the leading term and hands over its word. The scope keeps the coefficient. */
ArrowWord *sum_take_leading(PathSum *sum, KanValue **coefficient);
/* The immutable list of the pairs [ coefficient, word ]. */
KanValue *sum_as_value(PathSum *sum);

#endif
