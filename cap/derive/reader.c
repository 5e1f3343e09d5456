/* The statements of formula files. */
#include "cap/derive/reader.h"
#include "core/memory/intern.h"

#include "core/text/text.h"

#include <kan/data.h>

#define MAX_CONTEXTS 1000

static const KanContext *context_at(const GArray *contexts, size_t i) {
    return &g_array_index(contexts, KanContext, i);
}

static GArray *new_contexts(void) {
    return g_array_new(FALSE, FALSE, sizeof(KanContext));
}

static bool refuse(const KanReader *reader, const KanSyntax *at, const char *message) {
    kan_parser_error(reader->parser, at, "%s", message);
    return false;
}

static bool add_context(GArray *contexts, const KanContext *context) {
    g_array_append_vals(contexts, context, 1);
    return kan_check_limit("the number of cases of one formula", contexts->len, MAX_CONTEXTS);
}

static bool is_binary(const KanSyntax *syntax, const char *sign) {
    return syntax->kind == KAN_SYNTAX_BINARY && g_str_equal(syntax->name, sign);
}

static bool read_property(const KanReader *reader, const KanSyntax *syntax, KanCondition *condition) {
    bool in_range = syntax->kind == KAN_SYNTAX_CALL && syntax->count == 2 &&
                    syntax->children[0]->kind == KAN_SYNTAX_NAME &&
                    g_str_equal(syntax->children[0]->name, "InRange");
    const KanSyntax *name = in_range ? syntax->children[1] : syntax;
    if (name->kind != KAN_SYNTAX_NAME)
        return refuse(reader, name, "expected a categorical property, perhaps inside InRange( )");
    const KanCategoryProperty *property = kan_category_property(name->name);
    if (!property)
        kan_place_error(reader, name);
    *condition = (KanCondition){.property = property, .in_range = in_range};
    return property != NULL;
}

static bool add_condition(const KanReader *reader, const KanSyntax *syntax, KanContext *context) {
    if (context->condition_count == KAN_MAX_CONDITIONS)
        return refuse(reader, syntax, "past the limit of " G_STRINGIFY(KAN_MAX_CONDITIONS) " conditions");
    KanCondition *condition = &context->conditions[context->condition_count++];
    return (reader->read_condition ? reader->read_condition : read_property)(reader, syntax, condition);
}

/* Adds a context to `result` for each way in which the condition can hold. */
static bool assume(const KanReader *reader, const KanSyntax *condition, KanContext context, GArray *result) {
    if (!kan_check_progress())
        return false;
    if (is_binary(condition, "or"))
        return assume(reader, condition->children[0], context, result) &&
               assume(reader, condition->children[1], context, result);
    if (!is_binary(condition, "and"))
        return add_condition(reader, condition, &context) && add_context(result, &context);
    g_autoptr(GArray) first = new_contexts();
    bool done = assume(reader, condition->children[0], context, first);
    for (size_t i = 0; done && i < first->len; i++)
        done = assume(reader, condition->children[1], *context_at(first, i), result);
    return done;
}

static bool read_if(const KanReader *reader, const GArray *contexts) {
    const KanSyntax *condition = kan_parse_expression(reader->parser);
    g_autoptr(GArray) inner = new_contexts();
    bool done = condition != NULL;
    for (size_t i = 0; done && i < contexts->len; i++) {
        const KanContext *context = context_at(contexts, i);
        done = assume(reader, kan_fill_in(context->row, condition, reader->memory), *context, inner);
    }
    return done && kan_parser_expect(reader->parser, "then") && kan_read_block(reader, inner, "fi");
}

/* A list without holes, of this length unless that is 0. */
static bool is_row(const KanSyntax *syntax, size_t length) {
    bool fits = syntax && syntax->kind == KAN_SYNTAX_LIST && (length == 0 || syntax->count == length);
    for (size_t i = 0; fits && i < syntax->count; i++)
        fits = syntax->children[i] != NULL;
    return fits && syntax->count > 0;
}

static bool add_rows(const KanReader *reader, const KanSyntax *names, const KanSyntax *table,
                     KanContext context, GArray *result) {
    const KanRow *outer = context.row;
    for (size_t i = 0; i < table->count; i++) {
        if (!is_row(table->children[i], names->count))
            return refuse(reader, table->children[i], "expected a list with one entry for each name");
        KanRow *row = g_new(KanRow, 1);
        *row = (KanRow){names, kan_fill_in(outer, table->children[i], reader->memory), outer};
        g_ptr_array_add(reader->memory, row);
        context.row = row;
        if (!add_context(result, &context))
            return false;
    }
    return true;
}

