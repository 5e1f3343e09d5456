/* What the two categories share: each is an attribute of a group, and has that group as its datum. */
#include "plugin.h"

#include <kan/category.h>
#include <string.h>

KanCategory *category_of_group(const char *constructor, KanValue *group) {
    enum { LONGEST_NAME = 100 };
    const char *shown = kan_string_text(kan_view_string(group));
    if (shown == NULL)
        return NULL;
    g_autofree char *name =
        g_strdup_printf("%s( %s )", constructor, strlen(shown) <= LONGEST_NAME ? shown : "<group>");
    KanCategory *cat = kan_category(name);
    return kan_set_category_datum(cat, group) &&
                   with_attribute(kan_value(cat), "UnderlyingGroup", group) != NULL
               ? cat
               : NULL;
}

KanCategory *as_category_of_group(const char *constructor, KanValue *value) {
    if (kan_is_category(value) && kan_has_filter(value, kan_filter_named("HasUnderlyingGroup"))) {
        KanValue *group = attribute_of(value, "UnderlyingGroup");
        if (kan_has_filter(group, kan_tester(kan_operation_named(constructor))) &&
            attribute_of(group, constructor) == value)
            return kan_as_category(value);
    }
    return kan_error(KAN_ERROR_ARGUMENT, "expected a category from %s, but got %s", constructor,
                     kan_describe(value));
}

KanValue *datum_of_argument(const KanCall *call) {
    return kan_datum(call->argv[0]);
}

bool set_up_categories(void) {
    return define_attribute("UnderlyingGroup", "IsObject") && set_up_group_category() &&
           set_up_subgroup_category();
}
