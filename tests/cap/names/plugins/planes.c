/* One of two plugins that know nothing of each other, and give methods to the same names. */
#include <kan/kan.h>

static KanValue *dimension(G_GNUC_UNUSED const KanCall *call) {
    return kan_int(2);
}

static const KanName names[] = {
    {KAN_NAME_FILTER, "IsInPlanes", .filters = "IsCapCategoryObject"},
    {KAN_NAME_METHOD, "Dimension", .filters = "IsInPlanes", dimension},
    {KAN_NAME_ATTRIBUTE, "Span", .filters = "IsInPlanes", dimension},
    {KAN_NAME_DATUM, "Label", .filters = "IsInPlanes and IsCapCategoryCell"},
};

static bool set_up(void) {
    return kan_define_names(names, G_N_ELEMENTS(names));
}

KAN_PLUGIN(set_up, "IsInPlanes Dimension Span Label");
