/* Laws as data: making, dualizing and printing them. */
#include "cap/laws/law.h"
#include "cap/formula/print.h"
#include "core/memory/intern.h"

const char *const kan_step_words[] = {"given", "let", "pick", "assume", "then", "meets"};

KanLaw *kan_law_new(void) {
    KanLaw *law = g_new0(KanLaw, 1);
    law->subjects = g_array_new(false, false, sizeof(KanFeature));
    law->conditions = g_array_new(false, false, sizeof(KanFeature));
    law->steps = g_array_new(false, false, sizeof(KanStep));
    return law;
}

static void free_sort(KanSort *sort) {
    if (sort == NULL)
        return;
    if (sort->count > 0)
        free_sort(sort->entries[0]);
    g_free(sort->entries);
    g_free(sort->source);
    g_free(sort->range);
    g_free(sort);
}

void kan_law_free(KanLaw *law) {
    for (size_t i = 0; i < law->steps->len; i++) {
        const KanStep *step = kan_law_step(law, i);
        kan_formula_free(step->formula);
        g_free(step->pattern);
        if (step->holes != NULL)
            g_ptr_array_unref(step->holes);
    }
    for (size_t i = 0; i < law->inputs.count; i++)
        free_sort(law->inputs.params[i].sort);
    g_array_unref(law->subjects);
    g_array_unref(law->conditions);
    g_array_unref(law->steps);
    g_free(law);
}

const KanVariable *kan_law_variable(const KanLaw *law, const char *name) {
    for (size_t i = 0; i < law->variable_count; i++)
        if (law->variables[i].name == name)
            return &law->variables[i];
    return NULL;
}

bool kan_law_tests(const KanLaw *law, const KanOp *op) {
    for (size_t i = 0; i < law->subjects->len; i++)
        if (g_array_index(law->subjects, KanFeature, i).op == op)
            return true;
    return false;
}

const KanSort *kan_innermost_sort(const KanSort *sort) {
    while (sort->kind == KAN_SORT_LIST && sort->count > 0)
        sort = sort->entries[0];
    return sort;
}

bool kan_sort_mentions(const KanSort *sort, const char *name) {
    sort = kan_innermost_sort(sort);
    return sort->kind == KAN_SORT_MORPHISM && (sort->source->name == name || sort->range->name == name);
}

/* ---- Conditions that read the same up to the names of their variables have the same pattern ---- */

static void append_word(GString *pattern, GPtrArray *holes, const KanLaw *law, const char *word) {
    guint index = holes->len;
    if (kan_signature_find(&law->inputs, word) < 0) {
        g_string_append(pattern, word);
        return;
    }
    if (!g_ptr_array_find(holes, word, &index))
        g_ptr_array_add(holes, (gpointer)word);
    g_string_append_printf(pattern, "#%u", index);
}

static void find_pattern(const KanLaw *law, KanStep *step) {
    GString *pattern = g_string_new(NULL);
    step->holes = g_ptr_array_new();
    for (const char *at = kan_node_text(step->formula, step->formula->root, false); *at != '\0';) {
        size_t length = 0;
        while (g_ascii_isalnum(at[length]) || at[length] == '_')
            length++;
        g_autofree char *word = g_strndup(at, MAX(length, 1));
        append_word(pattern, step->holes, law, kan_intern(word));
        at += MAX(length, 1);
    }
    step->pattern = g_string_free(pattern, false);
}

void kan_law_add_step(KanLaw *law, KanStep step) {
    if (step.formula != NULL && (step.kind == KAN_STEP_GIVEN || step.kind == KAN_STEP_MEETS))
        find_pattern(law, &step);
    g_array_append_val(law->steps, step);
}

/* ---- Duals ---- */

static KanSort *dual_sort(const KanSort *sort) {
    KanSort *dual = g_memdup2(sort, sizeof *sort);
    bool turns = sort->home == KAN_HOME_OWN;
    dual->source = g_memdup2(turns ? sort->range : sort->source, sizeof(KanTerm));
    dual->range = g_memdup2(turns ? sort->source : sort->range, sizeof(KanTerm));
    if (sort->count > 0) {
        dual->entries = g_new(KanSort *, 1);
        dual->entries[0] = dual_sort(sort->entries[0]);
    }
    return dual;
}

