/* Free groups, as far as words and their products. Each free group has a family of its own, and the methods
 * ask for one family, so words of two groups refuse to multiply. */
#include "plugin.h"

#include <inttypes.h>
#include <string.h>

enum { RANK_LIMIT = 100000, SYLLABLES_LIMIT = 1 << 24 };
#define EXPONENT_LIMIT (INT64_C(1) << 60)

typedef struct {
    size_t generator; /* from 1 */
    int64_t exponent;
} Syllable;

/* Reduced: no exponent is 0, and neighbours differ in their generator. Its type holds the generators' names.
 */
typedef struct {
    size_t count;
    Syllable syllables[];
} Word;

static const KanNativeClass word_class = {.name = "a word of a free group"};

static Word *word_of(KanValue *value) {
    return kan_native_data(value, &word_class);
}

static KanValue *empty_word(KanType *type, size_t room) {
    if (type == NULL || !kan_check_limit("the syllables of a word", room, SYLLABLES_LIMIT))
        return NULL;
    return kan_native(&word_class, type, sizeof(Word) + room * sizeof(Syllable));
}

static bool append(Word *word, Syllable syllable) {
    if (word->count > 0 && word->syllables[word->count - 1].generator == syllable.generator)
        syllable.exponent += word->syllables[--word->count].exponent;
    if (syllable.exponent != 0)
        word->syllables[word->count++] = syllable;
    return kan_check_limit("an exponent in a word", (uint64_t)ABS(syllable.exponent), EXPONENT_LIMIT);
}

static KanValue *product(const KanCall *call) {
    const Word *a = word_of(call->argv[0]);
    const Word *b = word_of(call->argv[1]);
    KanValue *value =
        a == NULL || b == NULL ? NULL : empty_word(kan_type_of(call->argv[0]), a->count + b->count);
    Word *result = value == NULL ? NULL : word_of(value);
    for (size_t i = 0; result != NULL && i < a->count + b->count; i++)
        if (!append(result, i < a->count ? a->syllables[i] : b->syllables[i - a->count]))
            return NULL;
    return value;
}

static KanValue *inverse(const KanCall *call) {
    const Word *word = word_of(call->argv[0]);
    KanValue *value = word == NULL ? NULL : empty_word(kan_type_of(call->argv[0]), word->count);
    for (size_t i = value == NULL ? 0 : word->count; i-- > 0;)
        append(word_of(value), (Syllable){word->syllables[i].generator, -word->syllables[i].exponent});
    return value;
}

static KanValue *one(const KanCall *call) {
    return empty_word(kan_type_of(call->argv[0]), 0);
}

static KanValue *order(const KanCall *call) {
    const Word *word = word_of(call->argv[0]);
    return word == NULL ? NULL : word->count == 0 ? kan_int(1) : kan_infinity();
}

static KanValue *length_of(const Word *word) {
    KanValue *length = word == NULL ? NULL : kan_int(0);
    for (size_t i = 0; length != NULL && i < word->count; i++)
        length = kan_sum(length, kan_int(ABS(word->syllables[i].exponent)));
    return length;
}

static KanValue *length(const KanCall *call) {
    return length_of(word_of(call->argv[0]));
}

static KanValue *is_equal(const KanCall *call) {
    const Word *a = word_of(call->argv[0]);
    const Word *b = word_of(call->argv[1]);
    if (a == NULL || b == NULL)
        return NULL;
    return kan_bool(a->count == b->count &&
                    memcmp(a->syllables, b->syllables, a->count * sizeof(Syllable)) == 0);
}

/* The place of a syllable's letter in the alphabet a^-1 < a < b^-1 < b < ... */
static size_t letter_of(Syllable syllable) {
    return 2 * syllable.generator + (syllable.exponent > 0);
}

/* Words of one length, letter by letter. Where a run of a letter ends first, another syllable follows. */
static bool comes_first(const Word *a, const Word *b) {
    for (size_t i = 0; i < a->count; i++) {
        Syllable x = a->syllables[i];
        Syllable y = b->syllables[i];
        if (letter_of(x) != letter_of(y))
            return letter_of(x) < letter_of(y);
        if (x.exponent != y.exponent)
            return ABS(x.exponent) < ABS(y.exponent) ? letter_of(a->syllables[i + 1]) < letter_of(y)
                                                     : letter_of(x) < letter_of(b->syllables[i + 1]);
    }
    return false;
}

static KanValue *is_less(const KanCall *call) {
    const Word *a = word_of(call->argv[0]);
    const Word *b = word_of(call->argv[1]);
    if (a == NULL || b == NULL)
        return NULL;
    if (kan_equal(length_of(a), length_of(b)) == KAN_TRUE)
        return kan_bool(comes_first(a, b));
    return kan_from_truth(kan_less(length_of(a), length_of(b)));
}

static KanValue *external_form(const KanCall *call) {
    const Word *word = word_of(call->argv[0]);
    KanList *list = word == NULL ? NULL : kan_list();
    for (size_t i = 0; list != NULL && i < word->count; i++)
        list = kan_list_add(kan_list_add(list, kan_int((int64_t)word->syllables[i].generator)),
                            kan_int(word->syllables[i].exponent));
    return kan_value(list);
}

static KanValue *word_text(const KanCall *call) {
    const Word *word = word_of(call->argv[0]);
    KanList *names = word == NULL ? NULL : kan_as_list(kan_type_data(kan_type_of(call->argv[0])));
    if (names == NULL)
        return NULL;
    GString *text = g_string_new(word->count == 0 ? "<identity ...>" : "");
    for (size_t i = 0; i < word->count; i++) {
        Syllable syllable = word->syllables[i];
        g_string_append_printf(text, "%s%s", i > 0 ? "*" : "",
                               kan_string_text(kan_list_get(names, syllable.generator)));
        if (syllable.exponent != 1)
            g_string_append_printf(text, "^%" PRId64, syllable.exponent);
    }
    return take_text(text);
}

