/* Categories and their cells. Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_CATEGORY_H
#define KAN_CATEGORY_H

#include <kan/value.h>

G_BEGIN_DECLS

/* ---- Making a category: kan_category, then properties and kan_add_..., then kan_finalize ----
 * If a function of this section or an Add fails, kan_finalize fails with its error: check only there. */

/* A category without operations. */
KAN_API KanCategory *kan_category(const char *name);
/* States a categorical property, such as "IsAbelianCategory", with all that it implies. */
KAN_API bool kan_set_category_property(KanCategory *cat, const char *property);
/* What the primitives need to know, such as a ring; kan_datum returns it. */
KAN_API bool kan_set_category_datum(KanCategory *cat, KanAny datum);
/* Where the Hom structure takes its values: cat itself, or a finalized category. */
KAN_API bool kan_set_range_category(KanCategory *cat, KanCategory *range);
/* The commutative ring or semiring over which the category is linear. */
KAN_API bool kan_set_linear_ring(KanCategory *cat, KanValue *ring);
/* Filters that the objects and morphisms made from now on lie in, so that methods can be installed for
 * them. Either may be NULL. */
KAN_API bool kan_set_cell_filters(KanCategory *cat, KanFilter *objects, KanFilter *morphisms);
/* Adds the final derivations and returns the category. No Add is allowed afterwards.
 * Under a script's option FinalizeCategory := false it returns the category as it is. A constructor that
 * caches its categories or makes inner ones takes that option first, with kan_take_call_flag. */
KAN_API KanCategory *kan_finalize(KanCategory *cat);

/* ---- Asking a category ---- */

KAN_API KanCategory *kan_as_category(KanAny value);
KAN_API bool kan_is_category(KanAny value);
/* The category owns the text. */
KAN_API const char *kan_category_name(const KanCategory *cat);
KAN_API bool kan_is_finalized(const KanCategory *cat);
/* These four never fail: an unknown name gives false, and what was never set gives NULL. */
KAN_API bool kan_has_category_property(KanCategory *cat, const char *property);
KAN_API bool kan_can_compute(KanCategory *cat, const char *operation);
KAN_API KanCategory *kan_range_category(const KanCategory *cat);
KAN_API KanValue *kan_linear_ring(const KanCategory *cat);
/* The weight of the cheapest route, or -1 if there is none. */
KAN_API int kan_operation_weight(KanCategory *cat, const char *operation);

/* ---- Switches ---- */

typedef enum {
    KAN_CHECKS_NONE,     /* only the kinds, categories and lengths of arguments */
    KAN_CHECKS_STANDARD, /* prefunctions, and the sources and ranges of results: the default */
    KAN_CHECKS_FULL,     /* costly preconditions too, such as that a test morphism composes to zero */
} KanChecks;
KAN_API bool kan_set_checks(KanCategory *cat, KanChecks checks);
/* Whether theorems are applied to the category's cells. On by default. */
KAN_API bool kan_set_logic(KanCategory *cat, bool on);
/* Whether the operation's redirect function runs. On by default. */
KAN_API bool kan_set_redirect(KanCategory *cat, const char *operation, bool on);

typedef enum {
    KAN_CACHE_NONE,
    KAN_CACHE_WEAK,  /* a result is kept while its arguments live: the default */
    KAN_CACHE_CRISP, /* arguments and result are kept while the category lives */
} KanCaching;
/* For one operation, or with NULL for all but the cheap ones. Empties the caches that it changes. */
KAN_API bool kan_set_caching(KanCategory *cat, const char *operation, KanCaching caching);

typedef struct {
    uint64_t hits;
    uint64_t misses;
    uint64_t entries;
} KanCacheCounts;
/* For one operation, or with NULL summed over all. */
KAN_API bool kan_cache_counts_sized(KanCategory *cat, const char *operation, KanCacheCounts *counts,
                                    size_t size);
static inline bool kan_cache_counts(KanCategory *cat, const char *operation, KanCacheCounts *counts) {
    return kan_cache_counts_sized(cat, operation, counts, sizeof *counts);
}
/* Hashes that agree with the category's IsEqualForCacheForObjects and ...ForMorphisms: functions of the
 * category and a cell that return an integer. Either may be NULL. */
KAN_API bool kan_set_cache_hashes(KanCategory *cat, KanValue *of_objects, KanValue *of_morphisms);

/* ---- Cells. A datum is any value, is never copied, and must not change afterwards. ---- */

KAN_API KanObject *kan_object(KanCategory *cat, KanAny datum);
/* Where source and range say it all, pass kan_nothing() as datum. */
KAN_API KanMorphism *kan_morphism(KanCategory *cat, KanObject *source, KanAny datum, KanObject *range);
KAN_API KanTwoCell *kan_two_cell(KanCategory *cat, KanMorphism *source, KanAny datum, KanMorphism *range);
/* Cells without a category yet. One that a primitive returns joins the primitive's category. */
KAN_API KanObject *kan_loose_object(KanAny datum);
KAN_API KanMorphism *kan_loose_morphism(KanObject *source, KanAny datum, KanObject *range);

/* Each of these is valid as long as its argument is. kan_datum takes a cell or a category. */
KAN_API KanValue *kan_datum(KanAny cell);
KAN_API KanCategory *kan_category_of(KanAny cell);
KAN_API KanObject *kan_source(const KanMorphism *morphism);
KAN_API KanObject *kan_range(const KanMorphism *morphism);
KAN_API KanMorphism *kan_two_cell_source(const KanTwoCell *cell);
KAN_API KanMorphism *kan_two_cell_range(const KanTwoCell *cell);

KAN_API bool kan_is_object(KanAny value);
KAN_API bool kan_is_morphism(KanAny value);
KAN_API bool kan_is_two_cell(KanAny value);
KAN_API KanObject *kan_as_object(KanAny value);
KAN_API KanMorphism *kan_as_morphism(KanAny value);
KAN_API KanTwoCell *kan_as_two_cell(KanAny value);

G_END_DECLS

#endif
