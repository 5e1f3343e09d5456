/* Keeping count of what became of each law. */
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"

#include <string.h>

KanFinding *kan_finding(KanInquiry *inquiry, const char *subject, const char *title) {
    g_autofree char *name = g_strconcat(subject, ": ", title, NULL);
    KanFinding *finding = g_hash_table_lookup(inquiry->by_name, name);
    if (finding != NULL)
        return finding;
    finding = g_new(KanFinding, 1);
    *finding = (KanFinding){.name = g_steal_pointer(&name),
                            .subject = subject,
                            .cleared = kan_feature_set_new(),
                            .subjects = kan_feature_set_new(),
                            .rests_on = kan_feature_set_new(),
                            .suspects = g_ptr_array_new()};
    kan_feature_set_add(finding->subjects, subject);
    g_ptr_array_add(inquiry->findings, finding);
    g_hash_table_insert(inquiry->by_name, finding->name, finding);
    return finding;
}

void kan_finding_free(KanFinding *finding) {
    g_free(finding->name);
    g_free(finding->reason);
    g_free(finding->given_up);
    g_clear_pointer(&finding->recipe.script, g_array_unref);
    g_hash_table_unref(finding->cleared);
    g_free(finding->statement);
    g_free(finding->counterexample);
    g_hash_table_unref(finding->subjects);
    g_hash_table_unref(finding->rests_on);
    g_ptr_array_unref(finding->suspects);
    g_free(finding);
}

void kan_finding_held(KanFinding *finding, const KanTrial *trial) {
    KanPhase phase = kan_whereabouts()->phase;
    if (phase == KAN_PHASE_BASIC || finding->held == 0)
        finding->held++;
    else if (phase == KAN_PHASE_GROWN)
        finding->grown++;
    if (finding->counterexample == NULL)
        kan_feature_set_add_all(finding->rests_on, trial->used);
}

bool kan_finding_broken(KanFinding *finding, const KanTrial *trial, char *statement, char *counterexample) {
    if (finding->counterexample != NULL && strlen(counterexample) >= strlen(finding->counterexample)) {
        g_free(statement);
        g_free(counterexample);
        return false;
    }
    g_free(finding->statement);
    g_free(finding->counterexample);
    finding->statement = statement;
    finding->counterexample = counterexample;
    g_hash_table_remove_all(finding->rests_on);
    g_hash_table_remove_all(finding->cleared);
    if (trial == NULL)
        return true;
    finding->convicted = trial->raiser != NULL && trial->bad_result ? trial->raiser->name : NULL;
    kan_feature_set_add_all(finding->rests_on, trial->used);
    g_clear_pointer(&finding->recipe.script, g_array_unref);
    finding->recipe = trial->deck.recipe;
    finding->recipe.script = kan_tape_copy();
    return true;
}

bool kan_finding_excuses(KanFinding *finding) {
    if (kan_error_is(KAN_ERROR_INTERRUPTED))
        return true;
    if (!kan_error_is(KAN_ERROR_LIMIT) && !kan_error_is(KAN_ERROR_NOT_COMPUTABLE))
        return false;
    const char *message = kan_last_error()->message;
    /* Cells of this size cannot use up the stack, unless a primitive calls itself for ever. */
    if (strstr(message, "recursion depth") != NULL)
        return false;
    kan_whereabouts()->met_limit |= kan_error_is(KAN_ERROR_LIMIT) && strstr(message, "is set aside") == NULL;
    g_free(finding->reason);
    finding->reason = g_strndup(message, strcspn(message, "\n"));
    kan_clear_error();
    return true;
}
