/* The checker's script names. */
#include "cap/laws/checker.h"
#include "cap/laws/law.h"
#include "core/memory/errors.h"
#include "core/text/text.h"

#include <kan/check.h>
#include <kan/data.h>
#include <kan/script.h>

static bool read_number(const KanCall *call, size_t index, int64_t least, const char *what, int64_t *number) {
    if (index >= call->argc || (kan_to_int64(call->argv[index], number) && *number >= least))
        return true;
    kan_expected(what, call->argv[index]);
    return false;
}

static KanValue *check_laws(const KanCall *call) {
    int64_t seed = KAN_STANDARD_SEED;
    int64_t cases = 0;
    if (!read_number(call, 1, 0, "a non-negative integer as the seed", &seed) ||
        !read_number(call, 2, 1, "a positive number of cases", &cases))
        return NULL;
    return kan_value(kan_check_with(call->argv[0], &(KanCheckOptions){.seed = seed, .cases = cases}));
}

static KanValue *add_laws(KanValue *text) {
    return kan_add_laws_at_once(kan_string_text(text), "AddLaws") ? kan_nothing() : NULL;
}

static KanValue *read_laws(KanValue *file) {
    const char *path = kan_string_text(file);
    size_t length = 0;
    g_autofree char *text = path != NULL ? kan_read_text(path, &length) : NULL;
    return kan_add_laws_at_once(text, path) ? kan_nothing() : NULL;
}

bool kan_define_check_names(void) {
    static const KanBuiltin names[] = {
        {.name = "CheckLaws", .call = check_laws, .min_args = 1, .max_args = 3},
        {.name = "AddLaws", .unary = add_laws},
        {.name = "ReadLaws", .unary = read_laws},
    };
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
