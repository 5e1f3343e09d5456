/* The arithmetic of permutations. */
#include "perm.h"

#include <string.h>

static const KanNativeClass perm_class = {.name = "a permutation"};
static KanType *perm_type;

const Perm *perm_of(KanValue *value) {
    return kan_native_data(value, &perm_class);
}

/* The caller fills in the images, then calls finish. */
static KanValue *start(size_t degree, Perm **perm) {
    KanValue *value = kan_native(&perm_class, perm_type, sizeof(Perm) + degree * sizeof(Point));
    *perm = value == NULL ? NULL : kan_native_data(value, &perm_class);
    if (*perm != NULL)
        (*perm)->degree = degree;
    return value;
}

static KanValue *finish(KanValue *value, Perm *perm) {
    while (perm->degree > 0 && perm->images[perm->degree - 1] == perm->degree - 1)
        perm->degree--;
    return value;
}

KanValue *perm_new(const Point *images, size_t degree) {
    Perm *perm = NULL;
    KanValue *value = images == NULL ? NULL : start(degree, &perm);
    if (perm == NULL)
        return NULL;
    memcpy(perm->images, images, degree * sizeof(Point));
    return finish(value, perm);
}

KanValue *perm_identity(void) {
    Perm *perm = NULL;
    return start(0, &perm);
}

Point *perm_spread(const Perm *perm, size_t degree) {
    Point *images = points_new(degree);
    return images == NULL ? NULL : memcpy(images, perm->images, perm->degree * sizeof(Point));
}

int perm_compare(const Perm *a, const Perm *b) {
    for (size_t x = 0; x < MAX(a->degree, b->degree); x++)
        if (perm_image(a, x) != perm_image(b, x))
            return perm_image(a, x) < perm_image(b, x) ? -1 : 1;
    return 0;
}

static void include_length(const Point *images G_GNUC_UNUSED, Point first G_GNUC_UNUSED, size_t length,
                           void *lcm) {
    mpz_lcm_ui(lcm, lcm, length);
}

KanValue *perm_order(const Perm *perm) {
    if (perm == NULL)
        return NULL;
    mpz_t lcm;
    mpz_init_set_ui(lcm, 1);
    points_each_cycle(perm->images, perm->degree, include_length, lcm);
    KanValue *order = kan_int_from_mpz(lcm);
    mpz_clear(lcm);
    return order;
}

/* ---- Methods ---- */

typedef enum { PRODUCT, CONJUGATE } Combination;

static inline KanValue *combine(const KanCall *call, Combination how) {
    const Perm *a = perm_of(call->argv[0]);
    const Perm *b = perm_of(call->argv[1]);
    Perm *result = NULL;
    KanValue *value = a == NULL || b == NULL ? NULL : start(MAX(a->degree, b->degree), &result);
    if (result == NULL)
        return NULL;
    for (size_t x = 0; x < result->degree; x++)
        result->images[how == PRODUCT ? x : perm_image(b, x)] = perm_image(b, perm_image(a, x));
    return finish(value, result);
}

static KanValue *product(const KanCall *call) {
    return combine(call, PRODUCT);
}

static KanValue *conjugate(const KanCall *call) {
    return combine(call, CONJUGATE);
}

static KanValue *inverse(const KanCall *call) {
    const Perm *perm = perm_of(call->argv[0]);
    Perm *result = NULL;
    KanValue *value = perm == NULL ? NULL : start(perm->degree, &result);
    for (Point x = 0; result != NULL && x < perm->degree; x++)
        result->images[perm->images[x]] = x;
    return value;
}

typedef struct {
    mpz_t exponent;
    Point *images;
} Power;

static void turn_cycle(const Point *images, Point first, size_t length, void *data) {
    Power *power = data;
    Point ahead = first;
    for (size_t steps = mpz_fdiv_ui(power->exponent, length); steps > 0; steps--)
        ahead = images[ahead];
    for (Point x = first; length-- > 0; x = images[x], ahead = images[ahead])
        power->images[x] = ahead;
}

static KanValue *power(const KanCall *call) {
    const Perm *perm = perm_of(call->argv[0]);
    g_autofree Point *images = perm == NULL ? NULL : points_new(perm->degree);
    if (images == NULL)
        return NULL;
    Power power = {.images = images};
    mpz_init(power.exponent);
    bool good = kan_to_mpz(call->argv[1], power.exponent);
    points_each_cycle(perm->images, perm->degree, turn_cycle, &power);
    mpz_clear(power.exponent);
    return good ? perm_new(images, perm->degree) : NULL;
}

static KanValue *image_under(KanValue *point, const Perm *perm) {
    int64_t x = 0;
    if (perm == NULL)
        return NULL;
    if (kan_less(kan_int((int64_t)perm->degree), point) == KAN_TRUE)
        return point;
    return kan_to_int64(point, &x) ? kan_int(perm->images[x - 1] + 1) : NULL;
}

static KanValue *image(const KanCall *call) {
    return image_under(call->argv[0], perm_of(call->argv[1]));
}

static KanValue *preimage(const KanCall *call) {
    return image_under(call->argv[0], perm_of(inverse(&(KanCall){1, call->argv + 1, NULL})));
}

static KanValue *compare(const KanCall *call, bool less) {
    const Perm *a = perm_of(call->argv[0]);
    const Perm *b = perm_of(call->argv[1]);
    if (a == NULL || b == NULL)
        return NULL;
    return kan_bool(less ? perm_compare(a, b) < 0 : perm_compare(a, b) == 0);
}

static KanValue *is_equal(const KanCall *call) {
    return compare(call, false);
}

static KanValue *is_less(const KanCall *call) {
    return compare(call, true);
}

static KanValue *one(const KanCall *call G_GNUC_UNUSED) {
    return perm_identity();
}

static KanValue *order(const KanCall *call) {
    return perm_order(perm_of(call->argv[0]));
}

static KanValue *sign(KanValue *value) {
    const Perm *perm = perm_of(value);
    return perm == NULL ? NULL : kan_int(points_are_even(perm->images, perm->degree) ? 1 : -1);
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "*", "IsPerm, IsPerm", product, .info = "for permutations"},
    {KAN_NAME_METHOD, "^", "IsPerm, IsPerm", conjugate, .info = "for permutations"},
    {KAN_NAME_METHOD, "^", "IsPerm, IsInt", power, .info = "for a permutation and an integer"},
    {KAN_NAME_METHOD, "^", "IsPosInt, IsPerm", image, .info = "for a point and a permutation"},
    {KAN_NAME_METHOD, "/", "IsPosInt, IsPerm", preimage, .info = "for a point and a permutation"},
    {KAN_NAME_METHOD, "=", "IsPerm, IsPerm", is_equal, .info = "for permutations"},
    {KAN_NAME_METHOD, "<", "IsPerm, IsPerm", is_less, .info = "for permutations"},
    {KAN_NAME_METHOD, "Inverse", "IsPerm", inverse, .info = "for a permutation"},
    {KAN_NAME_METHOD, "One", "IsPerm", one, .info = "for a permutation"},
    {KAN_NAME_METHOD, "Order", "IsPerm", order, .info = "for a permutation"},
};

static const KanBuiltin functions[] = {{"SignPerm", .unary = sign}};

bool set_up_permutations(void) {
    perm_type = kan_retain(kan_new_type(kan_as_family(kan_global("PermutationsFamily")),
                                        filter_of("IsPerm and IsDataObjectRep"), (KanValue *)NULL));
    return perm_type != NULL && INSTALL_METHODS(methods) && DEFINE_FUNCTIONS(functions) && set_up_notations();
}
