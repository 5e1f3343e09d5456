/* Categories that compute through others: see docs/constructors.md.
 * Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_WRAP_H
#define KAN_WRAP_H

#include <kan/value.h>

G_BEGIN_DECLS

/* All fields are optional. Kan retains the functions. */
typedef struct {
    bool opposite;           /* arrows run backwards, and each operation is computed by its dual */
    bool only_primitives;    /* leave what the base derives to be derived again */
    bool without_properties; /* take over no categorical property */
    KanList *only;           /* the names of the operations to take over; NULL for all */
    KanList *except;
    /* Without these four, the datum of a cell is its underlying cell. Each takes the category first. */
    KanValue *wrap_object;     /* ( cat, underlying ) returns an object of cat */
    KanValue *wrap_morphism;   /* ( cat, source, underlying, range ) returns a morphism of cat */
    KanValue *unwrap_object;   /* ( cat, object ) returns the underlying object */
    KanValue *unwrap_morphism; /* ( cat, underlying source, morphism, underlying range ) likewise */
} KanWrapOptions;

/* Gives cat the properties of its base, and each operation that the base computes and cat has not been given.
 * The base is a finalized category. Or it is a list of them: then an underlying cell is a list too, and
 * operations work entry by entry. options may be NULL. If this fails, so does kan_finalize. */
KAN_API bool kan_wrap_category_sized(KanCategory *cat, KanAny base, const KanWrapOptions *options,
                                     size_t size);
static inline bool kan_wrap_category(KanCategory *cat, KanAny base, const KanWrapOptions *options) {
    return kan_wrap_category_sized(cat, base, options, sizeof *options);
}
/* That category or list; NULL without an error if cat wraps nothing. */
KAN_API KanValue *kan_wrapped_base(const KanCategory *cat);

/* The cell of cat with this underlying cell. While it lives, asking again gives the same one. */
KAN_API KanObject *kan_wrap_object(KanCategory *cat, KanAny underlying);
KAN_API KanMorphism *kan_wrap_morphism(KanCategory *cat, KanAny underlying);
KAN_API KanTwoCell *kan_wrap_two_cell(KanCategory *cat, KanAny underlying);
/* The underlying cell. Fails if the cell's category wraps nothing. */
KAN_API KanValue *kan_unwrap(KanAny cell);

/* kan_call, but the result is remembered while all cells among the arguments live. They are compared as the
 * caches of operations compare them. */
KAN_API KanValue *kan_call_cached(KanAny function, size_t argc, KanValue *const *argv);

G_END_DECLS

#endif
