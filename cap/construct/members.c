/* Running the parameters, fields, makers and functions of a constructor. */
#include "cap/construct/blueprint.h"

#include "cap/table/op_ids.h"
#include "core/memory/errors.h"
#include "core/memory/native.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/wrap.h>
#include <string.h>

static const KanNativeClass part_class = {.name = "a part of a constructor"};

KanValue *kan_part_function(const KanPart *part, const char *name, KanCFunction code, size_t argc) {
    KanValue *data = kan_native(&part_class, NULL, sizeof part);
    *(const KanPart **)kan_native_data(data, &part_class) = part;
    return kan_function(name, code, argc, argc, data);
}

const KanPart *kan_part_of_call(const KanCall *call) {
    return *(const KanPart **)kan_native_data(call->data, &part_class);
}

static KanLevel level_of(const KanSort *cell) {
    return cell->kind == KAN_SORT_OBJECT ? KAN_OF_OBJECTS : KAN_OF_MORPHISMS;
}

/* ---- Checks ---- */

static bool unexpected(const char *wanted, KanValue *value) {
    const KanCategory *home = kan_is_cell(value) ? kan_cell(value)->category : NULL;
    kan_set_error(KAN_ERROR_ARGUMENT, "expected %s, not %s%s%s", wanted, kan_describe(value),
                  home ? " of " : "", home ? home->name : "");
    return false;
}

static bool check_cell(KanCategory *cat, const KanSort *sort, KanValue *value) {
    const KanClass *cls = sort->kind == KAN_SORT_OBJECT ? &kan_object_class : &kan_morphism_class;
    const KanCategory *home = cat ? kan_category_at(cat, sort->base, sort->home == KAN_HOME_RANGE) : NULL;
    if (kan_is_a(value, cls) && (!home || kan_cell(value)->category == home))
        return true;
    return unexpected(home ? kan_scoped_printf("%s of %s", cls->name, home->name) : cls->name, value);
}

static bool check_list(KanCategory *cat, const KanSort *sort, KanValue *value) {
    if (!kan_is_list(value))
        return unexpected(kan_sort_text(sort), value);
    KanList *list = kan_as_list(value);
    for (size_t i = 1; list && sort->count > 0 && i <= list->length; i++) {
        KanValue *entry = kan_list_get(list, i);
        if (!entry || !kan_check_sort(cat, sort->entries[0], entry)) {
            kan_prefix_error("entry %zu: ", i);
            return false;
        }
    }
    return list != NULL;
}

bool kan_check_sort(KanCategory *cat, const KanSort *sort, KanValue *value) {
    if (sort->or_fail && value == KAN_FAIL_VALUE)
        return true;
    switch (sort->kind) {
    case KAN_SORT_OBJECT:
    case KAN_SORT_MORPHISM:
        return check_cell(cat, sort, value);
    case KAN_SORT_LIST:
        return check_list(cat, sort, value);
    case KAN_SORT_CATEGORY:
        return kan_is_category(value) || unexpected("a category", value);
    case KAN_SORT_BOOL:
        return value == KAN_TRUE_VALUE || value == KAN_FALSE_VALUE || unexpected("true or false", value);
    case KAN_SORT_INTEGER:
        return kan_is_small(value) || unexpected("a small integer", value);
    default:
        return !sort->filter || kan_has_filter(value, sort->filter) ||
               unexpected(kan_scoped_printf("a value in %s", kan_string_text(kan_view_string(sort->filter))),
                          value);
    }
}

static bool passes_guard(const KanFormula *guard, KanCategory *cat, KanValue *const *args) {
    KanTruth fits = guard ? kan_to_truth(kan_formula_run(guard, cat, args)) : KAN_TRUE;
    if (fits == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "it does not fit the others, which takes %s",
                      kan_formula_text(guard));
    return fits == KAN_TRUE;
}

KanValue *kan_run_checked(const KanPart *part, KanCategory *cat, KanValue *const *args) {
    const KanSignature *signature = &part->member.signature;
    size_t count = signature->count;
    /* A guard may look at any argument, so all kinds come first. */
    for (size_t step = 0; step < 2 * count; step++) {
        size_t i = step % count;
        if (step < count ? kan_check_sort(cat, signature->params[i].sort, args[i])
                         : passes_guard(part->guards[i], cat, args))
            continue;
        kan_prefix_error("the argument %s for %s: ", signature->params[i].name, cat->name);
        return NULL;
    }
    return kan_run_part(&part->member, cat, args);
}

/* ---- Fields and makers ---- */

static KanValue *field_of(const KanPart *field, KanCategory *cat, KanValue *cell) {
    const KanSort *sort = field->member.signature.params[0].sort;
    const KanClass *cls = sort->kind == KAN_SORT_OBJECT ? &kan_object_class : &kan_morphism_class;
    if (G_UNLIKELY(!kan_is_a(cell, cls) || kan_cell(cell)->category != cat) && !check_cell(cat, sort, cell))
        return NULL;
    KanValue *datum = kan_cell(cell)->datum;
    return field->blueprint->layouts[level_of(sort)].count == 1
               ? datum
               : kan_list_get(kan_as_list(datum), field->place + 1);
}

