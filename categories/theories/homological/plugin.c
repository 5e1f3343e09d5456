/* The operations. homological.formulas derives them, and homological.laws says what they must obey. */
#include "categories/homological/embedded.h"
#include "homological.h"

#define TOPIC "Homological algebra"

static const KanOpRecord operations[] = {
    {.function_name = "IsExactPair",
     .description = "Whether the image of alpha is the kernel of beta.",
     .topic = TOPIC,
     .signature = "( alpha: A -> B, beta: B -> C ): bool",
     .dual_operation = "IsExactPair( beta, alpha )"},
    {.function_name = "ConnectingMorphism",
     .description = "The morphism of the snake lemma; epi ends the upper row, and mono starts the lower one.",
     .topic = TOPIC,
     .signature = "( epi: B -> C, alpha: A -> Ap, beta: B -> Bp, gamma: C -> Cp, mono: Ap -> Bp ): "
                  "KernelObject( gamma ) -> CokernelObject( alpha )",
     .precondition = "IsEpimorphism( epi ) and IsMonomorphism( mono ) and "
                     "IsLiftableAlongMonomorphism( mono, PreCompose( KernelEmbedding( PreCompose( epi, gamma "
                     ") ), beta ) ) and "
                     "IsZeroForMorphisms( PreCompose( KernelEmbedding( epi ), beta, CokernelProjection( "
                     "PreCompose( alpha, mono ) ) ) )",
     .dual_operation = "ConnectingMorphism( mono, gamma, beta, alpha, epi )",
     .no_well_defined_todo = true},
    {.function_name = "ProjectiveResolution",
     .description = "The epimorphism P0 -> A, then the differentials P1 -> P0 up to Pn -> Pn-1.",
     .topic = TOPIC,
     .signature = "( A: object, n: count ): [ morphism ]",
     .dual_operation = "InjectiveResolution"},
    {.function_name = "InjectiveResolution",
     .description = "The monomorphism A -> I0, then the differentials I0 -> I1 up to In-1 -> In.",
     .topic = TOPIC,
     .signature = "( A: object, n: count ): [ morphism ]",
     .dual_operation = "ProjectiveResolution"},
    {.function_name = "Ext",
     .description = "The n-th right derived functor of Hom at A and B, in the range category.",
     .topic = TOPIC,
     .signature = "( n: count, A: object, B: object ): hom object",
     .dual_operation = "Ext( n, B, A )"},
};

static bool set_up(void) {
    const KanEmbeddedFile *formulas = embedded_file("categories/theories/homological/homological.formulas");
    const KanEmbeddedFile *laws = embedded_file("categories/theories/homological/homological.laws");
    return kan_declare_operations(operations, G_N_ELEMENTS(operations)) && add_resolutions() &&
           kan_add_derivations(formulas->text, formulas->path) && kan_add_laws(laws->text, laws->path) &&
           define_sequence_functions();
}

KAN_PLUGIN(set_up, "IsExactPair ConnectingMorphism ProjectiveResolution InjectiveResolution Ext "
                   "IsExactSequence IsShortExactSequence SnakeSequence");
