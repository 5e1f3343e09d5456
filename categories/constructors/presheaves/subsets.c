/* An element in a closed subset brings its images, and one outside keeps its preimages out. Neither can meet
 * a contradiction, so every branch of this search ends in a subset. */
#include "diagram.h"

enum { OUTSIDE, INSIDE };

typedef struct {
    uint32_t element;
    size_t trail; /* how many were marked before it */
} SubsetBranch;

static void spread_mark(const SetDiagram *diagram, uint32_t start, uint32_t mark, uint32_t *marks,
                        GArray *trail, GArray *open) {
    g_array_append_val(open, start);
    for (size_t i = 0; i < open->len; i++) {
        uint32_t element = g_array_index(open, uint32_t, i);
        if (marks[element] != NO_NUMBER)
            continue;
        marks[element] = mark;
        g_array_append_val(trail, element);
        (mark == INSIDE ? append_images : append_preimages)(diagram, element, open);
    }
    g_array_set_size(open, 0);
}

bool each_closed_subset(const SetDiagram *diagram, bool (*take)(KanValue *rows, const uint32_t *row),
                        KanValue *rows) {
    g_autofree uint32_t *marks = g_new(uint32_t, diagram->size + 1);
    g_autoptr(GArray) trail = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    g_autoptr(GArray) branches = g_array_new(FALSE, FALSE, sizeof(SubsetBranch));
    for (uint32_t element = 0; element < diagram->size; element++)
        marks[element] = NO_NUMBER;
    for (uint32_t next = 0;;) {
        for (; next < diagram->size; next++) {
            if (marks[next] == NO_NUMBER) {
                g_array_append_vals(branches, &(SubsetBranch){next, trail->len}, 1);
                spread_mark(diagram, next, OUTSIDE, marks, trail, open);
            }
        }
        if (!take(rows, marks))
            return false;
        if (branches->len == 0)
            return true;
        const SubsetBranch last = g_array_index(branches, SubsetBranch, branches->len - 1);
        g_array_set_size(branches, branches->len - 1);
        for (size_t i = last.trail; i < trail->len; i++)
            marks[g_array_index(trail, uint32_t, i)] = NO_NUMBER;
        g_array_set_size(trail, last.trail);
        next = last.element;
        spread_mark(diagram, next, INSIDE, marks, trail, open);
    }
}
