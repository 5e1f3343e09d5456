/* Shorthands for giving C functions their script names. */
#ifndef LINEAR_ALGEBRA_METHODS_H
#define LINEAR_ALGEBRA_METHODS_H

#include <kan/kan.h>

/* A new category filter below the one named `super`, bound to its name. */
static inline KanFilter *define_filter(const char *name, const char *super) {
    KanFilter *filter = kan_new_category_filter(name, kan_filter_named(super));
    return kan_define(name, filter) ? filter : NULL;
}

/* An operation for which anyone may install methods. */
static inline bool define_operation(const char *name) {
    return kan_shared_operation(name) != NULL;
}

static inline bool install(const char *operation, KanList *filters, KanCFunction function) {
    size_t arity = kan_list_length(filters);
    KanMethod method = {.filters = filters,
                        .other = true,
                        .function = kan_function(operation, function, arity, arity, (KanValue *)NULL)};
    return filters != NULL && kan_install_method(kan_operation_named(operation), &method);
}

#endif
