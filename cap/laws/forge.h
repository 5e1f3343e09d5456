/* Cells from doubtful data, which a test of well-definedness must refuse unless they obey the laws. */
#ifndef KAN_CAP_LAWS_FORGE_H
#define KAN_CAP_LAWS_FORGE_H

#include <kan/category.h>

/* Whether the category can take cells apart, make them, and judge them. */
bool kan_can_forge(KanCategory *cat);
/* A cell like the model, with its datum slightly changed, or with that of the donor, which may be NULL. NULL,
 * without an error, unless the category takes it for well-defined. */
KanValue *kan_forge(KanValue *model, KanValue *donor);

#endif
