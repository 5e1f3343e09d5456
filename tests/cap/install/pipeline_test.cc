// The stages of a call, what they check, and the short forms.
#include "tests/support/divisors.h"

#include "cap/install/pipeline.h"
#include <kan/kan.h>

namespace {

using Pipeline = DivisorsTest;

const char *const products = R"(
    AddDirectProduct( C, noted( "object", { C, L } -> meet( L ) ) );
    AddProjectionInFactorOfDirectProduct( C, noted( "plain", { C, L, k } -> arrow( meet( L ), L[k] ) ) );
    AddProjectionInFactorOfDirectProductWithGivenDirectProduct( C, noted( "given", { C, L, k, P } -> arrow( P, L[k] ) ) );
    AddUniversalMorphismIntoDirectProductWithGivenDirectProduct( C, { C, L, T, tau, P } -> arrow( T, P ) );
    D := [ ob( 12 ), ob( 18 ) ];
)";

TEST_F(Pipeline, ObserverHearsTheSixStagesInOrder) {
    static std::vector<KanStage> heard;
    output_of("a := ob( 2 );");
    kan_observer = [](KanCategory *, const KanOp *, KanStage stage) { heard.push_back(stage); };
    output_of("IdentityMorphism( a );");
    kan_observer = nullptr;
    EXPECT_EQ(heard, (std::vector<KanStage>{KAN_STAGE_ENTER, KAN_STAGE_REDIRECT, KAN_STAGE_PREFUNCTION,
                                            KAN_STAGE_FUNCTION, KAN_STAGE_LOGIC, KAN_STAGE_POSTFUNCTION,
                                            KAN_STAGE_ADDFUNCTION, KAN_STAGE_LEAVE}));
}

// The postfunction sees what logic has concluded, and a result that has not joined the category yet.
TEST_F(Pipeline, EachStageSeesTheWorkOfThoseBefore) {
    EXPECT_EQ(value_of(R"(
        CapInternalInstallAdd( rec( function_name := "Staged", filter_list := [ "category", "object" ], return_type := "object",
            redirect_function := noted( "redirect", { C, a } -> [ false ] ),
            pre_function := noted( "pre", { C, a } -> [ true ] ),
            pre_function_full := noted( "full", { C, a } -> [ true ] ),
            post_function := function( C, a, result )
                Append( calls, [ "post", HasIsWellDefined( result ), CALL_WITH_CATCH( CapCategory, [ result ] )[1] ] );
            end ) );
        AddStaged( C, noted( "function", { C, a } -> AsCapCategoryObject( fail, 1 ) ) );
        a := ob( 2 ); SetIsWellDefined( a, true );
        Add( calls, Name( CapCategory( Staged( a ) ) ) );
        calls)"),
              R"([ "redirect", "pre", "function", "post", true, false, "Divisors" ])");
    EXPECT_EQ(value_of("calls := [ ]; EnableFullInputSanityChecks( C ); Staged( a ); calls{ [ 1 .. 4 ] }"),
              R"([ "redirect", "pre", "full", "function" ])");
    EXPECT_EQ(value_of("calls := [ ]; DisableInputSanityChecks( C ); C!.redirects.Staged := false; Staged( a "
                       "); calls[1]"),
              "function");
}

TEST_F(Pipeline, RedirectsToTheGivenFormOnceTheObjectIsKnown) {
    output_of(products);
    EXPECT_EQ(value_of("P := DirectProduct( D ); [ IsIdenticalObj( Source( "
                       "ProjectionInFactorOfDirectProduct( D, 1 ) ), P ), calls ]"),
              R"([ true, [ "object", "given" ] ])");
    EXPECT_EQ(value_of("C!.redirects.ProjectionInFactorOfDirectProduct := false; "
                       "ProjectionInFactorOfDirectProduct( D, 2 ); Last( calls )"),
              "plain");
}

TEST_F(Pipeline, PostfunctionStoresTheUniversalObject) {
    output_of(products);
    EXPECT_EQ(value_of("p := ProjectionInFactorOfDirectProduct( D, 1 ); [ IsIdenticalObj( DirectProduct( D "
                       "), Source( p ) ), calls ]"),
              R"([ true, [ "plain" ] ])");
}