static bool read_for(const KanReader *reader, const GArray *contexts) {
    const KanSyntax *header = kan_parse_expression(reader->parser);
    if (!header)
        return false;
    bool done = is_binary(header, "in") && is_row(header->children[0], 0) && is_row(header->children[1], 0);
    for (size_t i = 0; done && i < header->children[0]->count; i++)
        done = header->children[0]->children[i]->kind == KAN_SYNTAX_NAME;
    if (!done)
        return refuse(reader, header,
                      "expected names and rows, as in: for [ F, G ] in [ [ a, b ], [ c, d ] ]");
    g_autoptr(GArray) inner = new_contexts();
    for (size_t i = 0; done && i < contexts->len; i++)
        done = add_rows(reader, header->children[0], header->children[1], *context_at(contexts, i), inner);
    return done && kan_parser_expect(reader->parser, "do") && kan_read_block(reader, inner, "od");
}

/* A bundle has a dual if the operations that block it have, and those are others. */
static void add_dual_bundle(const KanReader *reader, KanContext *context) {
    GPtrArray *unless = context->bundle->unless;
    g_autoptr(GPtrArray) duals = g_ptr_array_new();
    bool other = false;
    for (size_t i = 0; i < unless->len; i++) {
        const KanOp *dual = ((const KanOp *)unless->pdata[i])->dual;
        if (!dual)
            return;
        other |= !g_ptr_array_find(unless, dual, NULL);
        g_ptr_array_add(duals, (KanOp *)dual);
    }
    /* The same operations may be chosen under the dual conditions, unless they lie in the range category. */
    bool in_range =
        unless->len > 0 && ((const KanOp *)unless->pdata[0])->signature.result->home == KAN_HOME_RANGE;
    for (size_t i = 0; i < context->condition_count; i++) {
        const KanCondition *condition = &context->conditions[i];
        if (!condition->in_range && !condition->property->dual)
            return;
        other |= !in_range && !condition->in_range && condition->property->dual != condition->property;
    }
    if (!other)
        return;
    context->dual_bundle = kan_batch_add_bundle(
        reader->batch, kan_scoped_printf("the dual of %s", context->bundle->name), g_steal_pointer(&duals));
    if (context->bundle->rival)
        context->dual_bundle->rival = kan_intern(kan_scoped_printf("the dual of %s", context->bundle->rival));
}

static bool open_bundle(const KanReader *reader, const KanSyntax *name, const GPtrArray *names,
                        KanContext *context) {
    name = kan_fill_in(context->row, name, reader->memory);
    if (name->kind != KAN_SYNTAX_LITERAL || !kan_is_string(name->value))
        return refuse(reader, name, "expected the name of the bundle, as a string");
    if (context->bundle)
        return refuse(reader, name, "a bundle cannot stand inside another");
    context->bundle = kan_batch_add_bundle(reader->batch, kan_string_text(name->value), g_ptr_array_new());
    for (size_t i = 0; i < names->len; i++) {
        const KanSyntax *blocker = kan_fill_in(context->row, names->pdata[i], reader->memory);
        if (blocker->kind == KAN_SYNTAX_LITERAL && kan_is_string(blocker->value)) {
            context->bundle->rival = kan_intern(kan_string_text(blocker->value));
            continue;
        }
        const KanOp *op = kan_named_op(reader, blocker);
        if (!op)
            return false;
        g_ptr_array_add(context->bundle->unless, (KanOp *)op);
    }
    add_dual_bundle(reader, context);
    return true;
}

static bool read_statement(const KanReader *reader, const GArray *contexts);

static bool read_final(const KanReader *reader, const GArray *contexts) {
    const KanSyntax *name = kan_parse_expression(reader->parser);
    if (!name || !kan_parser_expect(reader->parser, "unless"))
        return false;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    do {
        KanSyntax *blocker = kan_parse_expression(reader->parser);
        if (!blocker)
            return false;
        g_ptr_array_add(names, blocker);
    } while (kan_parser_accept(reader->parser, ","));
    g_autoptr(GArray) inner = new_contexts();
    g_array_append_vals(inner, contexts->data, contexts->len);
    for (size_t i = 0; i < inner->len; i++)
        if (!open_bundle(reader, name, names, &g_array_index(inner, KanContext, i)))
            return false;
    bool done = kan_parser_expect(reader->parser, "do");
    while (done && !kan_parser_accept(reader->parser, "od")) {
        if (!kan_parser_accept(reader->parser, "then"))
            done = read_statement(reader, inner);
        else
            for (size_t i = 0; i < inner->len; i++)
                g_array_index(inner, KanContext, i).consequence = true;
    }
    return done;
}

