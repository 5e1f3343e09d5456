#include "categories/homological/theories.h"
#include "homological.h"

static bool set_up(void) {
    return homological_add_theories() && add_resolutions() && define_sequence_functions();
}

KAN_PLUGIN(set_up, HOMOLOGICAL_NAMES "IsExactSequence IsShortExactSequence SnakeSequence");
