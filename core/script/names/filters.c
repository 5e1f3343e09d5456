/* Script names that make filters, attributes and operations: each as New... and as Declare... */
#include "core/collections/string.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"
#include "core/script/globals.h"
#include "core/script/names/objects.h"

#include <kan/data.h>
#include <string.h>

bool kan_to_rank(KanValue *value, int *rank) {
    enum { LARGEST = 1000000000 };
    if (!kan_is_small(value) || kan_small_of(value) < -LARGEST || kan_small_of(value) > LARGEST) {
        kan_expected("a rank, which is an integer from -10^9 to 10^9", value);
        return false;
    }
    *rank = (int)kan_small_of(value);
    return true;
}

/* For a filter that nothing has used yet. rank may be NULL. */
static bool give_rank(KanFilter *filter, KanValue *rank) {
    return filter != NULL && (rank == NULL || kan_to_rank(rank, &filter->rank));
}

static KanValue *optional(const KanCall *call, size_t index) {
    return index < call->argc ? call->argv[index] : NULL;
}

static const char *name_in(const KanCall *call) {
    return kan_string_text(call->argv[0]);
}

static KanValue *new_category(const KanCall *call) {
    KanFilter *super = kan_as_filter(call->argv[1]);
    KanFilter *category = super == NULL ? NULL : kan_new_category_filter(name_in(call), super);
    return give_rank(category, optional(call, 2)) ? kan_value(category) : NULL;
}

static KanValue *new_representation(const KanCall *call) {
    KanList *slots = call->argc > 2 ? kan_as_list(call->argv[2]) : kan_list();
    return slots == NULL
               ? NULL
               : kan_value(kan_new_representation(name_in(call), kan_as_filter(call->argv[1]), slots));
}

/* NewFilter( name [, implied] [, rank] ) */
static KanValue *new_filter(const KanCall *call) {
    bool has_super = call->argc == 3 || (call->argc == 2 && kan_is_filter(call->argv[1]));
    KanFilter *super = has_super ? kan_as_filter(call->argv[1]) : kan_filters.IsObject;
    KanFilter *filter = super == NULL ? NULL : kan_simple_filter(name_in(call), KAN_FILTER_PLAIN, super);
    return give_rank(filter, optional(call, has_super ? 2 : 1)) ? kan_value(filter) : NULL;
}

/* NewAttribute( name, filter [, "mutable"] [, rank] ) */
static KanValue *new_attribute(const KanCall *call) {
    bool mutable = call->argc == 4 || (call->argc == 3 && kan_is_string(call->argv[2]));
    if (mutable &&
        (!kan_is_string(call->argv[2]) || strcmp(kan_string_text(call->argv[2]), "mutable") != 0)) {
        kan_expected("\"mutable\" or a rank", call->argv[2]);
        return NULL;
    }
    KanFilter *filter = kan_as_filter(call->argv[1]);
    if (filter == NULL)
        return NULL;
    KanOperation *attribute =
        (mutable ? kan_new_mutable_attribute : kan_new_attribute)(name_in(call), filter);
    return give_rank(kan_tester(attribute), optional(call, mutable ? 3 : 2)) ? kan_value(attribute) : NULL;
}

static KanValue *new_property(const KanCall *call) {
    KanFilter *filter = kan_as_filter(call->argv[1]);
    KanOperation *property = filter == NULL ? NULL : kan_new_property(name_in(call), filter);
    return property != NULL && give_rank(property->truth, optional(call, 2)) ? kan_value(property) : NULL;
}

static KanValue *new_operation(const KanCall *call) {
    KanList *requirements = kan_as_list(call->argv[1]);
    return requirements == NULL ? NULL : kan_value(kan_new_operation(name_in(call), requirements));
}

static KanValue *define(const char *name, KanAny value) {
    return kan_define(name, value) ? KAN_NOTHING_VALUE : NULL;
}

/* An operation may be declared again, for other arguments. */
static KanValue *declare_again(KanOperation *known, const KanOperation *made) {
    KanList *requirements = (KanList *)kan_list_get(made->declarations, 1);
    return known->declarations == NULL || kan_declare_requirements(known, requirements) ? KAN_NOTHING_VALUE
                                                                                        : NULL;
}

/* The data is the New... function. */
static KanValue *declare(const KanCall *call) {
    KanValue *made = kan_call(call->data, call->argc, call->argv);
    if (made == NULL)
        return NULL;
    const KanGlobal *global = kan_script_entry(name_in(call));
    if (kan_is_operation(made) && (global->read_only || global->value == global->library) &&
        kan_is_operation(global->value)) {
        KanOperation *known = (KanOperation *)global->value;
        const KanOperation *wanted = (const KanOperation *)made;
        if (wanted->kind == known->kind || wanted->kind == KAN_OPERATION_PLAIN)
            return declare_again(known, wanted);
    }
    return define(name_in(call), made);
}

static KanValue *declare_synonym(KanValue *name, KanValue *value) {
    return define(kan_string_text(name), value);
}

