/* The rules of an instance, and a text under them. */
#include "cap/notation/text.h"

#include <string.h>

#define PERMUTE "permute "

static bool is_word_character(char c) {
    return g_ascii_isalnum(c) || c == '_';
}

/* The positions in "permute 2 1 in F G" if it lists the word, or NULL. */
static const char *permutation_of(const KanSection *instance, const char *word, size_t length) {
    for (size_t i = 0; i < instance->permutations->len; i++) {
        char **rule = instance->permutations->pdata[i];
        for (char **name = rule + 1; *name; name++)
            if (strlen(*name) == length && strncmp(*name, word, length) == 0)
                return rule[0];
    }
    return NULL;
}

static void append_permuted(GString *out, const KanSection *instance, const char *text, const char *end);

/* `at` is just inside the bracket. Returns the place of the closing one. White space stays where it is. */
static const char *append_arguments(GString *out, const KanSection *instance, const char *order,
                                    const char *at, const char *end) {
    enum { MOST = 16 };
    const char *starts[MOST + 1] = {at};
    size_t count = 0;
    for (int depth = 0; at < end && depth >= 0 && count < MOST; at++) {
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
        if (depth < 0 || (depth == 0 && *at == ','))
            starts[++count] = at + 1;
    }
    for (size_t i = 0; i < count; i++) {
        size_t from = i < strlen(order) && strlen(order) <= count ? (size_t)(order[i] - '1') : i;
        const char *first = starts[from] + strspn(starts[from], " \n"), *last = starts[from + 1] - 1;
        const char *own_last = starts[i + 1] - 1;
        while (last > first && g_ascii_isspace(last[-1]))
            last--;
        while (own_last > starts[i] && g_ascii_isspace(own_last[-1]))
            own_last--;
        g_string_append_len(out, starts[i], (gssize)strspn(starts[i], " \n"));
        append_permuted(out, instance, first, last);
        g_string_append_len(out, own_last, starts[i + 1] - own_last);
    }
    return starts[count];
}

static void append_permuted(GString *out, const KanSection *instance, const char *text, const char *end) {
    while (text < end) {
        size_t length = 0;
        while (text + length < end && is_word_character(text[length]))
            length++;
        const char *order = text[length] == '(' ? permutation_of(instance, text, length) : NULL;
        size_t taken = order ? length + 1 : MAX(length, 1);
        g_string_append_len(out, text, (gssize)taken);
        text = order ? append_arguments(out, instance, order, text + taken, end) : text + taken;
    }
}

static void append_replaced(GString *out, const GPtrArray *rules, const char *text, bool for_duals) {
    bool starts_rule[256] = {false};
    for (size_t i = 0; i < rules->len; i++)
        starts_rule[(guchar)((char **)rules->pdata[i])[0][0]] = true;
    while (*text) {
        char **best = NULL;
        for (size_t i = 0; starts_rule[(guchar)*text] && i < rules->len; i++) {
            char **rule = rules->pdata[i];
            if (rule[0][0] == text[0] && (rule[0][1] == '\0' || rule[0][1] == text[1]) &&
                strncmp(text, rule[0], strlen(rule[0])) == 0 && (!best || strlen(rule[0]) > strlen(best[0])))
                best = rule;
        }
        if (best)
            g_string_append(out, best[for_duals && best[2] ? 2 : 1]);
        else
            g_string_append_c(out, *text);
        text += best ? strlen(best[0]) : 1;
    }
}

const char *kan_renamed(KanTheories *theories, const KanSection *instance, const char *text, bool for_duals) {
    if (!instance || !text)
        return text;
    text = kan_renamed(theories, instance->instance, text, for_duals);
    g_autoptr(GString) permuted = g_string_new(NULL);
    if (instance->permutations->len > 0)
        append_permuted(permuted, instance, text, text + strlen(text));
    GString *result = g_string_new(NULL);
    append_replaced(result, instance->rules, instance->permutations->len > 0 ? permuted->str : text,
                    for_duals);
    return kan_theories_keep(theories, g_string_free(result, FALSE));
}

/* From "2 1 in F G", the words "21", "F" and "G". NULL unless the numbers are 1 to n in some order. */
static char **read_permutation(const char *text) {
    g_auto(GStrv) halves = g_strsplit(text, " in ", 2);
    if (g_strv_length(halves) != 2)
        return NULL;
    g_autoptr(GString) words = g_string_new(halves[0]);
    g_string_replace(words, " ", "", 0);
    for (size_t i = 0; i < words->len; i++)
        if (words->len > 9 || !strchr(words->str, '1' + (int)i))
            return NULL;
    g_string_append_printf(words, " %s", halves[1]);
    return g_strsplit(words->str, " ", -1);
}

static char **read_replacement(const char *line) {
    g_auto(GStrv) rule = g_strsplit(line, "|", -1);
    bool fits = g_strv_length(rule) == 2 || g_strv_length(rule) == 3;
    for (char **part = rule; *part; part++)
        fits &= *g_strstrip(*part) != '\0';
    return fits ? g_steal_pointer(&rule) : NULL;
}

void kan_read_rules(KanTheories *theories, KanSection *instance) {
    instance->rules = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    instance->permutations = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    g_auto(GStrv) lines = g_strsplit(instance->text, "\n", -1);
    for (unsigned i = 0; lines[i]; i++) {
        if (*g_strstrip(lines[i]) == '\0' || *lines[i] == '#')
            continue;
        bool permutes = g_str_has_prefix(lines[i], PERMUTE);
        char **rule = permutes ? read_permutation(lines[i] + strlen(PERMUTE)) : read_replacement(lines[i]);
        if (rule)
            g_ptr_array_add(permutes ? instance->permutations : instance->rules, rule);
        else
            kan_theories_refuse(theories, instance->origin, i + 1,
                                "expected: old | new, or: old | new | new in duals, or: permute 2 1 in Name");
    }
}
