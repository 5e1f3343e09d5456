/* What Kan knows of a category constructor. Blueprints and all their parts last as long as the process. */
#ifndef KAN_CAP_CONSTRUCT_BLUEPRINT_H
#define KAN_CAP_CONSTRUCT_BLUEPRINT_H

#include "cap/derive/reader.h"
#include "cap/derive/solver.h"

G_BEGIN_DECLS

#define KAN_MAX_FIELDS (KAN_MAX_PARAMS - 2)
#define KAN_LASTING(Type) ((Type *)kan_signature_memory(sizeof(Type)))

typedef struct KanBlueprint KanBlueprint;

/* A member, with what running it takes. */
typedef struct KanPart {
    KanMember member;
    KanBlueprint *blueprint;
    size_t place; /* of a parameter in cat->construction; of a field in the datum */
    /* Of a function. */
    const KanFormula *formula;
    KanCFunction code;
    KanValue *script;     /* in place of code */
    KanValue *remembered; /* if it is cached: the function that kan_call_cached calls */
    bool is_public, is_conversion;
    /* For each argument that a user gives, a test of its ends and lengths; NULL where the sort states none.
     */
    const KanFormula *guards[KAN_MAX_PARAMS];
} KanPart;

typedef enum { KAN_OF_OBJECTS, KAN_OF_MORPHISMS } KanLevel;

/* What objects or morphisms are made of. The datum is the field if there is just one, else their list. */
typedef struct {
    KanPart *maker; /* NULL until it is stated */
    size_t count;
    const KanMember *fields[KAN_MAX_FIELDS + 1];
    const KanFormula *condition; /* of the cell; NULL if any fields will do */
    const char *called;
    KanFilter *filter;
} KanLayout;

typedef enum { KAN_CLAIM_PROPERTY, KAN_SET_NAME, KAN_SET_RING, KAN_SET_RANGE, KAN_SET_UP } KanClauseKind;

/* Something that is so for a constructed category if conditions hold. */
typedef struct {
    KanClauseKind kind;
    const KanCategoryProperty *property;
    const KanFormula *formula;
    size_t condition_count;
    KanCondition conditions[KAN_MAX_CONDITIONS];
} KanClause;

struct KanBlueprint {
    KanBuilder builder;
    const char *name;
    const KanVocabulary *vocabulary;
    KanSignature parameters;
    /* For each base, the parameter that is that category or a cell of it. */
    uint8_t base_parameters[KAN_MAX_PARAMS];
    size_t base_count;
    KanLayout layouts[2];

    GPtrArray *parts;
    GArray *requirements; /* of KanCondition */
    GPtrArray *clauses;
    GPtrArray *stated, *generated; /* of KanDerivation; builder.primitives is made from them */

    KanBlueprint *dual;
    const KanBlueprint *original; /* of a dual */
    GHashTable *renamed;          /* of a dual: from the original's names and phrases, all interned */

    KanValue *function; /* what scripts call */
    KanFilter *filter;
    GPtrArray *made; /* weak pointers to its categories, unless `function` is an attribute that keeps them */
    GPtrArray *unfinished;
};

/* How far a blueprint had got. What a text adds comes after its mark. */
typedef struct {
    KanBlueprint *blueprint;
    const KanVocabulary *vocabulary;
    size_t parts, clauses, stated;
} KanBlueprintMark;

static inline const KanPart *kan_part(const KanMember *member) {
    return (const KanPart *)member;
}

/* ---- blueprint.c ---- */

KanBlueprint *kan_blueprint_new(const char *name);
/* NULL, without an error, if no constructor has this interned name. */
KanBlueprint *kan_find_blueprint(const char *name);
/* Marks a blueprint that is about to grow. If the plugin that is loading fails, it shrinks again. */
KanBlueprintMark *kan_blueprint_mark(KanBlueprint *blueprint);
void kan_blueprint_restore(const KanBlueprintMark *mark);
/* Makes what was added count, for the categories that exist already too. */
void kan_blueprint_settle(KanBlueprint *blueprint);

void kan_add_word(KanBlueprint *blueprint, const char *name, const KanMember *member,
                  const KanDefinition *definition);
KanPart *kan_add_part(KanBlueprint *blueprint, const char *name, KanMemberKind kind);
void kan_set_part_formula(KanPart *part, const KanFormula *formula);
/* Copies the model, and adds it with its WithGiven form to `stated` or `generated`. */
void kan_add_primitive(GPtrArray *list, const KanDerivation *model);
/* kan_implement for a script, after the constructor is defined. */
bool kan_implement_by_script(const char *constructor, const char *function, KanValue *script);
/* What kan_implement gave, or NULL. */
KanCFunction kan_implementation(const KanBlueprint *blueprint, const char *function);

/* ---- members.c ---- */

KanValue *kan_run_part(const KanMember *member, KanCategory *cat, KanValue *const *args);
void kan_cache_part(KanPart *part);
/* A C function as a value, whose calls know the part. */
KanValue *kan_part_function(const KanPart *part, const char *name, KanCFunction code, size_t argc);
const KanPart *kan_part_of_call(const KanCall *call);
/* A maker or a function, on arguments from a user. */
KanValue *kan_run_checked(const KanPart *part, KanCategory *cat, KanValue *const *args);
/* Whether a value is of the kind that a sort asks for, and in its category unless cat is NULL. Records an
 * error if not. */
bool kan_check_sort(KanCategory *cat, const KanSort *sort, KanValue *value);
/* ObjectConstructor, ObjectDatum and the same for morphisms. */
void kan_generate_data_operations(KanBlueprint *blueprint);

/* ---- What follows from the layouts: comparing.c and drawing.c ---- */

bool kan_generate_comparisons(KanBlueprint *blueprint);
void kan_generate_guards(KanPart *part);
void kan_generate_random_cells(KanBlueprint *blueprint);
/* Seals a formula for the operation and adds it as generated. If root is NULL, it only frees the formula. */
bool kan_add_generated(KanBlueprint *blueprint, const KanOp *op, KanFormula *formula, KanNode *root);

/* ---- The rest ---- */

/* Defines or extends the constructors of a text, with their duals and their names in scripts. */
bool kan_add_constructors(const char *text, const char *origin);
/* Gives the dual what the original has gained since the mark. */
bool kan_dualize_blueprint(const KanBlueprintMark *mark);
/* Defines the script names of what it has gained since the mark. */
bool kan_publish_blueprint(const KanBlueprintMark *mark);
/* The category for these arguments; the same one for the same arguments. */
KanValue *kan_construct(KanBlueprint *blueprint, KanValue *const *args);
/* The one that is being made for these arguments; NULL, without an error, if there is none. */
KanValue *kan_unfinished_category(const KanBlueprint *blueprint, KanValue *const *args);

G_END_DECLS

#endif
