/* Which primitive, or which stated property, is the likeliest to have broken a law.
 *
 * The measure is Ochiai's coefficient from fault localization: it is high for what most broken laws rest on
 * and few others do. Two things temper it: the laws that are about the suspect itself, and the pipeline's own
 * word that a result did not fit its signature. */
#include "cap/laws/inquiry.h"

#include <string.h>

typedef struct {
    const char *name;
    size_t broken; /* laws that rest on it */
    size_t held;
    size_t own_broken; /* laws that are about it */
    size_t own_held;
    bool caught;
    bool powerless; /* a WithGiven half in a poset, which has no choice to make */
} Suspect;

static bool can_be_wrong(KanCategory *cat, const char *name) {
    const KanOp *op = kan_find_op(name);
    return op == NULL || kan_is_added(cat, op);
}

/* The laws of a WithGiven half are written for its plain form. */
static bool is_about(const KanFinding *finding, const char *name) {
    const KanOp *op = kan_find_op(name);
    return g_hash_table_contains(finding->subjects, name) ||
           (op != NULL && op->without_given != NULL &&
            g_hash_table_contains(finding->subjects, op->without_given->name));
}

static Suspect examine(const KanInquiry *inquiry, const char *name) {
    const KanOp *op = kan_find_op(name);
    Suspect suspect = {.name = name, .powerless = inquiry->thin && op != NULL && op->without_given != NULL};
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        const KanFinding *finding = inquiry->findings->pdata[i];
        if (!g_hash_table_contains(finding->rests_on, name))
            continue;
        bool broken = finding->counterexample != NULL;
        *(broken ? &suspect.broken : &suspect.held) += 1;
        *(broken ? &suspect.own_broken : &suspect.own_held) += !finding->compares && is_about(finding, name);
        suspect.caught |= finding->miscreant == name;
    }
    return suspect;
}

/* The square of the coefficient, but for a factor that all suspects share. */
static double suspicion(const Suspect *suspect) {
    double ochiai =
        (double)suspect->broken * (double)suspect->broken / (double)(suspect->broken + suspect->held);
    bool cleared = suspect->powerless || (suspect->own_broken == 0 && suspect->own_held > 0);
    return ochiai * (cleared ? 0.05 : 1) * (suspect->caught ? 100 : 1);
}

static int by_suspicion(gconstpointer a, gconstpointer b) {
    double difference = suspicion(b) - suspicion(a);
    return difference != 0 ? (difference > 0) - (difference < 0)
                           : strcmp(((const Suspect *)a)->name, ((const Suspect *)b)->name);
}

static GArray *rank_suspects(const KanInquiry *inquiry, KanFeatureSet *involved) {
    GArray *ranking = g_array_new(false, false, sizeof(Suspect));
    g_autofree gpointer *names = g_hash_table_get_keys_as_array(involved, NULL);
    for (gpointer *name = names; *name != NULL; name++)
        if (can_be_wrong(inquiry->cat, *name)) {
            Suspect suspect = examine(inquiry, *name);
            g_array_append_val(ranking, suspect);
        }
    g_array_sort(ranking, by_suspicion);
    return ranking;
}

void kan_find_suspects(KanInquiry *inquiry) {
    g_autoptr(GHashTable) involved = kan_feature_set_new();
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        KanFinding *finding = inquiry->findings->pdata[i];
        kan_feature_set_close(finding->rests_on, inquiry->cat);
        if (finding->counterexample != NULL)
            kan_feature_set_add_all(involved, finding->rests_on);
    }
    g_autoptr(GArray) ranking = rank_suspects(inquiry, involved);
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        KanFinding *finding = inquiry->findings->pdata[i];
        for (size_t k = 0; finding->counterexample != NULL && k < ranking->len; k++) {
            const char *name = g_array_index(ranking, Suspect, k).name;
            if (g_hash_table_contains(finding->rests_on, name))
                g_ptr_array_add(finding->suspects, (gpointer)name);
        }
    }
}
