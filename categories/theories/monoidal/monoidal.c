/* Monoidal categories. Kan's core knows nothing of them: this plugin declares the operations and properties,
 * monoidal.formulas derives some from others, and monoidal.laws tells `kan check` what they must obey. */
#include "categories/monoidal/embedded.h"

#include <kan/check.h>
#include <kan/derive.h>
#include <kan/kan.h>

#define TOPIC "Tensor products"
#define TENSOR(a, b) "TensorProductOnObjects( " a ", " b " )"
#define LEFT_BRACKETED TENSOR(TENSOR("A", "B"), "C")
#define RIGHT_BRACKETED TENSOR("A", TENSOR("B", "C"))
#define UNIT "TensorUnit( )"

static const KanOpRecord operations[] = {
    {.function_name = "TensorUnit",
     .description = "The object that changes nothing in a tensor product, up to the unitors.",
     .topic = TOPIC,
     .signature = "( ): object",
     .dual_operation = "TensorUnit"},
    {.function_name = "TensorProductOnObjects",
     .description = "The tensor product of A and B.",
     .topic = TOPIC,
     .signature = "( A: object, B: object ): object",
     .functorial = "TensorProductOnMorphisms",
     .dual_operation = "TensorProductOnObjects"},
    {.function_name = "TensorProductOnMorphisms",
     .description = "The morphism that is alpha on the first factor and beta on the second.",
     .topic = TOPIC,
     .signature = "( alpha: A -> B, beta: C -> D ): " TENSOR("A", "C") " -> " TENSOR("B", "D"),
     .with_given = "TensorProductOnMorphismsWithGivenTensorProducts",
     .dual_operation = "TensorProductOnMorphisms"},
    {.function_name = "AssociatorLeftToRight",
     .description = "The isomorphism that moves the brackets of a threefold tensor product to the right.",
     .topic = TOPIC,
     .signature = "( A: object, B: object, C: object ): " LEFT_BRACKETED " -> " RIGHT_BRACKETED,
     .with_given = "AssociatorLeftToRightWithGivenTensorProducts",
     .dual_operation = "AssociatorRightToLeft"},
    {.function_name = "AssociatorRightToLeft",
     .description = "The isomorphism that moves the brackets of a threefold tensor product to the left.",
     .topic = TOPIC,
     .signature = "( A: object, B: object, C: object ): " RIGHT_BRACKETED " -> " LEFT_BRACKETED,
     .with_given = "AssociatorRightToLeftWithGivenTensorProducts",
     .dual_operation = "AssociatorLeftToRight"},
    {.function_name = "LeftUnitor",
     .description = "The isomorphism that drops a unit on the left of A.",
     .topic = TOPIC,
     .signature = "( A: object ): " TENSOR(UNIT, "A") " -> A",
     .with_given = "LeftUnitorWithGivenTensorProduct",
     .dual_operation = "LeftUnitorInverse"},
    {.function_name = "LeftUnitorInverse",
     .description = "The isomorphism that puts a unit on the left of A.",
     .topic = TOPIC,
     .signature = "( A: object ): A -> " TENSOR(UNIT, "A"),
     .with_given = "LeftUnitorInverseWithGivenTensorProduct",
     .dual_operation = "LeftUnitor"},
    {.function_name = "RightUnitor",
     .description = "The isomorphism that drops a unit on the right of A.",
     .topic = TOPIC,
     .signature = "( A: object ): " TENSOR("A", UNIT) " -> A",
     .with_given = "RightUnitorWithGivenTensorProduct",
     .dual_operation = "RightUnitorInverse"},
    {.function_name = "RightUnitorInverse",
     .description = "The isomorphism that puts a unit on the right of A.",
     .topic = TOPIC,
     .signature = "( A: object ): A -> " TENSOR("A", UNIT),
     .with_given = "RightUnitorInverseWithGivenTensorProduct",
     .dual_operation = "RightUnitor"},
    {.function_name = "Braiding",
     .description = "The isomorphism that swaps the factors of a tensor product.",
     .topic = TOPIC,
     .signature = "( A: object, B: object ): " TENSOR("A", "B") " -> " TENSOR("B", "A"),
     .with_given = "BraidingWithGivenTensorProducts",
     .dual_operation = "BraidingInverse"},
    {.function_name = "BraidingInverse",
     .description = "The inverse of Braiding( A, B ).",
     .topic = TOPIC,
     .signature = "( A: object, B: object ): " TENSOR("B", "A") " -> " TENSOR("A", "B"),
     .with_given = "BraidingInverseWithGivenTensorProducts",
     .dual_operation = "Braiding"},
};

