/* kan plan */
#include "cap/report/plan.h"
#include "cap/cli/command.h"
#include "cap/report/json.h"
#include "cap/report/survey.h"
#include "cap/report/what.h"
#include "cap/report/words.h"
#include "core/script/globals.h"

#include <stdio.h>

/* Leaves room for starting up within the second that an answer may take. */
enum { SEARCH_MICROSECONDS = 600000 };

static char *format_name;

typedef struct {
    KanCategory *cat;
    GPtrArray *goals;    /* of KanOp */
    GPtrArray *unstated; /* the properties among the goals that the category does not have */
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
        if (!kan_category_is(answer->cat, property) && !g_ptr_array_find(answer->unstated, property, NULL))
            g_ptr_array_add(answer->unstated, (KanCategoryProperty *)property);
        return true;
    }
    if (kan_find_op(name) == NULL)
        return unknown_goal(name);
    g_ptr_array_add(answer->goals, (KanOp *)kan_find_op(name));
    return true;
}

/* Only the author can know that a property holds, so the plan that assumes it comes second. */
static bool find_plans(Answer *answer) {
    g_autoptr(KanSolver) open = kan_open_solver(answer->cat);
    if (open == NULL)
        return false;
    gint64 time = answer->unstated->len > 0 ? SEARCH_MICROSECONDS / 2 : SEARCH_MICROSECONDS;
    answer->plan = kan_plan(open, answer->goals, time);
    if (answer->unstated->len == 0)
        return true;
    for (guint i = 0; i < answer->unstated->len; i++) {
        const KanCategoryProperty *property = answer->unstated->pdata[i];
        open->holds[property->id] = true;
        for (guint j = 0; j < property->implies->len; j++)
            open->holds[((const KanCategoryProperty *)property->implies->pdata[j])->id] = true;
    }
    kan_solver_solve(open);
    answer->if_stated = kan_plan(open, answer->goals, time);
    return true;
}

static void write_plan(GString *out, const KanPlan *plan) {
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
    g_string_append_printf(out, "The category would compute %zu operations.\n", plan->computable);
}

static GPtrArray *unstated_names(const Answer *answer) {
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < answer->unstated->len; i++)
        g_ptr_array_add(names, (char *)((const KanCategoryProperty *)answer->unstated->pdata[i])->name);
    return names;
}

static void write_text(GString *out, const Answer *answer) {
    if (answer->plan.add->len == 0) {
        g_string_append_printf(out, "%s needs no more primitives for that.\n", kan_plain_name(answer->cat));
    } else {
        g_string_append_printf(out, "To %s, ", kan_plain_name(answer->cat));
        write_plan(out, &answer->plan);
    }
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
        write_plan(out, &answer->if_stated);
    }
}

static json_t *plan_json(const KanPlan *plan) {
    return json_pack("{s:o, s:b, s:i, s:i}", "add", kan_json_names(plan->add), "minimal",
                     plan->lower_bound == plan->add->len, "lower_bound", (int)plan->lower_bound, "computable",
                     (int)plan->computable);
}

static void write_json(GString *out, const Answer *answer) {
    json_auto_t *root = json_pack("{s:o}", "category", kan_json_text(answer->cat->name));
    json_object_update_new(root, plan_json(&answer->plan));
    if (answer->unstated->len > 0) {
        g_autoptr(GPtrArray) names = unstated_names(answer);
        json_t *properties = json_array();
        for (guint i = 0; i < names->len; i++)
            json_array_append_new(properties, kan_json_text(names->pdata[i]));
        json_t *if_stated = json_pack("{s:o}", "properties", properties);
        json_object_update_new(if_stated, plan_json(&answer->if_stated));
        json_object_set_new(root, "if_stated", if_stated);
    }
    kan_append_json(out, root, JSON_INDENT(2));
}

static KanExit plan(size_t count, char *const *arguments) {
    static const char *const formats[] = {"text", "json", NULL};
    static void (*const writers[])(GString *, const Answer *) = {write_text, write_json};
    int format = format_name != NULL ? kan_cli_choose("format", format_name, formats) : 0;
    if (format < 0)
        return KAN_EXIT_USAGE;
    g_autoptr(GPtrArray) goals = g_ptr_array_new();
    g_autoptr(GPtrArray) unstated = g_ptr_array_new();
    Answer answer = {.cat = kan_resolve_what(arguments[0]), .goals = goals, .unstated = unstated};
    bool understood = answer.cat != NULL;
    for (size_t i = 1; understood && i < count; i++)
        understood = add_goal(&answer, arguments[i]);
    if (!understood)
        return kan_cli_fail(KAN_EXIT_USAGE);
    if (!find_plans(&answer))
        return kan_cli_fail(KAN_EXIT_FAILED);
    g_autoptr(GString) out = g_string_new(NULL);
    writers[format](out, &answer);
    (void)fputs(out->str, stdout);
    kan_plan_clear(&answer.plan);
    kan_plan_clear(&answer.if_stated);
    return KAN_EXIT_DONE;
}

static const GOptionEntry options[] = {
    {"format", 'f', 0, G_OPTION_ARG_FILENAME, &format_name, "text (the default) or json", "FORMAT"},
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
               "  kan plan Demo IsAbelianCategory --plugin ./demo.so\n",
    .min_arguments = 2,
    .max_arguments = KAN_VARIADIC,
    .options = options,
    .run = plan,
};
