/* The category of categories: its morphisms are functors, and its 2-cells natural transformations. */
#ifndef CONSTRUCTORS_FUNCTORS_H
#define CONSTRUCTORS_FUNCTORS_H

#include "constructors.h"

/* How loading makes a functor or a transformation again. */
typedef struct {
    const char *constructor; /* NULL if that is not known */
    KanList *arguments;
} Provenance;

/* Whether both come from the same call on the same arguments. */
bool same_origin(const Provenance *a, const Provenance *b);
Provenance *transformation_origin(KanValue *cell);

/* The datum of a functor. */
typedef struct {
    KanValue *name;
    KanList *signature; /* for each argument, [ category, whether it is contravariant ] */
    KanList *steps;     /* the basic functors that it is the composite of; NULL if it is basic itself */
    KanValue *on_objects;
    KanValue *on_morphisms;
    bool forgets[2]; /* whether its values on objects, and on morphisms, are not cached */
    Provenance origin;
} Functor;

KanCategory *category_of_categories(void);
KanObject *cat_object(KanCategory *cat);
KanCategory *source_category(KanMorphism *functor);
KanCategory *range_category(KanMorphism *functor);

/* Fails for anything but a functor. */
Functor *functor_data(KanAny functor);
const char *functor_name(KanMorphism *functor);
/* source is a category, or a list of categories and of pairs like those of a signature. */
KanMorphism *new_functor(KanValue *name, KanValue *source, KanCategory *range);
KanMorphism *identity_functor(KanCategory *cat);
KanMorphism *composite_functor(KanMorphism *first, KanMorphism *second);
/* Whether both are made of the same basic functors in the same order. */
KanTruth same_functor(KanMorphism *a, KanMorphism *b);
/* Sets one of the functions of a functor or a transformation, once. */
bool give_function(KanValue **place, KanValue *function, const char *owner, const char *what);

/* The cells that the functor's functions take, from those or from one cell of its source category. */
KanList *functor_arguments(KanMorphism *functor, size_t argc, KanValue *const *argv);
/* The reverse: the one cell of the source category that they stand for. */
KanValue *source_cell(KanMorphism *functor, KanList *arguments);
KanValue *apply_functor(KanMorphism *functor, size_t argc, KanValue *const *argv);
/* function( first, arguments..., last ), through the cache or not. first and last may be NULL. */
KanValue *call_spread(KanValue *function, KanValue *first, KanList *arguments, KanValue *last, bool cached);
/* Returns a user's result if it is a morphism from source to range, which lie in one category. */
KanValue *checked_morphism(KanValue *result, KanValue *source, KanValue *range, const char *owner);

KanTwoCell *identity_transformation(KanMorphism *functor);
KanTwoCell *vertical_composite(KanTwoCell *first, KanTwoCell *second);
KanTwoCell *horizontal_composite(KanTwoCell *first, KanTwoCell *second);
/* Whether it is a natural transformation that can be applied. */
bool is_complete_transformation(KanTwoCell *cell);

#endif
