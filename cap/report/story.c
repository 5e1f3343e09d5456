/* The story of one operation, as text. */
#include "cap/report/report.h"
#include "cap/report/survey.h"
#include "cap/report/words.h"

typedef struct {
    GString *out;
    GString *margin;   /* the branches to the left of the current line */
    GHashTable *drawn; /* the slots whose subtrees are above */
} RouteTree;

static void draw(RouteTree *tree, KanCategory *cat, const KanOp *op, bool names_category) {
    KanRoute route = kan_route_of(cat, op);
    g_autoptr(GArray) calls = kan_calls_of_route(cat, op);
    bool repeated = calls->len > 0 && !g_hash_table_add(tree->drawn, (KanSlot *)kan_slot(cat, op));
    g_string_append_printf(tree->out, "%s%s%s  (%s, %d%s)\n", op->name, names_category ? " in " : "",
                           names_category ? kan_plain_name(cat) : "", kan_kind_word(route.kind), route.weight,
                           repeated ? ", as above" : "");
    size_t depth = tree->margin->len;
    for (guint i = 0; !repeated && i < calls->len; i++) {
        const KanRouteCall *call = &g_array_index(calls, KanRouteCall, i);
        bool last = i + 1 == calls->len;
        g_string_append_printf(tree->out, "%s%s%u x ", tree->margin->str, last ? "`- " : "|- ", call->times);
        g_string_append(tree->margin, last ? "   " : "|  ");
        draw(tree, call->cat, call->op, call->cat != cat);
        g_string_truncate(tree->margin, depth);
    }
}

static void write_tree(GString *out, KanCategory *cat, const KanOp *op) {
    g_autoptr(GString) margin = g_string_new("  ");
    g_autoptr(GHashTable) drawn = g_hash_table_new(NULL, NULL);
    g_string_append(out, "\nDown to the primitives\n  ");
    draw(&(RouteTree){out, margin, drawn}, cat, op, false);
}

static void write_formula(GString *out, const KanDerivation *derivation) {
    kan_append_wrapped(out, 8, "    %s", kan_plain_text(kan_derivation_text(derivation)));
}

static void write_provenance(GString *out, KanCategory *cat, const KanDerivation *derivation) {
    g_autoptr(GPtrArray) conditions = g_ptr_array_new();
    for (size_t i = 0; i < derivation->condition_count; i++)
        g_ptr_array_add(conditions, (char *)kan_condition_text(cat, &derivation->conditions[i]));
    if (conditions->len > 0)
        kan_append_wrapped(out, 4, "  The formula rests on %s.", kan_listed(conditions));
    if (derivation->bundle != NULL)
        kan_append_wrapped(out, 4, "  Finalize adds it, as part of \"%s\".",
                           kan_plain_text(derivation->bundle->name));
    if (derivation->file != NULL)
        kan_append_wrapped(out, 4, "  It is %s at %s:%u.",
                           (derivation->made & ~KAN_MADE_BY_CONSTRUCTOR) == 0 ? "written"
                                                                              : "made from the one",
                           kan_plain_text(derivation->file), derivation->line);
}

static void write_route(GString *out, KanCategory *cat, const KanOp *op) {
    KanRoute route = kan_route_of(cat, op);
    if (route.kind == KAN_ROUTE_NONE) {
        g_string_append_printf(out, "\nIt is not computable in %s.\n", kan_plain_name(cat));
        return;
    }
    g_string_append_printf(out, "\nIn %s it is %s, with weight %d%s\n", kan_plain_name(cat),
                           route.kind == KAN_ROUTE_PRIMITIVE ? "primitive" : "derived", route.weight,
                           route.derivation != NULL ? ":" : ".");
    if (route.derivation != NULL) {
        write_formula(out, route.derivation);
        write_provenance(out, cat, route.derivation);
    }
    if (route.derivation != NULL || kan_is_forwarded(cat, kan_slot(cat, op)))
        write_tree(out, cat, op);
}

static void write_alternatives(GString *out, KanCategory *cat, const KanOp *op, const GArray *alternatives) {
    const KanSlot *slot = kan_slot(cat, op);
    bool computable = slot->route != KAN_ROUTE_NONE;
    bool outweighed =
        slot->derivation != NULL && slot->form != KAN_ADDED_NONE && !kan_is_forwarded(cat, slot);
    if (alternatives->len == 0 && !outweighed) {
        g_string_append(out, computable ? "\nThere is no alternative route.\n"
                                        : "No formula derives it, so it must be added as a primitive.\n");
        return;
    }
    g_string_append(out, computable
                             ? "\nAlternatives\n"
                             : "\nAdd it as a primitive, or complete a route. The nearest come first.\n");
    if (outweighed)
        g_string_append_printf(out, "  The primitive that was added, with weight %d\n", slot->added_weight);
    for (guint i = 0; i < alternatives->len; i++) {
        const KanAlternative *alternative = &g_array_index(alternatives, KanAlternative, i);
        if (alternative->lacks != NULL)
            kan_append_wrapped(out, 4, "  This route %s:", alternative->lacks);
        else
            g_string_append_printf(out, "  With weight %d:\n", alternative->weight);
        write_formula(out, alternative->derivation);
    }
}

bool kan_write_story(GString *out, KanCategory *cat, const KanOp *op) {
    g_autoptr(KanSolver) solver = kan_solver_of(cat);
    if (solver == NULL)
        return false;
    kan_write_meaning(out, op);
    write_route(out, cat, op);
    g_autoptr(GArray) alternatives = kan_alternatives(cat, solver, op);
    write_alternatives(out, cat, op, alternatives);
    return true;
}
