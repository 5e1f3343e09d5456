/* The sorts of a constructor's parameters, fields and functions. */
#include "cap/construct/reading.h"

#include "core/memory/errors.h"

#include <kan/objects.h>
#include <kan/script.h>

enum { DEEPEST = 8 };

typedef struct {
    const KanReading *reading;
    const KanSignature *scope; /* NULL in the constructor's parameters, where a sort may bring in a base */
    bool bound[2];             /* whether i and j are */
    unsigned depth;
} SortReader;

KanSort *kan_plain_sort(KanSortKind kind) {
    KanSort *sort = KAN_LASTING(KanSort);
    sort->kind = kind;
    return sort;
}

KanTerm *kan_name_term(const char *name) {
    KanTerm *term = KAN_LASTING(KanTerm);
    *term = (KanTerm){.kind = KAN_TERM_NAME, .name = name};
    return term;
}

const KanSyntax *kan_read_new_name(const KanReading *reading) {
    const KanSyntax *name = kan_parse_name(reading->reader.parser);
    bool taken = name && (kan_vocabulary_find(reading->blueprint->vocabulary, name->name) ||
                          kan_is_formula_word(name->name));
    if (taken)
        kan_parser_error(reading->reader.parser, name, "%s has a meaning in %s already", name->name,
                         reading->blueprint->name);
    return taken ? NULL : name;
}

static uint8_t add_base(KanBlueprint *blueprint, const char *name) {
    KanMember *member = &kan_add_part(blueprint, name, KAN_MEMBER_BASE)->member;
    blueprint->base_parameters[blueprint->base_count++] = blueprint->parameters.count;
    member->index = blueprint->base_count;
    member->signature.result = kan_plain_sort(KAN_SORT_CATEGORY);
    return member->index;
}

static bool read_home(const SortReader *sorts, KanSort *sort) {
    const KanReading *reading = sorts->reading;
    if (!kan_reading_accept(reading, "of"))
        return true;
    const KanSyntax *name = kan_parse_name(reading->reader.parser);
    if (!name)
        return false;
    const KanVocabulary *vocabulary = reading->blueprint->vocabulary;
    sort->base = kan_base_named(vocabulary, name);
    if (!sort->base && !sorts->scope && sorts->depth == 0 && !kan_vocabulary_find(vocabulary, name->name))
        sort->base = add_base(reading->blueprint, name->name);
    return sort->base || KAN_OBJECT_TO(reading, name, "%s is no category that %s is made from", name->name,
                                       reading->blueprint->name);
}

/* Compiles a term once, to find its mistakes and its shape. */
static KanTerm *read_term(const SortReader *sorts, const KanSyntax *syntax, KanShape *shape) {
    const KanReading *reading = sorts->reading;
    if (!sorts->scope) {
        kan_parser_error(reading->reader.parser, syntax, "a parameter's sort cannot state ends or lengths");
        return NULL;
    }
    KanDefinition *definition = KAN_LASTING(KanDefinition);
    *definition =
        (KanDefinition){reading->reader.parser, NULL, {.expression = syntax}, reading->blueprint->vocabulary};
    KanTerm *term = KAN_LASTING(KanTerm);
    *term = (KanTerm){.kind = KAN_TERM_FORMULA, .formula = definition};
    KanNode *args[KAN_MAX_PARAMS];
    KanInstance instance = {kan_graph_new(sorts->scope), sorts->scope, .args = args};
    kan_graph_copy_inputs(instance.formula, args);
    for (unsigned k = 0; k < 2; k++)
        if (sorts->bound[k])
            instance.positions[k] =
                kan_node_variable(instance.formula, k, (KanShape){.kind = KAN_SHAPE_DATUM});
    const KanNode *node = kan_instantiate(&instance, term);
    if (node)
        *shape = node->shape;
    kan_formula_free(instance.formula);
    return node ? term : NULL;
}

