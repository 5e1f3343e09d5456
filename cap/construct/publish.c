/* A constructor's names in scripts, and how its categories and cells print and save. */
#include "cap/construct/blueprint.h"

#include "core/memory/errors.h"
#include "core/objects/attribute.h"

#include <kan/kan.h>

static bool install(KanOperation *operation, const KanPart *part, KanList *filters, KanCFunction code) {
    if (!operation || !filters)
        return false;
    KanMethod method = {.info = part->blueprint->name,
                        .filters = filters,
                        .other = true,
                        .function = kan_part_function(part, part->member.name, code, filters->length)};
    return kan_install_method(operation, &method);
}

/* Objectify can put anything into a filter, so a method cannot rely on that. */
static KanCategory *constructed(const KanBlueprint *blueprint, KanValue *value) {
    KanCategory *cat = kan_is_cell(value) ? kan_category_of(value) : kan_as_category(value);
    if (cat && cat->builder != &blueprint->builder)
        return kan_error(KAN_ERROR_ARGUMENT, "%s was not made by %s", cat->name, blueprint->name);
    return cat;
}

/* ---- Categories. Their functions carry the maker of objects, to know the blueprint. ---- */

static KanValue *construct(const KanCall *call) {
    return kan_construct(kan_part_of_call(call)->blueprint, call->argv);
}

static KanValue *load_category(const KanCall *call) {
    return kan_call(kan_part_of_call(call)->blueprint->function, call->argc, call->argv);
}

static KanValue *save_category(const KanCall *call) {
    const KanBlueprint *blueprint = kan_part_of_call(call)->blueprint;
    const KanCategory *cat = constructed(blueprint, call->argv[0]);
    return cat ? kan_saved_as(blueprint->name, (KanList *)cat->construction, (KanValue *)NULL) : NULL;
}

static KanValue *first_argument(const KanCall *call) {
    const KanCategory *cat = constructed(kan_part_of_call(call)->blueprint, call->argv[0]);
    return cat ? kan_list_get((KanList *)cat->construction, 1) : NULL;
}

static bool begins_with_category(const KanBlueprint *blueprint) {
    return blueprint->parameters.count > 0 && blueprint->parameters.params[0].sort->kind == KAN_SORT_CATEGORY;
}

static bool is_of_one_category(const KanBlueprint *blueprint) {
    return blueprint->parameters.count == 1 && begins_with_category(blueprint);
}

static KanFilter *define_filter(const KanBlueprint *blueprint, const char *suffix, KanFilter *super) {
    const char *name = kan_scoped_printf("Is%s%s", blueprint->name, suffix);
    KanFilter *filter = kan_new_category_filter(name, super);
    return kan_define(name, filter) ? kan_retain(filter) : NULL;
}

static KanFilter *anything(void) {
    return kan_filter_named("IsObject");
}

/* An operation, so that a plugin can give the constructor further forms. */
static bool publish_constructor(KanBlueprint *blueprint) {
    const KanPart *part = blueprint->layouts[KAN_OF_OBJECTS].maker;
    const char *name = blueprint->name;
    size_t argc = blueprint->parameters.count;
    KanOperation *operation =
        is_of_one_category(blueprint) ? kan_new_attribute(name, NULL) : kan_new_operation(name, NULL);
    KanList *filters = kan_list();
    for (size_t i = 0; i < argc; i++)
        filters = kan_list_add(filters, anything());
    blueprint->function = kan_retain(kan_value(operation));
    return kan_define(name, operation) && install(operation, part, filters, construct) &&
           (blueprint->filter = define_filter(blueprint, "", kan_cell_kinds.is_category)) &&
           kan_add_constructor(name, kan_part_function(part, name, load_category, argc), NULL) &&
           install(kan_operation_named("SaveObj"), part, KAN_LIST(blueprint->filter), save_category) &&
           (!begins_with_category(blueprint) || install(kan_shared_operation("UnderlyingCategory"), part,
                                                        KAN_LIST(blueprint->filter), first_argument));
}

/* ---- Printing ---- */

typedef KanValue *(*Shower)(KanAny value);

static const KanLayout *layout_of(const KanCall *call) {
    return &kan_part_of_call(call)->blueprint->layouts[kan_is_morphism(call->argv[0])];
}

