/* Branch and bound: branch on the narrowest open demand, and bound by demands that share no option. */
#include "cap/report/cover.h"

enum { MAX_DEMANDS = 2048 };

typedef struct {
    uint64_t word[MAX_DEMANDS / 64];
} Demands;

typedef struct {
    Demands meets;
    size_t popularity;
    bool is_given; /* choosing it may raise a demand */
    bool chosen;
    size_t barred_at; /* the depth, from 1, of the branch that has tried it already; or 0 */
} Item;

typedef struct {
    GArray *given;
    GArray *options;
    guint index; /* its bit in a set of demands */
} Demand;

struct KanCover {
    Item *items;
    GArray *demands; /* those with few options first */
    gint64 deadline;
};

#define ITEM_AT(cover, set, i) (&(cover)->items[g_array_index(set, guint, i)])

static void clear_demand(void *demand) {
    g_array_unref(((Demand *)demand)->given);
    g_array_unref(((Demand *)demand)->options);
}

KanCover *kan_cover_new(size_t item_count) {
    KanCover *cover = g_new(KanCover, 1);
    *cover = (KanCover){g_new0(Item, item_count), g_array_new(false, false, sizeof(Demand)), 0};
    g_array_set_clear_func(cover->demands, clear_demand);
    return cover;
}

void kan_cover_free(KanCover *cover) {
    g_array_unref(cover->demands);
    g_free(cover->items);
    g_free(cover);
}

static bool has(const Demands *demands, guint index) {
    return (demands->word[index / 64] >> (index % 64) & 1) != 0;
}

static size_t word_count(const KanCover *cover) {
    return (cover->demands->len + 63) / 64;
}

static void unite(const KanCover *cover, Demands *demands, const Demands *more) {
    for (size_t w = 0; w < word_count(cover); w++)
        demands->word[w] |= more->word[w];
}

bool kan_cover_demand(KanCover *cover, GArray *given, GArray *options) {
    guint index = cover->demands->len;
    if (index == MAX_DEMANDS)
        return false;
    for (guint i = 0; i < given->len; i++)
        ITEM_AT(cover, given, i)->is_given = true;
    for (guint i = 0; i < options->len; i++) {
        ITEM_AT(cover, options, i)->meets.word[index / 64] |= UINT64_C(1) << (index % 64);
        ITEM_AT(cover, options, i)->popularity++;
    }
    guint place = index;
    while (place > 0 && g_array_index(cover->demands, Demand, place - 1).options->len > options->len)
        place--;
    Demand demand = {g_array_ref(given), g_array_ref(options), index};
    g_array_insert_val(cover->demands, place, demand);
    return true;
}

size_t kan_cover_popularity(const KanCover *cover, guint item) {
    return cover->items[item].popularity;
}

static bool is_raised(const KanCover *cover, const Demand *demand) {
    for (guint i = 0; i < demand->given->len; i++) {
        if (!ITEM_AT(cover, demand->given, i)->chosen)
            return false;
    }
    return true;
}

/* Counts open demands of which no item meets two, and finds the narrowest of them. */
static size_t lower_bound(const KanCover *cover, const Demands *met, const Demand **narrowest) {
    Demands touched = *met;
    size_t bound = 0;
    size_t fewest = SIZE_MAX;
    for (guint d = 0; d < cover->demands->len; d++) {
        const Demand *demand = &g_array_index(cover->demands, Demand, d);
        if (has(&touched, demand->index) || !is_raised(cover, demand))
            continue;
        size_t options = 0;
        for (guint i = 0; i < demand->options->len; i++) {
            const Item *item = ITEM_AT(cover, demand->options, i);
            if (item->barred_at == 0) {
                unite(cover, &touched, &item->meets);
                options++;
            }
        }
        if (options == 0)
            return SIZE_MAX;
        if (options < fewest) {
            fewest = options;
            *narrowest = demand;
        }
        bound++;
    }
    return bound;
}

static size_t gain_of(const KanCover *cover, const Item *item, const Demands *met) {
    size_t gain = 0;
    for (size_t w = 0; w < word_count(cover); w++)
        gain += (size_t)__builtin_popcountll(item->meets.word[w] & ~met->word[w]);
    return gain;
}

/* The option that meets most; -1 if all are barred. */
static int best_option(const KanCover *cover, const Demand *demand, const Demands *met) {
    int best = -1;
    size_t most = 0;
    for (guint i = 0; i < demand->options->len; i++) {
        const Item *item = ITEM_AT(cover, demand->options, i);
        size_t gain = item->barred_at == 0 ? 2 * gain_of(cover, item, met) + !item->is_given : 0;
        if (gain > most) {
            most = gain;
            best = (int)g_array_index(demand->options, guint, i);
        }
    }
    return best;
}

/* An item has led nowhere. Neither can an option that meets no more, unless the item raised a demand. */
static void bar(KanCover *cover, Item *tried, const Demand *demand, const Demands *met_with_it,
                size_t depth) {
    tried->barred_at = depth;
    for (guint i = 0; !tried->is_given && i < demand->options->len; i++) {
        Item *item = ITEM_AT(cover, demand->options, i);
        if (item->barred_at == 0 && gain_of(cover, item, met_with_it) == 0)
            item->barred_at = depth;
    }
}

static KanTruth search(KanCover *cover, const Demands *met, size_t room, GArray *choice) {
    const Demand *demand = NULL;
    if (lower_bound(cover, met, &demand) > room)
        return KAN_FALSE;
    if (demand == NULL)
        return KAN_TRUE;
    if (g_get_monotonic_time() > cover->deadline)
        return KAN_FAILED;
    size_t depth = choice->len + 1;
    KanTruth found = KAN_FALSE;
    for (int best; found == KAN_FALSE && (best = best_option(cover, demand, met)) >= 0;) {
        Item *item = &cover->items[best];
        Demands met_with_it = *met;
        unite(cover, &met_with_it, &item->meets);
        g_array_append_val(choice, best);
        item->chosen = true;
        found = search(cover, &met_with_it, room - 1, choice);
        item->chosen = false;
        if (found != KAN_TRUE)
            g_array_set_size(choice, (guint)depth - 1);
        bar(cover, item, demand, &met_with_it, depth);
    }
    for (guint i = 0; i < demand->options->len; i++) {
        if (ITEM_AT(cover, demand->options, i)->barred_at == depth)
            ITEM_AT(cover, demand->options, i)->barred_at = 0;
    }
    return found;
}

KanTruth kan_cover_find(KanCover *cover, size_t size, gint64 deadline, GArray *choice) {
    cover->deadline = deadline;
    return search(cover, &(Demands){{0}}, size, choice);
}
