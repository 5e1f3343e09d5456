/* Signatures: the kinds of an operation's arguments and result, and how their sources and ranges meet.
 *
 *   ( D: [ A[i] -> B ], T: object, tau: [ T -> A[i] ] ): T -> FiberProduct( D )
 *
 * A name stands for one object wherever it occurs, and A[i] for one at each position. i runs over a list,
 * and in a matrix i over the rows and j over the columns. docs/declaring.md has the grammar. */
#ifndef KAN_CAP_TABLE_SIGNATURE_H
#define KAN_CAP_TABLE_SIGNATURE_H

#include <kan/value.h>

G_BEGIN_DECLS

#define KAN_MAX_PARAMS 12
/* The variables of a law are a signature too, and may be more. */
#define KAN_MAX_INPUTS 24

typedef enum {
    KAN_TERM_NAME,    /* a parameter or an object variable; inside a call, A alone is the list of the A[i] */
    KAN_TERM_ENTRY,   /* name[ index ] */
    KAN_TERM_CALL,    /* name( arguments ): an operation, or a definition of the formula files */
    KAN_TERM_FORMULA, /* any expression, in the signatures of a constructor's members */
} KanTermKind;

typedef enum { KAN_END_SELF, KAN_END_SOURCE, KAN_END_RANGE } KanEnd;
enum { KAN_NO_PARAM = UINT8_MAX, KAN_STEP_INDEX = UINT8_MAX };

/* Where the arguments of a call hold a cell: in a parameter, up to two lists deep, and at which end. */
typedef struct {
    uint8_t param; /* KAN_NO_PARAM if they do not */
    uint8_t depth;
    uint8_t steps[2]; /* from 0, or KAN_STEP_INDEX for the index of the term */
    uint8_t end;      /* KanEnd */
} KanPlace;

/* An end of a morphism. The pipeline checks names and entries, and calls only under full checks. */
typedef struct KanTerm {
    KanTermKind kind;
    const char *name;  /* interned, like all names here */
    const char *index; /* "i", "j", a numeral, or the name of a position parameter */
    size_t count;
    struct KanTerm **arguments;
    const struct KanOp *op; /* of a call, once the pipeline has looked it up */
    KanPlace place;         /* of a name or an entry, once the operation is declared */
    uint8_t index_param;    /* the position parameter, or KAN_NO_PARAM */
    const struct KanDefinition *formula;
} KanTerm;

typedef enum {
    KAN_SORT_OBJECT,
    KAN_SORT_MORPHISM,
    KAN_SORT_TWO_CELL,
    KAN_SORT_CELL,
    KAN_SORT_CATEGORY,
    KAN_SORT_BOOL,
    KAN_SORT_INTEGER,  /* fits a machine word */
    KAN_SORT_POSITION, /* "position in D": 1 .. Length( D ) */
    KAN_SORT_EFFORT,   /* "count": a non-negative integer, or infinity */
    KAN_SORT_SCALAR,   /* an element of the ring over which the category is linear */
    KAN_SORT_VALUE,    /* anything that lies in `filter`, if there is one */
    KAN_SORT_LIST,     /* "[ sort ]" with entries[0]; "list" of anything has count 0 */
    KAN_SORT_TUPLE,    /* "[ sort, sort ]" */
    KAN_SORT_PATH,     /* "path A -> B": morphisms that compose in order; "backward path A -> B" */
} KanSortKind;

/* The category that a cell belongs to. */
typedef enum {
    KAN_HOME_OWN,
    KAN_HOME_RANGE, /* "hom object", "hom A -> B": the range category of the Hom structure */
    KAN_HOME_OTHER, /* "other object": any */
} KanHome;

typedef struct KanSort {
    KanSortKind kind;
    KanHome home;
    uint8_t base; /* in a constructor: not 0 if the cell lies in that base, or in the base's range category */
    bool or_fail;
    bool backward;
    KanTerm *source; /* of a morphism, a path or a 2-cell's morphisms; NULL for "_", which says nothing */
    KanTerm *range;
    char loop;        /* of a list: 'i' or 'j' if its length is tied to that of others, else 0 */
    KanTerm *length;  /* of a list in a constructor, if it is stated */
    const char *list; /* of a position: the parameter that it counts in */
    KanFilter *filter;
    size_t count;
    struct KanSort **entries;
} KanSort;

typedef struct {
    const char *name;
    KanSort *sort;
    /* For a given object of a WithGiven operation, what it stands for: KernelObject( alpha ). */
    const KanTerm *given;
} KanParam;

/* Signatures, like operations, are never freed. */
typedef struct {
    size_t count;
    KanParam params[KAN_MAX_INPUTS];
    KanSort *result;
} KanSignature;

/* Both fail with the cause, and the first with the column. */
bool kan_signature_parse(KanSignature *signature, const char *text);
bool kan_signature_from_filters(KanSignature *signature, KanList *filter_list, KanValue *return_type);
/* Turns `partner`, a second reading of `plain`, into the signature of the WithGiven partner. One given object
 * comes last; two come first and last. */
bool kan_signature_with_given(KanSignature *partner, const KanSignature *plain);
const KanTerm *kan_term_parse(const char *text);
/* The index of the parameter, or -1. */
int kan_signature_find(const KanSignature *signature, const char *name);
/* In the form that kan_signature_parse reads. The scope owns the texts. */
const char *kan_signature_text(const KanSignature *signature);
const char *kan_term_text(const KanTerm *term);
/* In words: "a list of morphisms". */
const char *kan_sort_text(const KanSort *sort);
/* The word for it in a signature. */
const char *kan_sort_word(KanSortKind kind);
/* Zeroed memory that is never freed, at most a few kilobytes. */
void *kan_signature_memory(size_t size);

G_END_DECLS

#endif
