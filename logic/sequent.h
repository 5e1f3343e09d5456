/* Theorems, and the reader of the LaTeX files that state them as sequents. */
#ifndef KAN_LOGIC_SEQUENT_H
#define KAN_LOGIC_SEQUENT_H

#include <kan/objects.h>

G_BEGIN_DECLS

enum { KAN_MAX_PATTERNS = 64, KAN_MAX_OPERANDS = 16, KAN_MAX_CLAIMS = 32, KAN_NO_PATTERN = UINT8_MAX };

typedef enum {
    KAN_LOGIC_OBJECT,
    KAN_LOGIC_MORPHISM,
    KAN_LOGIC_TWO_CELL,
    KAN_LOGIC_OBJECTS,
    KAN_LOGIC_MORPHISMS,
    KAN_LOGIC_INTEGER,
    KAN_LOGIC_OTHER, /* a theorem can name such a value, but say nothing of it */
} KanLogicSort;

typedef enum {
    KAN_PATTERN_VARIABLE,
    KAN_PATTERN_ELEMENT, /* the variable of a quantifier */
    KAN_PATTERN_NUMBER,
    KAN_PATTERN_LIST,
    KAN_PATTERN_CALL,
    KAN_PATTERN_SOURCE,
    KAN_PATTERN_RANGE,
} KanPatternKind;

/* A term. Terms that are written alike are one pattern; patterns refer to earlier ones by their index. */
typedef struct {
    KanPatternKind kind;
    KanLogicSort sort;
    char *text;     /* "PreCompose( alpha, beta )" */
    int64_t number; /* the number, or the id of the operation */
    uint8_t count;
    uint8_t operands[KAN_MAX_OPERANDS];
} KanPattern;

typedef enum { KAN_PLAIN_CLAIM, KAN_FOR_ALL, KAN_EXISTS } KanQuantifier;

/* That a property of a term has a value; under a quantifier, as `element` runs through `list`. */
typedef struct {
    KanOperation *property;
    uint64_t bit; /* see predicates.h */
    bool truth;
    uint8_t subject;
    KanQuantifier quantifier;
    uint8_t element;
    uint8_t list;
} KanClaim;

typedef struct {
    char *name; /* "label" (file:line), or just the place */
    KanPattern *patterns;
    size_t pattern_count;
    KanClaim *claims; /* the premises, then the conclusions */
    size_t premise_count;
    size_t claim_count;
    /* The call that all else in the theorem is part of; without calls, its one variable. */
    uint8_t anchor;
    bool local;     /* it speaks of one cell and nothing else */
    bool rare;      /* it mentions a property without a bit of its own */
    unsigned reach; /* how many calls or ends may lie between the subject of a premise and the anchor */
    uint64_t needs; /* the predicates of the premises */
    /* Quick tests that spare most matches: what must hold for the anchor and for its first two operands (for
     * a variable, its source and range); and the conclusions, if all are that something holds for the anchor.
     */
    uint64_t demands[3];
    uint64_t gives;
} KanTheorem;

typedef struct {
    uint32_t id;
    size_t count;
    KanLogicSort operands[KAN_MAX_OPERANDS];
    KanLogicSort result;
} KanLogicOperation;

/* The names that theorems may use. Each function fails with the cause. */
typedef struct {
    bool (*operation)(const char *name, KanLogicOperation *found);
    KanOperation *(*property)(const char *name, KanLogicSort subject);
} KanTheoremVocabulary;

/* The theorems of a UTF-8 text, in an array that owns them. A fault is an error that shows its place. */
GPtrArray *kan_read_theorems(const char *text, size_t length, const char *origin,
                             const KanTheoremVocabulary *vocabulary);
void kan_theorem_free(KanTheorem *theorem);

/* "an object". */
const char *kan_logic_sort_text(KanLogicSort sort);
/* "IsMonomorphism( alpha )". The scope owns these texts. */
const char *kan_claim_text(const KanTheorem *theorem, const KanClaim *claim);
/* The claims first .. end - 1, joined by "and". */
const char *kan_claims_text(const KanTheorem *theorem, size_t first, size_t end);
/* "P and Q imply R", or just "R". */
const char *kan_theorem_text(const KanTheorem *theorem);

G_END_DECLS

#endif
