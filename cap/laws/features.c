#include "cap/laws/features.h"

KanFeatureSet *kan_feature_set_new(void) {
    return g_hash_table_new(NULL, NULL);
}

void kan_feature_set_add_all(KanFeatureSet *set, KanFeatureSet *others) {
    GHashTableIter iterator;
    gpointer name;
    for (g_hash_table_iter_init(&iterator, others); g_hash_table_iter_next(&iterator, &name, NULL);)
        g_hash_table_add(set, name);
}

void kan_feature_set_add_op(KanFeatureSet *set, KanCategory *cat, const KanOp *op) {
    kan_feature_set_add(set, op->name);
    if (kan_redirect_of(cat, op) != NULL)
        kan_feature_set_add(set, op->with_given->name);
}

void kan_feature_set_add_uses(KanFeatureSet *set, KanCategory *cat, const KanDerivation *derivation) {
    for (size_t i = 0; i < derivation->use_count; i++)
        if (!derivation->uses[i].in_range && !derivation->uses[i].base)
            kan_feature_set_add_op(set, cat, derivation->uses[i].op);
    for (size_t i = 0; i < derivation->condition_count; i++)
        if (!derivation->conditions[i].in_range && !derivation->conditions[i].base)
            kan_feature_set_add(set, derivation->conditions[i].property->name);
}

void kan_feature_set_close(KanFeatureSet *set, KanCategory *cat) {
    for (guint before = 0; before != g_hash_table_size(set);) {
        g_autofree gpointer *names = g_hash_table_get_keys_as_array(set, &before);
        for (size_t i = 0; i < before; i++) {
            const KanOp *op = kan_find_op(names[i]);
            if (op != NULL && kan_slot(cat, op)->derivation != NULL)
                kan_feature_set_add_uses(set, cat, kan_slot(cat, op)->derivation);
        }
    }
}

bool kan_has_feature(KanCategory *cat, KanFeature feature) {
    bool has = feature.op != NULL ? kan_computes(cat, feature.op) : kan_category_is(cat, feature.property);
    return has != feature.negated;
}

bool kan_can_use(KanCategory *cat, const KanUse *use) {
    KanCategory *home = use->in_range ? cat->range : cat;
    return home != NULL && kan_computes(home, use->op);
}

bool kan_is_added(KanCategory *cat, const KanOp *op) {
    return kan_computes(cat, op) && kan_slot(cat, op)->derivation == NULL;
}

const KanOp *kan_redirect_of(KanCategory *cat, const KanOp *op) {
    return op->with_given != NULL && kan_is_added(cat, op) && kan_is_added(cat, op->with_given)
               ? op->with_given
               : NULL;
}

KanUse kan_law_lacks(const KanLaw *law, KanCategory *cat) {
    for (size_t i = 0; i < law->steps->len; i++) {
        const KanStep *step = kan_law_step(law, i);
        size_t count = 0;
        const KanUse *uses = step->formula == NULL ? NULL : kan_formula_uses(step->formula, &count);
        for (size_t k = 0; k < count; k++)
            if (!kan_can_use(cat, &uses[k]))
                return uses[k];
    }
    return (KanUse){0};
}

bool kan_law_applies(const KanLaw *law, KanCategory *cat) {
    for (size_t i = 0; i < law->conditions->len; i++)
        if (!kan_has_feature(cat, g_array_index(law->conditions, KanFeature, i)))
            return false;
    return law->subjects->len == 0 || kan_has_feature(cat, g_array_index(law->subjects, KanFeature, 0));
}
