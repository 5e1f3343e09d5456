#include "nodes.h"

#include <string.h>

/* ---- What the nodes share ---- */

bool guide_fill(Guide *guide, const Chain *group, size_t degree, const Point *ranking) {
    *guide = (Guide){chain_rebased(group, degree, ranking), g_ptr_array_new_with_free_func(g_free)};
    for (size_t depth = 0; guide->chain != NULL && depth <= guide->chain->levels->len; depth++) {
        Point *least = chain_orbits(guide->chain, depth, degree);
        if (least == NULL)
            return false;
        g_ptr_array_add(guide->orbits, least);
    }
    return guide->chain != NULL;
}

void guide_clear(Guide *guide) {
    g_clear_pointer(&guide->chain, chain_free);
    g_clear_pointer(&guide->orbits, g_ptr_array_unref);
}

bool tree_draw(Tree *tree) {
    enum { SHORT_BASE = 2 }; /* whose images decide all */
    g_autoptr(GArray) arrows = g_array_new(FALSE, FALSE, sizeof(Arrow));
    uint32_t label = 0;
    for (size_t i = 0; i < tree->space->count; i++) {
        if (tree->space->groups[i]->levels->len <= SHORT_BASE)
            continue;
        g_autoptr(Orbitals) orbitals = orbitals_new(tree->space->groups[i]);
        if (orbitals == NULL)
            return false;
        orbitals_draw(orbitals, arrows, label);
        label += orbitals->sizes->len;
    }
    const GPtrArray *elements = tree->structure->elements;
    for (guint i = 0; elements != NULL && i < elements->len; i++, label += 2) {
        const Point *images = elements->pdata[i];
        for (Point x = 0; x < tree->space->degree; x++)
            if (images[x] != x)
                g_array_append_vals(arrows, (Arrow[]){{x, images[x], label}, {images[x], x, label + 1}}, 2);
    }
    return graph_fill(&tree->graph, arrows, tree->space->degree);
}

/* ---- Refining ---- */

void node_free(Node *node) {
    if (node == NULL)
        return;
    partition_free(node->partition);
    for (size_t i = 0; i < MOST_GROUPS; i++)
        g_free(node->back[i]);
    chain_free(node->own.chain);
    orbitals_free(node->own.orbitals);
    g_free(node);
}

/* `back` may be NULL for the identity. */
static bool split_by_orbits(Partition *partition, const Point *least, const Point *back) {
    g_autofree uint64_t *weights =
        least == NULL ? NULL : allocate_zeroed(partition->degree, sizeof(uint64_t));
    if (weights == NULL)
        return false;
    for (Point x = 0; x < partition->degree; x++)
        weights[x] = least[back != NULL ? back[x] : x];
    partition_split(partition, weights);
    return true;
}

/* The whole subgroup and its last few stabilizers tell nearly as much as all would. */
static bool refine(const Tree *tree, Node *node) {
    enum { LAST_FEW = 3 };
    Partition *partition = node->partition;
    do {
        partition_refine(partition, &tree->graph);
        size_t height = 0;
        for (const Stabilizer *at = node->stabilizer; at != NULL; at = at->above, height++)
            if ((height < LAST_FEW || at->above == NULL) && !partition_is_discrete(partition) &&
                !orbitals_split(at->orbitals, partition))
                return false;
        if (!kan_check_progress())
            return false;
    } while (partition->fresh->len > 0);
    return true;
}

static bool set_stabilizer(Node *node, Chain *chain) {
    node->own = (Stabilizer){chain, chain == NULL ? NULL : orbitals_new(chain), node->stabilizer};
    node->stabilizer = &node->own;
    return node->own.orbitals != NULL;
}

static bool stabilize(Node *node, Point point) {
    const Stabilizer *above = node->stabilizer;
    g_autoptr(GPtrArray) generators = above == NULL ? NULL : chain_generators(above->chain, 0);
    if (generators == NULL || !points_move(generators, point))
        return true;
    return set_stabilizer(node, chain_fixing(above->chain, &point, 1));
}

