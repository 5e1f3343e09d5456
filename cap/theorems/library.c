#include "cap/theorems/library.h"
#include "cap/table/builtin.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/text/text.h"

#include <kan/logic.h>
#include <string.h>

/* A section of a theory file. */
typedef struct {
    const KanSection *section;
    const KanCategoryProperty *property; /* NULL for all categories */
    GPtrArray *theorems;                 /* Kan's own are read when a category first needs them */
} General;

uint64_t kan_general_theorems_stamp;

static struct {
    GArray *sections;
    GHashTable *latest; /* checksum -> theorems; a theory keeps those that are replaced here */
} library;

static GArray *general_sections(void) {
    if (library.sections != NULL)
        return library.sections;
    library.sections = g_array_new(false, false, sizeof(General));
    for (const KanSection *section = kan_builtin_theorems; section->text != NULL; section++) {
        General general = {section, kan_find_category_property(section->argument), NULL};
        g_array_append_val(library.sections, general);
    }
    return library.sections;
}

static GPtrArray *read_section(const KanSection *section) {
    const char *slash = strrchr(section->origin, '/');
    return kan_read_theorems(section->text, strlen(section->text),
                             slash != NULL ? slash + 1 : section->origin, &kan_cap_vocabulary);
}

/* Kan's own sections with one condition become one, since each further one makes another theory. */
static const GPtrArray *theorems_at(GArray *sections, guint position) {
    General *first = &g_array_index(sections, General, position);
    if (first->theorems != NULL)
        return first->theorems;
    GPtrArray *all = g_ptr_array_new();
    for (General *other = first; other < (General *)(void *)sections->data + sections->len; other++) {
        if (other->property != first->property || other->theorems != NULL)
            continue;
        GPtrArray *theorems = read_section(other->section);
        if (theorems != NULL)
            g_ptr_array_extend_and_steal(all, theorems);
        else
            kan_warn("some theorems of Kan's own are left out: %s", kan_last_error()->message);
        other->theorems = other == first ? all : g_ptr_array_new();
    }
    return all;
}

static void restamp(void) {
    kan_general_theorems_stamp += UINT64_C(1) << 48;
}

static void forget_section(void *section) {
    GArray *sections = general_sections();
    for (guint i = 0; i < sections->len; i++)
        if (g_array_index(sections, General, i).section == section)
            g_array_remove_index(sections, i);
    restamp();
}

bool kan_add_general_theorems(const KanSection *section) {
    General general = {section, section->argument != NULL ? kan_category_property(section->argument) : NULL,
                       NULL};
    if ((section->argument != NULL && general.property == NULL) ||
        (general.theorems = read_section(section)) == NULL)
        return false;
    g_array_append_val(general_sections(), general);
    kan_journal_note(forget_section, (void *)section);
    restamp();
    return true;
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
    GArray *sections = general_sections();
    for (guint i = 0; i < sections->len; i++) {
        const KanCategoryProperty *property = g_array_index(sections, General, i).property;
        if ((property == NULL || kan_category_is(cat, property)) && theorems_at(sections, i)->len > 0)
            theory = kan_extend_theory(theory, theorems_at(sections, i));
    }
    for (guint i = 0; chosen->own_files != NULL && i < chosen->own_files->len; i++)
        theory = kan_extend_theory(theory, chosen->own_files->pdata[i]);
    chosen->stamp = kan_theory_stamp(cat);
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
    if (library.latest == NULL)
        library.latest = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    char *key = g_strconcat(sum, origin, NULL);
    GPtrArray *known = g_hash_table_lookup(library.latest, key);
    bool same = known != NULL;
    for (guint i = 0; same && i < known->len; i++)
        same = same_meaning(known->pdata[i], theorems->pdata[i]);
    if (same)
        g_ptr_array_unref(theorems);
    g_hash_table_insert(library.latest, key, same ? known : theorems);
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
