#include "partition.h"

#include <string.h>

bool graph_fill(Graph *graph, const GArray *arrows, size_t degree) {
    *graph =
        (Graph){allocate_zeroed(degree + 2, sizeof(size_t)), allocate_zeroed(arrows->len, sizeof(Arrow))};
    if (graph->first == NULL || graph->arrows == NULL)
        return false;
    for (guint i = 0; i < arrows->len; i++)
        graph->first[g_array_index(arrows, Arrow, i).from + 2]++;
    for (size_t x = 0; x < degree; x++)
        graph->first[x + 2] += graph->first[x + 1];
    for (guint i = 0; i < arrows->len; i++)
        graph->arrows[graph->first[g_array_index(arrows, Arrow, i).from + 1]++] =
            g_array_index(arrows, Arrow, i);
    return true;
}

void graph_clear(Graph *graph) {
    g_free(graph->first);
    g_free(graph->arrows);
}

enum { ARRAYS = 4 };

static Partition *allocate(size_t degree) {
    Point *block = allocate_zeroed(ARRAYS * degree, sizeof(Point));
    if (block == NULL)
        return NULL;
    Partition *partition = g_new(Partition, 1);
    *partition = (Partition){.degree = degree,
                             .points = block,
                             .place = block + degree,
                             .cell = block + 2 * degree,
                             .end = block + 3 * degree,
                             .fresh = g_array_new(FALSE, TRUE, sizeof(uint32_t))};
    return partition;
}

Partition *partition_new(size_t degree) {
    Partition *partition = allocate(degree);
    if (partition == NULL || degree == 0)
        return partition;
    for (Point x = 0; x < degree; x++)
        partition->points[x] = partition->place[x] = x;
    partition->end[0] = (uint32_t)degree;
    partition->cells = 1;
    g_array_set_size(partition->fresh, 1);
    return partition;
}

Partition *partition_copy(const Partition *partition) {
    Partition *copy = allocate(partition->degree);
    if (copy == NULL)
        return NULL;
    memcpy(copy->points, partition->points, ARRAYS * partition->degree * sizeof(Point));
    g_array_append_vals(copy->fresh, partition->fresh->data, partition->fresh->len);
    copy->cells = partition->cells;
    copy->trace = partition->trace;
    return copy;
}

void partition_free(Partition *partition) {
    if (partition == NULL)
        return;
    g_free(partition->points);
    g_array_unref(partition->fresh);
    g_free(partition);
}

typedef struct {
    uint64_t weight;
    uint32_t cell;
    Point point;
} Weighed;

static int by_cell_and_weight(const void *first, const void *second) {
    const Weighed *a = first;
    const Weighed *b = second;
    if (a->cell != b->cell)
        return a->cell < b->cell ? -1 : 1;
    return (a->weight > b->weight) - (a->weight < b->weight);
}

static void move_point(Partition *partition, Point x, uint32_t position) {
    Point other = partition->points[position];
    partition->points[partition->place[x]] = other;
    partition->place[other] = partition->place[x];
    partition->points[position] = x;
    partition->place[x] = position;
}

/* Some points of one cell, sorted, go to its end. The others are not touched, and keep the cell's name. */
static void split_cell(Partition *partition, const Weighed *some, uint32_t count) {
    uint32_t cell = some->cell;
    uint32_t end = partition->end[cell];
    for (uint32_t i = 0, position = end - count; i < count; i++, position++) {
        if (position > cell && (i == 0 || some[i].weight != some[i - 1].weight)) {
            partition->end[cell] = position;
            cell = position;
            partition->cells++;
            g_array_append_val(partition->fresh, cell);
        }
        move_point(partition, some[i].point, position);
        partition->cell[some[i].point] = cell;
        partition->trace = mix(partition->trace + position, some[i].weight);
    }
    partition->end[cell] = end;
}

static void split_cells(Partition *partition, GArray *weighed) {
    g_array_sort(weighed, by_cell_and_weight);
    const Weighed *all = (const Weighed *)weighed->data;
    for (guint start = 0, end = 0; start < weighed->len; start = end) {
        while (end < weighed->len && all[end].cell == all[start].cell)
            end++;
        split_cell(partition, all + start, end - start);
    }
}

void partition_isolate(Partition *partition, Point x) {
    split_cell(partition, &(Weighed){0, partition->cell[x], x}, 1);
}

void partition_split(Partition *partition, const uint64_t *weights) {
    g_autoptr(GArray) weighed = g_array_new(FALSE, FALSE, sizeof(Weighed));
    for (Point x = 0; x < partition->degree; x++) {
        if (partition_cell_size(partition, x) == 1)
            partition->trace += mix(partition->cell[x], weights[x]);
        else
            g_array_append_vals(weighed, &(Weighed){weights[x], partition->cell[x], x}, 1);
    }
    split_cells(partition, weighed);
}

/* `entry` has, for each point, 1 + its position in `weighed`, or 0. */
static void follow_arrows(const Partition *partition, const Graph *graph, Point x, GArray *weighed,
                          uint32_t *entry) {
    for (size_t i = graph->first[x]; i < graph->first[x + 1]; i++) {
        Point y = graph->arrows[i].to;
        if (entry[y] == 0)
            entry[y] = g_array_append_vals(weighed, &(Weighed){0, partition->cell[y], y}, 1)->len;
        g_array_index(weighed, Weighed, entry[y] - 1).weight += mix(graph->arrows[i].label, 0);
    }
}

void partition_refine(Partition *partition, const Graph *graph) {
    g_autoptr(GArray) weighed = g_array_new(FALSE, FALSE, sizeof(Weighed));
    g_autofree uint32_t *entry = g_new0(uint32_t, partition->degree + 1);
    for (guint i = 0; i < partition->fresh->len && !partition_is_discrete(partition); i++) {
        uint32_t cell = g_array_index(partition->fresh, uint32_t, i);
        for (uint32_t position = cell; position < partition->end[cell]; position++)
            follow_arrows(partition, graph, partition->points[position], weighed, entry);
        for (guint j = 0; j < weighed->len; j++)
            entry[g_array_index(weighed, Weighed, j).point] = 0;
        split_cells(partition, weighed);
        g_array_set_size(weighed, 0);
    }
    g_array_set_size(partition->fresh, 0);
}
