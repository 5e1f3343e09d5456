/* kan list */
#include "cap/cli/command.h"
#include "cap/plugin/plugins.h"
#include "cap/prepare/prepare.h"
#include "cap/report/reference.h"
#include "cap/table/table.h"
#include "core/memory/heap.h"
#include "core/script/globals.h"

#include <kan/category.h>
#include <stdio.h>
#include <string.h>

static char *format_name;

/* A listing is a tree from names to descriptions, which sorts the names and keeps each once. */
static void add(GTree *listing, const char *name, const char *description) {
    if (g_tree_lookup(listing, name) == NULL)
        g_tree_insert(listing, (char *)name, (char *)(description != NULL ? description : ""));
}

static void list_operations(GTree *listing) {
    for (size_t id = 0; id < kan_op_count(); id++)
        add(listing, kan_op_at(id)->name, kan_op_at(id)->record.description);
}

static void list_properties(GTree *listing) {
    for (size_t id = 0; id < kan_category_property_count(); id++)
        add(listing, kan_category_property_at(id)->name, kan_category_property_at(id)->description);
}

static void list_prepare_functions(GTree *listing) {
    const GPtrArray *functions = kan_prepare_functions();
    for (guint i = 0; i < functions->len; i++) {
        const KanPrepareFunction *function = functions->pdata[i];
        add(listing, function->name, function->description);
    }
}

static void add_category(GTree *listing, const char *call, const char *origin) {
    const char *name = kan_scoped_text(g_strndup(call, strcspn(call, "(")));
    add(listing, name, kan_scoped_printf("%s, %s", call, origin));
}

static void add_if_bound_to_category(const char *name, void *listing) {
    KanValue *value = kan_global_if_bound(name);
    if (value != NULL && kan_is_category(value))
        add(listing, name, kan_category_name(kan_as_category(value)));
}

static void list_categories(GTree *listing) {
    const GPtrArray *plugins = kan_all_plugins();
    for (guint i = 0; i < plugins->len; i++) {
        const KanPlugin *plugin = plugins->pdata[i];
        const char *origin = kan_scoped_printf("from %s", kan_scoped_text(g_path_get_basename(plugin->path)));
        for (guint j = 0; j < plugin->categories->len; j++)
            add_category(listing, plugin->categories->pdata[j], origin);
    }
    kan_each_global_name(add_if_bound_to_category, listing);
}

static void print_listing(GTree *listing) {
    enum { WIDEST_COLUMN = 44 };
    size_t width = 0;
    for (GTreeNode *node = g_tree_node_first(listing); node != NULL; node = g_tree_node_next(node))
        width = MAX(width, strlen(g_tree_node_key(node)));
    for (GTreeNode *node = g_tree_node_first(listing); node != NULL; node = g_tree_node_next(node)) {
        g_autofree char *line =
            g_strdup_printf("%-*s  %s", (int)MIN(width, WIDEST_COLUMN), (char *)g_tree_node_key(node),
                            (char *)g_tree_node_value(node));
        puts(g_strchomp(g_strdelimit(line, "\n", ' ')));
    }
}

static KanExit print_reference(const char *topic) {
    if (!g_str_equal(topic, "operations"))
        return kan_cli_usage_error(
            "the format markdown is for 'kan list operations', which has the properties too");
    g_autoptr(GString) page = g_string_new(NULL);
    kan_write_reference(page);
    (void)fputs(page->str, stdout);
    return KAN_EXIT_DONE;
}

static KanExit list(size_t count G_GNUC_UNUSED, char *const *arguments) {
    static const char *const topics[] = {"operations", "properties", "categories", "prepare-functions", NULL};
    static void (*const listers[])(GTree *) = {list_operations, list_properties, list_categories,
                                               list_prepare_functions};
    static const char *const formats[] = {"text", "markdown", NULL};
    int topic = kan_cli_choose("topic", arguments[0], topics);
    int format = format_name != NULL ? kan_cli_choose("format", format_name, formats) : 0;
    if (topic < 0 || format < 0)
        return KAN_EXIT_USAGE;
    kan_load_all_theories();
    if (format > 0)
        return print_reference(arguments[0]);
    g_autoptr(GTree) listing = g_tree_new((GCompareFunc)strcmp);
    listers[topic](listing);
    print_listing(listing);
    return KAN_EXIT_DONE;
}

static const GOptionEntry options[] = {
    {"format", 'f', 0, G_OPTION_ARG_FILENAME, &format_name,
     "text (the default), or markdown for the reference of operations", "FORMAT"},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_list_command = {
    .name = "list",
    .arguments = "operations|properties|categories|prepare-functions",
    .summary = "list what Kan knows, one entry a line",
    .details = "Each line begins with a name. What the plugins on the search path state in theories\n"
               "is listed too, and so are their categories.\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = options,
    .run = list,
};
