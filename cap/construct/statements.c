/* The statements inside a constructor, and their conditions. */
#include "cap/construct/reading.h"

static const KanContext *context_at(const GArray *contexts, size_t i) {
    return &g_array_index(contexts, KanContext, i);
}

/* The argument, if the tree is a call of this name with one; else NULL. */
static const KanSyntax *inside(const KanSyntax *syntax, const char *name) {
    bool is_call = syntax->kind == KAN_SYNTAX_CALL && syntax->count == 2 &&
                   syntax->children[0]->kind == KAN_SYNTAX_NAME &&
                   g_str_equal(syntax->children[0]->name, name);
    return is_call ? syntax->children[1] : NULL;
}

/* The name in `Name` or `Name( C )`. */
static const KanSyntax *asked_of(const KanReading *reading, const KanSyntax *syntax, uint8_t *base) {
    bool is_call = syntax->kind == KAN_SYNTAX_CALL && syntax->count == 2;
    *base = is_call && syntax->children[1]
                ? kan_base_named(reading->blueprint->vocabulary, syntax->children[1])
                : 0;
    const KanSyntax *name = *base ? syntax->children[0] : syntax;
    if (name->kind == KAN_SYNTAX_NAME)
        return name;
    kan_parser_error(reading->reader.parser, syntax,
                     "expected Name or Name( C ), for a category C that %s is made from",
                     reading->blueprint->name);
    return NULL;
}

bool kan_read_use(const KanReading *reading, const KanSyntax *syntax, KanUse *use) {
    const KanSyntax *in_range = inside(syntax, "InRange");
    *use = (KanUse){.times = 1, .in_range = in_range != NULL};
    const KanSyntax *name = asked_of(reading, in_range ? in_range : syntax, &use->base);
    return name && (use->op = kan_named_op(&reading->reader, name));
}

static const KanCategoryProperty *named_property(const KanReading *reading, const KanSyntax *name) {
    const KanCategoryProperty *property = name ? kan_category_property(name->name) : NULL;
    if (name && !property)
        kan_place_error(&reading->reader, name);
    return property;
}

bool kan_read_constructor_condition(const KanReader *reader, const KanSyntax *syntax,
                                    KanCondition *condition) {
    const KanReading *reading = (const KanReading *)reader;
    bool negated = syntax->kind == KAN_SYNTAX_UNARY && g_str_equal(syntax->name, "not");
    const KanSyntax *asked = negated ? syntax->children[0] : syntax, *in_range = inside(asked, "InRange");
    asked = in_range ? in_range : asked;
    const KanSyntax *computed = inside(asked, "Computes");
    *condition = (KanCondition){.in_range = in_range != NULL, .negated = negated};
    const KanSyntax *name = asked_of(reading, computed ? computed : asked, &condition->base);
    if (!name)
        return false;
    /* Those could change while the routes are being chosen. */
    if (!condition->base && (computed || negated))
        return KAN_OBJECT_TO(reading, syntax,
                             "`not` and Computes ask only about a category that %s is made from",
                             reading->blueprint->name);
    return computed ? (condition->computes = kan_named_op(reader, name)) != NULL
                    : (condition->property = named_property(reading, name)) != NULL;
}

static KanClause *add_clause(const KanReading *reading, const KanContext *context, KanClauseKind kind) {
    KanClause *clause = KAN_LASTING(KanClause);
    *clause = (KanClause){.kind = kind, .condition_count = context->condition_count};
    for (size_t i = 0; i < context->condition_count; i++)
        clause->conditions[i] = context->conditions[i];
    g_ptr_array_add(reading->blueprint->clauses, clause);
    return clause;
}

/* `is P, Q` or `inherits P, Q from C`. */
static bool read_claims(const KanReading *reading, const GArray *contexts, bool inherited) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    do {
        KanSyntax *name = kan_parse_name(reading->reader.parser);
        if (!name)
            return false;
        g_ptr_array_add(names, name);
    } while (kan_reading_accept(reading, ","));
    const KanSyntax *from =
        inherited && kan_reading_expect(reading, "from") ? kan_parse_name(reading->reader.parser) : NULL;
    uint8_t base = from ? kan_base_named(reading->blueprint->vocabulary, from) : 0;
    if (inherited && !base)
        return from && KAN_OBJECT_TO(reading, from, "%s is no category that %s is made from", from->name,
                                     reading->blueprint->name);
    for (size_t i = 0; i < (size_t)contexts->len * names->len; i++) {
        const KanContext *context = context_at(contexts, i / names->len);
        const KanSyntax *name =
            kan_fill_in(context->row, names->pdata[i % names->len], reading->reader.memory);
        if (name->kind != KAN_SYNTAX_NAME || (inherited && context->condition_count == KAN_MAX_CONDITIONS))
            return KAN_OBJECT_TO(reading, name, "expected a property, under fewer than %d conditions",
                                 KAN_MAX_CONDITIONS);
        const KanCategoryProperty *property = named_property(reading, name);
        if (!property)
            return false;
        KanClause *clause = add_clause(reading, context, KAN_CLAIM_PROPERTY);
        clause->property = property;
        if (inherited)
            clause->conditions[clause->condition_count++] =
                (KanCondition){.property = property, .base = base};
    }
    return true;
}

