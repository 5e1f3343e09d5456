/* One of two plugins that know nothing of each other, and give methods to the same names. */
#include <kan/kan.h>

static KanValue *dimension(G_GNUC_UNUSED const KanCall *call) {
    return kan_int(1);
}

static const KanName names[] = {
    {KAN_NAME_FILTER, "IsInLines", .filters = "IsCapCategoryObject"},
    {KAN_NAME_METHOD, "Dimension", .filters = "IsInLines", dimension},
    {KAN_NAME_ATTRIBUTE, "Span", .filters = "IsInLines", dimension},
    {KAN_NAME_DATUM, "Label", .filters = "IsInLines and IsCapCategoryCell"},
};

static bool set_up(void) {
    return kan_define_names(names, G_N_ELEMENTS(names));
}

KAN_PLUGIN(set_up, "IsInLines Dimension Span Label");
