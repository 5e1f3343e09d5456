/* The switches of checks and caches in scripts. */
#include "cap/names/names.h"
#include "core/memory/errors.h"

#include <kan/data.h>
#include <kan/script.h>
#include <string.h>

enum { INPUT = 1 << 2, OUTPUT = 1 << 3, LEVEL = INPUT - 1 };

static KanValue *set_checks(const KanCall *call) {
    KanCategory *cat = kan_as_category(call->argv[0]);
    int64_t setting = kan_small_of(call->data);
    if (cat != NULL && (setting & INPUT))
        cat->checks = (KanChecks)(setting & LEVEL);
    if (cat != NULL && (setting & OUTPUT))
        cat->checks_results = (setting & LEVEL) != KAN_CHECKS_NONE;
    return kan_done(cat != NULL);
}

/* The arguments are the category and perhaps an operation's name. */
static KanValue *cache_so(const KanCall *call, size_t argc, KanCaching caching) {
    const char *operation = argc > 1 ? kan_string_text(call->argv[1]) : NULL;
    return kan_done((argc == 1 || operation != NULL) &&
                    kan_set_caching(kan_as_category(call->argv[0]), operation, caching));
}

static KanValue *set_fixed_caching(const KanCall *call) {
    return cache_so(call, call->argc, (KanCaching)kan_small_of(call->data));
}

static KanValue *set_named_caching(const KanCall *call) {
    static const char *const words[] = {
        [KAN_CACHE_NONE] = "none", [KAN_CACHE_WEAK] = "weak", [KAN_CACHE_CRISP] = "crisp"};
    const char *word = kan_string_text(call->argv[call->argc - 1]);
    if (word == NULL)
        return NULL;
    for (size_t caching = 0; caching < G_N_ELEMENTS(words); caching++)
        if (strcmp(word, words[caching]) == 0)
            return cache_so(call, call->argc - 1, (KanCaching)caching);
    return kan_error(KAN_ERROR_ARGUMENT, "caching is \"weak\", \"crisp\" or \"none\", not \"%s\"", word);
}

static KanValue *cache_statistics(const KanCall *call) {
    const char *operation = call->argc > 1 ? kan_string_text(call->argv[1]) : NULL;
    KanCacheCounts counts;
    if ((call->argc > 1 && operation == NULL) ||
        !kan_cache_counts(kan_as_category(call->argv[0]), operation, &counts))
        return NULL;
    KanRecord *record = kan_record_set(kan_record(), "hits", kan_int((int64_t)counts.hits));
    record = kan_record_set(record, "misses", kan_int((int64_t)counts.misses));
    return kan_value(kan_record_set(record, "entries", kan_int((int64_t)counts.entries)));
}

static KanValue *add_object_hash(KanValue *cat, KanValue *hash) {
    return kan_done(kan_set_cache_hashes(kan_as_category(cat), hash, NULL));
}

static KanValue *add_morphism_hash(KanValue *cat, KanValue *hash) {
    return kan_done(kan_set_cache_hashes(kan_as_category(cat), NULL, hash));
}

bool kan_define_switch_names(void) {
    static const struct {
        const char *name;
        KanCFunction function;
        size_t argc;
        int setting;
    } switches[] = {
        {"DisableSanityChecks", set_checks, 1, INPUT | OUTPUT | KAN_CHECKS_NONE},
        {"EnablePartialSanityChecks", set_checks, 1, INPUT | OUTPUT | KAN_CHECKS_STANDARD},
        {"EnableFullSanityChecks", set_checks, 1, INPUT | OUTPUT | KAN_CHECKS_FULL},
        {"DisableInputSanityChecks", set_checks, 1, INPUT | KAN_CHECKS_NONE},
        {"EnablePartialInputSanityChecks", set_checks, 1, INPUT | KAN_CHECKS_STANDARD},
        {"EnableFullInputSanityChecks", set_checks, 1, INPUT | KAN_CHECKS_FULL},
        {"DisableOutputSanityChecks", set_checks, 1, OUTPUT | KAN_CHECKS_NONE},
        {"EnablePartialOutputSanityChecks", set_checks, 1, OUTPUT | KAN_CHECKS_STANDARD},
        {"DeactivateCachingOfCategory", set_fixed_caching, 1, KAN_CACHE_NONE},
        {"SetCachingOfCategoryWeak", set_fixed_caching, 1, KAN_CACHE_WEAK},
        {"SetCachingOfCategoryCrisp", set_fixed_caching, 1, KAN_CACHE_CRISP},
        {"DeactivateCaching", set_fixed_caching, 2, KAN_CACHE_NONE},
        {"SetCachingToWeak", set_fixed_caching, 2, KAN_CACHE_WEAK},
        {"SetCachingToCrisp", set_fixed_caching, 2, KAN_CACHE_CRISP},
        {"SetCachingOfCategory", set_named_caching, 2, 0},
        {"SetCaching", set_named_caching, 3, 0},
    };
    static const KanBuiltin names[] = {
        {.name = "CacheStatistics", .call = cache_statistics, .min_args = 1, .max_args = 2},
        {.name = "AddHashForCacheForObjects", .binary = add_object_hash},
        {.name = "AddHashForCacheForMorphisms", .binary = add_morphism_hash},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(switches); i++) {
        const char *name = switches[i].name;
        if (!kan_define(name, kan_function(name, switches[i].function, switches[i].argc, switches[i].argc,
                                           kan_small(switches[i].setting))))
            return false;
    }
    return kan_define_functions(names, G_N_ELEMENTS(names));
}
