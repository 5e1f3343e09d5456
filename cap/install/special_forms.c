/* CAP's forms of a call that do not follow from the operation's signature. */
#include "cap/install/stages.h"
#include "cap/table/builtin.h"
#include "core/collections/list.h"

#include <kan/data.h>
#include <kan/operations.h>

/* A call whose category, if it came first, has been taken off. */
typedef struct {
    KanValue *category; /* NULL if it was left out */
    size_t argc;
    KanValue *const *argv;
} BareCall;

static KanValue *run(const BareCall *call, size_t id, size_t argc, KanValue *const *argv) {
    KanValue *full[KAN_MAX_PARAMS + 1] = {call->category};
    for (size_t i = 0; i < argc; i++)
        if ((full[i + 1] = argv[i]) == NULL)
            return NULL;
    size_t skipped = call->category == NULL;
    return kan_run_short_form(kan_builtin_ops[id], argc + 1 - skipped, full + skipped);
}

static KanValue *entry(KanValue *list, size_t position) {
    return kan_is_plain_list(list) ? kan_list_peek((const KanList *)list, position) : NULL;
}

/* The factor that leaves x[j] alone on one side of `coefficient`: an identity between the ends of `other`,
 * the coefficient on that side in the other sum. Between different objects there is none, but none is needed
 * beside zero. */
static KanMorphism *neutral_beside(KanMorphism *coefficient, KanMorphism *other) {
    KanCategory *cat = coefficient == NULL || other == NULL ? NULL : kan_category_of(other);
    KanTruth zero = cat == NULL ? KAN_FAILED : kan_is_zero_for_morphisms(cat, coefficient);
    if (zero != KAN_FALSE)
        return zero == KAN_TRUE ? kan_zero_morphism(cat, kan_source(other), kan_range(other)) : NULL;
    KanTruth fits = kan_is_equal_for_objects(cat, kan_source(other), kan_range(other));
    if (fits == KAN_FALSE)
        return kan_error(KAN_ERROR_ARGUMENT, "in a system L x = x R, each coefficient must be an "
                                             "endomorphism unless the one opposite it is zero");
    return fits == KAN_TRUE ? kan_identity_morphism(cat, kan_source(other)) : NULL;
}

static KanValue *neutrals_beside(KanValue *coefficients, KanValue *others, unsigned depth) {
    if (depth == 0)
        return kan_value(neutral_beside(kan_as_morphism(coefficients), kan_as_morphism(others)));
    KanList *these = kan_as_list(coefficients);
    KanList *those = these == NULL ? NULL : kan_as_list(others);
    if (those != NULL && these->length != those->length)
        return kan_error(KAN_ERROR_ARGUMENT, "in a system L x = x R, L and R must have the same shape");
    KanList *neutrals = those == NULL ? NULL : kan_list();
    for (size_t i = 1; neutrals != NULL && i <= these->length; i++)
        neutrals = kan_list_add(neutrals,
                                neutrals_beside(kan_list_get(these, i), kan_list_get(those, i), depth - 1));
    return kan_value(neutrals);
}

/* ( L, R ): for each i, the sum of the L[i][j] x[j] is that of the x[j] R[i][j]. */
static KanValue *commuting_system(const BareCall *call, size_t id) {
    if (call->argc != 2 || !kan_is_list(call->argv[0]))
        return KAN_TRY_NEXT_VALUE;
    KanValue *left = call->argv[0], *right = call->argv[1];
    KanValue *after = neutrals_beside(left, right, 2);
    return run(call, id,
               KAN_ARGS(left, after, after == NULL ? NULL : neutrals_beside(right, left, 2), right));
}

/* ( [ alpha, [ mu, nu ], alphap ] ): a commutative square, of which a kernel needs mu and a cokernel nu. */
static KanValue *square_as_list(const BareCall *call, size_t id) {
    KanValue *square = call->argc == 1 ? call->argv[0] : NULL;
    KanValue *side = entry(entry(square, 2), id == KAN_OP_KERNEL_OBJECT_FUNCTORIAL ? 1 : 2);
    if (side == NULL || entry(square, 1) == NULL || entry(square, 3) == NULL)
        return KAN_TRY_NEXT_VALUE;
    return run(call, id, KAN_ARGS(entry(square, 1), side, entry(square, 3)));
}

/* ( P, alpha, mu, nu, alphap, Pp ) */
static KanValue *whole_square(const BareCall *call, size_t id) {
    enum { ARGC = 6 };
    KanValue *const *argv = call->argv;
    size_t side = id == KAN_OP_KERNEL_OBJECT_FUNCTORIAL_WITH_GIVEN_KERNEL_OBJECTS ? 2 : 3;
    return call->argc != ARGC ? KAN_TRY_NEXT_VALUE
                              : run(call, id, KAN_ARGS(argv[0], argv[1], argv[side], argv[4], argv[5]));
}

/* ( S, matrix, T ), where S and T are the direct sums themselves. */
static KanValue *between_given_sums(const BareCall *call, G_GNUC_UNUSED size_t id) {
    if (call->argc != 3 || !kan_is_object(call->argv[0]) || !kan_is_object(call->argv[2]))
        return KAN_TRY_NEXT_VALUE;
    KanValue *matrix = call->argv[1];
    bool empty = kan_is_plain_list(matrix) && entry(entry(matrix, 1), 1) == NULL;
    return empty ? run(call, KAN_OP_ZERO_MORPHISM, KAN_ARGS(call->argv[0], call->argv[2]))
                 : run(call, KAN_OP_MORPHISM_BETWEEN_DIRECT_SUMS_WITH_GIVEN_DIRECT_SUMS, 3, call->argv);
}

static const struct {
    size_t id;
    KanValue *(*read)(const BareCall *call, size_t id);
} forms[] = {
    {KAN_OP_BASIS_OF_SOLUTIONS_OF_HOMOGENEOUS_DOUBLE_LINEAR_SYSTEM_IN_LINEAR_CATEGORY, commuting_system},
    {KAN_OP_KERNEL_OBJECT_FUNCTORIAL, square_as_list},
    {KAN_OP_COKERNEL_OBJECT_FUNCTORIAL, square_as_list},
    {KAN_OP_KERNEL_OBJECT_FUNCTORIAL_WITH_GIVEN_KERNEL_OBJECTS, whole_square},
    {KAN_OP_COKERNEL_OBJECT_FUNCTORIAL_WITH_GIVEN_COKERNEL_OBJECTS, whole_square},
    {KAN_OP_MORPHISM_BETWEEN_DIRECT_SUMS, between_given_sums},
};

KanValue *kan_run_special_form(const KanOp *op, size_t argc, KanValue *const *argv) {
    size_t skipped = argc > 0 && kan_is_category(argv[0]);
    const BareCall call = {skipped ? argv[0] : NULL, argc - skipped, argv + skipped};
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        if (forms[i].id == op->id)
            return forms[i].read(&call, op->id);
    return KAN_TRY_NEXT_VALUE;
}
