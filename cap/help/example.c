/* Each object is A. Each parameter with morphisms is given f, g or the identity, until the call works. */
#include "cap/help/example.h"
#include "cap/category/routes.h"
#include "cap/embedded.h"
#include "cap/help/words.h"
#include "core/collections/list.h"

#include <kan/category.h>
#include <kan/data.h>
#include <kan/script.h>
#include <string.h>

enum { CHOICES = 3, MOST_TRIALS = 81 };
static const char *const endomorphisms[CHOICES] = {"f", "g", "IdentityMorphism( A )"};

typedef struct {
    const KanOp *op;
    char **stage; /* its lines */
    KanCategory *cat;
    const char *arguments[KAN_MAX_PARAMS];
} Trial;

static const char *argument_for(const Trial *trial, const KanSort *sort, size_t choice);

static const char *term_for(const Trial *trial, const KanTerm *term) {
    if (term == NULL || term->kind == KAN_TERM_ENTRY)
        return "A";
    if (term->kind == KAN_TERM_NAME) {
        int param = kan_signature_find(&trial->op->signature, term->name);
        if (param < 0)
            return "A";
        return trial->arguments[param] != NULL
                   ? trial->arguments[param]
                   : argument_for(trial, trial->op->signature.params[param].sort, 0);
    }
    const char *call = kan_scoped_printf("%s( C", term->name);
    for (size_t i = 0; i < term->count; i++)
        call = kan_scoped_printf("%s, %s", call, term_for(trial, term->arguments[i]));
    return kan_scoped_printf("%s )", call);
}

static const char *morphism_for(const Trial *trial, const KanSort *sort, size_t choice) {
    const char *source = term_for(trial, sort->source), *range = term_for(trial, sort->range);
    if (g_str_equal(source, range))
        return g_str_equal(source, "A") ? endomorphisms[choice]
                                        : kan_scoped_printf("IdentityMorphism( %s )", source);
    if (kan_can_compute(trial->cat, "BasisOfExternalHom"))
        return kan_scoped_printf("BasisOfExternalHom( %s, %s )[1]", source, range);
    return kan_scoped_printf("MorphismsOfExternalHom( %s, %s )[1]", source, range);
}

static const char *list_for(const Trial *trial, const KanSort *sort, size_t choice) {
    enum { IDENTITY = CHOICES - 1 };
    if (sort->count == 0)
        return "[ 2 ]";
    const KanSort *entry = sort->entries[0];
    /* No precondition says that a factorization has its mono or epi, or that a group acts. */
    bool only_identities = sort->kind == KAN_SORT_TUPLE || (entry->source != NULL && entry->range != NULL &&
                                                            entry->source->kind == KAN_TERM_NAME &&
                                                            entry->source->name == entry->range->name);
    const char *list =
        kan_scoped_printf("[ %s", argument_for(trial, entry, only_identities ? IDENTITY : choice));
    for (size_t i = 1; i < MAX(sort->count, 2); i++)
        list = kan_scoped_printf("%s, %s", list,
                                 argument_for(trial, sort->entries[MIN(i, sort->count - 1)],
                                              only_identities || choice == 0 ? IDENTITY : choice));
    return kan_scoped_printf("%s ]", list);
}

static const char *argument_for(const Trial *trial, const KanSort *sort, size_t choice) {
    switch (sort->kind) {
    case KAN_SORT_OBJECT:
    case KAN_SORT_CELL:
        return "A";
    case KAN_SORT_MORPHISM:
        return morphism_for(trial, sort, choice);
    case KAN_SORT_TWO_CELL:
        return "IdentityTwoCell( f )";
    case KAN_SORT_CATEGORY:
        return "C";
    case KAN_SORT_BOOL:
        return "true";
    case KAN_SORT_POSITION:
        return "1";
    case KAN_SORT_EFFORT:
        return "infinity";
    case KAN_SORT_VALUE:
        return trial->op->signature.result->kind == KAN_SORT_OBJECT ? "ObjectDatum( A )"
                                                                    : "MorphismDatum( f )";
    case KAN_SORT_PATH:
        return "[ f, g ]";
    case KAN_SORT_LIST:
    case KAN_SORT_TUPLE:
        return list_for(trial, sort, choice);
    default:
        return "2";
    }
}