static KanValue *phrase(const KanCall *call, Shower show, const char *open, const char *close) {
    const char *text = kan_string_text(show(kan_datum(call->argv[0])));
    return text ? kan_string_printf("%s%s %s%s", open, layout_of(call)->called, text, close) : NULL;
}

static KanValue *print_cell(const KanCall *call) {
    return phrase(call, kan_to_string, "<", ">");
}

static KanValue *view_cell(const KanCall *call) {
    return phrase(call, kan_view_string, "<", ">");
}

static KanValue *display_cell(const KanCall *call) {
    return phrase(call, kan_display_string, "", "");
}

static KanValue *display_fields(const KanCall *call) {
    KanValue *cell = call->argv[0];
    KanCategory *cat = constructed(kan_part_of_call(call)->blueprint, cell);
    if (!cat)
        return NULL;
    const char *text = kan_scoped_printf("A%s in %s\n", cell->cls->name + 1, cat->name);
    for (const KanMember *const *field = layout_of(call)->fields; *field; field++) {
        const char *shown = kan_string_text(kan_display_string(kan_run_part(*field, cat, &cell)));
        if (!shown)
            return NULL;
        text = kan_scoped_printf("%s%s: %s%s", text, (*field)->name, shown,
                                 g_str_has_suffix(shown, "\n") ? "" : "\n");
    }
    return kan_string(text);
}

static bool publish_layout(KanBlueprint *blueprint, KanLevel level) {
    KanLayout *layout = &blueprint->layouts[level];
    layout->filter = level == KAN_OF_OBJECTS
                         ? define_filter(blueprint, "Object", kan_cell_kinds.is_object)
                         : define_filter(blueprint, "Morphism", kan_cell_kinds.is_morphism);
    KanList *filters = KAN_LIST(layout->filter);
    if (!layout->called)
        return install(kan_operation_named("DisplayString"), layout->maker, filters, display_fields);
    return install(kan_operation_named("String"), layout->maker, filters, print_cell) &&
           install(kan_operation_named("ViewString"), layout->maker, filters, view_cell) &&
           install(kan_operation_named("DisplayString"), layout->maker, filters, display_cell);
}

/* ---- Fields, makers and public functions ---- */

static KanValue *call_in(const KanPart *part, KanValue *witness, KanValue *const *args) {
    KanCategory *cat = witness ? constructed(part->blueprint, witness) : NULL;
    return cat ? kan_run_checked(part, cat, args) : NULL;
}

static KanValue *with_category_first(const KanCall *call) {
    return call_in(kan_part_of_call(call), call->argv[0], call->argv + 1);
}

static KanValue *with_category_last(const KanCall *call) {
    return call_in(kan_part_of_call(call), call->argv[call->argc - 1], call->argv);
}

static const KanSort *innermost(const KanSort *sort) {
    return sort->kind == KAN_SORT_LIST && sort->count > 0 ? innermost(sort->entries[0]) : sort;
}

static bool is_cell_of(const KanSort *sort, uint8_t base) {
    return (sort->kind == KAN_SORT_OBJECT || sort->kind == KAN_SORT_MORPHISM) && sort->base == base &&
           sort->home == KAN_HOME_OWN;
}

/* The argument that tells the category: a cell of it, or else cells of the one category that it is made from.
 * -1 if there is none. */
static int witness_of(const KanPart *part) {
    const KanSignature *signature = &part->member.signature;
    for (size_t i = 0; i < signature->count; i++)
        if (is_cell_of(signature->params[i].sort, 0))
            return (int)i;
    /* The original and its dual could not be told apart. */
    bool is_ambiguous = part->blueprint->original && part->member.kind == KAN_MEMBER_FUNCTION &&
                        part->member.name == part->member.dual->name;
    for (size_t i = 0; is_of_one_category(part->blueprint) && !is_ambiguous && i < signature->count; i++)
        if (is_cell_of(innermost(signature->params[i].sort), 1))
            return (int)i;
    return -1;
}

