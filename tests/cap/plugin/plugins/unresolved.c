#include <kan/kan.h>

KAN_API bool kan_of_a_later_release(void);

KAN_PLUGIN(kan_of_a_later_release, "");
