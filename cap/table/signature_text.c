/* Signatures and sorts as text. */
#include "cap/table/signature.h"
#include "core/objects/filter.h"

static const struct {
    const char *word;
    const char *one;
    const char *many;
} sort_names[] = {
    [KAN_SORT_OBJECT] = {"object", "an object", "objects"},
    [KAN_SORT_MORPHISM] = {"morphism", "a morphism", "morphisms"},
    [KAN_SORT_TWO_CELL] = {"twocell", "a 2-cell", "2-cells"},
    [KAN_SORT_CELL] = {"cell", "a cell", "cells"},
    [KAN_SORT_CATEGORY] = {"category", "a category", "categories"},
    [KAN_SORT_BOOL] = {"bool", "true or false", "booleans"},
    [KAN_SORT_INTEGER] = {"integer", "a small integer", "small integers"},
    [KAN_SORT_POSITION] = {"position", "a position", "positions"},
    [KAN_SORT_EFFORT] = {"count", "a non-negative integer or infinity", "non-negative integers"},
    [KAN_SORT_SCALAR] = {"scalar", "a ring element", "ring elements"},
    [KAN_SORT_VALUE] = {"value", "a value", "values"},
    [KAN_SORT_LIST] = {"list", "a list", "lists"},
    [KAN_SORT_TUPLE] = {"", "a list", "lists"},
    [KAN_SORT_PATH] = {"path", "a list of morphisms", "lists of morphisms"},
};

const char *kan_sort_word(KanSortKind kind) {
    return sort_names[kind].word;
}

const char *kan_term_text(const KanTerm *term) {
    if (term == NULL)
        return "_";
    if (term->kind != KAN_TERM_CALL)
        return term->kind != KAN_TERM_ENTRY ? term->name
                                            : kan_scoped_printf("%s[%s]", term->name, term->index);
    GString *text = g_string_new(term->name);
    g_string_append(text, "(");
    for (size_t i = 0; i < term->count; i++)
        g_string_append_printf(text, "%s %s", i > 0 ? "," : "", kan_term_text(term->arguments[i]));
    return kan_scoped_text(g_string_free(g_string_append(text, " )"), false));
}

static bool has_index(const KanTerm *term) {
    return term != NULL && term->kind == KAN_TERM_ENTRY;
}

static void append_sort(GString *text, const KanSort *sort) {
    static const char *const homes[] = {"", "hom ", "other "};
    g_string_append(text, homes[sort->home]);
    if (sort->count > 0) {
        for (size_t i = 0; i < sort->count; i++)
            append_sort(g_string_append(text, i > 0 ? ", " : "[ "), sort->entries[i]);
        const KanSort *entry = sort->entries[0];
        bool loop_shows = entry->kind == KAN_SORT_OBJECT || entry->count > 0 || has_index(entry->source) ||
                          has_index(entry->range);
        if (sort->loop != 0 && !loop_shows)
            g_string_append_printf(text, " for %c", sort->loop);
        g_string_append(text, " ]");
    } else if (sort->source != NULL || sort->range != NULL || sort->kind == KAN_SORT_PATH) {
        if (sort->kind != KAN_SORT_MORPHISM)
            g_string_append_printf(text, "%s%s ", sort->backward ? "backward " : "",
                                   kan_sort_word(sort->kind));
        g_string_append_printf(text, "%s -> %s", kan_term_text(sort->source), kan_term_text(sort->range));
    } else {
        g_string_append(text, kan_sort_word(sort->kind));
    }
    if (sort->kind == KAN_SORT_POSITION)
        g_string_append_printf(text, " in %s", sort->list);
    if (sort->or_fail)
        g_string_append(text, " or fail");
}

const char *kan_signature_text(const KanSignature *signature) {
    GString *text = g_string_new("(");
    for (size_t i = 0; i < signature->count; i++) {
        const KanParam *param = &signature->params[i];
        g_string_append_printf(text, "%s %s: ", i > 0 ? "," : "", param->name);
        append_sort(text, param->sort);
        if (param->given != NULL)
            g_string_append_printf(text, " = %s", kan_term_text(param->given));
    }
    append_sort(g_string_append(text, " ): "), signature->result);
    return kan_scoped_text(g_string_free(text, false));
}

static const char *in_words(const KanSort *sort, bool many) {
    const char *text = many ? sort_names[sort->kind].many : sort_names[sort->kind].one;
    if (sort->kind == KAN_SORT_TUPLE)
        text = kan_scoped_printf("%s of %zu %s", text, sort->count, in_words(sort->entries[0], true));
    else if (sort->count > 0)
        text = kan_scoped_printf("%s of %s", text, in_words(sort->entries[0], true));
    if (sort->filter != NULL)
        text = kan_scoped_printf("%s in %s", text, kan_filter_name(sort->filter));
    return sort->or_fail ? kan_scoped_printf("%s or fail", text) : text;
}

const char *kan_sort_text(const KanSort *sort) {
    return in_words(sort, false);
}
