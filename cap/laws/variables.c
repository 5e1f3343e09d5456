#include "cap/laws/variables.h"

const KanSyntax *kan_read_law_name(KanParser *parser, const char *what) {
    const KanSyntax *name = kan_parse_expression(parser);
    if (name == NULL || name->kind == KAN_SYNTAX_NAME)
        return name;
    kan_parser_error(parser, name, "expected %s", what);
    return NULL;
}

static bool is_loop_name(const KanSyntax *index) {
    return index->kind == KAN_SYNTAX_NAME && (g_str_equal(index->name, "i") || g_str_equal(index->name, "j"));
}

static KanTerm *end_of(KanParser *parser, const KanSyntax *syntax) {
    if (syntax == NULL)
        return NULL;
    KanTerm term = {.kind = KAN_TERM_NAME, .name = syntax->name};
    if (syntax->kind == KAN_SYNTAX_INDEX && syntax->children[0]->kind == KAN_SYNTAX_NAME &&
        is_loop_name(syntax->children[1])) {
        term = (KanTerm){
            .kind = KAN_TERM_ENTRY, .name = syntax->children[0]->name, .index = syntax->children[1]->name};
    } else if (syntax->kind != KAN_SYNTAX_NAME) {
        kan_parser_error(parser, syntax, "a source or range is a name, or an entry such as A[i] or A[j]");
        return NULL;
    }
    return g_memdup2(&term, sizeof term);
}

/* The script parser takes `A -> B` for one function, but stops before the arrow of `A[i] -> B`. */
static bool read_ends(KanParser *parser, KanSort *sort) {
    const KanSyntax *first = kan_parse_expression(parser);
    bool whole = first != NULL && first->kind == KAN_SYNTAX_ARROW && first->count == 2;
    sort->source = end_of(parser, whole ? first->children[0] : first);
    if (sort->source == NULL)
        return false;
    if (!whole && !kan_parser_accept(parser, "->")) {
        kan_parser_error(parser, first, "expected a sort, such as object, scalar, A -> B or [ A[i] -> B ]");
        return false;
    }
    sort->range = end_of(parser, whole ? first->children[1] : kan_parse_expression(parser));
    return sort->range != NULL;
}

static bool runs_over(const KanSort *sort, char loop) {
    const KanTerm *ends[] = {sort->source, sort->range};
    for (size_t i = 0; i < 2; i++)
        if (ends[i] != NULL && ends[i]->kind == KAN_TERM_ENTRY && ends[i]->index[0] == loop)
            return true;
    return false;
}

static KanSort *add_entry_sort(KanSort *list, char loop) {
    *list = (KanSort){.kind = KAN_SORT_LIST, .loop = loop, .count = 1, .entries = g_new(KanSort *, 1)};
    return list->entries[0] = g_new0(KanSort, 1);
}

static bool read_position(KanParser *parser, const KanLaw *law, KanSort *sort) {
    const KanSyntax *list = kan_parser_expect(parser, "in") ? kan_read_law_name(parser, "a list") : NULL;
    if (list == NULL)
        return false;
    int index = kan_signature_find(&law->inputs, list->name);
    if (index < 0 || law->inputs.params[index].sort->kind != KAN_SORT_LIST) {
        kan_parser_error(parser, list, "%s is no list that was given before", list->name);
        return false;
    }
    *sort = (KanSort){.kind = KAN_SORT_POSITION, .list = list->name};
    return true;
}

