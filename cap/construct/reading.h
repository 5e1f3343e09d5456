/* The state of reading a constructor. */
#ifndef KAN_CAP_CONSTRUCT_READING_H
#define KAN_CAP_CONSTRUCT_READING_H

#include "cap/construct/blueprint.h"

G_BEGIN_DECLS

typedef struct {
    KanReader reader;
    KanBlueprint *blueprint;
    const KanBlueprintMark *mark;
} KanReading;

/* Records a syntax error, as an expression that is false. */
#define KAN_OBJECT_TO(reading, at, ...) (kan_parser_error((reading)->reader.parser, at, __VA_ARGS__), false)

static inline bool kan_reading_accept(const KanReading *reading, const char *spelling) {
    return kan_parser_accept(reading->reader.parser, spelling);
}

static inline bool kan_reading_expect(const KanReading *reading, const char *spelling) {
    return kan_parser_expect(reading->reader.parser, spelling);
}

/* Turns the recorded error into one that shows the place, and is false. */
static inline bool kan_reading_blame(const KanReading *reading, const KanSyntax *at) {
    kan_place_error(&reading->reader, at);
    return false;
}

/* ---- sorts.c ---- */

/* A sort whose ends and lengths may speak of the parameters of `scope`. */
KanSort *kan_read_sort(const KanReading *reading, const KanSignature *scope);
/* ( name: sort, ... ) */
bool kan_read_arguments(const KanReading *reading, KanSignature *signature);
/* The same for the constructor itself, after its bracket. It makes the parts, the bases and requirements. */
bool kan_read_parameters(const KanReading *reading);
/* A name that means nothing yet in the constructor. */
const KanSyntax *kan_read_new_name(const KanReading *reading);
KanSort *kan_plain_sort(KanSortKind kind);
KanTerm *kan_name_term(const char *name);

/* ---- declarations.c: each reads a statement after its first word ---- */

bool kan_read_layout(const KanReading *reading, KanLevel level);
bool kan_read_dual(const KanReading *reading);
bool kan_read_local_definition(const KanReading *reading);
typedef struct {
    bool is_public, is_conversion, cached, random;
} KanQualifiers;
bool kan_read_function(const KanReading *reading, KanQualifiers qualifiers);

/* ---- statements.c ---- */

/* The two hooks of KanReader. */
bool kan_read_constructor_statement(const KanReader *reader, const GArray *contexts);
bool kan_read_constructor_condition(const KanReader *reader, const KanSyntax *syntax,
                                    KanCondition *condition);
/* Op, Op( C ), and either inside InRange( ). */
bool kan_read_use(const KanReading *reading, const KanSyntax *syntax, KanUse *use);

/* ---- typing.c ---- */

/* Compiles a body with the constructor's names. `head` may be NULL: see kan_compile_formula. */
KanFormula *kan_compile_body_in(const KanReading *reading, const KanSyntax *head, const KanBody *body,
                                const KanSignature *signature);
/* Whether a formula gives what the signature promises. `target` is NULL for a function. If not, it frees the
 * formula and records an error. */
bool kan_check_formula_in(const KanReading *reading, KanFormula *formula, const char *name,
                          const KanSignature *signature, const KanOp *target, bool trusted);

G_END_DECLS

#endif
