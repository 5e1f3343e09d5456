/* GAP's arithmetic on lists as vectors and matrices. At least one operand is such a list. A result is
 * immutable if all operands are. */
#ifndef KAN_CORE_ARITHMETIC_LISTS_H
#define KAN_CORE_ARITHMETIC_LISTS_H

#include <kan/data.h>

G_BEGIN_DECLS

/* NestingDepthA or NestingDepthM, worked out from the first entry; NULL for a list that contains itself. */
KanValue *kan_nesting_depth(KanValue *value, bool multiplicative);

KanValue *kan_list_sum(KanValue *a, KanValue *b);
KanValue *kan_list_difference(KanValue *a, KanValue *b);
KanValue *kan_list_product(KanValue *a, KanValue *b);
KanValue *kan_list_mod(KanValue *a, KanValue *b);
/* Applies the function to each entry. */
KanValue *kan_list_map(KanValue *list, KanValue *(*function)(KanValue *entry));

/* For a square matrix. The inverse of a singular one is fail. */
KanValue *kan_matrix_one(KanValue *matrix);
KanValue *kan_matrix_inverse(KanValue *matrix);
KanValue *kan_matrix_determinant(KanValue *matrix);
/* For any matrix over a field. */
KanValue *kan_matrix_rank(KanValue *matrix);
/* A mutable matrix with one value on the diagonal and another elsewhere. */
KanList *kan_scalar_matrix(size_t rows, size_t columns, KanValue *diagonal, KanValue *elsewhere);

G_END_DECLS

#endif
