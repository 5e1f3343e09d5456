/* Categorical properties. Each is a property of core, so true methods carry the implications. */
#include "cap/table/announce.h"
#include "cap/table/builtin.h"
#include "cap/table/cell.h"
#include "cap/table/declare.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"
#include "core/memory/sized.h"
#include "core/script/globals.h"

#include <kan/objects.h>

static struct {
    GPtrArray *properties;
    KanNameTable by_name;
} declared;

size_t kan_category_property_count(void) {
    return declared.properties == NULL ? 0 : declared.properties->len;
}

const KanCategoryProperty *kan_category_property_at(size_t id) {
    return declared.properties->pdata[id];
}

const KanCategoryProperty *kan_find_category_property(const char *name) {
    return kan_name_table_find(&declared.by_name, name);
}

const KanCategoryProperty *kan_category_property(const char *name) {
    if (KAN_MISSING(name))
        return NULL;
    if (kan_find_category_property(name) == NULL && kan_global_is_bound(kan_global_entry(name)) == KAN_FAILED)
        return NULL;
    if (kan_find_category_property(name) != NULL)
        return kan_find_category_property(name);
    KanSuggestion suggestion = {.wrong = name};
    for (size_t id = 0; id < kan_category_property_count(); id++)
        kan_suggest(&suggestion, kan_category_property_at(id)->name);
    return kan_error(KAN_ERROR_ARGUMENT, "there is no categorical property %s%s", name,
                     kan_suggestion_text(&suggestion));
}

static void add_once(GPtrArray *set, const void *member) {
    if (!g_ptr_array_find(set, member, NULL))
        g_ptr_array_add(set, (void *)member);
}

static void add_all(GPtrArray *set, const GPtrArray *members) {
    for (guint i = 0; i < members->len; i++)
        add_once(set, members->pdata[i]);
}

static char **words_of(const char *text) {
    return g_strsplit(text != NULL ? text : "", " ", -1);
}

static bool read_implications(GPtrArray *implies, const char *text) {
    g_auto(GStrv) words = words_of(text);
    for (char **word = words; *word != NULL; word++) {
        if (**word == '\0')
            continue;
        const KanCategoryProperty *implied = kan_category_property(*word);
        if (implied == NULL)
            return false;
        add_once(implies, implied);
        add_all(implies, implied->implies);
    }
    return true;
}

static bool read_defining_operations(GPtrArray *ops, const char *text) {
    static const size_t of_any_category[] = {KAN_OP_IDENTITY_MORPHISM, KAN_OP_PRE_COMPOSE,
                                             KAN_OP_IS_EQUAL_FOR_OBJECTS, KAN_OP_IS_EQUAL_FOR_MORPHISMS,
                                             KAN_OP_IS_CONGRUENT_FOR_MORPHISMS};
    g_auto(GStrv) words = words_of(text);
    for (size_t i = 0; *words != NULL && i < G_N_ELEMENTS(of_any_category); i++)
        add_once(ops, kan_op_at(of_any_category[i]));
    for (char **word = words; *word != NULL; word++) {
        const KanCategoryProperty *property = kan_find_category_property(*word);
        if (property != NULL)
            add_all(ops, property->defining_operations);
        else if (**word != '\0' && kan_op(*word) == NULL)
            return false;
        else if (**word != '\0')
            add_once(ops, kan_op(*word));
    }
    return true;
}

static bool is_known(const KanCategoryProperty *property) {
    return kan_name_table_has(&declared.by_name, property->name, property);
}

static void forget(void *data) {
    const KanCategoryProperty *forgotten = data;
    kan_name_table_remove(&declared.by_name, forgotten->name, forgotten);
    for (guint id = 0; id < declared.properties->len; id++) {
        KanCategoryProperty *other = declared.properties->pdata[id];
        other->dual = other->dual == forgotten ? other : other->dual;
    }
    while (!is_known(declared.properties->pdata[declared.properties->len - 1]))
        g_ptr_array_set_size(declared.properties, (gint)declared.properties->len - 1);
    kan_table_epoch++;
}

static KanCategoryProperty *declare(const KanPropertyRecord *record) {
    g_autoptr(GPtrArray) implies = g_ptr_array_new();
    g_autoptr(GPtrArray) ops = g_ptr_array_new();
    if (!kan_check_name(record->name) || !read_implications(implies, record->implies) ||
        !read_defining_operations(ops, record->defining_operations))
        return NULL;
    KanOperation *flag = kan_define_category_property(record->name);
    if (flag == NULL)
        return NULL;
    for (guint i = 0; i < implies->len; i++)
        if (!kan_install_true_method(
                kan_as_filter(((const KanCategoryProperty *)implies->pdata[i])->property),
                kan_as_filter(flag)))
            return NULL;
    if (declared.properties == NULL)
        declared.properties = g_ptr_array_new();
    KanCategoryProperty *property = kan_signature_memory(sizeof *property);
    *property = (KanCategoryProperty){declared.properties->len,
                                      kan_intern(record->name),
                                      kan_intern(record->description ? record->description : ""),
                                      property,
                                      g_ptr_array_ref(implies),
                                      g_ptr_array_ref(ops),
                                      kan_ref(flag),
                                      kan_intern(record->equations ? record->equations : ""),
                                      kan_acts_as_shipped()};
    g_ptr_array_add(declared.properties, property);
    kan_name_table_add(&declared.by_name, property->name, property, property->yields);
    kan_journal_note(forget, property);
    kan_table_epoch++;
    return property;
}

/* A dual that is declared later finds its way back by naming this property in turn. */
bool kan_declare_property(const KanPropertyRecord *record) {
    KanCategoryProperty *property = declare(record);
    if (property == NULL) {
        kan_prefix_error("cannot declare the property %s: ", record->name != NULL ? record->name : "");
        return false;
    }
    KanCategoryProperty *dual = (KanCategoryProperty *)kan_find_category_property(record->dual);
    if (g_strcmp0(record->dual, "none") == 0) {
        property->dual = NULL;
    } else if (dual != NULL) {
        property->dual = dual;
        dual->dual = dual->dual == dual ? property : dual->dual;
    }
    return true;
}

bool kan_declare_category_property_sized(const KanPropertyRecord *record, size_t size) {
    KanPropertyRecord copy;
    return !KAN_MISSING(record) && KAN_COPY_SIZED(&copy, record, size) && kan_declare_property(&copy);
}
