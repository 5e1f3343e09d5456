/* kan plan */
#include "cap/report/plan.h"
#include "cap/cli/command.h"
#include "cap/report/json.h"
#include "cap/report/presuppositions.h"
#include "cap/report/report.h"
#include "cap/report/survey.h"
#include "cap/report/what.h"
#include "cap/report/words.h"
#include "core/script/globals.h"

#include <stdio.h>

/* Leaves room for starting up within the second that an answer may take. */
enum { SEARCH_MICROSECONDS = 600000 };

static struct {
    char *format, *base;
    gboolean stubs, presuppose;
} given;

typedef struct {
    KanCategory *cat, *base; /* the base gets the primitives */
    GPtrArray *goals;        /* of KanOp */
    GPtrArray *unstated;     /* the properties among the goals that the category does not have */
    GPtrArray
        *presupposed; /* the names of what the plan's operations presuppose beyond the base's properties */
    KanPlan plan;
    KanPlan if_stated; /* without `add` if nothing is unstated */
} Answer;

static bool unknown_goal(const char *name) {
    KanSuggestion suggestion = {.wrong = name};
    for (size_t id = 0; id < kan_op_count(); id++)
        kan_suggest(&suggestion, kan_op_at(id)->name);
    for (size_t id = 0; id < kan_category_property_count(); id++)
        kan_suggest(&suggestion, kan_category_property_at(id)->name);
    kan_set_error(KAN_ERROR_ARGUMENT, "the goal %s is neither an operation nor a categorical property%s",
                  name,
                  suggestion.best != NULL ? kan_suggestion_text(&suggestion) : "; 'kan list' shows both");
    return false;
}

static bool add_goal(Answer *answer, const char *name) {
    /* This loads the plugin that offers the name. */
    if (kan_global_is_bound(kan_global_entry(name)) == KAN_FAILED)
        return false;
    const KanCategoryProperty *property = kan_find_category_property(name);
    if (property != NULL) {
        g_ptr_array_extend(answer->goals, property->defining_operations, NULL, NULL);
        if (answer->base == answer->cat && !kan_category_is(answer->cat, property) &&
            !g_ptr_array_find(answer->unstated, property, NULL))
            g_ptr_array_add(answer->unstated, (KanCategoryProperty *)property);
        return true;
    }
    if (kan_find_op(name) == NULL)
        return unknown_goal(name);
    g_ptr_array_add(answer->goals, (KanOp *)kan_find_op(name));
    return true;
}

static void note_presuppositions(const Answer *answer, const KanSolver *base) {
    for (guint i = 0; i < answer->plan.add->len; i++) {
        const KanCategoryProperty *unmet = kan_unmet_presupposition(answer->plan.add->pdata[i], base->holds);
        if (unmet != NULL && !g_ptr_array_find(answer->presupposed, unmet->name, NULL))
            g_ptr_array_add(answer->presupposed, (char *)unmet->name);
    }
}

/* Only the author can know that a property holds, so the plan that assumes it comes second. */
static bool find_plans(Answer *answer) {
    g_autoptr(KanTower) open = kan_tower_new(answer->base, answer->cat);
    if (open == NULL)
        return false;
    gint64 time = answer->unstated->len > 0 ? SEARCH_MICROSECONDS / 2 : SEARCH_MICROSECONDS;
    answer->plan = kan_plan(open, answer->goals, given.presuppose, time);
    if (answer->plan.add == NULL) {
        kan_set_error(KAN_ERROR_NOT_COMPUTABLE,
                      "no primitives of %s bring that to %s; it may take a property or a range category, as "
                      "'kan report' "
                      "with the operation shows",
                      answer->base->name, answer->cat->name);
        return false;
    }
    note_presuppositions(answer, kan_tower_bottom(open));
    if (answer->unstated->len == 0)
        return true;
    for (guint i = 0; i < answer->unstated->len; i++)
        kan_solver_claim(kan_tower_bottom(open), answer->unstated->pdata[i]);
    kan_solver_solve(kan_tower_bottom(open));
    answer->if_stated = kan_plan(open, answer->goals, given.presuppose, time);
    return true;
}

static void write_plan(GString *out, const KanPlan *plan, const char *top) {
    guint count = plan->add->len;
    g_string_append_printf(out, "add %u primitive%s.\n", count, kan_plural(count));
    for (guint i = 0; i < count; i++) {
        const KanOp *op = plan->add->pdata[i];
        kan_append_wrapped(out, 10, "  %s", kan_heading_of(op));
        if (op->record.description != NULL)
            kan_append_wrapped(out, 6, "      %s", kan_plain_text(op->record.description));
    }
    if (plan->lower_bound == count)
        g_string_append(out, "This is proven minimal.\n");
    else
        g_string_append_printf(
            out, "The search ran out of time: at least %zu are needed, and %u may not be the fewest.\n",
            plan->lower_bound, count);
    g_string_append_printf(out, "%s would compute %zu operations.\n", top, plan->computable);
}

static GPtrArray *unstated_names(const Answer *answer) {
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < answer->unstated->len; i++)
        g_ptr_array_add(names, (char *)((const KanCategoryProperty *)answer->unstated->pdata[i])->name);
    return names;
}

