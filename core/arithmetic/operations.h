#include "core/operations/operations.h"
