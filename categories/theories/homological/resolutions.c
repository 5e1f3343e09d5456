/* A resolution covers an object, then the kernel of that cover, and so on. */
#include "homological.h"

#define MAX_LENGTH 100000

/* The operations of a projective resolution, or their duals. */
typedef struct {
    KanMorphism *(*cover)(KanCategory *cat, KanObject *object);
    KanMorphism *(*kernel)(KanCategory *cat, KanMorphism *morphism);
    KanObject *(*kernel_object)(const KanMorphism *embedding);
    KanMorphism *(*compose)(KanCategory *cat, KanMorphism *cover, KanMorphism *embedding);
} Side;

static KanMorphism *compose_backwards(KanCategory *cat, KanMorphism *second, KanMorphism *first) {
    return kan_pre_compose(cat, first, second);
}

static KanValue *resolve(const Side *side, const KanCall *call) {
    KanCategory *cat = kan_as_category(call->argv[0]);
    int64_t length = INT64_MAX;
    if (kan_less(call->argv[2], kan_int(INT64_MAX)) == KAN_TRUE)
        kan_to_int64(call->argv[2], &length);
    if (length > MAX_LENGTH)
        return kan_error(KAN_ERROR_LIMIT, "the length of a resolution must be finite, and has the limit %d",
                         MAX_LENGTH);
    KanMorphism *cover = side->cover(cat, kan_as_object(call->argv[1]));
    KanList *morphisms = KAN_LIST(cover);
    for (int64_t k = 0; morphisms != NULL && k < length; k++) {
        KanMorphism *embedding = side->kernel(cat, cover);
        cover = side->cover(cat, side->kernel_object(embedding));
        morphisms = kan_list_add(morphisms, side->compose(cat, cover, embedding));
    }
    return kan_value(morphisms);
}

static KanValue *projective_resolution(const KanCall *call) {
    static const Side side = {kan_epimorphism_from_some_projective_object, kan_kernel_embedding, kan_source,
                              kan_pre_compose};
    return resolve(&side, call);
}

static KanValue *injective_resolution(const KanCall *call) {
    static const Side side = {kan_monomorphism_into_some_injective_object, kan_cokernel_projection, kan_range,
                              compose_backwards};
    return resolve(&side, call);
}

static bool derive(const char *operation, const char *uses, const char *description, KanCFunction function) {
    const KanDerivationRecord record = {operation, uses, "IsAbelianCategory", description};
    return kan_add_derivation(&record, kan_function(operation, function, 3, 3, (KanValue *)NULL));
}

bool add_resolutions(void) {
    return derive("ProjectiveResolution",
                  "EpimorphismFromSomeProjectiveObject*3 KernelEmbedding*2 PreCompose*2",
                  "cover the object, then each kernel in turn", projective_resolution) &&
           derive("InjectiveResolution",
                  "MonomorphismIntoSomeInjectiveObject*3 CokernelProjection*2 PreCompose*2",
                  "embed the object, then each cokernel in turn", injective_resolution);
}
