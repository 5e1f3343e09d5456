/* Homological algebra, written once for every abelian category. */
#ifndef HOMOLOGICAL_HOMOLOGICAL_H
#define HOMOLOGICAL_HOMOLOGICAL_H

#include <kan/kan.h>

/* Derives ProjectiveResolution and InjectiveResolution, which are loops and so no formulas. */
bool add_resolutions(void);
/* Defines the script functions on sequences of morphisms. */
bool define_sequence_functions(void);

#endif
