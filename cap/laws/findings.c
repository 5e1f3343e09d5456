/* Keeping count of what became of each law. */
#include "cap/laws/inquiry.h"

#include <string.h>

KanFinding *kan_finding(KanInquiry *inquiry, const char *subject, const char *title) {
    g_autofree char *name = g_strconcat(subject, ": ", title, NULL);
    KanFinding *finding = g_hash_table_lookup(inquiry->by_name, name);
    if (finding != NULL)
        return finding;
    finding = g_new(KanFinding, 1);
    *finding = (KanFinding){.name = g_steal_pointer(&name),
                            .subject = subject,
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
    g_free(finding->statement);
    g_free(finding->counterexample);
    g_hash_table_unref(finding->subjects);
    g_hash_table_unref(finding->rests_on);
    g_ptr_array_unref(finding->suspects);
    g_free(finding);
}

void kan_finding_held(KanInquiry *inquiry, KanFinding *finding, const KanTrial *trial) {
    if (finding->held++ == 0)
        kan_feature_set_add_all(inquiry->tested, finding->subjects);
    if (finding->counterexample == NULL)
        kan_feature_set_add_all(finding->rests_on, trial->used);
}

void kan_finding_broken(KanInquiry *inquiry, KanFinding *finding, const KanTrial *trial, char *statement,
                        char *counterexample) {
    kan_feature_set_add_all(inquiry->tested, finding->subjects);
    if (finding->counterexample == NULL || strlen(counterexample) < strlen(finding->counterexample)) {
        g_free(finding->statement);
        g_free(finding->counterexample);
        finding->statement = statement;
        finding->counterexample = counterexample;
        finding->miscreant = trial->raiser != NULL && trial->bad_result ? trial->raiser->name : NULL;
        g_hash_table_remove_all(finding->rests_on);
        kan_feature_set_add_all(finding->rests_on, trial->used);
    } else {
        g_free(statement);
        g_free(counterexample);
    }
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
    g_free(finding->reason);
    finding->reason = g_strndup(message, strcspn(message, "\n"));
    kan_clear_error();
    return true;
}