static bool dualize_features(GArray *duals, const GArray *features) {
    for (size_t i = 0; i < features->len; i++) {
        KanFeature feature = g_array_index(features, KanFeature, i);
        KanFeature dual = feature;
        if (feature.op == NULL) {
            dual.property = feature.property->dual;
        } else {
            dual.op = feature.op->dual;
        }
        if (dual.property == NULL && dual.op == NULL) {
            kan_set_error(KAN_ERROR_SYNTAX, "%s has no dual", kan_feature_name(feature));
            return false;
        }
        g_array_append_val(duals, dual);
    }
    return true;
}

static void dualize_variables(KanLaw *dual, const KanLaw *law) {
    dual->inputs = law->inputs;
    for (size_t i = 0; i < law->inputs.count; i++)
        dual->inputs.params[i].sort = dual_sort(law->inputs.params[i].sort);
    dual->variable_count = law->variable_count;
    for (size_t i = 0; i < law->variable_count; i++) {
        dual->variables[i] = law->variables[i];
        dual->variables[i].sort =
            dual->inputs.params[kan_signature_find(&law->inputs, law->variables[i].name)].sort;
    }
}

static bool dualize_steps(KanLaw *dual, const KanLaw *law) {
    for (size_t i = 0; i < law->steps->len; i++) {
        KanStep step = *kan_law_step(law, i);
        const KanFormula *formula = step.formula;
        if (formula != NULL && (step.formula = kan_formula_dual(formula)) == NULL) {
            kan_set_error(KAN_ERROR_SYNTAX, "an operation in %s has no dual", kan_formula_text(formula));
            return false;
        }
        kan_law_add_step(dual, step);
    }
    return true;
}

KanLaw *kan_law_dual(const KanLaw *law) {
    KanLaw *dual = kan_law_new();
    dual->title = law->title;
    dual->small = law->small;
    dual->tentative = law->tentative;
    dualize_variables(dual, law);
    if (dualize_features(dual->subjects, law->subjects) &&
        dualize_features(dual->conditions, law->conditions) && dualize_steps(dual, law))
        return dual;
    kan_law_free(dual);
    return NULL;
}

/* ---- Printing ---- */

static void append_sort(GString *text, const KanSort *sort) {
    static const char *const words[] = {
        [KAN_SORT_OBJECT] = "object", [KAN_SORT_INTEGER] = "integer", [KAN_SORT_EFFORT] = "count",
        [KAN_SORT_SCALAR] = "scalar", [KAN_SORT_VALUE] = "value",
    };
    if (sort->home == KAN_HOME_RANGE)
        g_string_append(text, "hom ");
    if (sort->kind == KAN_SORT_LIST) {
        g_string_append(text, "[ ");
        append_sort(text, sort->entries[0]);
        g_string_append(text, " ]");
    } else if (sort->kind == KAN_SORT_MORPHISM) {
        g_string_append_printf(text, "%s -> %s", kan_term_text(sort->source), kan_term_text(sort->range));
    } else if (sort->kind == KAN_SORT_POSITION) {
        g_string_append_printf(text, "position in %s", sort->list);
    } else {
        g_string_append(text, words[sort->kind]);
    }
}

static void append_step(GString *text, const KanLaw *law, const KanStep *step) {
    static const char *const links[] = {" with ", " := ", " from ", "", "", ""};
    g_string_append_printf(text, "%s ", kan_step_words[step->kind]);
    for (size_t i = step->first; i < step->end; i++) {
        const KanVariable *variable = &law->variables[i];
        g_string_append_printf(text, "%s%s: %s", i > step->first ? ", " : "", variable->name,
                               variable->nonempty ? "nonempty " : "");
        append_sort(text, variable->sort);
    }
    if (step->formula != NULL)
        g_string_append_printf(text, "%s%s", links[step->kind], kan_formula_text(step->formula));
    g_string_append(text, ";\n");
}

char *kan_law_text(const KanLaw *law) {
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < law->steps->len; i++)
        append_step(text, law, kan_law_step(law, i));
    return g_string_free(text, false);
}
