#include "cap/report/json.h"
#include "cap/report/report.h"
#include "cap/report/survey.h"
#include "cap/report/words.h"

json_t *kan_json_text(const char *text) {
    g_autofree char *valid = text != NULL ? g_utf8_make_valid(text, -1) : NULL;
    return valid != NULL ? json_string_nocheck(valid) : json_null();
}

json_t *kan_json_names(const GPtrArray *ops) {
    json_t *names = json_array();
    for (guint i = 0; i < ops->len; i++)
        json_array_append_new(names, kan_json_text(((const KanOp *)ops->pdata[i])->name));
    return names;
}

static int append_bytes(const char *bytes, size_t size, void *out) {
    g_string_append_len(out, bytes, (gssize)size);
    return 0;
}

void kan_append_json(GString *out, const json_t *value, size_t flags) {
    json_dump_callback(value, append_bytes, out, flags);
    g_string_append_c(out, '\n');
}

static void count_use(json_t *times, const KanUse *use) {
    json_int_t before = json_integer_value(json_object_get(times, use->op->name));
    json_object_set_new(times, use->op->name, json_integer(before + use->times));
}

static void put_uses(json_t *entry, KanCategory *cat, const KanDerivation *derivation) {
    json_auto_t *times = json_object();
    json_auto_t *range_times = json_object();
    for (size_t i = 0; derivation != NULL && i < derivation->use_count; i++)
        if (derivation->uses[i].base == 0)
            count_use(kan_home_of_use(cat, &derivation->uses[i]) == cat ? times : range_times,
                      &derivation->uses[i]);
    json_t *uses = json_array();
    for (void *at = json_object_iter(times); at != NULL; at = json_object_iter_next(times, at))
        json_array_append_new(uses, json_string(json_object_iter_key(at)));
    json_object_set_new(entry, "uses", uses);
    if (derivation != NULL)
        json_object_set(entry, "times", times);
    if (json_object_size(range_times) > 0)
        json_object_set(entry, "range_times", range_times);
}

static json_t *call_json(const KanRouteCall *call) {
    return json_pack("{s:o, s:s, s:i}", "category", kan_json_text(call->cat->name), "operation",
                     call->op->name, "times", (int)call->times);
}

static json_t *route_json(KanCategory *cat, const KanOp *op) {
    KanRoute route = kan_route_of(cat, op);
    json_t *entry = json_pack("{s:i, s:s}", "weight", route.weight, "kind", kan_kind_word(route.kind));
    put_uses(entry, cat, route.derivation);
    json_auto_t *below = json_array();
    g_autoptr(GArray) calls = kan_calls_of_route(cat, op);
    for (guint i = 0; i < calls->len; i++) {
        const KanRouteCall *call = &g_array_index(calls, KanRouteCall, i);
        if (route.derivation == NULL || route.derivation->uses[i].base > 0)
            json_array_append_new(below, call_json(call));
    }
    if (json_array_size(below) > 0)
        json_object_set(entry, "below", below);
    return entry;
}

/* Each call once, after those that it makes. */
static void add_route(json_t *steps, GHashTable *seen, KanCategory *cat, const KanOp *op) {
    if (!g_hash_table_add(seen, (KanSlot *)kan_slot(cat, op)))
        return;
    json_t *made = json_array();
    g_autoptr(GArray) calls = kan_calls_of_route(cat, op);
    for (guint i = 0; i < calls->len; i++) {
        const KanRouteCall *call = &g_array_index(calls, KanRouteCall, i);
        add_route(steps, seen, call->cat, call->op);
        json_array_append_new(made, call_json(call));
    }
    KanRoute route = kan_route_of(cat, op);
    json_array_append_new(steps, json_pack("{s:o, s:s, s:s, s:i, s:o}", "category", kan_json_text(cat->name),
                                           "operation", op->name, "kind", kan_kind_word(route.kind), "weight",
                                           route.weight, "calls", made));
}

static json_t *whole_route_json(KanCategory *cat, const KanOp *op) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    json_t *steps = op != NULL ? json_array() : NULL;
    if (op != NULL && kan_computes(cat, op))
        add_route(steps, seen, cat, op);
    return steps;
}

