/* Formulas: expressions over the operations of a category, compiled once and run in any category.
 *
 *   PreCompose( u, e ) = tau where e := KernelEmbedding( alpha ), u := KernelLift( alpha, T, tau )
 *
 * Operations take all their arguments but the category. A call whose cells lie in the range category of the
 * Hom structure is made there; InRange( ZeroObject( ) ) says so where no argument does. Each subterm is
 * evaluated when it is first needed, and once. docs/derivations.md has the language; in short:
 *
 *   cells    Source( f ), Range( f ), PreCompose( f, g, h, ... ), f + g, f - g, -f, r * f,
 *            f = g (IsCongruentForMorphisms), A = B (IsEqualForObjects), <>
 *   lists    [ a, b ], [ 1 .. n ], L[i], Length, IsEmpty, Reversed, TransposedMat, Concatenation, Random,
 *            List( L, x -> e ), List( L, M, { x, y } -> e ), ForAll, ForAny (both like List),
 *            Iterated( L, { x, y } -> e ), StepsUntil( start, x -> test, x -> next ),
 *            FirstResult( L, x -> e );
 *            a name may stand for an arrow, as in List( D, Source )
 *   logic    If( test, then, else ), IfComputable( wish, else ), and, or, not; numbers with + - * = <> < <= >
 * >= others   OneScalar( ), SameObject( A, B ), NumberColumns( M ), fail, the definitions of the formula
 * files, and any global function */
#ifndef KAN_CAP_FORMULA_FORMULA_H
#define KAN_CAP_FORMULA_FORMULA_H

#include "cap/table/table.h"
#include "core/script/syntax.h"

G_BEGIN_DECLS

typedef struct KanFormula KanFormula;

typedef struct {
    const KanOp *op;
    uint16_t times; /* a call inside a loop counts twice */
    bool in_range;  /* it is called in the range category of the Hom structure */
    uint8_t base; /* in a constructor: not 0 if it is called in that base, or in the base's range category */
} KanUse;

/* Reads `expression [ where name := expression, ... ]` and stops before the next token. The names in scope
 * are the parameters of `inputs` (its result is ignored), and the object variables that are an end of a
 * single morphism. The formula needs neither the parser nor `inputs` afterwards. Call kan_derivations_load
 * first, so that the shipped definitions are known. */
KanFormula *kan_formula_parse(KanParser *parser, const KanSignature *inputs);
/* The same for a whole text; origin names it in messages. */
KanFormula *kan_formula_from_text(const char *text, const char *origin, const KanSignature *inputs);
/* What the formula says in the opposite category, of the same inputs in the same order. NULL, without an
 * error, if an operation in it has no dual. */
KanFormula *kan_formula_dual(const KanFormula *formula);
/* Ignores NULL. */
void kan_formula_free(KanFormula *formula);

/* The operations that it calls, each once. The formula owns the array. */
const KanUse *kan_formula_uses(const KanFormula *formula, size_t *count);
/* In the language above, on one line. The scope owns the text. */
const char *kan_formula_text(const KanFormula *formula);

/* args has a value for each input. Intermediate results stay in the caller's scope. */
KanValue *kan_formula_run(const KanFormula *formula, KanCategory *cat, KanValue *const *args);

/* Stands in for kan_run_op, so that a caller can watch the calls or force the route of one. */
typedef struct KanCaller {
    KanValue *(*call)(struct KanCaller *self, KanCategory *cat, const KanOp *op, KanValue *const *args);
} KanCaller;
KanValue *kan_formula_run_through(const KanFormula *formula, KanCategory *cat, KanValue *const *args,
                                  KanCaller *caller);

G_END_DECLS

#endif
