/* Reading the variables of a law. */
#ifndef KAN_CAP_LAWS_VARIABLES_H
#define KAN_CAP_LAWS_VARIABLES_H

#include "cap/laws/law.h"

/* A bare name; `what` is for the message if something else stands there. */
const KanSyntax *kan_read_law_name(KanParser *parser, const char *what);
/* Reads `name: sort`, and adds it to the law's variables and inputs. */
bool kan_read_law_variable(KanParser *parser, KanLaw *law);

#endif