static bool read_setting(const KanReading *reading, const GArray *contexts, KanClauseKind kind) {
    KanBody body;
    if (!kan_reading_expect(reading, ":=") || !kan_parse_body(reading->reader.parser, &body))
        return false;
    for (size_t i = 0; i < contexts->len; i++) {
        KanBody filled = body;
        kan_fill_in_body(context_at(contexts, i)->row, &filled, reading->reader.memory);
        const KanFormula *formula = kan_compile_body_in(reading, NULL, &filled, &(KanSignature){0});
        if (!formula)
            return false;
        add_clause(reading, context_at(contexts, i), kind)->formula = formula;
    }
    return true;
}

static bool read_requirements(const KanReading *reading) {
    if (reading->mark->parts > 0)
        return KAN_OBJECT_TO(reading, NULL, "a constructor says what it requires where it is defined");
    do {
        const KanSyntax *syntax = kan_parse_expression(reading->reader.parser);
        KanCondition condition;
        if (!syntax || !kan_read_constructor_condition(&reading->reader, syntax, &condition))
            return false;
        if (!condition.base)
            return KAN_OBJECT_TO(reading, syntax, "say of which category this is required, as in P( C )");
        g_array_append_val(reading->blueprint->requirements, condition);
    } while (kan_reading_accept(reading, ","));
    return true;
}

static bool add_primitive(const KanReading *reading, const KanContext *context, const KanSyntax *head,
                          const KanBody *body) {
    const KanOp *target = kan_target_of(&reading->reader, head);
    KanFormula *formula = target ? kan_compile_body_in(reading, head, body, &target->signature) : NULL;
    if (!formula)
        return false;
    if (!kan_check_formula_in(reading, formula, target->name, &target->signature, target, context->trusted))
        return kan_reading_blame(reading, body->expression);
    kan_add_primitive(reading->blueprint->stated,
                      &(KanDerivation){.target = target,
                                       .formula = formula,
                                       .condition_count = context->condition_count,
                                       .conditions = context->conditions,
                                       .unlisted = context->unlisted,
                                       .file = reading->reader.origin,
                                       .line = head->line});
    return true;
}

static bool read_primitive(const KanReading *reading, const GArray *contexts) {
    bool unlisted = kan_reading_accept(reading, "unlisted"),
         trusted = kan_reading_accept(reading, "unchecked");
    KanBody body;
    const KanSyntax *head = kan_read_equation(&reading->reader, &body);
    bool done = head != NULL;
    for (size_t i = 0; done && i < contexts->len; i++) {
        KanContext context = *context_at(contexts, i);
        context.trusted = trusted;
        context.unlisted = unlisted;
        KanBody filled = body;
        kan_fill_in_body(context.row, &filled, reading->reader.memory);
        done =
            add_primitive(reading, &context, kan_fill_in(context.row, head, reading->reader.memory), &filled);
    }
    return done;
}

static bool is_unconditional(const KanReading *reading, const GArray *contexts) {
    const KanContext *context = context_at(contexts, 0);
    return (!context->row && context->condition_count == 0) ||
           KAN_OBJECT_TO(reading, NULL, "this statement cannot stand inside if or for");
}

bool kan_read_constructor_statement(const KanReader *reader, const GArray *contexts) {
    static const char *const settings[] = {
        [KAN_SET_NAME] = "name", [KAN_SET_RING] = "ring", [KAN_SET_RANGE] = "range", [KAN_SET_UP] = "setup"};
    const KanReading *reading = (const KanReading *)reader;
    for (KanClauseKind kind = KAN_SET_NAME; kind <= KAN_SET_UP; kind++)
        if (kan_reading_accept(reading, settings[kind]))
            return read_setting(reading, contexts, kind);
    if (kan_reading_accept(reading, "is"))
        return read_claims(reading, contexts, false);
    if (kan_reading_accept(reading, "inherits"))
        return read_claims(reading, contexts, true);
    if (kan_reading_accept(reading, "requires"))
        return is_unconditional(reading, contexts) && read_requirements(reading);
    if (kan_reading_accept(reading, "dual"))
        return is_unconditional(reading, contexts) && kan_read_dual(reading);
    if (kan_reading_accept(reading, "object"))
        return is_unconditional(reading, contexts) && kan_read_layout(reading, KAN_OF_OBJECTS);
    if (kan_reading_accept(reading, "morphism"))
        return is_unconditional(reading, contexts) && kan_read_layout(reading, KAN_OF_MORPHISMS);
    if (kan_reading_accept(reading, "define"))
        return is_unconditional(reading, contexts) && kan_read_local_definition(reading);
    KanQualifiers words = {0};
    words.is_public = kan_reading_accept(reading, "public");
    words.is_conversion = kan_reading_accept(reading, "conversion");
    words.cached = kan_reading_accept(reading, "cached");
    words.random = kan_reading_accept(reading, "random");
    bool qualified = words.is_public || words.is_conversion || words.cached || words.random;
    if (qualified ? kan_reading_expect(reading, "function") : kan_reading_accept(reading, "function"))
        return is_unconditional(reading, contexts) && kan_read_function(reading, words);
    return !qualified && read_primitive(reading, contexts);
}
