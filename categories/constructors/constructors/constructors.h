/* What the files of this plugin share. */
#ifndef CONSTRUCTORS_H
#define CONSTRUCTORS_H

#include <kan/kan.h>

bool define_opposites(void);
bool define_products(void);
bool define_wrappers(void);
bool define_functors(void);
bool find_product_functions(void);
bool define_transformations(void);
bool define_category_of_categories(void);
bool define_saving(void);
bool define_functor_saving(void);

/* The component in which WrapperCategory keeps its options, for saving. */
#define WRAPPER_OPTIONS "WrapperOptions"

KanCategory *opposite_category(KanCategory *cat);
KanValue *opposite_cell(KanValue *cell);
/* The same category for the same factors, as long as it lives. */
KanCategory *product_category(KanList *factors);
KanCategory *terminal_category(void);

/* ---- Helpers ---- */

/* The filters of one construction: its categories, their objects and their morphisms. */
typedef struct {
    KanFilter *category;
    KanFilter *object;
    KanFilter *morphism;
} Kinds;

/* A new filter under that global name, which Kan then keeps alive. It implies `super`. */
KanFilter *define_filter(const char *name, const char *super);
bool define_kinds(Kinds *kinds, const char *category, const char *object, const char *morphism);
/* A category of that kind, without operations. The name is cut short if it is very long. */
KanCategory *category_of_kind(const Kinds *kinds, const char *name);
/* Installs a method of one argument for a global operation, which is made if there is none. */
bool install_unary(const char *operation, KanFilter *filter, KanCFunction function);
/* The cell of a wrapper that is of the same kind as `like`. */
KanValue *wrap_like(KanCategory *cat, KanValue *like, KanAny underlying);
bool is_cell(KanValue *value);
/* What a script's procedure returns. */
KanValue *nothing_if(bool done);

#endif