static bool read_sort(KanParser *parser, const KanLaw *law, KanSort *sort, size_t depth) {
    static const struct {
        const char *word;
        KanSortKind kind;
    } plain[] = {{"object", KAN_SORT_OBJECT},
                 {"integer", KAN_SORT_INTEGER},
                 {"count", KAN_SORT_EFFORT},
                 {"scalar", KAN_SORT_SCALAR},
                 {"value", KAN_SORT_VALUE}};
    if (depth < 2 && kan_parser_accept(parser, "[")) {
        KanSort *entry = add_entry_sort(sort, depth == 0 ? 'i' : 'j');
        if (!read_sort(parser, law, entry, depth + 1))
            return false;
        if (runs_over(entry, 'j') && !runs_over(entry, 'i'))
            sort->loop = 'j';
        return kan_parser_expect(parser, "]");
    }
    if (depth == 0 && kan_parser_accept(parser, "position"))
        return read_position(parser, law, sort);
    sort->home = kan_parser_accept(parser, "hom") ? KAN_HOME_RANGE : KAN_HOME_OWN;
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        if (kan_parser_accept(parser, plain[i].word)) {
            sort->kind = plain[i].kind;
            return true;
        }
    sort->kind = KAN_SORT_MORPHISM;
    return read_ends(parser, sort);
}

static KanSort *add_input(KanParser *parser, const KanSyntax *at, KanLaw *law, const char *name) {
    if (law->inputs.count == KAN_MAX_INPUTS) {
        kan_parser_error(parser, at, "a law is past the limit of %d variables", KAN_MAX_INPUTS);
        return NULL;
    }
    KanSort *sort = g_new0(KanSort, 1);
    law->inputs.params[law->inputs.count++] = (KanParam){.name = name, .sort = sort};
    return sort;
}

static bool is_in_scope(const KanLaw *law, const char *name) {
    for (size_t i = 0; i < law->inputs.count; i++) {
        const KanParam *input = &law->inputs.params[i];
        if (input->name == name ||
            (input->sort->kind == KAN_SORT_MORPHISM && kan_sort_mentions(input->sort, name)))
            return true;
    }
    return false;
}

/* A list may be empty, so formulas cannot read its ends off its entries. */
static bool add_end_as_input(KanParser *parser, const KanSyntax *at, KanLaw *law, const KanSort *morphism,
                             const KanTerm *end) {
    if (is_in_scope(law, end->name))
        return true;
    KanSort *sort = add_input(parser, at, law, end->name);
    if (sort == NULL)
        return false;
    if (end->kind == KAN_TERM_ENTRY)
        sort = add_entry_sort(sort, end->index[0]);
    *sort = (KanSort){.kind = KAN_SORT_OBJECT, .home = morphism->home};
    return true;
}

static bool has_loop(const KanSort *sort, char loop) {
    return sort->kind == KAN_SORT_LIST && (sort->loop == loop || has_loop(sort->entries[0], loop));
}

static bool admit_ends(KanParser *parser, const KanSyntax *at, KanLaw *law, const KanSort *sort) {
    const KanSort *entry = kan_innermost_sort(sort);
    for (const char *loop = "ij"; *loop != '\0'; loop++)
        if (runs_over(entry, *loop) && !has_loop(sort, *loop)) {
            kan_parser_error(parser, at, "%s has no list that %c could run over", at->name, *loop);
            return false;
        }
    return entry == sort || entry->kind != KAN_SORT_MORPHISM ||
           (add_end_as_input(parser, at, law, entry, entry->source) &&
            add_end_as_input(parser, at, law, entry, entry->range));
}

bool kan_read_law_variable(KanParser *parser, KanLaw *law) {
    const KanSyntax *name = kan_read_law_name(parser, "the name of a variable");
    if (name == NULL || !kan_parser_expect(parser, ":"))
        return false;
    if (is_in_scope(law, name->name)) {
        kan_parser_error(parser, name, "%s stands for something else already", name->name);
        return false;
    }
    KanVariable variable = {name->name, add_input(parser, name, law, name->name), false};
    if (variable.sort == NULL)
        return false;
    variable.nonempty = kan_parser_accept(parser, "nonempty");
    if (!read_sort(parser, law, variable.sort, 0))
        return false;
    law->variables[law->variable_count++] = variable;
    return admit_ends(parser, name, law, variable.sort);
}
