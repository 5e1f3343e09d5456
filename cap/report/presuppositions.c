#include "cap/report/presuppositions.h"

enum { DEEPEST = 8 };

static const KanCategoryProperty *unmet_by(const KanOp *op, const bool *holds, unsigned depth);

static const KanCategoryProperty *unmet_in_term(const KanTerm *term, const bool *holds, unsigned depth) {
    const KanOp *op = term != NULL && term->kind == KAN_TERM_CALL ? kan_find_op(term->name) : NULL;
    const KanCategoryProperty *unmet = op != NULL ? unmet_by(op, holds, depth + 1) : NULL;
    for (size_t i = 0; unmet == NULL && term != NULL && i < term->count; i++)
        unmet = unmet_in_term(term->arguments[i], holds, depth);
    return unmet;
}

static const KanCategoryProperty *unmet_in_sort(const KanSort *sort, const bool *holds, unsigned depth) {
    const KanCategoryProperty *unmet = unmet_in_term(sort->source, holds, depth);
    return unmet != NULL ? unmet : unmet_in_term(sort->range, holds, depth);
}

/* Any one of the properties in the record will do. A record without any has the duals of those of its dual.
 */
static const KanCategoryProperty *unmet_by(const KanOp *op, const bool *holds, unsigned depth) {
    op = op->without_given != NULL ? op->without_given : op;
    bool dually = op->record.presupposes == NULL && op->dual != NULL;
    const char *stated = (dually ? op->dual : op)->record.presupposes;
    g_auto(GStrv) names = g_strsplit(stated != NULL ? stated : "", " ", -1);
    const KanCategoryProperty *unmet = NULL;
    for (char **name = names; *name != NULL; name++) {
        const KanCategoryProperty *property = kan_find_category_property(*name);
        property = property != NULL && dually ? property->dual : property;
        if (property != NULL && holds[property->id]) {
            unmet = NULL;
            break;
        }
        unmet = unmet != NULL ? unmet : property;
    }
    for (size_t i = 0; unmet == NULL && depth < DEEPEST && i <= op->signature.count; i++)
        unmet = unmet_in_sort(i < op->signature.count ? op->signature.params[i].sort : op->signature.result,
                              holds, depth);
    return unmet;
}

const KanCategoryProperty *kan_unmet_presupposition(const KanOp *op, const bool *holds) {
    return unmet_by(op, holds, 0);
}

void kan_grant_presuppositions(const KanOp *op, bool *holds) {
    for (const KanCategoryProperty *unmet; (unmet = kan_unmet_presupposition(op, holds)) != NULL;) {
        holds[unmet->id] = true;
        for (guint i = 0; i < unmet->implies->len; i++)
            holds[((const KanCategoryProperty *)unmet->implies->pdata[i])->id] = true;
    }
}