static bool read_end(const SortReader *sorts, const KanSyntax *syntax, KanSort *sort, KanTerm **end) {
    if (syntax->kind == KAN_SYNTAX_NAME && g_str_equal(syntax->name, "_"))
        return true;
    bool is_variable = sorts->scope && syntax->kind == KAN_SYNTAX_NAME &&
                       !kan_vocabulary_find(sorts->reading->blueprint->vocabulary, syntax->name);
    KanShape shape = {0};
    *end = read_term(sorts, syntax, &shape);
    if (is_variable) {
        kan_clear_error();
        *end = kan_name_term(syntax->name);
    }
    if (!*end || kan_shape_is(shape, KAN_SHAPE_UNKNOWN))
        return *end != NULL;
    sort->base = shape.base;
    sort->home = shape.in_range ? KAN_HOME_RANGE : sort->home;
    return kan_shape_is(shape, KAN_SHAPE_OBJECT) ||
           KAN_OBJECT_TO(sorts->reading, syntax, "an end must be an object, but this is %s",
                         kan_shape_text(shape));
}

static bool is_binary(const KanSyntax *syntax, const char *sign) {
    return syntax->kind == KAN_SYNTAX_BINARY && g_str_equal(syntax->name, sign);
}

static bool read_ends(const SortReader *sorts, const KanSyntax *source, const KanSyntax *range,
                      KanSort *sort) {
    sort->kind = KAN_SORT_MORPHISM;
    /* The expression has swallowed those words. */
    sort->or_fail = range && is_binary(range, "or") && range->children[1]->kind == KAN_SYNTAX_NAME &&
                    g_str_equal(range->children[1]->name, "fail");
    return range && read_end(sorts, source, sort, &sort->source) &&
           read_end(sorts, sort->or_fail ? range->children[0] : range, sort, &sort->range) &&
           read_home(sorts, sort);
}

/* Categorical properties make a parameter a base that must have them. */
static bool read_filters(const SortReader *sorts, const KanSyntax *syntax, KanSort *sort) {
    const KanReading *reading = sorts->reading;
    if (is_binary(syntax, "and"))
        return read_filters(sorts, syntax->children[0], sort) &&
               read_filters(sorts, syntax->children[1], sort);
    if (syntax->kind != KAN_SYNTAX_NAME)
        return KAN_OBJECT_TO(reading, syntax, "expected a sort, such as: object of C, A -> B, or a filter");
    KanFilter *filter = kan_filter_named(syntax->name);
    if (!filter)
        return kan_reading_blame(reading, syntax);
    const KanCategoryProperty *property = kan_find_category_property(syntax->name);
    if (property && !sorts->scope && sorts->depth == 0) {
        KanCondition required = {.property = property, .base = reading->blueprint->base_count + 1};
        g_array_append_val(reading->blueprint->requirements, required);
        sort->kind = KAN_SORT_CATEGORY;
        return true;
    }
    sort->filter = kan_retain(sort->filter ? kan_filter_and(sort->filter, filter) : filter);
    return sort->filter != NULL;
}

static KanSort *read_sort(SortReader *sorts);

/* [ sort ] or [ for i in [ 1 .. n ]: sort ] */
static bool read_list(SortReader sorts, KanSort *list) {
    const KanReading *reading = sorts.reading;
    if (++sorts.depth > DEEPEST)
        return KAN_OBJECT_TO(reading, NULL, "past the limit of %d nested lists", DEEPEST);
    if (kan_reading_accept(reading, "for")) {
        list->loop = kan_reading_accept(reading, "i") ? 'i' : kan_reading_accept(reading, "j") ? 'j' : 0;
        if (!list->loop || sorts.bound[list->loop == 'j'])
            return KAN_OBJECT_TO(reading, NULL, "expected i, or inside that j");
        const KanSyntax *range =
            kan_reading_expect(reading, "in") ? kan_parse_expression(reading->reader.parser) : NULL;
        if (!range)
            return false;
        if (range->kind != KAN_SYNTAX_RANGE || range->children[1] ||
            range->children[0]->value != kan_small(1))
            return KAN_OBJECT_TO(reading, range, "expected the positions, as in: [ 1 .. Length( L ) ]");
        KanShape shape;
        if (!(list->length = read_term(&sorts, range->children[2], &shape)) ||
            !kan_reading_expect(reading, ":"))
            return false;
        sorts.bound[list->loop == 'j'] = true;
    }
    list->kind = KAN_SORT_LIST;
    list->count = 1;
    list->entries = KAN_LASTING(KanSort *);
    return (list->entries[0] = read_sort(&sorts)) && kan_reading_expect(reading, "]");
}

