/* Theorems in words. */
#include "logic/sequent.h"
#include "core/objects/operation.h"

void kan_theorem_free(KanTheorem *theorem) {
    for (size_t i = 0; i < theorem->pattern_count; i++)
        g_free(theorem->patterns[i].text);
    g_free(theorem->patterns);
    g_free(theorem->claims);
    g_free(theorem->name);
    g_free(theorem);
}

const char *kan_logic_sort_text(KanLogicSort sort) {
    static const char *const texts[] = {[KAN_LOGIC_OBJECT] = "an object",
                                        [KAN_LOGIC_MORPHISM] = "a morphism",
                                        [KAN_LOGIC_TWO_CELL] = "a 2-cell",
                                        [KAN_LOGIC_OBJECTS] = "a list of objects",
                                        [KAN_LOGIC_MORPHISMS] = "a list of morphisms",
                                        [KAN_LOGIC_INTEGER] = "an integer",
                                        [KAN_LOGIC_OTHER] = "a value of another sort"};
    return texts[sort];
}

const char *kan_claim_text(const KanTheorem *theorem, const KanClaim *claim) {
    const KanPattern *patterns = theorem->patterns;
    const char *text = kan_scoped_printf("%s%s( %s )", claim->truth ? "" : "not ", claim->property->name,
                                         patterns[claim->subject].text);
    if (claim->quantifier == KAN_PLAIN_CLAIM)
        return text;
    return kan_scoped_printf("%s for %s %s in %s", text, claim->quantifier == KAN_FOR_ALL ? "each" : "some",
                             patterns[claim->element].text, patterns[claim->list].text);
}

const char *kan_claims_text(const KanTheorem *theorem, size_t first, size_t end) {
    GString *text = g_string_new(NULL);
    for (size_t i = first; i < end; i++)
        g_string_append_printf(text, "%s%s", i == first ? "" : " and ",
                               kan_claim_text(theorem, &theorem->claims[i]));
    return kan_scoped_text(g_string_free(text, false));
}

const char *kan_theorem_text(const KanTheorem *theorem) {
    const char *conclusions = kan_claims_text(theorem, theorem->premise_count, theorem->claim_count);
    if (theorem->premise_count == 0)
        return conclusions;
    return kan_scoped_printf("%s %s %s", kan_claims_text(theorem, 0, theorem->premise_count),
                             theorem->premise_count == 1 ? "implies" : "imply", conclusions);
}