const KanSyntax *kan_read_equation(const KanReader *reader, KanBody *body) {
    const KanSyntax *head = kan_parse_expression(reader->parser);
    return head && kan_parser_expect(reader->parser, ":=") && kan_parse_body(reader->parser, body) ? head
                                                                                                   : NULL;
}

static bool read_definition(const KanReader *reader, const GArray *contexts, bool local) {
    KanBody body;
    const KanSyntax *head = kan_read_equation(reader, &body);
    if (!head || !kan_check_head(reader->parser, head))
        return false;
    const KanContext *context = context_at(contexts, 0);
    if (context->row || context->condition_count > 0 || context->bundle)
        return refuse(reader, head, "a definition cannot stand inside if, for or final");
    if (local)
        return kan_local_definition_add(reader->parser, head, &body, false);
    if (!kan_definition_add(reader->parser, head, &body))
        return false;
    g_ptr_array_add(reader->batch->definitions, (char *)head->children[0]->name);
    return true;
}

static bool read_formula(const KanReader *reader, const GArray *contexts) {
    bool unlisted = kan_parser_accept(reader->parser, "unlisted");
    if (unlisted && context_at(contexts, 0)->bundle)
        return refuse(reader, NULL, "a formula of a bundle cannot be unlisted");
    bool trusted = kan_parser_accept(reader->parser, "unchecked");
    KanBody body;
    const KanSyntax *head = kan_read_equation(reader, &body);
    bool done = head != NULL;
    for (size_t i = 0; done && i < contexts->len; i++) {
        KanContext context = *context_at(contexts, i);
        context.trusted = trusted;
        context.unlisted = unlisted;
        KanBody filled = body;
        kan_fill_in_body(context.row, &filled, reader->memory);
        done = kan_add_formula(reader, &context, kan_fill_in(context.row, head, reader->memory), &filled);
    }
    return done;
}

static bool read_statement(const KanReader *reader, const GArray *contexts) {
    KanParser *parser = reader->parser;
    if (kan_parser_at_end(parser))
        return refuse(reader, NULL, "the text ends inside a block: fi, od or end is missing");
    bool done = kan_check_progress() &&
                (kan_parser_accept(parser, "if")       ? read_if(reader, contexts)
                 : kan_parser_accept(parser, "for")    ? read_for(reader, contexts)
                 : reader->read_statement              ? reader->read_statement(reader, contexts)
                 : kan_parser_accept(parser, "final")  ? read_final(reader, contexts)
                 : kan_parser_accept(parser, "define") ? read_definition(reader, contexts, false)
                 : kan_parser_accept(parser, "local")  ? read_definition(reader, contexts, true)
                                                       : read_formula(reader, contexts));
    if (!done || !(kan_parser_at_end(parser) || kan_parser_expect(parser, ";")))
        return false;
    while (kan_parser_accept(parser, ";"))
        continue;
    return true;
}

bool kan_read_block(const KanReader *reader, const GArray *contexts, const char *end) {
    while (end ? !kan_parser_accept(reader->parser, end) : !kan_parser_at_end(reader->parser))
        if (!read_statement(reader, contexts))
            return false;
    return true;
}

bool kan_read_formulas(const char *text, size_t length, const char *origin, bool shipped) {
    KanBatch *batch = kan_batch_new(shipped);
    origin = kan_intern(origin);
    if (!shipped)
        text = batch->text = kan_decode_text(text, length, origin, &length);
    batch->parser = text ? kan_parser_new(text, length, origin) : NULL;
    g_autoptr(GPtrArray) memory = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) contexts = new_contexts();
    add_context(contexts, &(KanContext){0});
    KanReader reader = {batch, batch->parser, origin, memory, NULL, NULL};
    GHashTable *outer = kan_open_local_definitions();
    bool done = batch->parser && kan_read_block(&reader, contexts, NULL);
    kan_close_local_definitions(outer);
    return kan_batch_finish(batch, done);
}
