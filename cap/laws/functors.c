/* The laws of a functor and of a natural transformation. They span two categories, which a formula cannot, so
 * a law's text only draws the cells. Functors belong to a plugin, and are reached by their script names. */
#include "cap/laws/inquiry.h"
#include "cap/laws/watch.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"

#include <kan/objects.h>
#include <kan/operations.h>
#include <kan/script.h>

static KanValue *ask(const char *function, KanValue *cell) {
    return kan_call(kan_global(function), KAN_ARGS(cell));
}

static KanValue *variable(const KanTrial *trial, const char *name) {
    return kan_binding(&trial->bindings, kan_intern(name));
}

static KanValue *image(KanValue *functor, KanValue *cell) {
    return kan_apply_watched("ApplyFunctor", functor, cell);
}

static KanValue *component(KanValue *transformation, KanValue *object) {
    return kan_apply_watched("ApplyNaturalTransformation", transformation, object);
}

static KanValue *then(KanValue *f, KanValue *g) {
    return f != NULL && g != NULL
               ? kan_value(kan_pre_compose(kan_category_of(f), kan_as_morphism(f), kan_as_morphism(g)))
               : NULL;
}

static KanValue *identity(KanValue *object) {
    return object != NULL ? kan_value(kan_identity_morphism(kan_category_of(object), kan_as_object(object)))
                          : NULL;
}

static KanTruth agree(KanTrial *trial, KanValue *left, KanValue *right) {
    trial->unequal[0] = left;
    trial->unequal[1] = right;
    return kan_are_same(left, right);
}

static KanTruth is_sound(KanValue *cell) {
    return cell != NULL ? kan_seems_well_defined(cell) : KAN_FAILED;
}

/* ---- The laws ---- */

static KanTruth gives_sound_objects(KanTrial *trial, KanValue *functor) {
    return is_sound(image(functor, variable(trial, "A")));
}

static KanTruth gives_sound_morphisms(KanTrial *trial, KanValue *functor) {
    return is_sound(image(functor, variable(trial, "f")));
}

static KanTruth keeps_identities(KanTrial *trial, KanValue *functor) {
    KanValue *object = variable(trial, "A");
    KanValue *left = image(functor, identity(object));
    return agree(trial, left, left != NULL ? identity(image(functor, object)) : NULL);
}

static KanTruth keeps_composites(KanTrial *trial, KanValue *functor) {
    KanValue *f = variable(trial, "f");
    KanValue *g = variable(trial, "g");
    KanValue *left = image(functor, then(f, g));
    KanValue *first = left != NULL ? image(functor, f) : NULL;
    return agree(trial, left, first != NULL ? then(first, image(functor, g)) : NULL);
}

static KanTruth respects_congruence(KanTrial *trial, KanValue *functor) {
    KanValue *left = image(functor, variable(trial, "f"));
    return agree(trial, left, left != NULL ? image(functor, variable(trial, "g")) : NULL);
}

static KanValue *end_of(KanValue *transformation, bool range) {
    KanTwoCell *cell = kan_as_two_cell(transformation);
    return kan_value(range ? kan_two_cell_range(cell) : kan_two_cell_source(cell));
}

static KanTruth has_sound_components(KanTrial *trial, KanValue *transformation) {
    return is_sound(component(transformation, variable(trial, "A")));
}

static KanTruth is_natural(KanTrial *trial, KanValue *transformation) {
    KanValue *f = variable(trial, "f");
    KanValue *top = image(end_of(transformation, false), f);
    KanValue *left = top != NULL ? then(top, component(transformation, variable(trial, "B"))) : NULL;
    KanValue *side = left != NULL ? component(transformation, variable(trial, "A")) : NULL;
    return agree(trial, left, side != NULL ? then(side, image(end_of(transformation, true), f)) : NULL);
}

static const struct {
    bool of_transformation;
    const char *title;
    const char *given;
    const char *claim;
    KanTruth (*decide)(KanTrial *trial, KanValue *cell);
} laws[] = {
    {false, "gives well-defined objects", "A: object", "IsWellDefined( F( A ) )", gives_sound_objects},
    {false, "gives well-defined morphisms", "f: A -> B", "IsWellDefined( F( f ) )", gives_sound_morphisms},
    {false, "keeps identities", "A: object", "F( IdentityMorphism( A ) ) = IdentityMorphism( F( A ) )",
     keeps_identities},
    {false, "keeps composites", "f: A -> B, g: B -> C",
     "F( PreCompose( f, g ) ) = PreCompose( F( f ), F( g ) )", keeps_composites},
    {false, "respects congruence", "f: A -> B, g: A -> B with f = g", "F( f ) = F( g )", respects_congruence},
    {true, "has well-defined components", "A: object", "IsWellDefined( eta( A ) )", has_sound_components},
    {true, "is natural", "f: A -> B", "PreCompose( F( f ), eta( B ) ) = PreCompose( eta( A ), G( f ) )",
     is_natural},
};

/* ---- Jobs ---- */

static const char *subject_of(KanValue *cell) {
    const char *name = kan_string_text(ask("Name", cell));
    return name != NULL
               ? kan_intern(kan_scoped_printf(
                     "%s \"%s\"", kan_is_two_cell(cell) ? "natural transformation" : "functor", name))
               : NULL;
}

KanCategory *kan_domain_of(KanValue *cell, const char **name) {
    KanCategory *home = kan_is_morphism(cell) || kan_is_two_cell(cell) ? kan_category_of(cell) : NULL;
    if (home == NULL || kan_value(home) != kan_global("CapCat")) {
        kan_expected("a category, a functor or a natural transformation", cell);
        return NULL;
    }
    *name = subject_of(cell);
    return *name != NULL
               ? kan_as_category(ask("SourceOfFunctor", kan_is_two_cell(cell) ? end_of(cell, false) : cell))
               : NULL;
}

bool kan_add_functor_jobs(GArray *jobs, KanLawBook *book, KanValue *cell) {
    KanJob job = {.subject = subject_of(cell), .cell = cell};
    bool is_transformation = kan_is_two_cell(cell);
    for (size_t i = 0; is_transformation && i < 2; i++) {
        job.functors[i] = subject_of(end_of(cell, i));
        if ((i == 0 || end_of(cell, 0) != end_of(cell, 1)) &&
            !kan_add_functor_jobs(jobs, book, end_of(cell, i)))
            return false;
    }
    for (size_t i = 0; job.subject != NULL && i < G_N_ELEMENTS(laws); i++) {
        if (laws[i].of_transformation != is_transformation)
            continue;
        if (!kan_read_laws(book, kan_scoped_printf("law PreCompose \"\" given %s; then true;", laws[i].given),
                           "Kan"))
            return false;
        job.law = book->laws->pdata[book->laws->len - 1];
        job.title = laws[i].title;
        job.claim = laws[i].claim;
        job.decide = laws[i].decide;
        g_array_append_val(jobs, job);
    }
    return job.subject != NULL;
}
