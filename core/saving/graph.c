/* Puts values in an order in which they can be loaded: each after its parts, and the lists and records of a
 * cycle together. This is Tarjan's search for strongly connected components, on stacks of its own. */
#include "core/saving/saving.h"

/* A value that has been met, but has no line yet. */
typedef struct {
    KanValue *value;
    KanValue *parts; /* a copy, which methods of SaveObj cannot change; NULL if there are none */
    const KanConstructor *constructor;
    size_t next;   /* how many parts have been looked at */
    size_t lowest; /* the first place in `open` that it is known to reach */
    size_t parent; /* the place of the value that led to it */
} SavedNode;

#define NOWHERE SIZE_MAX

typedef struct {
    KanWriter *writer;
    GArray *open;       /* of SavedNode; it retains the values and the parts */
    GHashTable *places; /* from a value to 1 + its place in `open` */
    size_t current;
    KanList *unfinished; /* objects, each followed by what it gets later */
} Traversal;

static SavedNode *node_at(const Traversal *search, size_t place) {
    return &g_array_index(search->open, SavedNode, place);
}

static void clear_node(void *data) {
    kan_unref(((SavedNode *)data)->value);
    kan_unref(((SavedNode *)data)->parts);
}

static void *as_pointer(size_t n) {
    return GSIZE_TO_POINTER(n); // NOLINT(performance-no-int-to-ptr): how GLib stores a number
}

static bool take_apart(Traversal *search, SavedNode *node) {
    KanValue *value = node->value;
    if (kan_is_plain_list(value) || kan_is_int_array(value) || kan_is_record(value))
        return (node->parts = kan_shallow_copy(value)) != NULL;
    if (kan_is_builtin(value))
        return true;
    KanRecipe recipe;
    if (!kan_recipe_of(value, &recipe))
        return false;
    node->parts = kan_value(recipe.arguments);
    node->constructor = recipe.constructor;
    return recipe.later == NULL ||
           kan_list_add(kan_list_add(search->unfinished, value), recipe.later) != NULL;
}

static bool enter(Traversal *search, KanValue *value) {
    SavedNode node = {.value = value, .lowest = NOWHERE, .parent = search->current};
    if (!kan_check_limit("the values that wait to be saved", search->open->len, KAN_SAVE_DEPTH_LIMIT) ||
        !take_apart(search, &node))
        return false;
    kan_ref_value(node.value);
    kan_ref_value(node.parts);
    search->current = search->open->len;
    g_array_append_val(search->open, node);
    g_hash_table_insert(search->places, value, as_pointer(search->open->len));
    return true;
}

/* The values from this place on form a cycle, or there is only one. All are numbered before any is written.
 */
static bool write_group(Traversal *search, size_t first) {
    KanWriter *writer = search->writer;
    for (size_t place = first; place < search->open->len; place++) {
        KanValue *value = node_at(search, place)->value;
        if (kan_list_add(writer->values, value) == NULL)
            return false;
        g_hash_table_insert(writer->numbers, value, as_pointer(writer->values->length));
        g_hash_table_remove(search->places, value);
    }
    for (size_t place = first; place < search->open->len; place++) {
        const SavedNode *node = node_at(search, place);
        if (!kan_write_line(writer, node->value, node->parts, node->constructor))
            return false;
    }
    g_array_set_size(search->open, (guint)first);
    return true;
}

static bool leave(Traversal *search) {
    size_t place = search->current;
    const SavedNode node = *node_at(search, place);
    search->current = node.parent;
    if (node.constructor != NULL && node.lowest != NOWHERE) {
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "the arguments of its constructor %s lead back to it; SaveObj must "
                      "put those in the component `later`",
                      node.constructor->name);
        return false;
    }
    if (node.lowest >= place)
        return write_group(search, place);
    SavedNode *parent = node_at(search, node.parent);
    parent->lowest = MIN(parent->lowest, node.lowest);
    return true;
}

static size_t part_count(const SavedNode *node) {
    return kan_is_record(node->parts) ? ((const KanRecord *)node->parts)->count
                                      : kan_builtin_length(node->parts);
}

static bool step(Traversal *search) {
    SavedNode *node = node_at(search, search->current);
    if (node->next == part_count(node))
        return leave(search);
    size_t index = node->next++;
    KanValue *part = kan_is_record(node->parts) ? ((const KanRecord *)node->parts)->fields[index].value
                                                : ((const KanList *)node->parts)->items[index];
    if (!kan_needs_line(part) || kan_line_number(search->writer, part) != 0)
        return true;
    size_t place = GPOINTER_TO_SIZE(g_hash_table_lookup(search->places, part));
    if (place == 0)
        return enter(search, part);
    node->lowest = MIN(node->lowest, place - 1);
    return true;
}

/* Such as x[2].a<argument 1 of Subgroup>. The middle of a long path is left out. */
static void note_path(const Traversal *search, const char *root) {
    enum { SHOWN = 24 };
    g_autoptr(GPtrArray) steps = g_ptr_array_new();
    for (size_t place = search->current; place != NOWHERE; place = node_at(search, place)->parent)
        g_ptr_array_add(steps, node_at(search, place));
    g_autoptr(GString) path = g_string_new(root);
    for (size_t left = steps->len; left > 0; left--) {
        const SavedNode *node = steps->pdata[left - 1];
        if (left > SHOWN && steps->len - left >= SHOWN)
            g_string_append(path, left == SHOWN + 1 ? " ... " : "");
        else if (node->constructor != NULL)
            g_string_append_printf(path, "<argument %zu of %s>", node->next, node->constructor->name);
        else if (kan_is_record(node->parts) && node->next > 0)
            g_string_append_printf(path, ".%s",
                                   ((const KanRecord *)node->parts)->fields[node->next - 1].name);
        else
            g_string_append_printf(path, "[%zu]", node->next);
    }
    kan_prefix_error("cannot save %s: ", path->str);
}

static bool search_from(Traversal *search, KanValue *value, const char *root) {
    if (!kan_needs_line(value) || kan_line_number(search->writer, value) != 0)
        return true;
    size_t mark = kan_mark();
    bool going = enter(search, value);
    while (going && search->current != NOWHERE) {
        going = kan_may_go_on() && step(search);
        kan_unwind(mark, (KanValue *)NULL);
    }
    if (!going)
        note_path(search, root);
    return going;
}

static bool write_finish(KanWriter *writer, const KanValue *object, const KanValue *later) {
    return kan_write_word(writer, "finish") && kan_write_mention(writer, object) &&
           kan_write_mention(writer, later) && kan_write_word(writer, "\n");
}

bool kan_write_graph(KanWriter *writer, KanValue *value, const char *root) {
    Traversal search = {writer, g_array_new(FALSE, FALSE, sizeof(SavedNode)), g_hash_table_new(NULL, NULL),
                        NOWHERE, kan_list()};
    g_array_set_clear_func(search.open, clear_node);
    bool written = search_from(&search, value, root);
    const KanList *unfinished = search.unfinished;
    const char *later =
        unfinished->length > 0 ? kan_scoped_printf("%s<the later part of an object>", root) : NULL;
    for (size_t i = 0; written && i < unfinished->length; i += 2)
        written = search_from(&search, unfinished->items[i + 1], later) &&
                  write_finish(writer, unfinished->items[i], unfinished->items[i + 1]);
    g_array_unref(search.open);
    g_hash_table_unref(search.places);
    return written;
}
