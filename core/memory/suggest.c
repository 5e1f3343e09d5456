/* "Did you mean": the edit distance without regard to case, where swapping two letters is one edit. */
#include "core/memory/errors.h"
#include "core/memory/heap.h"

#include <string.h>

enum { LONGEST_NAME = 128 };

static bool same(char a, char b) {
    return g_ascii_tolower(a) == g_ascii_tolower(b);
}

static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    size_t rows[3][LONGEST_NAME + 1] = {{0}};
    for (size_t j = 0; j <= b_length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        const size_t *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            size_t gap = MIN(row[j - 1], above[j]) + 1;
            row[j] = MIN(gap, above[j - 1] + !same(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                row[j] = MIN(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[a_length % 3][b_length];
}

void kan_suggest(KanSuggestion *suggestion, const char *candidate) {
    size_t length = strlen(suggestion->wrong);
    size_t candidate_length = strlen(candidate);
    size_t allowed = length < 3 ? 0 : length < 6 ? 1 : length < 14 ? 2 : 3;
    if (candidate_length > LONGEST_NAME || length > candidate_length + allowed ||
        candidate_length > length + allowed)
        return;
    size_t distance = edit_distance(suggestion->wrong, length, candidate, candidate_length);
    /* Ties go by the alphabet, so that the answer does not depend on the order of a hash table. */
    bool better = suggestion->best == NULL || distance < suggestion->distance ||
                  (distance == suggestion->distance && strcmp(candidate, suggestion->best) < 0);
    if (distance <= allowed && better && strcmp(candidate, suggestion->wrong) != 0) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *kan_suggestion_text(const KanSuggestion *suggestion) {
    return suggestion->best == NULL ? "" : kan_scoped_printf("; did you mean %s?", suggestion->best);
}
