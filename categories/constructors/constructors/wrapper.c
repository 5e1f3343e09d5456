/* <kan/wrap.h> for scripts. */
#include "constructors.h"

static KanFilter *is_wrapper;

static bool read_switch(KanValue *value, bool *on) {
    KanTruth truth = kan_to_truth(value);
    *on = truth == KAN_TRUE;
    return truth != KAN_FAILED;
}

static bool read_option(KanWrapOptions *options, const char *name, KanValue *value) {
    const struct {
        const char *name;
        bool *on;
        KanList **names;
        KanValue **function;
    } known[] = {
        {"opposite", .on = &options->opposite},
        {"only_primitive_operations", .on = &options->only_primitives},
        {"without_properties", .on = &options->without_properties},
        {"only", .names = &options->only},
        {"except", .names = &options->except},
        {"wrap_object", .function = &options->wrap_object},
        {"wrap_morphism", .function = &options->wrap_morphism},
        {"unwrap_object", .function = &options->unwrap_object},
        {"unwrap_morphism", .function = &options->unwrap_morphism},
    };
    g_autoptr(GString) all = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(known); i++) {
        g_string_append_printf(all, "%s%s", i > 0 ? ", " : "", known[i].name);
        if (!g_str_equal(name, known[i].name))
            continue;
        if (known[i].on != NULL)
            return read_switch(value, known[i].on);
        return known[i].names != NULL ? (*known[i].names = kan_as_list(value)) != NULL
                                      : (*known[i].function = value) != NULL;
    }
    kan_set_error(KAN_ERROR_ARGUMENT, "there is no such option; there are %s", all->str);
    return false;
}

/* The options `elsewhere` are for the caller. */
static bool wrap_with(KanCategory *cat, KanValue *base, KanRecord *record, const char *const *elsewhere) {
    KanWrapOptions options = {0};
    if (cat == NULL || record == NULL)
        return false;
    KAN_FOREACH (KanValue, key, kan_record_names(record)) {
        const char *name = kan_string_text(key);
        if (!g_strv_contains(elsewhere, name) && !read_option(&options, name, kan_record_get(record, name))) {
            kan_prefix_error("the option %s: ", name);
            return false;
        }
    }
    return kan_wrap_category(cat, base, &options);
}

static KanRecord *options_at(const KanCall *call, size_t index) {
    return call->argc > index ? kan_as_record(call->argv[index]) : kan_record();
}

static KanValue *wrap_category(const KanCall *call) {
    static const char *const none[] = {NULL};
    return nothing_if(wrap_with(kan_as_category(call->argv[0]), call->argv[1], options_at(call, 2), none));
}

static KanFilter *filter_option(KanRecord *record, const char *name, const char *otherwise) {
    return kan_record_has(record, name) ? kan_as_filter(kan_record_get(record, name))
                                        : kan_filter_named(otherwise);
}

static bool set_filters(KanCategory *cat, KanRecord *record) {
    return kan_set_filter(cat, is_wrapper) &&
           kan_set_filter(cat, filter_option(record, "category_filter", "IsCapCategory")) &&
           kan_set_cell_filters(cat, filter_option(record, "category_object_filter", "IsCapCategoryObject"),
                                filter_option(record, "category_morphism_filter", "IsCapCategoryMorphism"));
}

static bool set_range(KanCategory *cat, KanCategory *base, KanRecord *record) {
    static const char option[] = "wrap_range_of_hom_structure";
    KanTruth wanted =
        kan_record_has(record, option) ? kan_to_truth(kan_record_get(record, option)) : KAN_FALSE;
    KanCategory *range = kan_range_category(base);
    if (wanted != KAN_TRUE || range == NULL)
        return wanted != KAN_FAILED;
    return kan_set_range_category(
        cat, range == base ? cat : kan_as_category(kan_call(kan_global("WrapperCategory"), KAN_ARGS(range))));
}

static const char *const own_options[] = {"name",
                                          "category_filter",
                                          "category_object_filter",
                                          "category_morphism_filter",
                                          "wrap_range_of_hom_structure",
                                          NULL};

static KanValue *wrapper_category(const KanCall *call) {
    KanCategory *base = kan_as_category(call->argv[0]);
    KanRecord *record = base != NULL ? options_at(call, 1) : NULL;
    if (record == NULL)
        return NULL;
    KanValue *name = kan_record_has(record, "name")
                         ? kan_record_get(record, "name")
                         : kan_string_printf("WrapperCategory( %s )", kan_category_name(base));
    KanCategory *cat = kan_category(kan_string_text(name));
    bool marked = set_filters(cat, record) && set_range(cat, base, record) &&
                  kan_set_component(cat, WRAPPER_OPTIONS, kan_immutable(record));
    return marked && wrap_with(cat, kan_value(base), record, own_options) ? kan_value(kan_finalize(cat))
                                                                          : NULL;
}

static KanValue *modeling_category(KanValue *value) {
    KanCategory *cat = kan_as_category(value);
    if (cat != NULL && kan_wrapped_base(cat) == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "%s wraps no other category", kan_category_name(cat));
    return kan_wrapped_base(cat);
}

static KanValue *underlying_cell(const KanCall *call) {
    return kan_unwrap(call->argv[0]);
}

static KanValue *as_object(KanValue *cat, KanValue *underlying) {
    return kan_value(kan_wrap_object(kan_as_category(cat), underlying));
}

static KanValue *as_morphism(KanValue *cat, KanValue *underlying) {
    return kan_value(kan_wrap_morphism(kan_as_category(cat), underlying));
}

static KanValue *as_two_cell(KanValue *cat, KanValue *underlying) {
    return kan_value(kan_wrap_two_cell(kan_as_category(cat), underlying));
}

bool define_wrappers(void) {
    static const KanBuiltin names[] = {
        {.name = "WrapCategory", wrap_category, 2, 3},
        {.name = "WrapperCategory", wrapper_category, 1, 2},
        {.name = "ModelingCategory", .unary = modeling_category},
        {.name = "AsObjectInWrapperCategory", .binary = as_object},
        {.name = "AsMorphismInWrapperCategory", .binary = as_morphism},
        {.name = "AsTwoCellInWrapperCategory", .binary = as_two_cell},
    };
    is_wrapper = define_filter("IsWrapperCapCategory", "IsCapCategory");
    return is_wrapper != NULL && kan_define_functions(names, G_N_ELEMENTS(names)) &&
           install_unary("UnderlyingCell", kan_filter_named("IsObject"), underlying_cell);
}
