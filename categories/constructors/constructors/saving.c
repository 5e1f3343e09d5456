/* How the categories of this plugin are saved. Their cells need nothing more. */
#include "constructors.h"

static KanList *opposite_parts(KanValue *value) {
    KanCategory *cat = kan_as_category(value);
    return KAN_LIST(kan_wrapped_base(cat), kan_string(kan_category_name(cat)));
}

static KanValue *build_opposite(const KanCall *call) {
    return kan_call(kan_global("Opposite"), KAN_ARGS(kan_as_category(call->argv[0]), call->argv[1]));
}

static KanList *product_parts(KanValue *cat) {
    return KAN_LIST(kan_wrapped_base(kan_as_category(cat)));
}

static KanValue *build_product(const KanCall *call) {
    return kan_value(product_category(kan_as_list(call->argv[0])));
}

static KanList *wrapper_parts(KanValue *cat) {
    return KAN_LIST(kan_wrapped_base(kan_as_category(cat)), kan_component(cat, WRAPPER_OPTIONS));
}

static KanValue *build_wrapper(const KanCall *call) {
    return kan_call(kan_global("WrapperCategory"), call->argc, call->argv);
}

bool define_saving(void) {
    const KanSaving savings[] = {
        {"Opposite", kan_filter_named("IsCapOppositeCategory"), opposite_parts, build_opposite, 2},
        {"ProductCategory", kan_filter_named("IsCapProductCategory"), product_parts, build_product, 1},
        {"WrapperCategory", kan_filter_named("IsWrapperCapCategory"), wrapper_parts, build_wrapper, 2},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(savings); i++)
        if (!kan_add_saving(&savings[i]))
            return false;
    return true;
}
