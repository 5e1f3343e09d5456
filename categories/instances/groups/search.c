/* One path of nodes for the first structure fixes a base. Each node for the second that looks like the node
 * of that path at its depth stands for the permutations that map the one to the other. */
#include "nodes.h"

#include <string.h>

typedef struct {
    Tree from;
    Tree to;
    Guide guides[MOST_GROUPS];
    GPtrArray *path; /* of nodes; the last is discrete */
    GArray *base;
    GPtrArray *keeping; /* elements that are known to keep `to`; borrowed */
    Chain *kept;        /* the group of the first `kept_count` of them, made at need */
    guint kept_count;
    Point *images; /* of the base points, as chosen so far */
    uint64_t visits;
} Search;

static void search_clear(Search *search) {
    for (guint i = 0; search->path != NULL && i < search->path->len; i++)
        node_free(search->path->pdata[i]);
    g_clear_pointer(&search->path, g_ptr_array_unref);
    g_clear_pointer(&search->base, g_array_unref);
    graph_clear(&search->from.graph);
    graph_clear(&search->to.graph);
    for (size_t i = 0; i < MOST_GROUPS; i++)
        guide_clear(&search->guides[i]);
    chain_free(search->kept);
    g_free(search->images);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, search_clear)

static bool lay_path(Search *search, const Point *ranking) {
    Node *node = node_root(&search->from);
    for (size_t i = 0; node != NULL; i++) {
        g_ptr_array_add(search->path, node);
        if (partition_is_discrete(node->partition))
            return true;
        while (partition_cell_size(node->partition, ranking[i]) == 1 &&
               !node_awaits(&search->from, node, ranking[i]))
            i++;
        g_array_append_val(search->base, ranking[i]);
        if (node_child(&search->from, node, ranking[i], ranking[i], &node) != KAN_TRUE)
            return false;
    }
    return false;
}

static bool start(Search *search, const Space *space, const Structure *from, const Structure *to) {
    search->from = (Tree){.space = space, .structure = from, .guides = search->guides};
    search->to = (Tree){.space = space, .structure = to, .guides = search->guides};
    search->path = g_ptr_array_new();
    search->base = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autofree Point *ranking = tree_draw(&search->from) ? tree_ranking(&search->from) : NULL;
    for (size_t i = 0; ranking != NULL && i < space->count; i++)
        if (!guide_fill(&search->guides[i], space->groups[i], space->degree, ranking))
            return false;
    if (ranking == NULL || !lay_path(search, ranking) || (search->images = points_new(space->degree)) == NULL)
        return false;
    if (from != to)
        return tree_draw(&search->to);
    search->to.graph = search->from.graph;
    search->from.graph = (Graph){0};
    return true;
}

/* ---- Leaves ---- */

static bool conjugates(const Point *element, const Point *from, const Point *to, size_t degree) {
    for (size_t x = 0; x < degree; x++)
        if (element[from[x]] != to[element[x]])
            return false;
    return true;
}

static bool conjugates_into(const Point *element, const Chain *from, const Chain *to) {
    g_autoptr(GPtrArray) generators = chain_generators(from, 0);
    g_autofree Point *conjugate = g_new(Point, from->degree + 1);
    for (guint i = 0; i < generators->len; i++) {
        for (size_t x = 0; x < from->degree; x++)
            conjugate[element[x]] = element[((const Point *)generators->pdata[i])[x]];
        if (!chain_contains(to, 0, conjugate))
            return false;
    }
    return true;
}

static bool solves(const Search *search, const Node *leaf, const Point *element) {
    const Structure *from = search->from.structure;
    const Structure *to = search->to.structure;
    size_t degree = search->from.space->degree;
    for (size_t x = 0; from->marks != NULL && x < degree; x++)
        if (from->marks[x] != to->marks[element[x]])
            return false;
    for (guint i = 0; from->elements != NULL && i < from->elements->len; i++)
        if (!conjugates(element, from->elements->pdata[i], to->elements->pdata[i], degree))
            return false;
    for (size_t i = 0; i < search->from.space->count; i++)
        if (!chain_contains(search->guides[i].chain, 0, element))
            return false;
    const Stabilizer *whole = leaf->stabilizer;
    while (whole != NULL && whole->above != NULL)
        whole = whole->above;
    return whole == NULL ||
           conjugates_into(element, ((const Node *)search->path->pdata[0])->own.chain, whole->chain);
}

static KanTruth try_leaf(const Search *search, const Partition *model, const Node *leaf, Point **element) {
    g_autofree Point *images = points_new(model->degree);
    if (images == NULL)
        return KAN_FAILED;
    for (size_t position = 0; position < model->degree; position++)
        images[model->points[position]] = leaf->partition->points[position];
    if (!solves(search, leaf, images))
        return KAN_FALSE;
    *element = g_steal_pointer(&images);
    return KAN_TRUE;
}

/* ---- The way down ---- */