static bool has_morphisms(const KanSort *sort) {
    return sort->kind == KAN_SORT_MORPHISM || (sort->count > 0 && has_morphisms(sort->entries[0]));
}

/* The digits of `number` choose the morphisms. False if it has more digits than there are choices. */
static bool choose_arguments(Trial *trial, size_t number) {
    const KanSignature *signature = &trial->op->signature;
    memset((void *)trial->arguments, 0, sizeof trial->arguments);
    for (size_t i = signature->count; i-- > 0;) {
        if (has_morphisms(signature->params[i].sort)) {
            trial->arguments[i] = argument_for(trial, signature->params[i].sort, number % CHOICES);
            number /= CHOICES;
        }
    }
    for (size_t i = 0; i < signature->count; i++) {
        if (signature->params[i].given != NULL)
            trial->arguments[i] = term_for(trial, signature->params[i].given);
        else if (trial->arguments[i] == NULL)
            trial->arguments[i] = argument_for(trial, signature->params[i].sort, 0);
    }
    return number == 0;
}

/* The lines of the stage that the code needs, and the code. */
static const char *with_its_lines(const Trial *trial, const char *code) {
    for (size_t i = g_strv_length(trial->stage); i-- > 0;) {
        g_autoptr(GPtrArray) used = kan_words_of(code);
        g_autoptr(GPtrArray) assigned = kan_words_of(trial->stage[i]);
        if (assigned->len > 0 && g_ptr_array_find(used, assigned->pdata[0], NULL))
            code = kan_scoped_printf("%s\n%s", trial->stage[i], code);
    }
    return code;
}

/* In a function, so that the user's variables stay as they are. */
static KanValue *evaluate(const Trial *trial, const char *expression) {
    const char *body = with_its_lines(trial, kan_scoped_printf("return %s;", expression));
    return kan_run(kan_scoped_printf("( function( ) local rows, C, A, f, g; %s end )( )", body), "example");
}

static KanManualExample try_call(const Trial *trial) {
    const KanOp *op = trial->op;
    const char *arguments = "C";
    for (size_t i = 0; i < op->signature.count; i++)
        arguments = kan_scoped_printf("%s, %s", arguments, trial->arguments[i]);
    const char *name = op->record.installation_name != NULL ? op->record.installation_name : op->name;
    const char *call = kan_scoped_printf("%s( %s )", name, arguments);
    KanManualExample example = {.code = with_its_lines(trial, kan_scoped_printf("%s;", call))};
    /* Running it would change the random numbers that the user gets. */
    if (op->record.random)
        return example;
    KanList *values = kan_as_list(evaluate(trial, kan_scoped_printf("[ %s ]", arguments)));
    if (values != NULL &&
        kan_precondition_holds(kan_as_category(values->items[0]), op, values->items + 1) == KAN_TRUE)
        example.output = kan_string_text(kan_view_string(evaluate(trial, call)));
    return example.output != NULL ? example : (KanManualExample){0};
}

static KanManualExample try_stage(const KanOp *op, const char *stage) {
    g_auto(GStrv) lines = g_strsplit(stage, "\n", -1);
    Trial trial = {.op = op, .stage = lines};
    trial.cat = kan_as_category(evaluate(&trial, "C"));
    KanManualExample example = {0};
    if (trial.cat == NULL || !kan_can_compute(trial.cat, op->name))
        return example;
    for (size_t number = 0; example.code == NULL && number < MOST_TRIALS && choose_arguments(&trial, number);
         number++)
        example = try_call(&trial);
    return example;
}

KanManualExample kan_example_of(const KanOp *op) {
    g_auto(GStrv) stages = g_strsplit(kan_embedded_file("cap/help/assets/stages.g")->text, "\n\n", -1);
    KanManualExample example = {0};
    for (char **stage = stages; *stage != NULL && example.code == NULL; stage++)
        example = try_stage(op, *stage);
    kan_clear_error();
    return example;
}
