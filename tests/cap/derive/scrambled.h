/* A category for finding formulas that assume too much. Its objects are those of a base category with a
 * tag. Each construction has a tag of its own, so that a kernel never equals an equalizer, and its morphisms
 * are twisted by a random automorphism. Every result is a fresh cell. */
#ifndef KAN_TESTS_CAP_DERIVE_SCRAMBLED_H
#define KAN_TESTS_CAP_DERIVE_SCRAMBLED_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Both lists are names between spaces. A Hom structure has the range category of the base. Projective covers,
 * injective envelopes and simplifications are copies of the object, which suits vector spaces. */
KanCategory *scrambled_category(KanCategory *base, const char *properties, const char *primitives);

G_END_DECLS

#endif