static KanValue *make(const KanPart *maker, KanCategory *cat, KanValue *const *args) {
    KanLevel level = level_of(maker->member.signature.result);
    size_t count = maker->blueprint->layouts[level].count;
    KanValue *const *fields = args + (level == KAN_OF_MORPHISMS);
    KanValue *datum = count == 1 ? fields[0] : kan_value(kan_list_of(count, fields));
    if (!kan_is_cell(datum))
        datum = kan_immutable(datum);
    return level == KAN_OF_OBJECTS
               ? kan_value(kan_object(cat, datum))
               : kan_value(kan_morphism(cat, (KanObject *)args[0], datum, (KanObject *)args[count + 1]));
}

/* ---- Functions ---- */

static KanValue *run_code(const KanPart *part, size_t argc, KanValue *const *argv) {
    const KanBlueprint *blueprint = part->blueprint;
    const char *name = part->member.name;
    KanValue *script = part->script;
    if (!script && blueprint->original && part->member.dual->name == name)
        script = kan_part(part->member.dual)->script;
    if (!script && !part->code) {
        KanCFunction code = kan_implementation(blueprint, name);
        if (!code && blueprint->original && part->member.dual->name == name)
            code = kan_implementation(blueprint->original, name);
        if (!code)
            return kan_error(KAN_ERROR_NOT_COMPUTABLE, "the function %s of %s has no formula, and no code",
                             name, blueprint->name);
        ((KanPart *)part)->code = code;
    }
    KanValue *result = script ? kan_call(script, argc, argv) : part->code(&(KanCall){argc, argv, NULL});
    if (result && !kan_check_sort((KanCategory *)argv[0], part->member.signature.result, result)) {
        kan_prefix_error("the result of the function %s of %s: ", name, blueprint->name);
        return NULL;
    }
    return result;
}

static KanValue *compute(const KanCall *call) {
    const KanPart *part = kan_part_of_call(call);
    return part->formula ? kan_formula_run(part->formula, (KanCategory *)call->argv[0], call->argv + 1)
                         : run_code(part, call->argc, call->argv);
}

void kan_cache_part(KanPart *part) {
    part->member.body = NULL;
    part->remembered =
        kan_retain(kan_part_function(part, part->member.name, compute, part->member.signature.count + 1));
}

static KanValue *call_function(const KanPart *part, KanCategory *cat, KanValue *const *args) {
    if (part->formula && !part->remembered)
        return kan_formula_run(part->formula, cat, args);
    size_t count = part->member.signature.count;
    KanValue *all[KAN_MAX_PARAMS + 1] = {kan_value(cat)};
    for (size_t i = 0; i < count; i++)
        all[i + 1] = args[i];
    return part->remembered ? kan_call_cached(part->remembered, count + 1, all)
                            : run_code(part, count + 1, all);
}

KanValue *kan_run_part(const KanMember *member, KanCategory *cat, KanValue *const *args) {
    const KanPart *part = kan_part(member);
    switch (member->kind) {
    case KAN_MEMBER_FIELD:
        return field_of(part, cat, args[0]);
    case KAN_MEMBER_MAKER:
        return make(part, cat, args);
    case KAN_MEMBER_BASE:
        return cat->bases->items[member->index - 1];
    case KAN_MEMBER_PARAMETER:
        return ((const KanList *)cat->construction)->items[part->place];
    default:
        return call_function(part, cat, args);
    }
}

/* ---- Cells from data, and back ---- */

static KanValue *cell_from_datum(const KanCall *call) {
    const KanPart *maker = kan_part_of_call(call);
    KanLevel level = level_of(maker->member.signature.result);
    size_t first = level == KAN_OF_MORPHISMS, count = maker->blueprint->layouts[level].count;
    KanValue *datum = call->argv[1 + first], *args[KAN_MAX_PARAMS] = {call->argv[1]};
    KanList *fields = count == 1 ? KAN_LIST(datum) : kan_is_list(datum) ? kan_as_list(datum) : NULL;
    if (!fields || fields->length != count)
        return kan_error(KAN_ERROR_ARGUMENT, "expected a list of the %zu fields as datum, not %s", count,
                         kan_describe(datum));
    for (size_t i = 0; i < count; i++)
        if (!(args[first + i] = kan_list_get(fields, i + 1)))
            return NULL;
    args[first + count] = call->argv[call->argc - 1];
    return kan_run_checked(maker, (KanCategory *)call->argv[0], args);
}

static KanValue *datum_of_cell(const KanCall *call) {
    return kan_datum(call->argv[1]);
}

void kan_generate_data_operations(KanBlueprint *blueprint) {
    static const struct {
        size_t op;
        KanLevel level;
        KanCFunction code;
        const char *description;
    } operations[] = {
        {KAN_OP_OBJECT_CONSTRUCTOR, KAN_OF_OBJECTS, cell_from_datum, "the object with these fields"},
        {KAN_OP_OBJECT_DATUM, KAN_OF_OBJECTS, datum_of_cell, "its fields"},
        {KAN_OP_MORPHISM_CONSTRUCTOR, KAN_OF_MORPHISMS, cell_from_datum, "the morphism with these fields"},
        {KAN_OP_MORPHISM_DATUM, KAN_OF_MORPHISMS, datum_of_cell, "its fields"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(operations); i++) {
        const KanOp *op = kan_op_at(operations[i].op);
        KanValue *function = kan_part_function(blueprint->layouts[operations[i].level].maker, op->name,
                                               operations[i].code, op->signature.count + 1);
        kan_add_primitive(blueprint->generated, &(KanDerivation){.target = op,
                                                                 .function = kan_retain(function),
                                                                 .description = operations[i].description});
    }
}
