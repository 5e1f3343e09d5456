/* Testing a category against the laws of its operations: see docs/checking.md.
 * Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_CHECK_H
#define KAN_CHECK_H

#include <kan/value.h>

G_BEGIN_DECLS

/* Tests the laws with the standard seed and number of cases. If one is broken, or the category has no random
 * cells, it fails, and the error holds the report:
 *   EXPECT_TRUE(kan_check(cat)) << kan_last_error()->message; */
KAN_API bool kan_check(KanCategory *cat);

/* Tests each law on that many cases (0: as many as suit it). A broken law is no failure of this function.
 * The record has the components
 *   passed     true if no law is broken
 *   text       the report that `kan check` prints
 *   held       the names of the laws that held
 *   broken     records with law, counterexample and suspects, the likeliest culprit first
 *   untried    records with law and reason
 *   untested   the computable operations that no law tested
 *   refused    the primitives that raise an error on an empty diagram, which breaks no law */
KAN_API KanRecord *kan_check_laws(KanCategory *cat, uint64_t seed, size_t cases);

/* Adds laws, written as in a .laws file, for all categories. Kan copies the text and reads it when a check
 * first runs, so that is when a mistake in it is reported; origin names it there. */
KAN_API bool kan_add_laws(const char *text, const char *origin);

G_END_DECLS

#endif