static KanValue *without_category(const KanCall *call) {
    const KanPart *part = kan_part_of_call(call);
    const KanParam *param = &part->member.signature.params[witness_of(part)];
    KanValue *witness = call->argv[witness_of(part)];
    if (!kan_check_sort(NULL, param->sort, witness))
        return NULL;
    if (is_cell_of(param->sort, 0))
        return call_in(part, witness, call->argv);
    while (!kan_is_cell(witness)) {
        if (kan_list_length(kan_as_list(witness)) == 0)
            return kan_error(KAN_ERROR_ARGUMENT, "an empty list does not tell the category; give that first");
        witness = kan_list_get(kan_as_list(witness), 1);
    }
    return call_in(part, kan_call(part->blueprint->function, KAN_ARGS(kan_category_of(witness))), call->argv);
}

/* A cell from further down a tower is brought up to the base first. */
static KanValue *convert(const KanCall *call) {
    const KanPart *part = kan_part_of_call(call);
    const KanSort *sort = part->member.signature.params[0].sort;
    KanCategory *cat = constructed(part->blueprint, call->argv[1]);
    KanValue *value = call->argv[0];
    if (!cat)
        return NULL;
    if (kan_is_cell(value) && kan_cell(value)->category == cat)
        return value;
    KanCategory *base = sort->base ? kan_category_at(cat, sort->base, false) : NULL;
    if (base && kan_is_cell(value) && kan_cell(value)->category != base) {
        value = kan_quotient(value, kan_value(base));
        return value && kan_category_of(value) == base ? kan_quotient(value, kan_value(cat))
               : value                                 ? kan_try_next_method()
                                                       : NULL;
    }
    return kan_run_checked(part, cat, &value);
}

static KanFilter *filter_of(const KanBlueprint *blueprint, const KanSort *sort) {
    switch (sort->kind) {
    case KAN_SORT_OBJECT:
        return is_cell_of(sort, 0) ? blueprint->layouts[KAN_OF_OBJECTS].filter : kan_cell_kinds.is_object;
    case KAN_SORT_MORPHISM:
        return is_cell_of(sort, 0) ? blueprint->layouts[KAN_OF_MORPHISMS].filter : kan_cell_kinds.is_morphism;
    case KAN_SORT_LIST:
        return kan_filter_named("IsList");
    default:
        return sort->filter ? sort->filter : anything();
    }
}

static bool publish_callable(const KanPart *part, const char *name) {
    const KanBlueprint *blueprint = part->blueprint;
    const KanSignature *signature = &part->member.signature;
    KanOperation *operation = kan_shared_operation(name);
    KanList *alone = kan_list(), *first = KAN_LIST(blueprint->filter), *last = kan_list();
    /* Filters only pick the method; the kinds of arguments are checked later, with better messages. */
    for (size_t i = 0; i < signature->count; i++) {
        bool tells = (int)i == witness_of(part) && part->member.kind != KAN_MEMBER_MAKER;
        alone = kan_list_add(alone, tells ? filter_of(blueprint, signature->params[i].sort) : anything());
        first = kan_list_add(first, anything());
        last = kan_list_add(last, anything());
    }
    if (witness_of(part) >= 0 && !install(operation, part, alone, without_category))
        return false;
    if (part->member.kind == KAN_MEMBER_FIELD)
        return true;
    if (signature->count > 0 &&
        !install(operation, part, kan_list_add(last, blueprint->filter), with_category_last))
        return false;
    return install(operation, part, first, with_category_first) &&
           (!part->is_conversion ||
            install(kan_operation_named("/"), part,
                    KAN_LIST(filter_of(blueprint, signature->params[0].sort), blueprint->filter), convert));
}

static bool publish_part(const KanPart *part) {
    const KanMember *member = &part->member;
    if (member->kind == KAN_MEMBER_MAKER)
        return publish_callable(part, kan_scoped_printf("%s%s", part->blueprint->name, member->name));
    /* A single field may be named as the operation that gives it anyway. */
    bool is_public = part->is_public || (member->kind == KAN_MEMBER_FIELD && !kan_find_op(member->name));
    return !is_public || publish_callable(part, member->name);
}

bool kan_publish_blueprint(const KanBlueprintMark *mark) {
    KanBlueprint *blueprint = mark->blueprint;
    if (mark->parts == 0 && !(publish_constructor(blueprint) && publish_layout(blueprint, KAN_OF_OBJECTS) &&
                              publish_layout(blueprint, KAN_OF_MORPHISMS)))
        return false;
    for (size_t i = mark->parts; i < blueprint->parts->len; i++)
        if (!publish_part(blueprint->parts->pdata[i]))
            return false;
    return true;
}