static bool read_kind(SortReader *sorts, KanSort *sort) {
    static const KanSortKind words[] = {KAN_SORT_OBJECT,  KAN_SORT_MORPHISM, KAN_SORT_CATEGORY, KAN_SORT_BOOL,
                                        KAN_SORT_INTEGER, KAN_SORT_VALUE,    KAN_SORT_LIST};
    const KanReading *reading = sorts->reading;
    if (kan_reading_accept(reading, "["))
        return read_list(*sorts, sort);
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (kan_reading_accept(reading, kan_sort_word(words[i]))) {
            sort->kind = words[i];
            return sort->kind > KAN_SORT_MORPHISM || read_home(sorts, sort);
        }
    }
    const KanSyntax *first = kan_parse_expression(reading->reader.parser);
    if (first && first->kind == KAN_SYNTAX_ARROW && first->count == 2)
        return read_ends(sorts, first->children[0], first->children[1], sort);
    if (first && kan_reading_accept(reading, "->"))
        return read_ends(sorts, first, kan_parse_expression(reading->reader.parser), sort);
    return first && read_filters(sorts, first, sort);
}

static KanSort *read_sort(SortReader *sorts) {
    KanSort *sort = kan_plain_sort(KAN_SORT_VALUE);
    sort->home = kan_reading_accept(sorts->reading, "hom") ? KAN_HOME_RANGE : KAN_HOME_OWN;
    if (!read_kind(sorts, sort))
        return NULL;
    if (!kan_reading_accept(sorts->reading, "or"))
        return sort;
    sort->or_fail = true;
    return kan_reading_expect(sorts->reading, "fail") ? sort : NULL;
}

KanSort *kan_read_sort(const KanReading *reading, const KanSignature *scope) {
    return read_sort(&(SortReader){.reading = reading, .scope = scope});
}

static bool read_param(const KanReading *reading, KanSignature *signature, const KanSignature *scope) {
    const KanSyntax *name = kan_read_new_name(reading);
    if (!name)
        return false;
    if (signature->count == KAN_MAX_PARAMS)
        return KAN_OBJECT_TO(reading, name, "past the limit of %d parameters", KAN_MAX_PARAMS);
    if (kan_signature_find(signature, name->name) >= 0)
        return KAN_OBJECT_TO(reading, name, "there is a parameter %s already", name->name);
    KanSort *sort = kan_reading_expect(reading, ":") ? kan_read_sort(reading, scope) : NULL;
    if (!sort)
        return false;
    if (!scope && sort->kind == KAN_SORT_CATEGORY) {
        add_base(reading->blueprint, name->name);
    } else if (!scope) {
        if (sort->kind <= KAN_SORT_MORPHISM && !sort->base)
            return KAN_OBJECT_TO(reading, name, "say where %s lies, as in: object of C", name->name);
        KanPart *part = kan_add_part(reading->blueprint, name->name, KAN_MEMBER_PARAMETER);
        part->member.signature.result = sort;
        part->place = signature->count;
    }
    signature->params[signature->count++] = (KanParam){.name = name->name, .sort = sort};
    return true;
}

static bool read_params(const KanReading *reading, KanSignature *signature, const KanSignature *scope) {
    if (kan_reading_accept(reading, ")"))
        return true;
    do {
        if (!read_param(reading, signature, scope))
            return false;
    } while (kan_reading_accept(reading, ","));
    return kan_reading_expect(reading, ")");
}

bool kan_read_arguments(const KanReading *reading, KanSignature *signature) {
    return kan_reading_expect(reading, "(") && read_params(reading, signature, signature);
}

bool kan_read_parameters(const KanReading *reading) {
    return read_params(reading, &reading->blueprint->parameters, NULL);
}
