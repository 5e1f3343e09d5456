/* What this folder keeps in cat->routes, once the category is finalized. */
#ifndef KAN_CAP_DERIVE_STATE_H
#define KAN_CAP_DERIVE_STATE_H

#include "cap/derive/derivation.h"

/* Gives the category its state if need be. The array has the ids of its bundles, as size_t. */
GArray *kan_installed_bundles(KanCategory *cat);

#endif
