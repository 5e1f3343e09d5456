/* Which primitive, or which stated property, is the likeliest to have broken a law.
 *
 * The measure is Ochiai's coefficient from fault localization: it is high for what most broken laws rest on
 * and few others do. A broken law does not count against a suspect that the experiments cleared of it, and
 * counts less against the others where they convicted one. */
#include "cap/laws/inquiry.h"

#include <string.h>

/* How much suspicion remains where the evidence speaks for a suspect, or against another. Neither is 0, since
 * the evidence comes from a category that is known to be wrong somewhere. */
#define CLEARED 0.05
#define BYSTANDER 0.25

typedef struct {
    const char *name;
    double suspicion;
} Suspect;

static bool is_broken(const KanFinding *finding) {
    return finding->counterexample != NULL;
}

/* The laws of a WithGiven half are written for its plain form. */
static bool is_about(const KanFinding *finding, const char *name) {
    const KanOp *op = kan_find_op(name);
    return !finding->compares && (g_hash_table_contains(finding->subjects, name) ||
                                  (op != NULL && op->without_given != NULL &&
                                   g_hash_table_contains(finding->subjects, op->without_given->name)));
}

/* ---- Properties. If one is false, so is each that implies it, and the author stated the strongest. ---- */

static bool implies(const KanCategoryProperty *strong, const KanCategoryProperty *weak) {
    return strong != weak && g_ptr_array_find(strong->implies, weak, NULL);
}

static bool is_strongest(KanCategory *cat, const KanCategoryProperty *property) {
    for (size_t id = 0; id < kan_category_property_count(); id++) {
        const KanCategoryProperty *other = kan_category_property_at(id);
        if (kan_category_is(cat, other) && implies(other, property) && !implies(property, other))
            return false;
    }
    return true;
}

/* Each stated property that implies the one assumed is a suspect in its place. */
static void trace_properties(KanCategory *cat, KanFeatureSet *set) {
    for (size_t id = 0; id < kan_category_property_count(); id++) {
        const KanCategoryProperty *property = kan_category_property_at(id);
        if (!g_hash_table_contains(set, property->name) || is_strongest(cat, property))
            continue;
        g_hash_table_remove(set, property->name);
        for (size_t k = 0; k < kan_category_property_count(); k++) {
            const KanCategoryProperty *other = kan_category_property_at(k);
            if (kan_category_is(cat, other) && implies(other, property) && is_strongest(cat, other))
                kan_feature_set_add(set, other->name);
        }
    }
}

/* ---- Ranking ---- */

static double weight_against(const KanFinding *finding, const char *name) {
    if (!is_broken(finding) || g_hash_table_contains(finding->cleared, name))
        return is_broken(finding) ? CLEARED : 0;
    return finding->convicted == NULL || finding->convicted == name ? 1 : BYSTANDER;
}

/* The square of the coefficient, but for a factor that all suspects share. */
static double suspicion_of(const KanInquiry *inquiry, const char *name) {
    double broken = 0;
    double all = 0;
    bool own_broken = false;
    bool own_held = false;
    bool convicted = false;
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        const KanFinding *finding = inquiry->findings->pdata[i];
        if (!g_hash_table_contains(finding->rests_on, name))
            continue;
        double weight = weight_against(finding, name);
        broken += weight;
        all += 1;
        convicted |= finding->convicted == name;
        if (is_about(finding, name))
            *(weight > CLEARED ? &own_broken : &own_held) = true;
    }
    const KanOp *op = kan_find_op(name);
    /* A WithGiven half in a poset has no choice to make. */
    bool powerless = inquiry->thin && op != NULL && op->without_given != NULL;
    bool cleared = !convicted && (powerless || (own_held && !own_broken));
    return broken * broken / all * (cleared ? CLEARED : 1) / (convicted ? BYSTANDER : 1);
}

static int by_suspicion(gconstpointer first, gconstpointer second) {
    const Suspect *a = first;
    const Suspect *b = second;
    return a->suspicion != b->suspicion ? (a->suspicion < b->suspicion ? 1 : -1) : strcmp(a->name, b->name);
}