static void weigh_cycle(const Point *images, Point first, size_t length, void *weights) {
    for (Point x = first; ((uint64_t *)weights)[x] == 0; x = images[x])
        ((uint64_t *)weights)[x] = length;
}

static bool split_by_structure(Partition *partition, const Structure *structure) {
    if (structure->marks != NULL)
        partition_split(partition, structure->marks);
    for (guint i = 0; structure->elements != NULL && i < structure->elements->len; i++) {
        g_autofree uint64_t *lengths = allocate_zeroed(partition->degree, sizeof(uint64_t));
        if (lengths == NULL)
            return false;
        points_each_cycle(structure->elements->pdata[i], partition->degree, weigh_cycle, lengths);
        partition_split(partition, lengths);
    }
    return true;
}

Node *node_root(const Tree *tree) {
    size_t degree = tree->space->degree;
    g_autoptr(Node) node = g_new0(Node, 1);
    if ((node->partition = partition_new(degree)) == NULL ||
        !split_by_structure(node->partition, tree->structure))
        return NULL;
    for (size_t i = 0; i < tree->space->count; i++) {
        g_autofree Point *least = chain_orbits(tree->space->groups[i], 0, degree);
        if (!split_by_orbits(node->partition, least, NULL) || (node->back[i] = points_new(degree)) == NULL)
            return NULL;
    }
    const Chain *subgroup = tree->structure->subgroup;
    if (subgroup != NULL && !set_stabilizer(node, chain_rebased(subgroup, degree, NULL)))
        return NULL;
    return refine(tree, node) ? g_steal_pointer(&node) : NULL;
}

static const Level *awaiting_level(const Guide *guide, size_t depth, Point base) {
    const Level *level = depth < guide->chain->levels->len ? chain_level(guide->chain, depth) : NULL;
    return level != NULL && level->base == base ? level : NULL;
}

bool node_awaits(const Tree *tree, const Node *node, Point base) {
    for (size_t i = 0; i < tree->space->count; i++)
        if (awaiting_level(&tree->guides[i], node->depth[i], base) != NULL)
            return true;
    return false;
}

KanTruth node_child(const Tree *tree, const Node *node, Point base, Point image, Node **child) {
    size_t degree = tree->space->degree;
    g_autoptr(Node) next = g_new0(Node, 1);
    next->stabilizer = node->stabilizer;
    if ((next->partition = partition_copy(node->partition)) == NULL)
        return KAN_FAILED;
    partition_isolate(next->partition, image);
    for (size_t i = 0; i < tree->space->count; i++) {
        const Guide *guide = &tree->guides[i];
        const Level *level = awaiting_level(guide, node->depth[i], base);
        next->depth[i] = node->depth[i] + (level != NULL);
        if ((next->back[i] = points_copy(node->back[i], degree)) == NULL)
            return KAN_FAILED;
        if (level == NULL)
            continue;
        const Point *step = level_return(level, node->back[i][image]);
        if (step == NULL)
            return KAN_FALSE;
        points_multiply(next->back[i], step, degree);
        if (!split_by_orbits(next->partition, guide->orbits->pdata[next->depth[i]], next->back[i]))
            return KAN_FAILED;
    }
    if (!stabilize(next, image) || !refine(tree, next))
        return KAN_FAILED;
    *child = g_steal_pointer(&next);
    return KAN_TRUE;
}

Point *tree_ranking(const Tree *tree) {
    size_t degree = tree->space->degree;
    g_autoptr(Node) node = node_root(tree);
    g_autofree Point *ranking = node == NULL ? NULL : points_new(degree);
    for (size_t known = 0; ranking != NULL && known < degree;) {
        size_t best = known;
        size_t smallest = SIZE_MAX;
        for (size_t i = known; i < degree; i++) {
            size_t size = partition_cell_size(node->partition, ranking[i]);
            if (size == 1) {
                best = best == known ? i : best;
                points_swap(ranking, known++, i);
            } else if (size < smallest) {
                smallest = size;
                best = i;
            }
        }
        if (known == degree)
            break;
        partition_isolate(node->partition, ranking[best]);
        points_swap(ranking, known++, best);
        if (!refine(tree, node))
            return NULL;
    }
    return g_steal_pointer(&ranking);
}
