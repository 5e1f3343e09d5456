/* What a constructor adds to the language of its formulas: its parameters, the fields and makers of its
 * cells, its functions and its definitions. */
#ifndef KAN_CAP_FORMULA_MEMBER_H
#define KAN_CAP_FORMULA_MEMBER_H

#include "cap/formula/formula.h"

G_BEGIN_DECLS

typedef enum {
    KAN_MEMBER_PARAMETER, /* written without brackets */
    KAN_MEMBER_BASE,      /* a parameter that is a category; `index` is its number among those, from 1 */
    KAN_MEMBER_FIELD,     /* `index` is its place among the arguments of the maker */
    KAN_MEMBER_MAKER,     /* Object( fields ) or Morphism( source, fields, range ) */
    KAN_MEMBER_FUNCTION,
} KanMemberKind;

/* Members are never freed. */
typedef struct KanMember {
    const char *name;
    KanMemberKind kind;
    size_t index;
    KanSignature signature;
    const struct KanMember *const *fields; /* of a maker, up to a NULL. Their sorts say where ends meet. */
    bool random;
    const KanFormula *body; /* of a function that may be inlined; else NULL */
    size_t use_count;
    const KanUse *uses;
    const struct KanMember *dual;       /* NULL if it has none */
    uint8_t dual_order[KAN_MAX_PARAMS]; /* for each argument of the dual, the argument that it is */
    /* cat is a category that the constructor made. */
    KanValue *(*run)(const struct KanMember *member, KanCategory *cat, KanValue *const *args);
} KanMember;

/* The latest name comes first, and hides the operations and definitions that all formulas share. */
typedef struct KanVocabulary {
    const char *name;
    const KanMember *member; /* or else: */
    const struct KanDefinition *definition;
    const struct KanVocabulary *earlier;
} KanVocabulary;

/* The name is interned. NULL, without an error, if it is not there. */
static inline const KanVocabulary *kan_vocabulary_find(const KanVocabulary *vocabulary, const char *name) {
    while (vocabulary && vocabulary->name != name)
        vocabulary = vocabulary->earlier;
    return vocabulary;
}

/* The number of the base that a tree names, or 0. */
static inline uint8_t kan_base_named(const KanVocabulary *vocabulary, const KanSyntax *syntax) {
    const KanVocabulary *word =
        syntax->kind == KAN_SYNTAX_NAME ? kan_vocabulary_find(vocabulary, syntax->name) : NULL;
    return word && word->member && word->member->kind == KAN_MEMBER_BASE ? (uint8_t)word->member->index : 0;
}

G_END_DECLS

#endif