static const KanPropertyRecord properties[] = {
    {.name = "IsMonoidalCategory",
     .description =
         "It has a tensor product that is associative and has a unit, up to coherent isomorphisms.",
     .defining_operations =
         "TensorUnit TensorProductOnObjects TensorProductOnMorphisms AssociatorLeftToRight "
         "AssociatorRightToLeft LeftUnitor LeftUnitorInverse RightUnitor RightUnitorInverse"},
    {.name = "IsStrictMonoidalCategory",
     .description = "It is monoidal, and its associators and unitors are identities.",
     .implies = "IsMonoidalCategory",
     .defining_operations = "IsMonoidalCategory"},
    {.name = "IsBraidedMonoidalCategory",
     .description = "It is monoidal, and the factors of a tensor product can be swapped coherently.",
     .implies = "IsMonoidalCategory",
     .defining_operations = "IsMonoidalCategory Braiding BraidingInverse"},
    {.name = "IsSymmetricMonoidalCategory",
     .description = "It is braided, and swapping twice changes nothing.",
     .implies = "IsBraidedMonoidalCategory",
     .defining_operations = "IsBraidedMonoidalCategory"},
};

static KanValue *tensor_two(KanValue *a, KanValue *b) {
    const char *name = kan_is_morphism(a) ? "TensorProductOnMorphisms" : "TensorProductOnObjects";
    return kan_apply(kan_category_of(a), kan_op(name), KAN_ARGS(a, b));
}

/* Of objects or of morphisms, given singly or in a list, and bracketed from the left. */
static KanValue *tensor_product(const KanCall *call) {
    bool listed = call->argc == 1 && kan_is_list(call->argv[0]);
    KanList *factors = listed ? kan_as_list(call->argv[0]) : kan_list_of(call->argc, call->argv);
    if (factors != NULL && kan_list_length(factors) == 0)
        return kan_error(KAN_ERROR_ARGUMENT,
                         "TensorProduct: an empty list shows no category; use TensorUnit");
    KanValue *product = kan_list_get(factors, 1);
    if (kan_category_of(product) == NULL)
        return NULL;
    for (size_t i = 2; product != NULL && i <= kan_list_length(factors); i++)
        product = tensor_two(product, kan_list_get(factors, i));
    return product;
}

static bool setup(void) {
    static const KanBuiltin names[] = {{.name = "TensorProduct", tensor_product, 1, KAN_VARIADIC}};
    const KanEmbeddedFile *formulas = embedded_file("categories/theories/monoidal/monoidal.formulas");
    const KanEmbeddedFile *laws = embedded_file("categories/theories/monoidal/monoidal.laws");
    bool declared = kan_declare_operations(operations, G_N_ELEMENTS(operations));
    for (size_t i = 0; declared && i < G_N_ELEMENTS(properties); i++)
        declared = kan_declare_category_property(&properties[i]);
    return declared && kan_add_derivations(formulas->text, formulas->path) &&
           kan_add_laws(laws->text, laws->path) && kan_define_functions(names, G_N_ELEMENTS(names));
}

KAN_PLUGIN(setup,
           "package:MonoidalCategories IsMonoidalCategory IsStrictMonoidalCategory "
           "IsBraidedMonoidalCategory IsSymmetricMonoidalCategory TensorProduct TensorUnit "
           "TensorProductOnObjects TensorProductOnMorphisms TensorProductOnMorphismsWithGivenTensorProducts "
           "AssociatorLeftToRight AssociatorLeftToRightWithGivenTensorProducts "
           "AssociatorRightToLeft AssociatorRightToLeftWithGivenTensorProducts "
           "LeftUnitor LeftUnitorWithGivenTensorProduct LeftUnitorInverse "
           "LeftUnitorInverseWithGivenTensorProduct RightUnitor RightUnitorWithGivenTensorProduct "
           "RightUnitorInverse RightUnitorInverseWithGivenTensorProduct "
           "Braiding BraidingWithGivenTensorProducts BraidingInverse BraidingInverseWithGivenTensorProducts");
