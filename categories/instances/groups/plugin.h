/* What the parts of the plugin share: its filters and attributes, and tables of methods. */
#ifndef KAN_GROUPS_PLUGIN_H
#define KAN_GROUPS_PLUGIN_H

#include <kan/kan.h>
#include <kan/objects.h>
#include <kan/script.h>

#define INSTALL_METHODS(table) kan_define_names(table, G_N_ELEMENTS(table))
#define DEFINE_FUNCTIONS(table) kan_define_functions(table, G_N_ELEMENTS(table))

/* A name, or names joined by " and ". */
KanFilter *filter_of(const char *names);
bool define_category(const char *name, const char *super);
bool define_attribute(const char *name, const char *filter);
bool define_property(const char *name, const char *filter);

KanValue *attribute_of(KanValue *object, const char *name);
/* Returns the object. */
KanValue *with_attribute(KanValue *object, const char *name, KanAny value);
/* Fails unless the value is an integer from `least` to `most`. `what` names it: "a point". */
bool read_number(KanValue *value, const char *what, size_t least, size_t most, size_t *number);
/* The texts that `show` gives for the entries, with ", " between them. */
KanValue *join_shown(KanList *entries, KanValue *(*show)(KanAny));
/* A string, and frees the text. */
KanValue *take_text(GString *text);

/* categories.c. `constructor` is the name of the attribute that holds the category. */
KanCategory *category_of_group(const char *constructor, KanValue *group);
KanCategory *as_category_of_group(const char *constructor, KanValue *value);
KanValue *datum_of_argument(const KanCall *call);

bool set_up_permutations(void);
bool set_up_groups(void);
bool set_up_constructors(void);
bool set_up_properties(void);
bool set_up_free_groups(void);
bool set_up_lattices(void);
bool set_up_drawing(void);
bool set_up_categories(void);
bool set_up_group_category(void);
bool set_up_subgroup_category(void);
bool set_up_saving(void);

#endif