static json_t *story_json(KanCategory *cat, const KanSolver *solver, const KanOp *op) {
    json_t *others = json_array();
    g_autoptr(GArray) alternatives = kan_alternatives(cat, solver, op);
    for (guint i = 0; i < alternatives->len; i++) {
        const KanAlternative *other = &g_array_index(alternatives, KanAlternative, i);
        json_t *entry =
            json_pack("{s:o, s:o, s:o}", "formula", kan_json_text(kan_derivation_text(other->derivation)),
                      "weight", other->lacks == NULL ? json_integer(other->weight) : json_null(), "obstacle",
                      kan_json_text(other->lacks));
        put_uses(entry, cat, other->derivation);
        json_array_append_new(others, entry);
    }
    const KanDerivation *chosen = kan_route_of(cat, op).derivation;
    return json_pack(
        "{s:o, s:o, s:o, s:o, s:o}", "signature", kan_json_text(kan_heading_of(op)), "description",
        kan_json_text(op->record.description), "topic", kan_json_text(kan_topic_of(op)), "formula",
        kan_json_text(chosen != NULL ? kan_derivation_text(chosen) : NULL), "alternatives", others);
}

static json_t *stories_json(KanCategory *cat, const KanOp *only) {
    g_autoptr(KanSolver) solver = kan_solver_of(cat);
    json_t *stories = solver != NULL ? json_object() : NULL;
    for (size_t id = 0; stories != NULL && id < kan_op_count(); id++) {
        const KanOp *op = kan_op_at(id);
        if (only == NULL || op == only)
            json_object_set_new(stories, op->name, story_json(cat, solver, op));
    }
    return stories;
}

static json_t *properties_json(KanCategory *cat, bool (*holds)(KanCategory *, const KanCategoryProperty *)) {
    json_t *names = json_array();
    for (size_t id = 0; id < kan_category_property_count(); id++) {
        if (holds(cat, kan_category_property_at(id)))
            json_array_append_new(names, kan_json_text(kan_category_property_at(id)->name));
    }
    return names;
}

static json_t *next_primitives_json(KanCategory *cat) {
    json_t *next = json_array();
    g_autoptr(GArray) unlocks = kan_best_next_primitives(cat);
    for (guint i = 0; i < unlocks->len; i++) {
        const KanUnlock *unlock = &g_array_index(unlocks, KanUnlock, i);
        json_array_append_new(next, json_pack("{s:o, s:o}", "operation", kan_json_text(unlock->op->name),
                                              "unlocks", kan_json_names(unlock->unlocked)));
    }
    return next;
}

json_t *kan_json_report(KanCategory *cat, const KanOp *op, bool all) {
    json_t *stories = all || op != NULL ? stories_json(cat, all ? NULL : op) : NULL;
    if (stories == NULL && (all || op != NULL))
        return NULL;
    json_t *operations = json_object();
    json_t *missing = json_array();
    for (size_t id = 0; id < kan_op_count(); id++) {
        const KanOp *each = kan_op_at(id);
        if (kan_computes(cat, each))
            json_object_set_new(operations, each->name, route_json(cat, each));
        else
            json_array_append_new(missing, kan_json_text(each->name));
    }
    return json_pack("{s:o, s:b, s:o, s:o, s:o, s:o, s:o, s:o, s:s*, s:o*, s:o*}", "category",
                     kan_json_text(cat->name), "finalized", cat->finalized, "range_category",
                     kan_json_text(cat->range != NULL ? cat->range->name : NULL), "properties",
                     properties_json(cat, kan_category_is), "constructive",
                     properties_json(cat, kan_is_constructive), "operations", operations, "missing", missing,
                     "next", next_primitives_json(cat), "operation", op != NULL ? op->name : NULL, "stories",
                     stories, "route", whole_route_json(cat, op));
}

bool kan_write_json(GString *out, KanCategory *cat, const KanOp *op, bool all) {
    json_auto_t *report = kan_json_report(cat, op, all);
    if (report != NULL)
        kan_append_json(out, report, JSON_INDENT(2));
    return report != NULL;
}
