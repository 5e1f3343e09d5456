#include <kan/kan.h>

static int64_t setups;

static KanValue *count_setups(const KanCall *call G_GNUC_UNUSED) {
    return kan_int(setups);
}

static bool setup(void) {
    setups++;
    return kan_define("Greeting", kan_string("hello")) &&
           kan_define("GreetingSetups",
                      kan_function("GreetingSetups", count_setups, 0, 0, (KanValue *)NULL)) &&
           kan_define("Mood", kan_new_attribute("Mood", NULL));
}

KAN_PLUGIN(setup, "Greeting GreetingSetups\n Mood package:Greetings");
