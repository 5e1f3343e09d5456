#include "cap/derive/template.h"

static const KanSyntax *replacement(const KanRow *row, const KanSyntax *syntax) {
    for (; row && syntax && syntax->kind == KAN_SYNTAX_NAME; row = row->outer)
        for (size_t i = 0; i < row->names->count; i++)
            if (row->names->children[i]->name == syntax->name)
                return row->values->children[i];
    return NULL;
}

static const KanSyntax *spliced(const KanRow *row, const KanSyntax *parent, size_t child) {
    const KanSyntax *value = replacement(row, parent->children[child]);
    bool argument = parent->kind == KAN_SYNTAX_CALL && child > 0;
    for (size_t i = 0; value && i < value->count; i++)
        argument &= value->children[i] != NULL;
    return argument && value && value->kind == KAN_SYNTAX_LIST ? value : NULL;
}

const KanSyntax *kan_fill_in(const KanRow *row, const KanSyntax *syntax, GPtrArray *memory) {
    const KanSyntax *value = replacement(row, syntax);
    if (value || !row || !syntax || syntax->count == 0)
        return value ? value : syntax;
    size_t count = 0;
    for (size_t i = 0; i < syntax->count; i++)
        count += spliced(row, syntax, i) ? spliced(row, syntax, i)->count : 1;
    KanSyntax *copy = g_malloc(sizeof *copy + count * sizeof *copy->children);
    g_ptr_array_add(memory, copy);
    *copy = *syntax;
    copy->count = 0;
    copy->children = (KanSyntax **)(copy + 1);
    for (size_t i = 0; i < syntax->count; i++) {
        const KanSyntax *list = spliced(row, syntax, i);
        for (size_t k = 0; list && k < list->count; k++)
            copy->children[copy->count++] = list->children[k];
        if (!list)
            copy->children[copy->count++] = (KanSyntax *)kan_fill_in(row, syntax->children[i], memory);
    }
    return copy;
}

void kan_fill_in_body(const KanRow *row, KanBody *body, GPtrArray *memory) {
    body->expression = kan_fill_in(row, body->expression, memory);
    for (size_t i = 0; i < body->local_count; i++)
        body->locals[i] = kan_fill_in(row, body->locals[i], memory);
}
