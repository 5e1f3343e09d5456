/* The limits on searches that need not end, which a user can raise. */
#include "rewriting.h"

#include <inttypes.h>

static const char *const limit_names[SEARCH_LIMITS] = {"completion", "morphisms"};
static uint64_t limits[SEARCH_LIMITS] = {50000000, 1000000};

uint64_t search_limit(SearchLimit which) {
    return limits[which];
}

bool past_search_limit(SearchLimit which, const char *cause) {
    kan_set_error(KAN_ERROR_LIMIT,
                  "%s: past the limit \"%s\" of %" PRIu64 "; SetSearchLimit( \"%s\", n ) changes it", cause,
                  limit_names[which], limits[which], limit_names[which]);
    return false;
}

static uint64_t *limit_named(KanValue *name) {
    const char *text = kan_string_text(name);
    for (size_t i = 0; text && i < SEARCH_LIMITS; i++)
        if (g_str_equal(text, limit_names[i]))
            return &limits[i];
    return kan_error(KAN_ERROR_ARGUMENT, "the limits on searches are \"completion\" and \"morphisms\"");
}

static KanValue *get_limit(KanValue *name) {
    const uint64_t *limit = limit_named(name);
    return limit ? kan_int((int64_t)*limit) : NULL;
}

static KanValue *set_limit(KanValue *name, KanValue *value) {
    uint64_t *limit = limit_named(name);
    int64_t n = 0;
    if (!limit)
        return NULL;
    if (!kan_fits_int64(value, &n) || n < 1)
        return kan_error(KAN_ERROR_ARGUMENT, "a limit is a positive integer below 2^63, not %s",
                         kan_describe(value));
    *limit = n;
    return kan_nothing();
}

bool define_search_limits(void) {
    static const KanBuiltin functions[] = {{"SearchLimit", .unary = get_limit},
                                           {"SetSearchLimit", .binary = set_limit}};
    return kan_define_functions(functions, G_N_ELEMENTS(functions));
}
