/* Diagrams of finite sets as plain tables, and the search for maps between them. A diagram has sorts, which
 * are sets, and arrows, which are maps between those. Its elements are numbered through all sorts in turn. */
#ifndef PRESHEAVES_DIAGRAM_H
#define PRESHEAVES_DIAGRAM_H

#include <kan/kan.h>

#define NO_NUMBER UINT32_MAX

/* A map from { 0, ..., length - 1 }, and on request its fibers: that of y is members[starts[y] .. starts[y +
 * 1]). */
typedef struct {
    uint32_t length;
    uint32_t *at, *starts, *members;
} NumberMap;

/* From a list of integers or a map of SkeletalFinSets, with values below the bound. NO_NUMBER is any length.
 */
bool read_map(KanValue *value, uint32_t length, uint32_t bound, NumberMap *map);
void clear_map(NumberMap *map);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(NumberMap, clear_map)
KanValue *list_of_numbers(const uint32_t *numbers, size_t count);

static inline uint32_t fiber_size(const NumberMap *map, uint32_t y) {
    return map->starts[y + 1] - map->starts[y];
}

/* Runs the next statement for each x that the map sends to y. */
#define FOR_EACH_IN_FIBER(x, map, y)                                                                         \
    for (uint32_t x##_at = (map)->starts[y], x = 0;                                                          \
         x##_at < (map)->starts[(y) + 1] && (x = (map)->members[x##_at], true); x##_at++)

typedef struct {
    uint32_t sort_count, size;
    uint32_t *offsets;  /* the first element of each sort, and then the size */
    uint32_t *sort_of;  /* each element */
    NumberMap from, to; /* the ends of the arrows */
    NumberMap *arrows;  /* between positions in the sorts */
} SetDiagram;

static inline uint32_t sort_size(const SetDiagram *diagram, uint32_t sort) {
    return diagram->offsets[sort + 1] - diagram->offsets[sort];
}

static inline uint32_t place_in_sort(const SetDiagram *diagram, uint32_t element) {
    return element - diagram->offsets[diagram->sort_of[element]];
}

static inline uint32_t image_under(const SetDiagram *diagram, uint32_t arrow, uint32_t element) {
    return diagram->offsets[diagram->to.at[arrow]] +
           diagram->arrows[arrow].at[place_in_sort(diagram, element)];
}

const SetDiagram *diagram_of(KanValue *value);
/* sizes, sources and ranges of the arrows from 1, maps */
KanValue *make_diagram(const KanCall *call);
/* Appends the elements that an arrow sends to this one. */
void append_preimages(const SetDiagram *diagram, uint32_t element, GArray *elements);
void append_images(const SetDiagram *diagram, uint32_t element, GArray *elements);

/* ---- plan.c: the order in which a search gives the elements of its source their values ---- */

/* The value of `image` is what the arrow makes of that of `element`: by definition if it is new, else as a
 * test. */
typedef struct {
    uint32_t arrow, element, image;
    bool is_new;
} Deduction;

typedef struct {
    uint32_t element;  /* whose value is chosen */
    size_t deductions; /* where those that follow from it end */
    uint32_t part_end; /* for the first choice in a connected part, the choice after its last; else 0 */
} Choice;

typedef struct {
    GArray *choices, *deductions;
    uint32_t *rank;  /* for each element, how many get their values before it */
    uint32_t *order; /* the reverse */
} SearchPlan;

/* The elements from `first_fixed` on come first, each as a choice of its own. */
SearchPlan plan_search(const SetDiagram *source, uint32_t first_fixed);
void clear_plan(SearchPlan *plan);

/* ---- search.c ---- */

/* source, range, the number of sorts that are not fixed, and "any", "random", "injective" or "bijective". On
 * the later sorts, a map is the identity. */
KanValue *start_search(const KanCall *call);
/* The values of the next map, each as a position in its sort, in memory that the search owns. */
KanTruth advance_search(KanValue *value, const uint32_t **values);
/* Its source, and the number of sorts that are not fixed. */
const SetDiagram *source_of_search(KanValue *value, uint32_t *sort_count);

/* ---- rows.c: lists of maps, as the rows of a table ---- */

bool define_row_functions(void);

/* ---- subsets.c ---- */

/* Calls `take` with 0 or 1 for each element, for every subset that the arrows do not lead out of. */
bool each_closed_subset(const SetDiagram *diagram, bool (*take)(KanValue *rows, const uint32_t *row),
                        KanValue *rows);

#endif