static GArray *rank_suspects(const KanInquiry *inquiry, KanFeatureSet *involved) {
    GArray *ranking = g_array_new(false, false, sizeof(Suspect));
    g_autofree gpointer *names = g_hash_table_get_keys_as_array(involved, NULL);
    for (gpointer *name = names; *name != NULL; name++) {
        const KanOp *op = kan_find_op(*name);
        Suspect suspect = {*name, 0};
        if (op != NULL && kan_slot(inquiry->cat, op)->route != KAN_ROUTE_PRIMITIVE &&
            !kan_is_added(inquiry->cat, op))
            continue;
        suspect.suspicion = suspicion_of(inquiry, *name);
        g_array_append_val(ranking, suspect);
    }
    g_array_sort(ranking, by_suspicion);
    return ranking;
}

/* A forged cell that breaks a law may only have met a fault that an honest cell shows as well. */
static void drop_secondary(const KanInquiry *inquiry) {
    bool explained = false;
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        const KanFinding *finding = inquiry->findings->pdata[i];
        explained |= is_broken(finding) && !finding->secondary;
    }
    for (size_t i = 0; explained && i < inquiry->findings->len; i++) {
        KanFinding *finding = inquiry->findings->pdata[i];
        if (!finding->secondary || !is_broken(finding))
            continue;
        g_clear_pointer(&finding->counterexample, g_free);
        g_hash_table_remove_all(finding->rests_on);
        finding->held = 0;
        g_free(finding->reason);
        finding->reason = g_strdup("it can be told only when the other laws hold");
    }
}

static bool is_property(const char *name) {
    return kan_find_category_property(name) != NULL;
}

/* A law that broke without the help of any property proves a primitive wrong. Where that primitive took part,
 * no false claim is needed to explain a fault. */
static void spare_properties(const KanInquiry *inquiry) {
    g_autoptr(GHashTable) proven = kan_feature_set_new();
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        const GPtrArray *suspects = ((const KanFinding *)inquiry->findings->pdata[i])->suspects;
        bool assumes = false;
        for (size_t k = 0; k < suspects->len; k++)
            assumes |= is_property(suspects->pdata[k]);
        if (!assumes && suspects->len > 0)
            kan_feature_set_add(proven, suspects->pdata[0]);
    }
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        GPtrArray *suspects = ((KanFinding *)inquiry->findings->pdata[i])->suspects;
        for (guint k = 1; k < suspects->len && is_property(suspects->pdata[0]); k++)
            if (g_hash_table_contains(proven, suspects->pdata[k]))
                g_ptr_array_insert(suspects, 0, g_ptr_array_steal_index(suspects, k));
    }
}

void kan_find_suspects(KanInquiry *inquiry) {
    g_autoptr(GHashTable) involved = kan_feature_set_new();
    drop_secondary(inquiry);
    bool any = false;
    for (size_t i = 0; i < inquiry->findings->len; i++)
        any |= is_broken(inquiry->findings->pdata[i]);
    for (size_t i = 0; any && i < inquiry->findings->len; i++) {
        KanFinding *finding = inquiry->findings->pdata[i];
        kan_feature_set_close(finding->rests_on, inquiry->cat);
        if (is_broken(finding)) {
            trace_properties(inquiry->cat, finding->rests_on);
            trace_properties(inquiry->cat, finding->subjects);
            kan_feature_set_add_all(involved, finding->rests_on);
        }
    }
    g_autoptr(GArray) ranking = rank_suspects(inquiry, involved);
    for (size_t i = 0; i < inquiry->findings->len; i++) {
        KanFinding *finding = inquiry->findings->pdata[i];
        for (size_t k = 0; is_broken(finding) && k < ranking->len; k++) {
            const char *name = g_array_index(ranking, Suspect, k).name;
            if (g_hash_table_contains(finding->rests_on, name))
                g_ptr_array_add(finding->suspects, (gpointer)name);
        }
    }
    spare_properties(inquiry);
}