/* The orbits of the known elements that fix the images above this depth. All points of one fail alike. */
static Point *orbits_alike(Search *search, size_t depth) {
    size_t degree = search->to.space->degree;
    if (search->kept == NULL && (search->kept = chain_new(degree)) == NULL)
        return NULL;
    for (; search->kept_count < search->keeping->len; search->kept_count++)
        if (chain_add(search->kept, search->keeping->pdata[search->kept_count]) == KAN_FAILED)
            return NULL;
    g_autoptr(Chain) fixing = chain_fixing(search->kept, search->images, depth);
    return fixing == NULL ? NULL : chain_orbits(fixing, 0, degree);
}

static KanTruth try_image(Search *search, size_t depth, const Node *node, Point image, Point **element);

static bool is_like_tried(const Point *alike, const Point *tried, size_t count, Point image) {
    for (size_t i = 0; alike != NULL && i < count; i++)
        if (alike[tried[i]] == alike[image])
            return true;
    return false;
}

static KanTruth search_below(Search *search, size_t depth, const Node *node, Point **element) {
    enum { COSTLY_FAILURE = 64 }; /* visits, from which on the orbits are worth their price */
    const Partition *model = ((const Node *)search->path->pdata[depth])->partition;
    const Partition *partition = node->partition;
    if (partition->trace != model->trace || partition->cells != model->cells)
        return KAN_FALSE;
    if (depth == search->base->len)
        return try_leaf(search, model, node, element);
    uint32_t cell = model->cell[g_array_index(search->base, Point, depth)];
    const Point *candidates = partition->points + cell;
    g_autofree Point *alike = NULL;
    uint64_t visits = search->visits;
    KanTruth found = KAN_FALSE;
    for (size_t i = 0; found == KAN_FALSE && i < model->end[cell] - cell; i++) {
        if (alike == NULL && search->keeping->len > 0 && search->visits - visits >= COSTLY_FAILURE + i &&
            (alike = orbits_alike(search, depth)) == NULL)
            return KAN_FAILED;
        if (!is_like_tried(alike, candidates, i, candidates[i]))
            found = try_image(search, depth, node, candidates[i], element);
    }
    return found;
}

static KanTruth try_image(Search *search, size_t depth, const Node *node, Point image, Point **element) {
    g_autoptr(Node) child = NULL;
    search->visits++;
    search->images[depth] = image;
    KanTruth possible =
        node_child(&search->to, node, g_array_index(search->base, Point, depth), image, &child);
    return possible == KAN_TRUE ? search_below(search, depth + 1, child, element) : possible;
}

KanTruth search_element(const Space *space, const Structure *from, const Structure *to, GPtrArray *keeping,
                        Point **element) {
    g_auto(Search) search = {.keeping = keeping};
    g_autoptr(Node) root = start(&search, space, from, to) ? node_root(&search.to) : NULL;
    return root == NULL ? KAN_FAILED : search_below(&search, 0, root, element);
}

/* ---- Stabilizers ---- */

/* The deeper levels are done. One try decides for a whole orbit of the elements that were found so far. */
static bool search_level(Search *search, size_t depth, mpz_ptr order) {
    const Node *node = search->path->pdata[depth];
    const Partition *partition = node->partition;
    Point base = g_array_index(search->base, Point, depth);
    g_autofree bool *reached = g_new0(bool, partition->degree);
    g_autofree bool *refuted = g_new0(bool, partition->degree);
    g_autoptr(GArray) orbit = g_array_new(FALSE, FALSE, sizeof(Point));
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(Point));
    points_close_orbit(g_array_append_val(orbit, base), 0, reached, search->keeping);
    for (size_t i = partition->cell[base]; i < partition->end[partition->cell[base]]; i++) {
        Point image = partition->points[i];
        if (reached[image] || refuted[image])
            continue;
        Point *element = NULL;
        KanTruth found = try_image(search, depth, node, image, &element);
        if (found == KAN_FAILED)
            return false;
        if (found == KAN_TRUE) {
            g_ptr_array_add(search->keeping, element);
            points_close_orbit(orbit, 0, reached, search->keeping);
        } else {
            g_array_append_val(others, image);
        }
        points_close_orbit(others, found == KAN_TRUE ? 0 : others->len - 1, refuted, search->keeping);
    }
    mpz_mul_ui(order, order, orbit->len);
    return true;
}

GPtrArray *search_stabilizer(const Space *space, const Structure *structure, mpz_ptr order) {
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    g_auto(Search) search = {.keeping = found};
    if (!start(&search, space, structure, structure))
        return NULL;
    for (guint depth = 0; depth < search.base->len; depth++)
        search.images[depth] = g_array_index(search.base, Point, depth);
    mpz_set_ui(order, 1);
    for (size_t depth = search.base->len; depth-- > 0;)
        if (!search_level(&search, depth, order))
            return NULL;
    return g_steal_pointer(&found);
}
