/* Orders garbage so that owners come first: Tarjan's strongly connected components, without recursion. */
#include "core/memory/collector.h"

typedef struct {
    uint32_t slot;
    guint first_edge; /* its unexplored children are the edges from here on */
    uint32_t arrival;
} OwnerVisit;

typedef struct {
    KanVisitor visitor;
    const uint32_t *outside;
    uint32_t *low;       /* by slot: the earliest arrival that it is known to reach; 0 before its own */
    uint32_t *component; /* by slot: 0 while open. A component is numbered after all that it reaches. */
    uint32_t arrivals;
    uint32_t components;
    GArray *frames;
    GArray *edges;
    GArray *open;
} OwnerSearch;

static uint32_t pop(GArray *slots) {
    uint32_t slot = g_array_index(slots, uint32_t, slots->len - 1);
    g_array_set_size(slots, slots->len - 1);
    return slot;
}

static void note_edge(KanVisitor *visitor, KanValue *child) {
    OwnerSearch *search = (OwnerSearch *)visitor;
    if (search->outside[child->slot] == 0)
        g_array_append_val(search->edges, child->slot);
}

static void arrive(OwnerSearch *search, uint32_t slot) {
    OwnerVisit frame = {slot, search->edges->len, ++search->arrivals};
    search->low[slot] = frame.arrival;
    g_array_append_val(search->frames, frame);
    g_array_append_val(search->open, slot);
    kan_traverse(kan_tracked.values[slot], &search->visitor);
}

static void leave(OwnerSearch *search, OwnerVisit frame) {
    g_array_set_size(search->frames, search->frames->len - 1);
    if (search->low[frame.slot] != frame.arrival)
        return;
    search->components++;
    while (search->component[frame.slot] == 0)
        search->component[pop(search->open)] = search->components;
}

static void explore(OwnerSearch *search, uint32_t root) {
    arrive(search, root);
    while (search->frames->len > 0) {
        OwnerVisit frame = g_array_index(search->frames, OwnerVisit, search->frames->len - 1);
        if (search->edges->len == frame.first_edge) {
            leave(search, frame);
            continue;
        }
        /* An edge stays until its child is explored, and is then looked at again. */
        uint32_t child = g_array_index(search->edges, uint32_t, search->edges->len - 1);
        if (search->low[child] == 0)
            arrive(search, child);
        else if (search->component[pop(search->edges)] == 0)
            search->low[frame.slot] = MIN(search->low[frame.slot], search->low[child]);
    }
}

static gint owner_first(gconstpointer a, gconstpointer b, gpointer components) {
    uint32_t first = ((const uint32_t *)components)[(*(KanValue *const *)a)->slot];
    uint32_t second = ((const uint32_t *)components)[(*(KanValue *const *)b)->slot];
    return (first < second) - (first > second);
}

void kan_sort_owners_first(GPtrArray *values, const uint32_t *outside) {
    g_autofree uint32_t *low = g_new0(uint32_t, kan_tracked.count);
    g_autofree uint32_t *component = g_new0(uint32_t, kan_tracked.count);
    g_autoptr(GArray) frames = g_array_new(false, false, sizeof(OwnerVisit));
    g_autoptr(GArray) edges = g_array_new(false, false, sizeof(uint32_t));
    g_autoptr(GArray) open = g_array_new(false, false, sizeof(uint32_t));
    OwnerSearch search = {{note_edge}, outside, low, component, 0, 0, frames, edges, open};
    for (guint i = 0; i < values->len; i++) {
        const KanValue *value = values->pdata[i];
        if (low[value->slot] == 0)
            explore(&search, value->slot);
    }
    g_ptr_array_sort_with_data(values, owner_first, component);
}
