#include "cap/help/near.h"
#include "cap/report/words.h"
#include "core/script/globals.h"

#include <string.h>

typedef struct {
    size_t distance;
    const char *name;
} Match;

typedef struct {
    const char *wrong; /* in lower case */
    GArray *matches;
} NameSearch;

static void consider(const char *name, void *data) {
    enum { OF_CONTAINING = 4, SHORTEST_PART = 3 };
    const NameSearch *search = data;
    KanSuggestion suggestion = {.wrong = search->wrong};
    kan_suggest(&suggestion, name);
    g_autofree char *lower = g_ascii_strdown(name, -1);
    Match match = {suggestion.best != NULL ? suggestion.distance : OF_CONTAINING + strlen(name), name};
    if (suggestion.best != NULL ||
        (strlen(search->wrong) >= SHORTEST_PART && strstr(lower, search->wrong) != NULL))
        g_array_append_val(search->matches, match);
}

static int compare_matches(const void *a, const void *b) {
    const Match *x = a, *y = b;
    return x->distance != y->distance ? (x->distance < y->distance ? -1 : 1) : strcmp(x->name, y->name);
}

void kan_note_unknown_name(const char *name) {
    enum { SHOWN = 10 };
    g_autoptr(GString) wrong = g_string_ascii_down(g_string_new(name));
    g_string_replace(wrong, " ", "", 0);
    g_autoptr(GArray) matches = g_array_new(false, false, sizeof(Match));
    kan_each_global_name(consider, &(NameSearch){wrong->str, matches});
    g_array_sort(matches, compare_matches);
    g_autoptr(GString) list = g_string_new(NULL);
    size_t count = 0;
    for (guint i = 0; i < matches->len; i++) {
        const Match *match = &g_array_index(matches, Match, i);
        if ((i == 0 || compare_matches(match, match - 1) != 0) && count++ < SHOWN)
            g_string_append_printf(list, "\n  %s", match->name);
    }
    if (count > SHOWN)
        g_string_append_printf(list, "\n  and %zu more", count - SHOWN);
    kan_set_error(KAN_ERROR_ARGUMENT, "there is no name '%s'%s%s", kan_plain_text(name),
                  count > 0 ? "; did you mean one of these?" : "", list->str);
}
