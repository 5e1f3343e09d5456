/* kan prove */
#include "cap/prove/prove.h"
#include "cap/cli/command.h"
#include "core/memory/errors.h"
#include "core/memory/heap.h"
#include "core/text/text.h"

#include <kan/script.h>
#include <stdio.h>

static struct {
    gboolean derivations;
    char *only_name;
} flags;

static KanExit prove_laws(const GPtrArray *laws) {
    static const char *const words[] = {"proved", "undecided", "undecided", "false"};
    size_t counts[KAN_REFUTED + 1] = {0};
    for (size_t i = 0; i < laws->len; i++) {
        const KanLaw *law = laws->pdata[i];
        g_autoptr(GString) why = g_string_new(NULL);
        KanProofStatus status = kan_prove_law(law, why);
        if (!kan_may_go_on())
            return kan_cli_fail(KAN_EXIT_USAGE);
        counts[status]++;
        printf("%s: %s \"%s\"\n%s", words[status],
               kan_feature_name(g_array_index(law->subjects, KanFeature, 0)), law->title, why->str);
    }
    size_t proved = counts[KAN_PROVED], refuted = counts[KAN_REFUTED];
    printf("%zu proved, %zu false, %zu undecided.\n", proved, refuted, laws->len - proved - refuted);
    return refuted > 0 ? KAN_EXIT_FAILED : proved < laws->len ? KAN_EXIT_USAGE : KAN_EXIT_DONE;
}

static KanExit prove_file(const char *path) {
    g_autofree char *text = kan_read_text(path, NULL);
    g_autoptr(GPtrArray) laws = g_ptr_array_new_with_free_func((GDestroyNotify)kan_law_free);
    g_autoptr(GPtrArray) ways = g_ptr_array_new_with_free_func((GDestroyNotify)kan_law_free);
    g_autoptr(GPtrArray) choices = g_ptr_array_new();
    if (text == NULL || !kan_derivations_load() ||
        !kan_read_laws(&(KanLawBook){laws, ways, choices}, text, path))
        return kan_cli_fail(KAN_EXIT_USAGE);
    return laws->len > 0 ? prove_laws(laws) : kan_cli_usage_error("%s states no law", path);
}

static KanExit prove_derivations(void) {
    static const char *const words[] = {"proved", "short lists", "only tested", "false"};
    const KanOp *only = NULL;
    bool is_ready = kan_global("IsExactPair") != NULL &&
                    (flags.only_name == NULL || (only = kan_op(flags.only_name)) != NULL);
    g_autoptr(GPtrArray) derivations = is_ready ? kan_abelian_derivations() : NULL;
    if (derivations == NULL)
        return kan_cli_fail(KAN_EXIT_USAGE);
    size_t counts[KAN_REFUTED + 1] = {0};
    for (size_t i = 0; i < derivations->len; i++) {
        const KanDerivation *derivation = derivations->pdata[i];
        if (only != NULL && derivation->target != only)
            continue;
        g_autoptr(GString) why = g_string_new(NULL);
        KanScope scope = kan_scope_open();
        KanProofStatus status = kan_prove_derivation(derivation, why);
        printf("%s: %s\n%s", words[status], kan_derivation_text(derivation),
               status >= KAN_UNDECIDED ? why->str : "");
        kan_scope_close(scope, (KanValue *)NULL);
        if (!kan_may_go_on())
            return kan_cli_fail(KAN_EXIT_USAGE);
        counts[status]++;
    }
    printf("%zu proved, %zu proved for lists of up to %d entries, %zu only tested, %zu false.\n",
           counts[KAN_PROVED], counts[KAN_PROVED_FOR_SHORT_LISTS], KAN_LONGEST_PROVED_LIST,
           counts[KAN_UNDECIDED], counts[KAN_REFUTED]);
    return counts[KAN_REFUTED] > 0 ? KAN_EXIT_FAILED : KAN_EXIT_DONE;
}

static KanExit run(size_t count, char *const *arguments) {
    if ((count == 1) == (flags.derivations != 0) || (count == 1 && flags.only_name != NULL))
        return kan_cli_usage_error("give either a file of laws, or --derivations with or without --only");
    return count == 1 ? prove_file(arguments[0]) : prove_derivations();
}

static const GOptionEntry options[] = {
    {"derivations", 0, 0, G_OPTION_ARG_NONE, &flags.derivations,
     "in place of a file, decide the laws of each derivation", NULL},
    {"only", 0, 0, G_OPTION_ARG_FILENAME, &flags.only_name, "just the derivations of this operation",
     "OPERATION"},
    G_OPTION_ENTRY_NULL,
};

const KanCommand kan_prove_command = {
    .name = "prove",
    .arguments = "FILE.laws",
    .summary = "decide laws for all abelian categories",
    .details =
        "The exit status is 0 if all are proved, and 1 if one is false; then a counterexample is shown.\n"
        "Otherwise it is 2: the file is wrong, or a law is outside what can be decided.\n\n"
        "A file may read:\n"
        "  law KernelEmbedding \"grows\" given f: A -> B; given g: B -> C;\n"
        "      then IsDominating( KernelEmbedding( f ), KernelEmbedding( PreCompose( f, g ) ) );\n",
    .max_arguments = 1,
    .options = options,
    .run = run,
};