TEST_F(Pipeline, RefusalsNameOperationCategoryCauseAndLine) {
    std::string message = error_of("f := to( 1, 2 );\nPreCompose( f, to( 3, 6 ) );");
    EXPECT_TRUE(contains(
        message, ":2: PreCompose in Divisors: the source of beta must be the range of alpha, which is "
                 "<An object in Divisors: 2>, but it is <An object in Divisors: 3>"));
    EXPECT_TRUE(
        contains(error_of(R"(other := CreateCapCategory( "Other" ); x := AsCapCategoryObject( other, 2 );
                                     PreCompose( f, CreateCapCategoryMorphismWithAttributes( other, x, x ) ))"),
                 "PreCompose in Divisors: beta belongs to Other, not to this one"));
    EXPECT_TRUE(
        contains(error_of("KernelObject( f )"), "KernelObject in Divisors: the category cannot compute it"));
    EXPECT_TRUE(contains(error_of("PreCompose( f, 3 )"), "beta must be a morphism, but is the integer 3"));
    EXPECT_TRUE(contains(error_of("PreCompose( [ f, to( 2, 4 ), to( 5, 10 ) ] )"),
                         "the source of morphisms[3] must be the range of morphisms[2]"));
}

TEST_F(Pipeline, ShapesAreCheckedEvenWithChecksOff) {
    output_of(std::string(products) + "DisableSanityChecks( C );");
    EXPECT_TRUE(
        contains(error_of("ProjectionInFactorOfDirectProduct( D, 3 )"), "k is 3, but objects has length 2"));
    EXPECT_TRUE(contains(error_of("ProjectionInFactorOfDirectProduct( D, 2^70 )"), "k must be a position"));
    EXPECT_TRUE(contains(error_of("UniversalMorphismIntoDirectProduct( D, ob( 1 ), [ to( 1, 12 ) ] )"),
                         "tau has length 1, but objects has length 2"));
    EXPECT_TRUE(contains(error_of("DirectProduct( [ D[1], , D[2] ] )"),
                         "objects[2] must be an object, but is unbound"));
    EXPECT_TRUE(contains(error_of("MorphismFromFiberProductToSink( C, [ ] )"), "D is empty"));
    EXPECT_EQ(value_of("n_of( Range( PreCompose( to( 1, 2 ), to( 3, 6 ) ) ) )"), "6");
}

TEST_F(Pipeline, WrongResultsAreBlamedOnThePrimitive) {
    output_of(R"(AddKernelObject( C, { C, f } -> f );
                 AddInverseForMorphisms( C, { C, f } -> f );
                 AddIsMonomorphism( C, function( C, f ) end );
                 AddTerminalObject( C, C -> AsCapCategoryObject( CreateCapCategory( "Other" ), 0 ) );)");
    EXPECT_TRUE(contains(error_of("KernelObject( to( 1, 2 ) )"),
                         "KernelObject in Divisors: the result must be an object, but is a morphism"));
    EXPECT_TRUE(contains(error_of("InverseForMorphisms( to( 1, 2 ) )"),
                         "the source of the result must be the range of alpha"));
    EXPECT_TRUE(contains(error_of("IsMonomorphism( to( 1, 2 ) )"),
                         "the result must be true or false, but is missing"));
    EXPECT_TRUE(contains(error_of("TerminalObject( C )"), "the result belongs to Other"));
}

TEST_F(Pipeline, EndlessPrimitiveMeetsTheLimit) {
    EXPECT_TRUE(
        contains(error_of("AddKernelObject( C, KernelObject ); KernelObject( to( 1, 2 ) )"), "limit"));
}

TEST_F(Pipeline, FullChecksEvaluatePreconditions) {
    output_of(
        R"(V := MatrixCategory( GF( 7 ) ); id := IdentityMorphism( MatrixCategoryObject( V, 2 ) ); EnableFullInputSanityChecks( V );)");
    EXPECT_TRUE(contains(error_of("KernelLift( id, id )"),
                         "it requires IsZeroForMorphisms( PreCompose( tau, alpha ) ), which is false"));
    EXPECT_TRUE(contains(error_of("KernelEmbeddingWithGivenKernelObject( id, Source( id ) )"),
                         "P must be KernelObject( alpha )"));
    EXPECT_EQ(value_of("IsZero( KernelLift( id, id - id ) )"), "true");
}

