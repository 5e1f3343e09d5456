/* The text reports on a whole category. */
#include "cap/report/report.h"
#include "cap/report/survey.h"
#include "cap/report/words.h"

#include <string.h>

/* "2 x PreCompose, KernelEmbedding" */
static const char *uses_text(KanCategory *cat, const KanDerivation *derivation) {
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < derivation->use_count; i++) {
        const KanUse *use = &derivation->uses[i];
        g_string_append_printf(text, "%s%s%s%s", i > 0 ? ", " : "",
                               use->times > 1 ? kan_scoped_printf("%u x ", use->times) : "",
                               kan_home_of_use(cat, use) == cat ? ""
                               : use->base                      ? "base:"
                                                                : "range:",
                               use->op->name);
    }
    return kan_scoped_text(g_string_free(text, false));
}

static void write_line_of(GString *out, KanCategory *cat, const KanOp *op) {
    KanRoute route = kan_route_of(cat, op);
    const char *weight = route.kind != KAN_ROUTE_NONE ? kan_scoped_printf("%d", route.weight) : "-";
    g_string_append_printf(out, "  %-9s %6s  %s", kan_kind_word(route.kind), weight, op->name);
    if (route.derivation != NULL && route.derivation->use_count > 0)
        g_string_append_printf(out, " <- %s", uses_text(cat, route.derivation));
    g_string_append_c(out, '\n');
}

/* A new array of those that no other of them implies. */
static GPtrArray *strongest_of(const GPtrArray *names) {
    GPtrArray *strongest = g_ptr_array_copy((GPtrArray *)names, NULL, NULL);
    for (guint i = 0; i < names->len; i++) {
        const GPtrArray *implied = kan_find_category_property(names->pdata[i])->implies;
        for (guint k = 0; k < implied->len; k++)
            g_ptr_array_remove(strongest, (char *)((const KanCategoryProperty *)implied->pdata[k])->name);
    }
    return strongest;
}

static void write_properties(GString *out, KanCategory *cat) {
    g_autoptr(GPtrArray) stated = g_ptr_array_new();
    g_autoptr(GPtrArray) incomplete = g_ptr_array_new();
    g_autoptr(GPtrArray) unstated = g_ptr_array_new();
    for (size_t id = 0; id < kan_category_property_count(); id++) {
        const KanCategoryProperty *property = kan_category_property_at(id);
        bool holds = kan_category_is(cat, property);
        if (holds)
            g_ptr_array_add(stated, (char *)property->name);
        if (property->defining_operations->len > 0 && holds != kan_is_constructive(cat, property))
            g_ptr_array_add(holds ? incomplete : unstated, (char *)property->name);
    }
    g_string_append(out, "\nProperties\n");
    enum { MANY = 20 };
    g_autoptr(GPtrArray) shown = stated->len > MANY ? strongest_of(stated) : g_ptr_array_ref(stated);
    kan_append_wrapped(out, 2, "  %s%s", stated->len > 0 ? kan_listed(shown) : "None is stated.",
                       shown->len < stated->len
                           ? kan_scoped_printf(", and %u that follow from these", stated->len - shown->len)
                           : "");
    if (stated->len + unstated->len > 0)
        g_string_append(out, "\nDefining operations\n");
    if (incomplete->len > 0)
        kan_append_wrapped(out, 4, "  Some are missing for %s.", kan_listed(incomplete));
    if (stated->len > incomplete->len)
        kan_append_wrapped(out, 4, "  All are there for %s.",
                           incomplete->len > 0 ? "its other properties" : "each of its properties");
    if (unstated->len > 0)
        kan_append_wrapped(out, 4, "  All are there for %s, which it does not state.", kan_listed(unstated));
}

void kan_write_summary(GString *out, KanCategory *cat) {
    KanCounts counts = kan_count_operations(cat, NULL);
    g_string_append_printf(out, "%s\n  computes %zu of %zu operations: %zu primitive, %zu derived",
                           kan_plain_name(cat), counts.computable, kan_op_count(),
                           counts.of[KAN_ROUTE_PRIMITIVE],
                           counts.of[KAN_ROUTE_DERIVED] + counts.of[KAN_ROUTE_FINAL]);
    if (counts.of[KAN_ROUTE_FINAL] > 0)
        g_string_append_printf(out, " (%zu of them final)", counts.of[KAN_ROUTE_FINAL]);
    g_string_append_printf(out, "; %zu missing\n", counts.of[KAN_ROUTE_NONE]);
    if (cat->range != NULL)
        g_string_append_printf(out, "  its Hom structure takes values in %s\n",
                               cat->range == cat ? "itself" : kan_plain_name(cat->range));
    if (!cat->finalized)
        g_string_append(out, "  it is not finalized: Finalize may derive more\n");
    write_properties(out, cat);
}

static void write_next_primitives(GString *out, KanCategory *cat) {
    enum { EXAMPLES = 3 };
    g_autoptr(GArray) unlocks = kan_best_next_primitives(cat);
    if (unlocks->len > 0)
        g_string_append(out, "\nPrimitives that would unlock most\n");
    for (guint i = 0; i < unlocks->len; i++) {
        const KanUnlock *unlock = &g_array_index(unlocks, KanUnlock, i);
        guint count = unlock->unlocked->len;
        g_autoptr(GPtrArray) examples = g_ptr_array_new();
        for (guint j = 0; j < MIN(count, EXAMPLES); j++)
            g_ptr_array_add(examples, (char *)((const KanOp *)unlock->unlocked->pdata[j])->name);
        if (count == 0)
            g_string_append_printf(out, "  %s brings only itself\n", unlock->op->name);
        else
            kan_append_wrapped(out, 4, "  %s brings %u more%s%s", unlock->op->name, count,
                               count > EXAMPLES ? ", such as " : ": ", kan_listed(examples));
    }
}

