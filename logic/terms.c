/* Reads the terms of a sequent, and checks their sorts. */
#include "core/memory/errors.h"
#include "core/memory/function.h"
#include "logic/draft.h"

#include <string.h>

enum { MAX_NESTING = 32, MAX_NAME = 200 };

static int refused(G_GNUC_UNUSED bool failure) {
    return -1;
}

int kan_draft_add(KanDraft *draft, KanPattern pattern, size_t offset) {
    if (!kan_check_limit("the number of terms in a sequent", draft->pattern_count + 1, KAN_MAX_PATTERNS)) {
        g_free(pattern.text);
        return refused(kan_locate_fault(draft->words, offset));
    }
    draft->offsets[draft->pattern_count] = offset;
    draft->patterns[draft->pattern_count] = pattern;
    return (int)draft->pattern_count++;
}

bool kan_draft_descend(KanDraft *draft) {
    return kan_check_limit("the nesting of a sequent", ++draft->depth, MAX_NESTING) ||
           kan_locate_fault(draft->words, draft->words->start);
}

int kan_draft_find(const KanDraft *draft, const char *text) {
    for (size_t i = 0; i < draft->pattern_count; i++) {
        const KanPattern *pattern = &draft->patterns[i];
        if ((pattern->kind != KAN_PATTERN_ELEMENT || i == draft->element) && strcmp(pattern->text, text) == 0)
            return (int)i;
    }
    return -1;
}

static int find_or_add(KanDraft *draft, KanPattern pattern, size_t offset) {
    for (size_t i = 0; i < draft->pattern_count; i++) {
        const KanPattern *known = &draft->patterns[i];
        if (known->kind == pattern.kind && known->number == pattern.number && known->count == pattern.count &&
            memcmp(known->operands, pattern.operands, pattern.count) == 0) {
            g_free(pattern.text);
            return (int)i;
        }
    }
    return kan_draft_add(draft, pattern, offset);
}

static char *compound_text(const KanDraft *draft, const char *name, const KanPattern *pattern) {
    GString *text = g_string_new(name);
    g_string_append(text, pattern->kind == KAN_PATTERN_LIST ? "[" : "(");
    for (size_t i = 0; i < pattern->count; i++)
        g_string_append_printf(text, "%s %s", i == 0 ? "" : ",", draft->patterns[pattern->operands[i]].text);
    g_string_append(text, pattern->kind == KAN_PATTERN_LIST ? " ]" : " )");
    return g_string_free(text, false);
}

/* Reads up to the closing bracket, and notes where each operand starts. */
static bool read_operands(KanDraft *draft, const char *close, KanPattern *pattern, size_t *offsets) {
    KanWords *words = draft->words;
    if (!kan_draft_descend(draft))
        return false;
    while (!kan_accept_word(words, close)) {
        if (pattern->count > 0 && !kan_accept_word(words, ","))
            return kan_refuse_word(words, kan_scoped_printf("\",\" or \"%s\"", close));
        if (!kan_check_limit("the number of entries or arguments", pattern->count + 1U, KAN_MAX_OPERANDS))
            return kan_locate_fault(words, words->start);
        offsets[pattern->count] = words->start;
        int operand = kan_read_term(draft);
        if (operand < 0)
            return false;
        pattern->operands[pattern->count++] = (uint8_t)operand;
    }
    draft->depth--;
    return true;
}

static bool check_sort(const KanDraft *draft, const KanPattern *operand, KanLogicSort wanted, size_t offset) {
    bool list = wanted == KAN_LOGIC_OBJECTS || wanted == KAN_LOGIC_MORPHISMS;
    if (operand->sort == wanted || (list && operand->kind == KAN_PATTERN_LIST && operand->count == 0))
        return true;
    if (wanted == KAN_LOGIC_OTHER)
        return kan_refuse_at(draft->words, offset, "this argument must be a variable of the sort \\Value");
    return kan_refuse_at(draft->words, offset, "expected %s, but %s is %s", kan_logic_sort_text(wanted),
                         operand->text, kan_logic_sort_text(operand->sort));
}

/* An operand is matched against what a call was given, so it cannot be worked out from something else. */
static bool check_operand(const KanDraft *draft, uint8_t index, KanLogicSort wanted, size_t offset) {
    const KanPattern *operand = &draft->patterns[index];
    if (operand->kind == KAN_PATTERN_SOURCE || operand->kind == KAN_PATTERN_RANGE ||
        operand->kind == KAN_PATTERN_ELEMENT)
        return kan_refuse_at(draft->words, offset,
                             "%s cannot be an argument or a list entry; declare a variable for it",
                             operand->text);
    return check_sort(draft, operand, wanted, offset);
}

