/* The list of constructors, and how a blueprint grows. */
#include "cap/construct/blueprint.h"

#include "cap/formula/rules.h"
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"

#include <kan/kan.h>

static struct {
    GSList *blueprints;
    GHashTable *implementations; /* by the interned "Constructor.Function" */
} known;

KanBlueprint *kan_blueprint_new(const char *name) {
    KanBlueprint *blueprint = KAN_LASTING(KanBlueprint);
    *blueprint =
        (KanBlueprint){.builder = {.primitives = g_ptr_array_new(),
                                   .inheritances = g_array_new(FALSE, FALSE, sizeof(KanInheritance))},
                       .name = name,
                       .parts = g_ptr_array_new(),
                       .requirements = g_array_new(FALSE, FALSE, sizeof(KanCondition)),
                       .clauses = g_ptr_array_new(),
                       .stated = g_ptr_array_new(),
                       .generated = g_ptr_array_new(),
                       .made = g_ptr_array_new(),
                       .unfinished = g_ptr_array_new()};
    known.blueprints = g_slist_prepend(known.blueprints, blueprint);
    return blueprint;
}

/* One that was taken back has no parts left. */
KanBlueprint *kan_find_blueprint(const char *name) {
    for (const GSList *link = known.blueprints; link; link = link->next) {
        KanBlueprint *blueprint = link->data;
        if (blueprint->name == name && blueprint->parts->len > 0)
            return blueprint;
    }
    return NULL;
}

void kan_blueprint_restore(const KanBlueprintMark *mark) {
    KanBlueprint *blueprint = mark->blueprint;
    blueprint->vocabulary = mark->vocabulary;
    g_ptr_array_set_size(blueprint->parts, (int)mark->parts);
    g_ptr_array_set_size(blueprint->clauses, (int)mark->clauses);
    g_ptr_array_set_size(blueprint->stated, (int)mark->stated);
    kan_blueprint_settle(blueprint);
}

static void undo_growth(void *mark) {
    kan_blueprint_restore(mark);
}

KanBlueprintMark *kan_blueprint_mark(KanBlueprint *blueprint) {
    KanBlueprintMark *mark = KAN_LASTING(KanBlueprintMark);
    *mark = (KanBlueprintMark){blueprint, blueprint->vocabulary, blueprint->parts->len,
                               blueprint->clauses->len, blueprint->stated->len};
    kan_journal_note(undo_growth, mark);
    return mark;
}

static bool states(const KanBlueprint *blueprint, const KanOp *op) {
    for (size_t i = 0; i < blueprint->stated->len; i++)
        if (((const KanDerivation *)blueprint->stated->pdata[i])->target == op)
            return true;
    return false;
}

/* A default that the original replaces is wrong for its dual too, even if the replacement has no dual. */
static bool is_replaced(const KanBlueprint *blueprint, const KanDerivation *generated) {
    return states(blueprint, generated->target) ||
           ((generated->made & KAN_MADE_AS_DUAL) && states(blueprint->original, generated->target->dual));
}

void kan_blueprint_settle(KanBlueprint *blueprint) {
    GPtrArray *primitives = blueprint->builder.primitives;
    g_ptr_array_set_size(primitives, 0);
    for (size_t i = 0; i < blueprint->generated->len; i++)
        if (!is_replaced(blueprint, blueprint->generated->pdata[i]))
            g_ptr_array_add(primitives, blueprint->generated->pdata[i]);
    g_ptr_array_extend(primitives, blueprint->stated, NULL, NULL);
    g_array_set_size(blueprint->builder.inheritances, 0);
    for (size_t i = 0; i < blueprint->clauses->len; i++) {
        const KanClause *clause = blueprint->clauses->pdata[i];
        KanInheritance inheritance = {clause->property, clause->condition_count, clause->conditions};
        if (clause->kind == KAN_CLAIM_PROPERTY)
            g_array_append_val(blueprint->builder.inheritances, inheritance);
    }
    kan_table_epoch++;
}

void kan_add_word(KanBlueprint *blueprint, const char *name, const KanMember *member,
                  const KanDefinition *definition) {
    KanVocabulary *word = KAN_LASTING(KanVocabulary);
    *word = (KanVocabulary){name, member, definition, blueprint->vocabulary};
    blueprint->vocabulary = word;
}

KanPart *kan_add_part(KanBlueprint *blueprint, const char *name, KanMemberKind kind) {
    KanPart *part = KAN_LASTING(KanPart);
    part->member = (KanMember){.name = name, .kind = kind, .run = kan_run_part};
    part->blueprint = blueprint;
    for (uint8_t i = 0; i < KAN_MAX_PARAMS; i++)
        part->member.dual_order[i] = i;
    g_ptr_array_add(blueprint->parts, part);
    kan_add_word(blueprint, name, &part->member, NULL);
    return part;
}

void kan_set_part_formula(KanPart *part, const KanFormula *formula) {
    part->member.body = part->formula = formula;
    part->member.uses = kan_formula_uses(formula, &part->member.use_count);
    for (size_t i = 0; i < formula->nodes->len; i++)
        part->member.random |= ((const KanNode *)formula->nodes->pdata[i])->head.serial != 0;
}

void kan_add_primitive(GPtrArray *list, const KanDerivation *model) {
    KanDerivation *primitive = KAN_LASTING(KanDerivation);
    KanCondition *conditions = kan_signature_memory(model->condition_count * sizeof *conditions);
    for (size_t i = 0; i < model->condition_count; i++)
        conditions[i] = model->conditions[i];
    *primitive = *model;
    primitive->conditions = conditions;
    primitive->made |= KAN_MADE_BY_CONSTRUCTOR;
    g_ptr_array_add(list, primitive);
    if (!model->formula)
        return;
    primitive->uses = kan_formula_uses(model->formula, &primitive->use_count);
    KanDerivation given = *model;
    given.formula = kan_formula_for_with_given(model->formula, model->target);
    given.target = model->target->with_given;
    given.made |= KAN_MADE_WITH_GIVEN;
    if (given.formula)
        kan_add_primitive(list, &given);
}

static const char *key_of(const char *constructor, const char *function) {
    g_autofree char *key = g_strconcat(constructor, ".", function, NULL);
    return kan_intern(key);
}

bool kan_implement(const char *constructor, const char *function, KanCFunction code) {
    if (KAN_MISSING(constructor) || KAN_MISSING(function) || KAN_MISSING(code))
        return false;
    if (!known.implementations)
        known.implementations = g_hash_table_new(NULL, NULL);
    g_hash_table_insert(known.implementations, (char *)key_of(constructor, function), (gpointer)code);
    return true;
}

bool kan_implement_by_script(const char *constructor, const char *function, KanValue *script) {
    if (KAN_MISSING(constructor) || KAN_MISSING(function))
        return false;
    const KanBlueprint *blueprint = kan_find_blueprint(kan_intern(constructor));
    const KanVocabulary *word =
        blueprint ? kan_vocabulary_find(blueprint->vocabulary, kan_intern(function)) : NULL;
    KanPart *part =
        word && word->member && word->member->kind == KAN_MEMBER_FUNCTION ? (KanPart *)word->member : NULL;
    if (!part || part->formula || part->script || !kan_is_function(script)) {
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "expected a constructor, a function of it that has no formula or code yet, and code");
        return false;
    }
    part->script = kan_retain(script);
    return true;
}

KanCFunction kan_implementation(const KanBlueprint *blueprint, const char *function) {
    return known.implementations
               ? (KanCFunction)g_hash_table_lookup(known.implementations, key_of(blueprint->name, function))
               : NULL;
}
