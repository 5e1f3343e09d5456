#include "cap/report/reference.h"
#include "cap/report/words.h"

#include <string.h>

static const char *link_to(const char *heading) {
    GString *anchor = g_string_new(NULL);
    for (const char *at = heading; *at != '\0'; at++) {
        if (g_ascii_isalnum(*at) || strchr(" _-", *at) != NULL)
            g_string_append_c(anchor, *at == ' ' ? '-' : g_ascii_tolower(*at));
    }
    return kan_scoped_printf("[%s](#%s)", heading, kan_scoped_text(g_string_free(anchor, false)));
}

static void write_link(GString *out, const char *label, const char *name) {
    if (name != NULL)
        g_string_append_printf(out, "- %s: %s\n", label, link_to(name));
}

static void write_operation(GString *out, const KanOp *op) {
    g_string_append_printf(out, "\n### %s\n\n`%s`\n\n%s\n\n", op->name, kan_heading_of(op),
                           kan_plain_text(op->record.description));
    if (op->record.precondition != NULL)
        g_string_append_printf(out, "- Presupposes: `%s`\n", op->record.precondition);
    write_link(out, "Dual", op->dual != NULL ? op->dual->name : NULL);
    if (op->with_given != NULL && op->with_given != op)
        write_link(out, "With given objects", op->with_given->name);
    if (op->without_given != NULL && op->without_given != op)
        write_link(out, "Without given objects", op->without_given->name);
    write_link(out, "On morphisms", op->record.functorial);
    g_string_append_printf(out, "- Cached: %s\n",
                           op->record.random || op->record.cache_name == NULL ? "never"
                           : op->record.cheap                                 ? "on request"
                                                                              : "by default");
}

static void write_property(GString *out, const KanCategoryProperty *property) {
    g_string_append_printf(out, "\n### %s\n\n%s\n\n", property->name, kan_plain_text(property->description));
    if (property->dual != NULL)
        write_link(out, "Dual", property->dual->name);
    g_autoptr(GPtrArray) implied = g_ptr_array_new();
    for (guint i = 0; i < property->implies->len; i++)
        g_ptr_array_add(implied,
                        (char *)link_to(((const KanCategoryProperty *)property->implies->pdata[i])->name));
    if (implied->len > 0)
        g_string_append_printf(out, "- Implies: %s\n", kan_listed(implied));
    g_autoptr(GPtrArray) defining = g_ptr_array_new();
    for (guint i = 0; i < property->defining_operations->len; i++)
        g_ptr_array_add(defining,
                        (char *)link_to(((const KanOp *)property->defining_operations->pdata[i])->name));
    if (defining->len > 0)
        g_string_append_printf(out, "- Defining operations: %s\n", kan_listed(defining));
}

void kan_write_reference(GString *out) {
    static const char properties[] = "Categorical properties";
    g_autoptr(GPtrArray) topics = kan_topics();
    g_string_append_printf(
        out,
        "# Reference of operations\n\n"
        "Kan has %zu operations and %zu categorical properties. Each operation takes the category\n"
        "first, and then the arguments shown. `alpha: A -> B` is a morphism from A to B, and\n"
        "`[ ... ]` a list. In C, `KernelEmbedding` is `kan_kernel_embedding`, and its Add function\n"
        "`kan_add_kernel_embedding`.\n\n",
        kan_op_count(), kan_category_property_count());
    for (guint i = 0; i < topics->len; i++)
        g_string_append_printf(out, "- %s\n", link_to(topics->pdata[i]));
    g_string_append_printf(out, "- %s\n", link_to(properties));
    for (guint i = 0; i < topics->len; i++) {
        g_string_append_printf(out, "\n## %s\n", (const char *)topics->pdata[i]);
        for (size_t id = 0; id < kan_op_count(); id++) {
            if (g_str_equal(kan_topic_of(kan_op_at(id)), topics->pdata[i]))
                write_operation(out, kan_op_at(id));
        }
    }
    g_string_append_printf(out, "\n## %s\n", properties);
    for (size_t id = 0; id < kan_category_property_count(); id++)
        write_property(out, kan_category_property_at(id));
}
