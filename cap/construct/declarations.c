/* The statements that give a constructor its names: layouts, the dual, definitions and functions. */
#include "cap/construct/reading.h"

#include "cap/table/op_ids.h"
#include "core/memory/intern.h"

#include <kan/data.h>

/* A name or a phrase, interned. */
static const char *read_label(const KanReading *reading, bool may_be_name) {
    const KanSyntax *label = kan_parse_expression(reading->reader.parser);
    if (label && label->kind == KAN_SYNTAX_LITERAL && kan_is_string(label->value))
        return kan_intern(kan_string_text(label->value));
    if (label && label->kind == KAN_SYNTAX_NAME && may_be_name)
        return label->name;
    if (label)
        kan_parser_error(reading->reader.parser, label, "expected %sa string",
                         may_be_name ? "a name or " : "");
    return NULL;
}

/* `M`, or `f: M -> N`. */
static bool read_cell(const KanReading *reading, KanLevel level, KanSignature *cell) {
    KanParser *parser = reading->reader.parser;
    const KanSyntax *name = kan_read_new_name(reading);
    if (!name)
        return false;
    KanSort *sort = kan_plain_sort(level == KAN_OF_OBJECTS ? KAN_SORT_OBJECT : KAN_SORT_MORPHISM);
    *cell = (KanSignature){.count = 1, .params = {{.name = name->name, .sort = sort}}};
    if (level == KAN_OF_OBJECTS || !kan_reading_accept(reading, ":"))
        return true;
    const KanSyntax *source = kan_read_new_name(reading);
    const KanSyntax *range = source && kan_parser_expect(parser, "->") ? kan_read_new_name(reading) : NULL;
    if (!range)
        return false;
    sort->source = kan_name_term(source->name);
    sort->range = kan_name_term(range->name);
    return source->name != range->name || KAN_OBJECT_TO(reading, range, "the two ends need different names");
}

/* For the maker, which is checked by the sorts of the fields themselves. */
static KanSort *without_terms(const KanSort *sort) {
    KanSort *bare = kan_plain_sort(sort->kind);
    *bare = (KanSort){.kind = sort->kind,
                      .home = sort->home,
                      .base = sort->base,
                      .or_fail = sort->or_fail,
                      .filter = sort->filter,
                      .count = sort->count};
    if (sort->count > 0) {
        bare->entries = KAN_LASTING(KanSort *);
        bare->entries[0] = without_terms(sort->entries[0]);
    }
    return bare;
}

/* Elsewhere a new name for an end is a variable. In a field nothing could give it a value. */
static const char *unknown_end(const KanSort *sort, const KanSignature *cell) {
    const KanSort *own = cell->params[0].sort;
    const KanTerm *ends[] = {sort->source, sort->range};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++)
        if (ends[i] && ends[i]->kind == KAN_TERM_NAME &&
            !(own->source && (ends[i]->name == own->source->name || ends[i]->name == own->range->name)))
            return ends[i]->name;
    return sort->count > 0 ? unknown_end(sort->entries[0], cell) : NULL;
}

static bool read_field(const KanReading *reading, KanLevel level, const KanSignature *cell) {
    KanLayout *layout = &reading->blueprint->layouts[level];
    const KanSyntax *name = kan_read_new_name(reading);
    KanSort *sort = name && kan_reading_expect(reading, ":") ? kan_read_sort(reading, cell) : NULL;
    if (!sort)
        return false;
    if (layout->count == KAN_MAX_FIELDS)
        return KAN_OBJECT_TO(reading, name, "past the limit of %d fields", KAN_MAX_FIELDS);
    if (unknown_end(sort, cell))
        return KAN_OBJECT_TO(reading, name,
                             "the end %s of this field is no object that is known here; _ is any",
                             unknown_end(sort, cell));
    const KanOp *op = kan_find_op(name->name);
    if (op && op->id != (level == KAN_OF_OBJECTS ? KAN_OP_OBJECT_DATUM : KAN_OP_MORPHISM_DATUM))
        return KAN_OBJECT_TO(reading, name, "a field cannot be named as the operation %s", op->name);
    KanPart *part = kan_add_part(reading->blueprint, name->name, KAN_MEMBER_FIELD);
    part->member.signature = *cell;
    part->member.signature.result = sort;
    part->member.index = layout->count + (level == KAN_OF_MORPHISMS);
    part->place = layout->count;
    layout->fields[layout->count++] = &part->member;
    return true;
}

static void add_maker(KanBlueprint *blueprint, KanLevel level) {
    KanLayout *layout = &blueprint->layouts[level];
    bool of_morphisms = level == KAN_OF_MORPHISMS;
    layout->maker =
        kan_add_part(blueprint, kan_intern(of_morphisms ? "Morphism" : "Object"), KAN_MEMBER_MAKER);
    layout->maker->member.fields = layout->fields;
    KanSignature *signature = &layout->maker->member.signature;
    signature->result = kan_plain_sort(of_morphisms ? KAN_SORT_MORPHISM : KAN_SORT_OBJECT);
    if (of_morphisms)
        signature->params[signature->count++] =
            (KanParam){.name = kan_intern("source"), kan_plain_sort(KAN_SORT_OBJECT)};
    for (const KanMember *const *field = layout->fields; *field; field++)
        signature->params[signature->count++] =
            (KanParam){.name = (*field)->name, without_terms((*field)->signature.result)};
    if (of_morphisms)
        signature->params[signature->count++] =
            (KanParam){.name = kan_intern("range"), kan_plain_sort(KAN_SORT_OBJECT)};
    kan_generate_guards(layout->maker);
}

