/* Sequences of morphisms: exactness, and the six terms of the snake lemma. */
#include "homological.h"

static KanMorphism *entry(KanList *sequence, size_t position) {
    return kan_as_morphism(kan_list_get(sequence, position));
}

static KanTruth is_exact_pair(KanMorphism *f, KanMorphism *g) {
    return kan_to_truth(kan_apply(kan_category_of(f), kan_op("IsExactPair"), KAN_ARGS(f, g)));
}

/* A list of morphisms; of that length, unless it is 0. */
static KanList *morphisms_in(KanValue *value, const char *what, size_t length) {
    KanList *list = kan_is_list(value) ? kan_as_list(value) : NULL;
    if (list == NULL)
        return kan_error(KAN_ERROR_ARGUMENT, "%s must be a list of morphisms, but is %s", what,
                         kan_describe(value));
    if (length != 0 && kan_list_length(list) != length)
        return kan_error(KAN_ERROR_ARGUMENT, "%s must have %zu morphisms, but has %zu", what, length,
                         kan_list_length(list));
    for (size_t i = 1; i <= kan_list_length(list); i++)
        if (entry(list, i) == NULL) {
            kan_prefix_error("entry %zu of %s: ", i, what);
            return NULL;
        }
    return list;
}

/* It goes on after an inexact place, so that morphisms that do not meet are an error wherever they stand. */
static KanValue *is_exact_sequence(KanValue *value) {
    KanList *sequence = morphisms_in(value, "the sequence", 0);
    bool exact = true;
    for (size_t i = 1; i < kan_list_length(sequence); i++) {
        KanTruth here = is_exact_pair(entry(sequence, i), entry(sequence, i + 1));
        if (here == KAN_FAILED) {
            kan_prefix_error("between morphisms %zu and %zu of the sequence: ", i, i + 1);
            return NULL;
        }
        exact &= here == KAN_TRUE;
    }
    return sequence == NULL ? NULL : kan_bool(exact);
}

static KanValue *is_short_exact_sequence(KanValue *value) {
    KanList *sequence = morphisms_in(value, "a short sequence", 2);
    KanMorphism *f = entry(sequence, 1), *g = entry(sequence, 2);
    KanTruth truth = is_exact_pair(f, g);
    if (truth == KAN_TRUE)
        truth = kan_is_monomorphism(kan_category_of(f), f);
    if (truth == KAN_TRUE)
        truth = kan_is_epimorphism(kan_category_of(g), g);
    return kan_from_truth(truth);
}

/*        f       g
 *     A ----> B ----> C ----> 0
 *     | alpha | beta  | gamma
 *     v       v       v
 *  0 -> A' -> B' ---> C'
 *        fp      gp          */
typedef struct {
    KanCategory *cat;
    KanMorphism *f, *g, *alpha, *beta, *gamma, *fp, *gp;
} Snake;

static bool require(KanTruth truth, const char *claim) {
    if (truth == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "the snake lemma requires that %s, which is false", claim);
    else if (truth == KAN_FAILED)
        kan_prefix_error("cannot test whether %s: ", claim);
    return truth == KAN_TRUE;
}

static KanTruth commutes(KanCategory *cat, KanMorphism *top, KanMorphism *right, KanMorphism *left,
                         KanMorphism *bottom) {
    return kan_is_congruent_for_morphisms(cat, kan_pre_compose(cat, top, right),
                                          kan_pre_compose(cat, left, bottom));
}

static bool is_snake(const Snake *s) {
    return require(commutes(s->cat, s->f, s->beta, s->alpha, s->fp), "the left square commutes") &&
           require(commutes(s->cat, s->g, s->gamma, s->beta, s->gp), "the right square commutes") &&
           require(is_exact_pair(s->f, s->g), "the upper row is exact") &&
           require(is_exact_pair(s->fp, s->gp), "the lower row is exact") &&
           require(kan_is_epimorphism(s->cat, s->g), "the upper row ends in an epimorphism") &&
           require(kan_is_monomorphism(s->cat, s->fp), "the lower row starts with a monomorphism");
}

static KanValue *snake_sequence(const KanCall *call) {
    KanList *upper = morphisms_in(call->argv[0], "the upper row", 2);
    KanList *down = upper == NULL ? NULL : morphisms_in(call->argv[1], "the list between the rows", 3);
    KanList *lower = down == NULL ? NULL : morphisms_in(call->argv[2], "the lower row", 2);
    if (lower == NULL)
        return NULL;
    const Snake s = {kan_category_of(entry(upper, 1)),
                     entry(upper, 1),
                     entry(upper, 2),
                     entry(down, 1),
                     entry(down, 2),
                     entry(down, 3),
                     entry(lower, 1),
                     entry(lower, 2)};
    if (!is_snake(&s))
        return NULL;
    return kan_value(KAN_LIST(
        kan_kernel_object_functorial(s.cat, s.alpha, s.f, s.beta),
        kan_kernel_object_functorial(s.cat, s.beta, s.g, s.gamma),
        kan_apply(s.cat, kan_op("ConnectingMorphism"), KAN_ARGS(s.g, s.alpha, s.beta, s.gamma, s.fp)),
        kan_cokernel_object_functorial(s.cat, s.alpha, s.fp, s.beta),
        kan_cokernel_object_functorial(s.cat, s.beta, s.gp, s.gamma)));
}

bool define_sequence_functions(void) {
    static const KanBuiltin functions[] = {
        {.name = "IsExactSequence", .unary = is_exact_sequence},
        {.name = "IsShortExactSequence", .unary = is_short_exact_sequence},
        {.name = "SnakeSequence", .call = snake_sequence, .min_args = 3, .max_args = 3},
    };
    return kan_define_functions(functions, G_N_ELEMENTS(functions));
}
