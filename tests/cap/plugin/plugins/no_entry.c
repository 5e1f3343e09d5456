#include <kan/value.h>

KAN_API int unrelated = 1;
