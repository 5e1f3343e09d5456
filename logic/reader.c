/* Reads a theorem file: \begin{sequent} context | premises \vdash conclusions \end{sequent}, again and again.
 */
#include "core/memory/errors.h"
#include "core/memory/heap.h"
#include "core/text/text.h"
#include "logic/draft.h"
#include "logic/predicates.h"

#include <string.h>

enum { MAX_THEOREMS = 10000 };

static bool expect(KanWords *words, const char *sign) {
    return kan_accept_word(words, sign) || kan_refuse_word(words, kan_scoped_printf("\"%s\"", sign));
}

static bool read_sort(KanWords *words, KanLogicSort *sort) {
    static const char *const names[] = {
        [KAN_LOGIC_OBJECT] = "Obj",      [KAN_LOGIC_MORPHISM] = "Mor",      [KAN_LOGIC_TWO_CELL] = "TwoCell",
        [KAN_LOGIC_OBJECTS] = "ListObj", [KAN_LOGIC_MORPHISMS] = "ListMor", [KAN_LOGIC_INTEGER] = "Int",
        [KAN_LOGIC_OTHER] = "Value"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (kan_accept_word(words, names[i])) {
            *sort = (KanLogicSort)i;
            return true;
        }
    return kan_refuse_word(words, "a sort: \\Obj, \\Mor, \\TwoCell, \\ListObj, \\ListMor, \\Int or \\Value");
}

static int declare(KanDraft *draft, KanPatternKind kind) {
    KanWords *words = draft->words;
    if (words->kind != KAN_WORD_NAME || kan_word_is(words, "vdash")) {
        kan_refuse_word(words, "the name of a variable");
        return -1;
    }
    if (kan_draft_find(draft, words->spelling->str) >= 0) {
        kan_refuse_at(words, words->start, "the variable %s is declared twice", words->spelling->str);
        return -1;
    }
    int index = kan_draft_add(draft, (KanPattern){.kind = kind, .text = g_strdup(words->spelling->str)},
                              words->start);
    kan_next_word(words);
    return index;
}

static bool accept_bar(KanWords *words) {
    return kan_accept_word(words, "|") || kan_accept_word(words, "mid");
}

/* a: \Obj, f, g: \Mor | */
static bool read_context(KanDraft *draft) {
    KanWords *words = draft->words;
    while (!accept_bar(words)) {
        if (draft->declared_count > 0 && !kan_accept_word(words, ","))
            return kan_refuse_word(words, "\",\" or \"|\"");
        do {
            if (declare(draft, KAN_PATTERN_VARIABLE) < 0)
                return false;
        } while (kan_accept_word(words, ","));
        KanLogicSort sort = KAN_LOGIC_OTHER;
        if (!expect(words, ":") || !read_sort(words, &sort))
            return false;
        while (draft->declared_count < draft->pattern_count)
            draft->patterns[draft->declared_count++].sort = sort;
    }
    return true;
}

/* x \in L : */
static bool read_quantifier(KanDraft *draft, KanClaim *claim) {
    int element = declare(draft, KAN_PATTERN_ELEMENT);
    if (element < 0 || !(kan_accept_word(draft->words, "in") || kan_refuse_word(draft->words, "\\in")))
        return false;
    size_t offset = draft->words->start;
    int list = kan_read_term(draft);
    if (list < 0)
        return false;
    const KanPattern *pattern = &draft->patterns[list];
    if ((pattern->sort != KAN_LOGIC_OBJECTS && pattern->sort != KAN_LOGIC_MORPHISMS))
        return kan_refuse_at(draft->words, offset, "expected a list, but %s is %s", pattern->text,
                             kan_logic_sort_text(pattern->sort));
    draft->patterns[element].sort =
        pattern->sort == KAN_LOGIC_OBJECTS ? KAN_LOGIC_OBJECT : KAN_LOGIC_MORPHISM;
    claim->element = draft->element = (uint8_t)element;
    claim->list = (uint8_t)list;
    return expect(draft->words, ":");
}

static bool read_value(KanWords *words, KanClaim *claim) {
    if (!kan_accept_word(words, "=") || kan_accept_word(words, "true"))
        return true;
    claim->truth = !claim->truth;
    return kan_accept_word(words, "false") || kan_refuse_word(words, "true or false");
}

/* \IsMonomorphism( term ), perhaps after \neg or before "= false". */
static bool read_statement(KanDraft *draft, KanClaim *claim) {
    KanWords *words = draft->words;
    claim->truth = !kan_accept_word(words, "neg") && !kan_accept_word(words, "lnot");
    if (words->kind != KAN_WORD_NAME || kan_word_is(words, "vdash"))
        return kan_refuse_word(words, "a property, such as \\IsMonomorphism");
    size_t offset = words->start;
    g_autofree char *name = g_strdup(words->spelling->str);
    kan_next_word(words);
    int subject = expect(words, "(") ? kan_read_term(draft) : -1;
    if (subject < 0 || !expect(words, ")"))
        return false;
    const KanPattern *pattern = &draft->patterns[subject];
    if (pattern->sort > KAN_LOGIC_TWO_CELL)
        return kan_refuse_at(words, offset, "%s needs a cell, but %s is %s", name, pattern->text,
                             kan_logic_sort_text(pattern->sort));
    claim->subject = (uint8_t)subject;
    claim->property = draft->vocabulary->property(name, pattern->sort);
    claim->bit = claim->property == NULL ? 0 : kan_enrol_predicate(claim->property);
    return claim->bit != 0 ? read_value(words, claim) : kan_locate_fault(words, offset);
}

static bool read_claim(KanDraft *draft, KanClaim *claim);

/* What follows an opening bracket. */
static bool read_bracketed_claim(KanDraft *draft, KanClaim *claim) {
    if (!kan_draft_descend(draft) || !read_claim(draft, claim))
        return false;
    draft->depth--;
    return expect(draft->words, ")");
}

static bool read_claim(KanDraft *draft, KanClaim *claim) {
    KanWords *words = draft->words;
    if (kan_accept_word(words, "("))
        return read_bracketed_claim(draft, claim);
    if (!kan_word_is(words, "forall") && !kan_word_is(words, "exists"))
        return read_statement(draft, claim);
    if (claim->quantifier != KAN_PLAIN_CLAIM)
        return kan_refuse_at(words, words->start, "a claim may have only one quantifier");
    claim->quantifier = kan_word_is(words, "forall") ? KAN_FOR_ALL : KAN_EXISTS;
    kan_next_word(words);
    return read_quantifier(draft, claim) && read_claim(draft, claim);
}

/* `opened` says that the bracket round the first claim has been read. */
static bool read_claims(KanDraft *draft, bool opened, bool conclusions) {
    do {
        size_t offset = draft->words->start;
        if (!kan_check_limit("the number of claims in a sequent", draft->claim_count + 1, KAN_MAX_CLAIMS))
            return kan_locate_fault(draft->words, offset);
        KanClaim *claim = &draft->claims[draft->claim_count++];
        if (!(opened ? read_bracketed_claim(draft, claim) : read_claim(draft, claim)))
            return false;
        if (conclusions && claim->quantifier == KAN_EXISTS)
            return kan_refuse_at(draft->words, offset,
                                 "a conclusion with \\exists does not say which cell it means");
        draft->element = KAN_NO_PATTERN;
        opened = false;
    } while (kan_accept_word(draft->words, ","));
    return true;
}

static bool read_premises(KanDraft *draft) {
    KanWords *words = draft->words;
    bool opened = kan_accept_word(words, "(");
    bool none = opened ? kan_accept_word(words, ")") : kan_word_is(words, "vdash");
    if (!none && !read_claims(draft, opened, false))
        return false;
    draft->premise_count = draft->claim_count;
    return kan_accept_word(words, "vdash") || kan_refuse_word(words, none ? "\\vdash" : "\",\" or \\vdash");
}

static bool read_end(KanWords *words) {
    size_t offset = words->start;
    bool stray = kan_accept_word(words, ")");
    kan_accept_word(words, ".");
    if (words->kind != KAN_WORD_END)
        return kan_refuse_word(words, "\\end{sequent}");
    if (stray) {
        KanTextPlace place = kan_text_place(words->origin, words->text, words->length, offset);
        g_autofree char *message =
            kan_text_message(&place, "this closing bracket has no partner, and is ignored");
        kan_warn("%s", message);
    }
    return true;
}

static KanTheorem *read_sequent(KanWords *words, const KanTheoremVocabulary *vocabulary) {
    size_t offset = words->start;
    g_autofree char *name = g_strdup_printf("at %s:%u", words->origin, words->line);
    kan_next_word(words);
    if (words->kind == KAN_WORD_LABEL) {
        g_autofree char *place = name;
        name = g_strdup_printf("\"%s\" %s", words->spelling->str, place);
        kan_next_word(words);
    }
    KanDraft draft = {.words = words, .vocabulary = vocabulary, .element = KAN_NO_PATTERN};
    bool read =
        read_context(&draft) && read_premises(&draft) && read_claims(&draft, false, true) && read_end(words);
    KanTheorem *theorem = read ? kan_finish_draft(&draft, offset) : NULL;
    for (size_t i = 0; i < draft.pattern_count; i++)
        g_free(draft.patterns[i].text);
    if (theorem != NULL)
        theorem->name = g_steal_pointer(&name);
    return theorem;
}

/* Prose may stand between sequents, but what looks like the rest of one is not passed over in silence. */
static bool read_file(KanWords *words, const KanTheoremVocabulary *vocabulary, GPtrArray *theorems) {
    kan_next_word(words);
    size_t first = words->start;
    for (; words->kind != KAN_WORD_END_OF_FILE; kan_next_word(words)) {
        if (words->kind == KAN_WORD_END || kan_word_is(words, "vdash"))
            return kan_refuse_at(words, words->start,
                                 "this stands outside a sequent: \\begin{sequent} is missing");
        if (words->kind != KAN_WORD_BEGIN)
            continue;
        if (!kan_check_limit("the number of theorems in a file", theorems->len + 1, MAX_THEOREMS))
            return kan_locate_fault(words, words->start);
        KanTheorem *theorem = read_sequent(words, vocabulary);
        if (theorem == NULL)
            return false;
        g_ptr_array_add(theorems, theorem);
    }
    return theorems->len > 0 || first == words->length ||
           kan_refuse_at(words, first, "this is no theorem file: it has text, but no \\begin{sequent}");
}

static void free_theorem(gpointer theorem) {
    kan_theorem_free(theorem);
}

GPtrArray *kan_read_theorems(const char *text, size_t length, const char *origin,
                             const KanTheoremVocabulary *vocabulary) {
    g_autoptr(GString) spelling = g_string_new(NULL);
    KanWords words = {.text = text, .length = length, .origin = origin, .line = 1, .spelling = spelling};
    g_autoptr(GPtrArray) theorems = g_ptr_array_new_with_free_func(free_theorem);
    return read_file(&words, vocabulary, theorems) ? g_steal_pointer(&theorems) : NULL;
}