static int read_list(KanDraft *draft, size_t offset) {
    KanPattern list = {.kind = KAN_PATTERN_LIST};
    size_t offsets[KAN_MAX_OPERANDS] = {0};
    if (!read_operands(draft, "]", &list, offsets))
        return -1;
    bool objects = list.count == 0 || draft->patterns[list.operands[0]].sort == KAN_LOGIC_OBJECT;
    for (size_t i = 0; i < list.count; i++)
        if (!check_operand(draft, list.operands[i], objects ? KAN_LOGIC_OBJECT : KAN_LOGIC_MORPHISM,
                           offsets[i]))
            return -1;
    list.sort = objects ? KAN_LOGIC_OBJECTS : KAN_LOGIC_MORPHISMS;
    list.text = compound_text(draft, "", &list);
    return find_or_add(draft, list, offset);
}

static int read_call(KanDraft *draft, const char *name, size_t offset) {
    bool source = strcmp(name, "Source") == 0;
    bool end = source || strcmp(name, "Range") == 0 || strcmp(name, "Target") == 0;
    KanLogicOperation operation = {.count = 1, .operands = {KAN_LOGIC_MORPHISM}, .result = KAN_LOGIC_OBJECT};
    if (!end && !draft->vocabulary->operation(name, &operation))
        return refused(kan_locate_fault(draft->words, offset));
    KanPattern call = {.kind = source ? KAN_PATTERN_SOURCE
                               : end  ? KAN_PATTERN_RANGE
                                      : KAN_PATTERN_CALL,
                       .sort = operation.result,
                       .number = operation.id};
    size_t offsets[KAN_MAX_OPERANDS] = {0};
    if (!read_operands(draft, ")", &call, offsets))
        return -1;
    if (!kan_check_arity(name, operation.count, operation.count, call.count))
        return refused(kan_locate_fault(draft->words, offset));
    for (size_t i = 0; i < call.count; i++)
        if (!(end ? check_sort(draft, &draft->patterns[call.operands[i]], KAN_LOGIC_MORPHISM, offsets[i])
                  : check_operand(draft, call.operands[i], operation.operands[i], offsets[i])))
            return -1;
    call.text = compound_text(draft, name, &call);
    return find_or_add(draft, call, offset);
}

static int read_variable(KanDraft *draft, const char *name, size_t offset) {
    int index = kan_draft_find(draft, name);
    /* A sequent about one variable may call it by another name than its context does, if it always does. */
    if (index < 0 && draft->declared_count == 1 && draft->used == 0) {
        g_free(draft->patterns[0].text);
        draft->patterns[0].text = g_strdup(name);
        index = 0;
    }
    if (index >= 0) {
        draft->used |= UINT64_C(1) << index;
        return index;
    }
    KanSuggestion suggestion = {.wrong = name};
    for (size_t i = 0; i < draft->declared_count; i++)
        kan_suggest(&suggestion, draft->patterns[i].text);
    return refused(kan_refuse_at(draft->words, offset, "the variable %s is not declared%s", name,
                                 kan_suggestion_text(&suggestion)));
}

static int read_number(KanDraft *draft, size_t offset) {
    KanPattern number = {.kind = KAN_PATTERN_NUMBER, .sort = KAN_LOGIC_INTEGER};
    gint64 value = 0;
    if (!g_ascii_string_to_signed(draft->words->spelling->str, 10, 0, INT32_MAX, &value, NULL))
        return refused(kan_refuse_at(draft->words, offset, "the number is past the limit of %d", INT32_MAX));
    kan_next_word(draft->words);
    number.number = value;
    number.text = g_strdup_printf("%d", (int)value);
    return find_or_add(draft, number, offset);
}

int kan_read_term(KanDraft *draft) {
    KanWords *words = draft->words;
    size_t offset = words->start;
    if (kan_accept_word(words, "["))
        return read_list(draft, offset);
    if (words->kind == KAN_WORD_NUMBER)
        return read_number(draft, offset);
    if (words->kind != KAN_WORD_NAME || kan_word_is(words, "vdash"))
        return refused(kan_refuse_word(words, "a variable, a call, a list or a number"));
    if (!kan_check_limit("the length of a name", words->spelling->len, MAX_NAME))
        return refused(kan_locate_fault(words, offset));
    g_autofree char *name = g_strdup(words->spelling->str);
    kan_next_word(words);
    return kan_accept_word(words, "(") ? read_call(draft, name, offset) : read_variable(draft, name, offset);
}
