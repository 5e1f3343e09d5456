/* Registers one of each kind, with a second plugin loading in between, and then fails. */
#include <kan/kan.h>

static KanValue *answer(const KanCall *call G_GNUC_UNUSED) {
    return kan_int(42);
}

static bool setup(void) {
    KanValue *function = kan_function("answer", answer, 0, KAN_VARIADIC, (KanValue *)NULL);
    const KanOpRecord operation = {.function_name = "HalfOperation", .signature = "( A: object ): object"};
    const KanPropertyRecord property = {.name = "IsHalfCategory", .description = "Half done."};
    const KanMethod method = {
        .filters = KAN_LIST(kan_filter_named("IsInt")), .other = true, .function = function};
    const KanDerivationRecord derivation = {.operation = "TerminalObject", .uses = "IdentityMorphism"};
    if (kan_define("HalfName", kan_int(1)) && kan_declare_operation(&operation) &&
        kan_declare_category_property(&property) && kan_op("TensorUnit") &&
        kan_install_method(kan_operation_named("Size"), &method) &&
        kan_install_true_method(kan_filter_named("IsFinite"), kan_filter_named("IsInt")) &&
        kan_add_derivation(&derivation, function) &&
        kan_add_derivations("InitialObject( ) := TerminalObject( );", "half") &&
        kan_define_prepare_function("HalfPrepare", "Half done.", function, NULL))
        kan_set_error(KAN_ERROR_FAILED, "the other half is missing");
    return false;
}

KAN_PLUGIN(setup, "HalfName HalfOperation");