/* Reads `[ unchecked ] body`, for something with this name and signature. */
static const KanFormula *read_checked(const KanReading *reading, const char *name,
                                      const KanSignature *signature) {
    bool trusted = kan_reading_accept(reading, "unchecked");
    KanBody body;
    KanFormula *formula = kan_parse_body(reading->reader.parser, &body)
                              ? kan_compile_body_in(reading, NULL, &body, signature)
                              : NULL;
    if (!formula || kan_check_formula_in(reading, formula, name, signature, NULL, trusted))
        return formula;
    kan_place_error(&reading->reader, body.expression);
    return NULL;
}

bool kan_read_layout(const KanReading *reading, KanLevel level) {
    KanLayout *layout = &reading->blueprint->layouts[level];
    if (layout->maker)
        return KAN_OBJECT_TO(reading, NULL, "%s has said already what these are made of",
                             reading->blueprint->name);
    KanSignature cell;
    if (!read_cell(reading, level, &cell) ||
        (kan_reading_accept(reading, "called") && !(layout->called = read_label(reading, false))))
        return false;
    for (bool more = kan_reading_accept(reading, "has"); more; more = kan_reading_accept(reading, ","))
        if (!read_field(reading, level, &cell))
            return false;
    for (size_t i = 0; layout->count > 1 && i < layout->count; i++)
        if (kan_find_op(layout->fields[i]->name))
            return KAN_OBJECT_TO(reading, NULL,
                                 "%s is the list of all fields, so none of several can have that name",
                                 layout->fields[i]->name);
    add_maker(reading->blueprint, level);
    cell.result = kan_plain_sort(KAN_SORT_BOOL);
    return !kan_reading_accept(reading, "with") ||
           (layout->condition = read_checked(reading, "the condition", &cell));
}

bool kan_read_dual(const KanReading *reading) {
    KanBlueprint *blueprint = reading->blueprint;
    const KanSyntax *name = kan_parse_name(reading->reader.parser);
    if (!name)
        return false;
    if (blueprint->dual ? blueprint->dual->name != name->name : reading->mark->parts > 0)
        return KAN_OBJECT_TO(reading, name, "a constructor names its dual once, where it is defined");
    if (!blueprint->dual) {
        blueprint->dual = kan_blueprint_new(name->name);
        blueprint->dual->original = blueprint;
        blueprint->dual->renamed = g_hash_table_new(NULL, NULL);
    }
    for (bool more = kan_reading_accept(reading, "with"); more; more = kan_reading_accept(reading, ",")) {
        const char *to = read_label(reading, true);
        const char *from = to && kan_reading_expect(reading, "for") ? read_label(reading, true) : NULL;
        if (!from)
            return false;
        g_hash_table_insert(blueprint->dual->renamed, (char *)from, (char *)to);
    }
    return true;
}

bool kan_read_local_definition(const KanReading *reading) {
    KanDefinition *definition = KAN_LASTING(KanDefinition);
    definition->parser = reading->reader.parser;
    definition->vocabulary = reading->blueprint->vocabulary;
    const KanSyntax *head = definition->head = kan_read_equation(&reading->reader, &definition->body);
    if (!head || !kan_check_head(definition->parser, head))
        return false;
    const char *name = head->children[0]->name;
    if (kan_vocabulary_find(definition->vocabulary, name) || kan_find_op(name) || kan_is_formula_word(name))
        return KAN_OBJECT_TO(reading, head, "%s has a meaning in %s already", name, reading->blueprint->name);
    kan_add_word(reading->blueprint, name, NULL, definition);
    return true;
}

static bool read_uses(const KanReading *reading, KanMember *member) {
    g_autoptr(GArray) uses = g_array_new(FALSE, FALSE, sizeof(KanUse));
    for (bool more = kan_reading_accept(reading, "uses"); more; more = kan_reading_accept(reading, ",")) {
        const KanSyntax *syntax = kan_parse_expression(reading->reader.parser);
        KanUse use;
        if (!syntax || !kan_read_use(reading, syntax, &use))
            return false;
        g_array_append_val(uses, use);
    }
    member->use_count = uses->len;
    member->uses = (const KanUse *)g_array_free(g_steal_pointer(&uses), FALSE);
    return true;
}

bool kan_read_function(const KanReading *reading, KanQualifiers qualifiers) {
    const KanSyntax *name = kan_read_new_name(reading);
    KanSignature signature = {0};
    if (!name || !kan_read_arguments(reading, &signature) || !kan_reading_expect(reading, ":") ||
        !(signature.result = kan_read_sort(reading, &signature)))
        return false;
    if (kan_find_op(name->name))
        return KAN_OBJECT_TO(reading, name, "%s is an operation; state it as a formula, without `function`",
                             name->name);
    if (qualifiers.is_conversion && signature.count != 1)
        return KAN_OBJECT_TO(reading, name, "a conversion takes one argument");
    const KanFormula *formula = NULL;
    if (kan_reading_accept(reading, ":=") && !(formula = read_checked(reading, name->name, &signature)))
        return false;
    KanPart *part = kan_add_part(reading->blueprint, name->name, KAN_MEMBER_FUNCTION);
    part->member.signature = signature;
    part->member.random = qualifiers.random;
    part->is_public = qualifiers.is_public || qualifiers.is_conversion;
    part->is_conversion = qualifiers.is_conversion;
    if (formula)
        kan_set_part_formula(part, formula);
    if (qualifiers.cached)
        kan_cache_part(part);
    if (part->is_public)
        kan_generate_guards(part);
    return formula || read_uses(reading, &part->member);
}