/* ---- The groups ---- */

static KanList *numbered_names(KanValue *rank, const char *stem) {
    size_t count = 0;
    if (stem == NULL ||
        !read_number(rank, "the rank of a free group, for which there is a limit,", 0, RANK_LIMIT, &count))
        return NULL;
    KanList *names = kan_list();
    for (size_t i = 1; i <= count; i++)
        names = kan_list_add(names, kan_string_printf("%s%zu", stem, i));
    return names;
}

/* FreeGroup( rank [, stem] ), FreeGroup( "a", "b", ... ) and FreeGroup( [ "a", "b", ... ] ). */
static KanList *names_from(const KanCall *call) {
    if (kan_is_int(call->argv[0]) && call->argc <= 2)
        return numbered_names(call->argv[0], call->argc == 2 ? kan_string_text(call->argv[1]) : "f");
    bool listed = call->argc == 1 && kan_is_list(call->argv[0]) && !kan_is_string(call->argv[0]);
    KanList *names = listed ? kan_as_list(call->argv[0]) : kan_list_of(call->argc, call->argv);
    for (size_t i = 1; i <= kan_list_length(names); i++)
        if (kan_string_text(kan_list_get(names, i)) == NULL)
            return NULL;
    return names;
}

static KanValue *with_properties(KanValue *group, size_t rank) {
    with_attribute(group, "IsFinite", kan_bool(rank == 0));
    with_attribute(group, "IsCyclic", kan_bool(rank <= 1));
    with_attribute(group, "IsSolvableGroup", kan_bool(rank <= 1));
    return with_attribute(group, "Size", rank == 0 ? kan_int(1) : kan_infinity());
}

static KanValue *free_group(const KanCall *call) {
    KanList *names = kan_as_list(kan_immutable(names_from(call)));
    if (names == NULL)
        return NULL;
    KanFamily *family =
        kan_new_family("FreeGroupElementsFamily", filter_of("IsAssocWord"), filter_of("IsAssocWord"));
    KanType *word_type = kan_new_type(family, filter_of("IsAssocWord and IsDataObjectRep"), names);
    KanList *generators = kan_list();
    for (size_t i = 1; generators != NULL && i <= kan_list_length(names); i++) {
        KanValue *generator = empty_word(word_type, 1);
        generators = generator != NULL && append(word_of(generator), (Syllable){i, 1})
                         ? kan_list_add(generators, generator)
                         : NULL;
    }
    KanType *type = kan_new_type(kan_collections_family(family),
                                 filter_of("IsFreeGroup and IsAttributeStoringRep"), (KanValue *)NULL);
    KanValue *group = with_attribute(kan_objectify(type, kan_record()), "GeneratorsOfGroup", generators);
    if (!kan_set_component(family, "group", group)) /* a word is saved with its group */
        return NULL;
    return with_properties(with_attribute(group, "One", empty_word(word_type, 0)), kan_list_length(names));
}

static KanValue *is_member(const KanCall *call) {
    return kan_bool(kan_family_of(call->argv[0]) == kan_elements_family(kan_family_of(call->argv[1])));
}

static KanValue *is_same_group(const KanCall *call) {
    return kan_bool(call->argv[0] == call->argv[1]);
}

static KanValue *group_text(const KanCall *call) {
    const char *names = kan_string_text(
        join_shown(kan_as_list(attribute_of(call->argv[0], "GeneratorsOfGroup")), kan_to_string));
    return names == NULL ? NULL : kan_string_printf("<free group on the generators [ %s ]>", names);
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "*", "IsAssocWord, IsAssocWord", product, .info = "for words of one free group",
     .family_predicate = "IsIdenticalObj"},
    {KAN_NAME_METHOD, "=", "IsAssocWord, IsAssocWord", is_equal, .info = "for words of one free group",
     .family_predicate = "IsIdenticalObj"},
    {KAN_NAME_METHOD, "<", "IsAssocWord, IsAssocWord", is_less, .info = "for words of one free group",
     .family_predicate = "IsIdenticalObj"},
    {KAN_NAME_METHOD, "Inverse", "IsAssocWord", inverse, .info = "for a word"},
    {KAN_NAME_METHOD, "One", "IsAssocWord", one, .info = "for a word"},
    {KAN_NAME_METHOD, "Order", "IsAssocWord", order, .info = "for a word"},
    {KAN_NAME_METHOD, "Length", "IsAssocWord", length, .info = "for a word"},
    {KAN_NAME_METHOD, "ExtRepOfObj", "IsAssocWord", external_form, .info = "for a word"},
    {KAN_NAME_METHOD, "String", "IsAssocWord", word_text, .info = "for a word"},
    {KAN_NAME_METHOD, "in", "IsObject, IsFreeGroup", is_member, .info = "for a free group"},
    {KAN_NAME_METHOD, "=", "IsFreeGroup, IsFreeGroup", is_same_group, .info = "for free groups"},
    {KAN_NAME_METHOD, "String", "IsFreeGroup", group_text, .info = "for a free group"},
};

static const KanBuiltin functions[] = {{"FreeGroup", free_group, 1, KAN_VARIADIC, NULL, NULL}};

bool set_up_free_groups(void) {
    return define_category("IsAssocWord", "IsMultiplicativeElementWithInverse and IsAssociativeElement") &&
           define_category("IsFreeGroup", "IsGroup") && INSTALL_METHODS(methods) &&
           DEFINE_FUNCTIONS(functions);
}
