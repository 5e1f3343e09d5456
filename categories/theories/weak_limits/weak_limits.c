/* Weak kernels and cokernels: like kernels and cokernels, but a factorization need not be unique.
 * They are what a category needs for its Freyd category to be abelian. */
#include "categories/weak_limits/embedded.h"

#include <kan/check.h>
#include <kan/kan.h>

#define TOPIC "Weak kernels and cokernels"

static const KanOpRecord operations[] = {
    {.function_name = "WeakKernelObject",
     .description = "The source of WeakKernelEmbedding( alpha ).",
     .topic = TOPIC,
     .signature = "( alpha: A -> B ): object",
     .dual_operation = "WeakCokernelObject"},
    {.function_name = "WeakCokernelObject",
     .description = "The range of WeakCokernelProjection( alpha ).",
     .topic = TOPIC,
     .signature = "( alpha: A -> B ): object",
     .dual_operation = "WeakKernelObject"},
    {.function_name = "WeakKernelEmbedding",
     .description = "A morphism that alpha sends to zero, and through which all such morphisms factor.",
     .topic = TOPIC,
     .signature = "( alpha: A -> B ): WeakKernelObject( alpha ) -> A",
     .with_given = "WeakKernelEmbeddingWithGivenWeakKernelObject",
     .dual_operation = "WeakCokernelProjection"},
    {.function_name = "WeakCokernelProjection",
     .description = "A morphism that sends alpha to zero, and through which all such morphisms factor.",
     .topic = TOPIC,
     .signature = "( alpha: A -> B ): B -> WeakCokernelObject( alpha )",
     .with_given = "WeakCokernelProjectionWithGivenWeakCokernelObject",
     .dual_operation = "WeakKernelEmbedding"},
    {.function_name = "WeakKernelLift",
     .description = "A factorization through the weak kernel of a tau that, followed by alpha, is zero.",
     .topic = TOPIC,
     .signature = "( alpha: A -> B, T: object, tau: T -> A ): T -> WeakKernelObject( alpha )",
     .precondition = "IsZeroForMorphisms( PreCompose( tau, alpha ) )",
     .with_given = "WeakKernelLiftWithGivenWeakKernelObject",
     .dual_operation = "WeakCokernelColift"},
    {.function_name = "WeakCokernelColift",
     .description = "A factorization through the weak cokernel of a tau that, after alpha, is zero.",
     .topic = TOPIC,
     .signature = "( alpha: A -> B, T: object, tau: B -> T ): WeakCokernelObject( alpha ) -> T",
     .precondition = "IsZeroForMorphisms( PreCompose( alpha, tau ) )",
     .with_given = "WeakCokernelColiftWithGivenWeakCokernelObject",
     .dual_operation = "WeakKernelLift"},
    {.function_name = "ProjectionOfBiasedWeakFiberProduct",
     .description = "A morphism x such that x, then alpha, lifts along beta; all others factor through it.",
     .topic = TOPIC,
     .signature = "( alpha: A -> C, beta: B -> C ): _ -> A",
     .dual_operation = "InjectionOfBiasedWeakPushout"},
    {.function_name = "InjectionOfBiasedWeakPushout",
     .description = "A morphism x such that alpha, then x, colifts along beta; all others factor through it.",
     .topic = TOPIC,
     .signature = "( alpha: C -> A, beta: C -> B ): A -> _",
     .dual_operation = "ProjectionOfBiasedWeakFiberProduct"},
};

static bool set_up(void) {
    const KanEmbeddedFile *formulas = embedded_file("categories/theories/weak_limits/weak_limits.formulas");
    const KanEmbeddedFile *laws = embedded_file("categories/theories/weak_limits/weak_limits.laws");
    return kan_declare_operations(operations, G_N_ELEMENTS(operations)) &&
           kan_add_derivations(formulas->text, formulas->path) && kan_add_laws(laws->text, laws->path);
}

KAN_PLUGIN(set_up,
           "package:FreydCategoriesForCAP "
           "WeakKernelObject WeakKernelEmbedding WeakKernelEmbeddingWithGivenWeakKernelObject "
           "WeakKernelLift WeakKernelLiftWithGivenWeakKernelObject "
           "WeakCokernelObject WeakCokernelProjection WeakCokernelProjectionWithGivenWeakCokernelObject "
           "WeakCokernelColift WeakCokernelColiftWithGivenWeakCokernelObject "
           "ProjectionOfBiasedWeakFiberProduct InjectionOfBiasedWeakPushout");