static void write_text(GString *out, const Answer *answer) {
    if (answer->plan.add->len == 0) {
        g_string_append_printf(out, "%s needs no more primitives for that.\n", kan_plain_name(answer->base));
    } else {
        g_string_append_printf(out, "To %s, ", kan_plain_name(answer->base));
        write_plan(out, &answer->plan,
                   answer->base == answer->cat ? "The category" : kan_plain_name(answer->cat));
    }
    if (answer->presupposed->len > 0 && answer->unstated->len == 0)
        kan_append_wrapped(out, 0, "This presupposes %s, which %s does not state.",
                           kan_listed(answer->presupposed), kan_plain_name(answer->base));
    if (answer->unstated->len == 0)
        return;
    g_autoptr(GPtrArray) names = unstated_names(answer);
    g_string_append_printf(out, "\nThe category does not state %s. If that holds, state it",
                           kan_listed(names));
    if (answer->if_stated.add->len >= answer->plan.add->len) {
        g_string_append(out, " too.\n");
    } else if (answer->if_stated.add->len == 0) {
        g_string_append(out, ", and you need add nothing.\n");
    } else {
        g_string_append(out, ".\nMore formulas then apply, and you need only ");
        write_plan(out, &answer->if_stated, "The category");
    }
}

static json_t *plan_json(const KanPlan *plan) {
    return json_pack("{s:o, s:b, s:i, s:i}", "add", kan_json_names(plan->add), "minimal",
                     plan->lower_bound == plan->add->len, "lower_bound", (int)plan->lower_bound, "computable",
                     (int)plan->computable);
}

static json_t *texts_json(const GPtrArray *texts) {
    json_t *list = json_array();
    for (guint i = 0; i < texts->len; i++)
        json_array_append_new(list, kan_json_text(texts->pdata[i]));
    return list;
}

static void write_json(GString *out, const Answer *answer) {
    json_auto_t *root =
        json_pack("{s:o, s:o, s:o}", "category", kan_json_text(answer->cat->name), "in",
                  kan_json_text(answer->base->name), "presupposes", texts_json(answer->presupposed));
    json_object_update_new(root, plan_json(&answer->plan));
    if (answer->unstated->len > 0) {
        g_autoptr(GPtrArray) names = unstated_names(answer);
        json_t *if_stated = json_pack("{s:o}", "properties", texts_json(names));
        json_object_update_new(if_stated, plan_json(&answer->if_stated));
        json_object_set_new(root, "if_stated", if_stated);
    }
    kan_append_json(out, root, JSON_INDENT(2));
}

static void write_stubs(GString *out, const Answer *answer) {
    kan_write_stubs(out, answer->plan.add);
}

static KanCategory *base_of(KanCategory *cat) {
    KanCategory *named = given.base != NULL ? kan_storey_named(cat, given.base) : cat;
    return named != NULL ? named : kan_resolve_what(given.base);
}

static KanExit plan(size_t count, char *const *arguments) {
    static const char *const formats[] = {"text", "json", NULL};
    static void (*const writers[])(GString *, const Answer *) = {write_text, write_json};
    int format = given.format != NULL ? kan_cli_choose("format", given.format, formats) : 0;
    if (format < 0)
        return KAN_EXIT_USAGE;
    if (given.stubs && format != 0)
        return kan_cli_usage_error("--stubs prints C, so it takes no other format");
    g_autoptr(GPtrArray) goals = g_ptr_array_new();
    g_autoptr(GPtrArray) unstated = g_ptr_array_new();
    g_autoptr(GPtrArray) presupposed = g_ptr_array_new();
    Answer answer = {.cat = kan_resolve_what(arguments[0]),
                     .goals = goals,
                     .unstated = unstated,
                     .presupposed = presupposed};
    bool understood = answer.cat != NULL && (answer.base = base_of(answer.cat)) != NULL;
    for (size_t i = 1; understood && i < count; i++)
        understood = add_goal(&answer, arguments[i]);
    if (!understood)
        return kan_cli_fail(KAN_EXIT_USAGE);
    if (!find_plans(&answer))
        return kan_cli_fail(kan_last_error()->code == KAN_ERROR_ARGUMENT ? KAN_EXIT_USAGE : KAN_EXIT_FAILED);
    g_autoptr(GString) out = g_string_new(NULL);
    (given.stubs ? write_stubs : writers[format])(out, &answer);
    (void)fputs(out->str, stdout);
    kan_plan_clear(&answer.plan);
    kan_plan_clear(&answer.if_stated);
    return KAN_EXIT_DONE;
}

static const GOptionEntry options[] = {
    {"format", 'f', 0, G_OPTION_ARG_FILENAME, &given.format, "text (the default) or json", "FORMAT"},
    {"in", 0, 0, G_OPTION_ARG_FILENAME, &given.base, "add the primitives to this category under WHAT",
     "BASE"},
    {"presuppose", 0, 0, G_OPTION_ARG_NONE, &given.presuppose,
     "also propose primitives that need a property which is not stated", NULL},
    {"stubs", 0, 0, G_OPTION_ARG_NONE, &given.stubs, "print the C skeletons of the primitives", NULL},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_plan_command = {
    .name = "plan",
    .arguments = "WHAT GOAL...",
    .summary = "find the fewest primitives to add to reach some goals",
    .details = "WHAT is a category expression or a declaration file. A GOAL is an operation, or a\n"
               "categorical property, which stands for its defining operations.\n\n"
               "Examples:\n"
               "  kan plan mine.json FiberProduct IsMonomorphism\n"
               "  kan plan Demo IsAbelianCategory --plugin ./demo.so --stubs\n"
               "  kan plan 'FreydCategory(Mine)' KernelEmbedding --in Mine --load mine.g\n",
    .min_arguments = 2,
    .max_arguments = KAN_VARIADIC,
    .options = options,
    .run = plan,
};