/* A new array of the computable operations of a topic: the primitives, then the others. */
static GPtrArray *computable_of(KanCategory *cat, const char *topic) {
    GPtrArray *ops = g_ptr_array_new();
    g_autoptr(GPtrArray) derived = g_ptr_array_new();
    for (size_t id = 0; id < kan_op_count(); id++) {
        const KanOp *op = kan_op_at(id);
        if (kan_computes(cat, op) && g_str_equal(kan_topic_of(op), topic))
            g_ptr_array_add(kan_route_of(cat, op).kind == KAN_ROUTE_PRIMITIVE ? ops : derived, (KanOp *)op);
    }
    g_ptr_array_sort(ops, kan_compare_as_primitives);
    g_ptr_array_sort(derived, kan_compare_as_primitives);
    g_ptr_array_extend(ops, derived, NULL, NULL);
    return ops;
}

/* One line of names; more only for primitives, and only if the category has few enough to show them all. */
static void write_names(GString *out, KanCategory *cat, const char *topic, bool each_primitive) {
    enum { ROOM = 84 };
    g_autoptr(GPtrArray) ops = computable_of(cat, topic);
    g_autoptr(GString) line = g_string_new(NULL);
    guint shown = 0;
    for (; shown < ops->len; shown++) {
        const KanOp *op = ops->pdata[shown];
        KanRoute route = kan_route_of(cat, op);
        bool primitive = route.kind == KAN_ROUTE_PRIMITIVE;
        const char *entry = kan_scoped_printf("%s%s%s(%d)", shown > 0 ? ", " : "", primitive ? "*" : "",
                                              op->name, route.weight);
        if (shown > 0 && line->len + strlen(entry) > ROOM && !(primitive && each_primitive))
            break;
        g_string_append(line, entry);
    }
    kan_append_wrapped(out, 6, "      %s%s", line->str,
                       shown < ops->len ? kan_scoped_printf(" +%u", ops->len - shown) : "");
}

static void write_topics(GString *out, KanCategory *cat) {
    enum { FEW_PRIMITIVES = 40 };
    bool each_primitive = kan_count_operations(cat, NULL).of[KAN_ROUTE_PRIMITIVE] <= FEW_PRIMITIVES;
    g_autoptr(GPtrArray) topics = kan_topics();
    g_autoptr(GString) empty = g_string_new(NULL);
    g_string_append(out,
                    "\nOperations by topic, with their weights (* primitive, else derived; +N: N more)\n");
    for (guint i = 0; i < topics->len; i++) {
        const char *topic = topics->pdata[i];
        KanCounts counts = kan_count_operations(cat, topic);
        if (counts.computable == 0) {
            g_string_append_printf(empty, "%s%s", empty->len > 0 ? "; " : "", kan_plain_text(topic));
            continue;
        }
        g_string_append_printf(out, "  %s: %zu of %zu\n", kan_plain_text(topic), counts.computable,
                               counts.computable + counts.of[KAN_ROUTE_NONE]);
        write_names(out, cat, topic, each_primitive);
    }
    if (empty->len > 0)
        kan_append_wrapped(out, 6, "  Nothing of: %s", empty->str);
}

/* Among the derived operations that define a property, since these are the ones in daily use. */
static void write_heaviest(GString *out, KanCategory *cat) {
    enum { SHOWN = 3 };
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    while (shown->len < SHOWN) {
        const KanOp *heaviest = NULL;
        for (size_t id = 0; id < kan_op_count(); id++) {
            const KanOp *op = kan_op_at(id);
            if (kan_route_of(cat, op).derivation != NULL && !g_ptr_array_find(shown, op, NULL) &&
                (heaviest == NULL || kan_route_of(cat, op).weight > kan_route_of(cat, heaviest).weight) &&
                kan_is_defining(op))
                heaviest = op;
        }
        if (heaviest == NULL)
            return;
        if (shown->len == 0)
            g_string_append(out, "\nThe heaviest defining operations that are derived, and what they use\n");
        g_ptr_array_add(shown, (KanOp *)heaviest);
        KanRoute route = kan_route_of(cat, heaviest);
        kan_append_wrapped(out, 6, "  %s(%d) <- %s", heaviest->name, route.weight,
                           uses_text(cat, route.derivation));
    }
}

void kan_write_overview(GString *out, KanCategory *cat) {
    kan_write_summary(out, cat);
    write_topics(out, cat);
    write_heaviest(out, cat);
    write_next_primitives(out, cat);
    g_string_append(
        out,
        "\nWith --all, each operation is listed as primitive or derived, with its weight and what it uses.\n"
        "Name an operation after the category for its formula and its routes.\n");
}

void kan_write_all(GString *out, KanCategory *cat) {
    kan_write_summary(out, cat);
    g_autoptr(GPtrArray) topics = kan_topics();
    for (guint i = 0; i < topics->len; i++) {
        g_string_append_printf(out, "\n%s\n", kan_plain_text(topics->pdata[i]));
        for (size_t id = 0; id < kan_op_count(); id++) {
            if (g_str_equal(kan_topic_of(kan_op_at(id)), topics->pdata[i]))
                write_line_of(out, cat, kan_op_at(id));
        }
    }
    write_next_primitives(out, cat);
}