static KanValue *tester(KanValue *attribute) {
    if (!kan_is_a(attribute, &kan_filter_class))
        return kan_value(kan_tester(kan_as_operation(attribute)));
    const KanFilter *filter = (const KanFilter *)attribute;
    KanFilter *testers = kan_filters.IsObject;
    for (size_t i = 0; i < filter->count; i++) {
        KanFilter *part = filter->parts[i];
        testers = kan_filter_and(testers, part->kind == KAN_FILTER_PROPERTY ? part->attribute->tester : part);
    }
    return kan_value(testers);
}

/* That a conjunction is false says nothing about its parts. */
static KanValue *set_conjunction(const KanCall *call) {
    KanFilter *filter = (KanFilter *)call->data;
    if (call->argv[1] != KAN_TRUE_VALUE)
        return kan_error(KAN_ERROR_ARGUMENT, "%s can only be set to true", kan_filter_name(filter));
    return kan_set_filter(call->argv[0], filter) ? KAN_NOTHING_VALUE : NULL;
}

static KanValue *setter(KanValue *attribute) {
    if (kan_is_a(attribute, &kan_filter_class))
        return kan_function("Setter", set_conjunction, 2, 2, attribute);
    return kan_value(kan_setter(kan_as_operation(attribute)));
}

static KanValue *declare_synonym_attr(KanValue *name, KanValue *value) {
    const char *text = kan_string_text(name);
    KanValue *has = tester(value);
    if (has == NULL || define(text, value) == NULL)
        return NULL;
    if (kan_is_attribute(value))
        return KAN_NOTHING_VALUE;
    return define(kan_scoped_printf("Has%s", text), has)
               ? define(kan_scoped_printf("Set%s", text), setter(value))
               : NULL;
}

static KanValue *category_collections(KanValue *category) {
    return kan_value(kan_category_collections(kan_as_filter(category)));
}

static KanValue *category_family(KanValue *category) {
    return kan_value(kan_category_family(kan_as_filter(category)));
}

/* IsThing gives IsThingCollection, and that IsThingCollColl. */
static KanValue *declare_category_collections(KanValue *name) {
    const char *text = kan_string_text(name);
    KanValue *collections =
        text == NULL ? NULL : category_collections(kan_global_value(kan_global_entry(text)));
    if (collections == NULL)
        return NULL;
    if (g_str_has_suffix(text, "Collection"))
        return define(kan_scoped_printf("%.*sColl", (int)(strlen(text) - strlen("ection")), text),
                      collections);
    return define(kan_scoped_printf("%s%s", text, g_str_has_suffix(text, "Coll") ? "Coll" : "Collection"),
                  collections);
}

static KanValue *declare_category_family(KanValue *name) {
    const char *text = kan_string_text(name);
    KanValue *families = text == NULL ? NULL : category_family(kan_global_value(kan_global_entry(text)));
    return families == NULL ? NULL : define(kan_scoped_printf("%sFamily", text), families);
}

static KanValue *rank_filter(KanValue *filter) {
    return kan_filter_rank(kan_as_filter(filter));
}

static KanValue *is_filter(KanValue *value) {
    return kan_bool(kan_is_filter(value));
}

static KanValue *is_attribute(KanValue *value) {
    return kan_bool(kan_is_attribute(value) && !kan_is_property(value));
}

static KanValue *is_property(KanValue *value) {
    const KanFilter *filter = kan_is_a(value, &kan_filter_class) ? (const KanFilter *)value : NULL;
    bool joined = filter != NULL && filter->count > 1;
    for (size_t i = 0; joined && i < filter->count; i++)
        joined = filter->parts[i]->attribute != NULL && kan_is_property(&filter->parts[i]->attribute->header);
    return kan_bool(joined || kan_is_property(value));
}

static bool define_maker(const char *what, KanCFunction make, size_t min_args, size_t max_args) {
    const char *new_name = kan_scoped_printf("New%s", what);
    const char *declare_name = kan_scoped_printf("Declare%s", what);
    KanValue *maker = kan_function(new_name, make, min_args, max_args, NULL);
    return kan_define(new_name, maker) &&
           kan_define(declare_name, kan_function(declare_name, declare, min_args, max_args, maker));
}

bool kan_define_filter_names(void) {
    static const KanBuiltin names[] = {
        {"DeclareSynonym", .binary = declare_synonym},
        {"DeclareSynonymAttr", .binary = declare_synonym_attr},
        {"Tester", .unary = tester},
        {"Setter", .unary = setter},
        {"CategoryCollections", .unary = category_collections},
        {"CategoryFamily", .unary = category_family},
        {"DeclareCategoryCollections", .unary = declare_category_collections},
        {"DeclareCategoryFamily", .unary = declare_category_family},
        {"RankFilter", .unary = rank_filter},
        {"IsFilter", .unary = is_filter},
        {"IsAttribute", .unary = is_attribute},
        {"IsProperty", .unary = is_property},
    };
    return define_maker("Category", new_category, 2, 3) &&
           define_maker("Representation", new_representation, 2, 3) &&
           define_maker("Filter", new_filter, 1, 3) && define_maker("Attribute", new_attribute, 2, 4) &&
           define_maker("Property", new_property, 2, 3) && define_maker("Operation", new_operation, 2, 2) &&
           kan_define_functions(names, G_N_ELEMENTS(names));
}
