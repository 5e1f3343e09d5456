/* Counterexamples as text. Each text is lines that end in a newline, and the caller frees it. */
#ifndef KAN_CAP_LAWS_SHOW_H
#define KAN_CAP_LAWS_SHOW_H

#include "cap/laws/trial.h"

/* Both take the recorded error into the text, if there is one. */
char *kan_show_trial(const KanTrial *trial);
char *kan_show_call(const KanWitness *call, const char *other_label, KanValue *other);

/* Both leave the recorded error as it is. */
char *kan_show_arguments(const KanWitness *call);
char *kan_show_line(const char *label, KanValue *value);

#endif
