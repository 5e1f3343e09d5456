#include "cap/theorems/library.h"
#include "cap/table/sections.h"
#include "core/memory/errors.h"
#include "core/text/text.h"

#include <kan/logic.h>
#include <string.h>

/* The shipped theorems that have one condition. */
typedef struct {
    const KanCategoryProperty *property; /* NULL for all categories */
    GPtrArray *theorems;                 /* read when a category first needs them */
} Shipped;

static GArray *shipped_files(void) {
    static GArray *files;
    if (files != NULL)
        return files;
    files = g_array_new(false, false, sizeof(Shipped));
    for (const KanBuiltinSection *section = kan_builtin_theorems; section->text != NULL; section++) {
        Shipped file = {kan_find_category_property(section->condition), NULL};
        guint i = 0;
        while (i < files->len && g_array_index(files, Shipped, i).property != file.property)
            i++;
        if (i == files->len)
            g_array_append_val(files, file);
    }
    return files;
}

static const GPtrArray *theorems_of(Shipped *file) {
    if (file->theorems != NULL)
        return file->theorems;
    file->theorems = g_ptr_array_new();
    for (const KanBuiltinSection *section = kan_builtin_theorems; section->text != NULL; section++) {
        if (kan_find_category_property(section->condition) != file->property)
            continue;
        GPtrArray *theorems = kan_read_theorems(section->text, strlen(section->text),
                                                strrchr(section->origin, '/') + 1, &kan_cap_vocabulary);
        if (theorems != NULL) {
            g_ptr_array_extend_and_steal(file->theorems, theorems);
        } else {
            kan_warn("some theorems of Kan's own are left out: %s", kan_last_error()->message);
            kan_clear_error();
        }
    }
    return file->theorems;
}

static void clear_chosen(KanValue *value) {
    g_clear_pointer(&((KanChosenTheory *)value)->own_files, g_ptr_array_unref);
}

static KanChosenTheory *chosen_by(KanCategory *cat) {
    static const KanClass chosen_class = {.name = "a theory", .clear = clear_chosen};
    if (cat->theory == NULL)
        cat->theory = kan_ref(kan_allocate(&chosen_class, NULL, sizeof(KanChosenTheory)));
    return (KanChosenTheory *)cat->theory;
}

KanTheory *kan_choose_theory(KanCategory *cat) {
    KanChosenTheory *chosen = chosen_by(cat);
    KanTheory *theory = kan_empty_theory();
    GArray *files = shipped_files();
    for (guint i = 0; i < files->len; i++) {
        Shipped *file = &g_array_index(files, Shipped, i);
        if (file->property == NULL || kan_category_is(cat, file->property))
            theory = kan_extend_theory(theory, theorems_of(file));
    }
    for (guint i = 0; chosen->own_files != NULL && i < chosen->own_files->len; i++)
        theory = kan_extend_theory(theory, chosen->own_files->pdata[i]);
    chosen->type_id = cat->header.type->id;
    return chosen->theory = theory;
}

static bool same_meaning(const KanTheorem *a, const KanTheorem *b) {
    for (size_t i = 0; i < a->claim_count; i++)
        if (a->claims[i].property != b->claims[i].property)
            return false;
    for (size_t i = 0; i < a->pattern_count; i++)
        if (a->patterns[i].number != b->patterns[i].number)
            return false;
    return true;
}

/* A file that thousands of categories add is kept once. Its names may have changed their meaning, though. */
static const GPtrArray *keep(GPtrArray *theorems, const char *text, const char *origin) {
    static GHashTable *latest; /* checksum -> theorems; a theory keeps those that are replaced here */
    if (latest == NULL)
        latest = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    char *key = g_strconcat(sum, origin, NULL);
    GPtrArray *known = g_hash_table_lookup(latest, key);
    bool same = known != NULL;
    for (guint i = 0; same && i < known->len; i++)
        same = same_meaning(known->pdata[i], theorems->pdata[i]);
    if (same)
        g_ptr_array_unref(theorems);
    g_hash_table_insert(latest, key, same ? known : theorems);
    return same ? known : theorems;
}

static bool add_decoded(KanCategory *cat, const char *text, size_t length, const char *origin) {
    GPtrArray *theorems = text == NULL ? NULL : kan_read_theorems(text, length, origin, &kan_cap_vocabulary);
    if (theorems == NULL)
        return false;
    KanChosenTheory *chosen = chosen_by(cat);
    if (chosen->own_files == NULL)
        chosen->own_files = g_ptr_array_new();
    g_ptr_array_add(chosen->own_files, (gpointer)keep(theorems, text, origin));
    kan_choose_theory(cat);
    return true;
}

bool kan_add_theorems(KanCategory *cat, const char *text, const char *origin) {
    if (KAN_MISSING(cat) || KAN_MISSING(text) || KAN_MISSING(origin))
        return false;
    size_t length = 0;
    g_autofree char *decoded = kan_decode_text(text, strlen(text), origin, &length);
    return kan_remember_fault(cat, add_decoded(cat, decoded, length, origin));
}

bool kan_read_theorem_file(KanCategory *cat, const char *path) {
    if (KAN_MISSING(cat) || KAN_MISSING(path))
        return false;
    size_t length = 0;
    g_autofree char *text = kan_read_text(path, &length);
    return add_decoded(cat, text, length, path);
}

bool kan_add_theorem_file(KanCategory *cat, const char *path) {
    return !KAN_MISSING(cat) && kan_remember_fault(cat, kan_read_theorem_file(cat, path));
}
