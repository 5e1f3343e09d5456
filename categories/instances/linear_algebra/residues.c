/* The elements of a prime field in scripts. A residue prints as its least representative, and an integer or a
 * fraction beside it stands for its own residue. */
#include "methods.h"
#include "ring.h"

typedef struct {
    Ring *field;
    KanValue *representative; /* in 0 .. p - 1 */
} Residue;

static KanType *residue_type;

static void clear_residue(void *data) {
    const Residue *residue = data;
    kan_release(residue->representative);
    kan_release(residue->field->value);
}

static const KanNativeClass residue_class = {.name = "an element of a prime field", .clear = clear_residue};

static const Residue *residue_in(KanValue *value) {
    return kan_is_native(value, &residue_class) ? kan_native_data(value, &residue_class) : NULL;
}

KanValue *as_element(Ring *ring, KanValue *number) {
    if (number == NULL || !ring_is_finite(ring))
        return number;
    KanValue *value = kan_native(&residue_class, residue_type, sizeof(Residue));
    if (value == NULL)
        return NULL;
    *(Residue *)kan_native_data(value, &residue_class) = (Residue){ring, kan_retain(number)};
    kan_retain(ring->value);
    return value;
}

KanValue *number_in(const Ring *ring, KanValue *element) {
    const Residue *residue = ring_is_finite(ring) ? residue_in(element) : NULL;
    return residue != NULL && residue->field == ring ? residue->representative : element;
}

static Ring *field_of(const KanCall *call) {
    const Residue *first = residue_in(call->argv[0]);
    const Residue *residue = first != NULL ? first : residue_in(call->argv[call->argc - 1]);
    return residue != NULL ? residue->field
                           : kan_error(KAN_ERROR_ARGUMENT, "expected %s", residue_class.name);
}

static KanValue *operand(const KanCall *call, size_t index) {
    return least_representative(field_of(call), call->argv[index]);
}

static KanValue *result(const KanCall *call, KanValue *number) {
    return as_element(field_of(call), least_representative(field_of(call), number));
}

static KanValue *representative(const KanCall *call) {
    return operand(call, 0);
}

static KanValue *sum(const KanCall *call) {
    return result(call, kan_sum(operand(call, 0), operand(call, 1)));
}

static KanValue *product(const KanCall *call) {
    return result(call, kan_product(operand(call, 0), operand(call, 1)));
}

static KanValue *quotient(const KanCall *call) {
    return result(call, kan_quotient(operand(call, 0), operand(call, 1)));
}

static KanValue *remainder_of(const KanCall *call) {
    return kan_mod(number_in(field_of(call), call->argv[0]), number_in(field_of(call), call->argv[1]));
}

static KanValue *negative(const KanCall *call) {
    return result(call, kan_negative(operand(call, 0)));
}

static KanValue *inverse(const KanCall *call) {
    KanValue *n = operand(call, 0);
    return kan_equal(n, kan_int(0)) == KAN_TRUE ? kan_fail() : result(call, kan_quotient(kan_int(1), n));
}

static KanValue *zero(const KanCall *call) {
    return result(call, kan_int(0));
}

static KanValue *one(const KanCall *call) {
    return result(call, kan_int(1));
}

static KanValue *are_equal(const KanCall *call) {
    const Residue *a = residue_in(call->argv[0]), *b = residue_in(call->argv[1]);
    if (a != NULL && b != NULL && a->field != b->field)
        return kan_bool(false);
    return kan_from_truth(kan_equal(operand(call, 0), operand(call, 1)));
}

static KanValue *precedes(const KanCall *call) {
    return kan_from_truth(kan_less(operand(call, 0), operand(call, 1)));
}

static KanValue *as_text(const KanCall *call) {
    return kan_to_string(operand(call, 0));
}

static KanList *parts_of(KanValue *value) {
    const Residue *residue = kan_native_data(value, &residue_class);
    return residue != NULL ? KAN_LIST(residue->representative, residue->field->value) : NULL;
}

static KanValue *build(const KanCall *call) {
    Ring *field = as_ring(call->argv[1]);
    return as_element(field, least_representative(field, call->argv[0]));
}

static bool install_mixed(const char *operation, KanFilter *residue, KanCFunction function) {
    KanFilter *number = kan_filter_named("IsRat");
    return install(operation, KAN_LIST(residue, residue), function) &&
           install(operation, KAN_LIST(residue, number), function) &&
           install(operation, KAN_LIST(number, residue), function);
}

bool residues_init(void) {
    KanFilter *residue = define_filter("IsPrimeFieldElement", "IsScalar");
    KanFamily *family = kan_new_family("PrimeFieldElementsFamily", NULL, NULL);
    residue_type = kan_retain(kan_new_type(family, residue, (KanValue *)NULL));
    KanList *single = KAN_LIST(residue);
    return residue_type != NULL && install_mixed("+", residue, sum) && install_mixed("*", residue, product) &&
           install_mixed("/", residue, quotient) && install_mixed("=", residue, are_equal) &&
           install_mixed("<", residue, precedes) && install_mixed("mod", residue, remainder_of) &&
           install("AdditiveInverse", single, negative) && install("Inverse", single, inverse) &&
           install("Zero", single, zero) && install("One", single, one) &&
           install("Int", single, representative) && install("String", single, as_text) &&
           kan_add_saving(&(KanSaving){"Residue", residue, parts_of, build, 2});
}