TEST_F(Pipeline, ShortFormsAgreeWithTheFullOne) {
    output_of(
        R"(V := MatrixCategory( Rationals ); A := MatrixCategoryObject( V, 2 ); B := MatrixCategoryObject( V, 3 );
                 f := RandomMorphismWithFixedSourceAndRangeByInteger( A, B, 3 ); g := 2 * f; one := IdentityMorphism( A );
                 k := KernelEmbedding( f ); p := List( [ 1, 2 ], i -> ProjectionInFactorOfFiberProduct( [ f, g ], i ) );)");
    for (const char *equation : {
             "Equalizer( [ f, g ] ) = Equalizer( V, A, [ f, g ] )",
             "Coequalizer( f, g ) = Coequalizer( V, B, [ f, g ] )",
             "FiberProduct( f, g ) = FiberProduct( V, [ f, g ] )",
             "DirectSum( A ) = A and DirectSum( A, B, A ) = DirectSum( [ A, B, A ] )",
             "KernelLift( f, k ) = KernelLift( V, f, Source( k ), k )",
             "PreCompose( [ one, one, f ] ) = f and PreCompose( one, one, f ) = f and PreCompose( [ f ] ) = "
             "f",
             "PostCompose( [ f, one ] ) = f and one * f = f",
             "UniversalMorphismIntoDirectSum( f, g ) = UniversalMorphismIntoDirectSum( [ B, B ], A, [ f, g ] "
             ")",
             "UniversalMorphismFromDirectSum( [ A, A ], [ f, g ] ) = UniversalMorphismFromDirectSum( [ f, g "
             "] )",
             "IsOne( UniversalMorphismIntoFiberProduct( [ f, g ], p[1], p[2] ) )",
             "MorphismBetweenDirectSums( [ [ f, one ] ] ) = MorphismBetweenDirectSums( [ A ], [ [ f, one ] "
             "], [ B, A ] )",
             "SumOfMorphisms( [ f, f ] ) = g and g - f = f and -f = ( -1 ) * f and ( 2 * one )^-3 = 1 / 8 * "
             "one and f <> one",
         })
        EXPECT_EQ(value_of(equation), "true") << equation;
    EXPECT_TRUE(contains(error_of("DirectSum( [ ] )"), "the category must come first"));
    EXPECT_TRUE(contains(error_of("Equalizer( V, [ ] )"), "do not determine Y"));
    EXPECT_TRUE(
        contains(error_of("KernelLift( f )"), "KernelLift takes ( alpha: A -> B, T: object, tau: T -> A )"));
}

TEST_F(Pipeline, ConveniencesChooseTheOperation) {
    output_of(
        R"(V := MatrixCategory( GF( 5 ) ); A := MatrixCategoryObject( V, 2 ); B := MatrixCategoryObject( V, 3 );
                 f := RandomMorphism( A, B, 3 ); zero := ZeroMorphism( B, A );)");
    for (
        const char *equation : {
            "not HasKernelObject( f ) and Range( KernelEmbedding( f ) ) = A and HasKernelObject( f )",
            "HomStructure( A, B, HomStructure( f ) ) = f and Source( HomStructure( f ) ) = HomStructure( V )",
            "PreCompose( HomStructure( IdentityMorphism( A ) ), HomStructure( A, f ) ) = HomStructure( f )",
            "Dimension( HomStructure( A, B ) ) = 6 and IsWellDefined( RandomObject( V, 3 ) )",
            "IsOne( HomologyObjectFunctorial( f, zero, IdentityMorphism( B ), f, zero ) )",
            R"("IsAbCategory" in ListKnownCategoricalProperties( V ) and ListKnownCategoricalProperties( C ) = [ ])",
        })
        EXPECT_EQ(value_of(equation), "true") << equation;
}

TEST_F(Pipeline, ImpostorsAreRefused) {
    output_of(
        R"(impostor := filter -> Objectify( NewType( NewFamily( "fake" ), filter and IsAttributeStoringRep ), rec( ) );)");
    for (const char *call :
         {"1 / impostor( IsCapCategory )", "Finalize( impostor( IsCapCategory ) )",
          "Source( impostor( IsCapCategoryMorphism ) )", "Display( impostor( IsCapCategoryObject ) )",
          "ApplicableMethod( Range, [ to( 1, 2 ) ] )( 3 )"})
        EXPECT_TRUE(contains(error_of(call), "Objectify makes no cells")) << call;
}

TEST_F(Pipeline, ScriptsCanExtendACategoricalOperation) {
    EXPECT_EQ(value_of(R"(InstallOtherMethod( Pushout, [ IsString ], Length ); Pushout( "four" ))"), "4");
}

TEST_F(Pipeline, TypedCallsNeedOneCheck) {
    KanCategory *cat = kan_as_category(kan_global("C"));
    KanMorphism *f = kan_as_morphism(kan_run("to( 1, 2 )", "test"));
    EXPECT_EQ(kan_is_one(cat, kan_pre_compose(cat, f, kan_kernel_embedding(cat, f))), KAN_FAILED);
    EXPECT_EQ(kan_last_error()->code, KAN_ERROR_NOT_COMPUTABLE);
    EXPECT_TRUE(contains(take_error(), "KernelEmbedding"));
}

} // namespace
