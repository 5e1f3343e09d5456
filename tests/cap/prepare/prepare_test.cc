// Prepare functions.
#include "tests/support/divisors.h"

namespace {

using Prepare = DivisorsTest;

// A copy of finite sets or vector spaces that knows only binary constructions must obey the n-ary laws.
TEST_F(Prepare, BinaryConstructionsObeyTheLawsAtEveryLength) {
    output_of(R"(
        laws_hold := function( B, object, leg, universal, nullary, limit )
            local K, up, down, lift, prepared, then_, D, tau, T, n, u;
            K := CreateCapCategory( "Binary" ); down := AsPrimitiveValue;
            up := function( x )
                if not IsCapCategoryMorphism( x ) then return AsCapCategoryObject( K, x ); fi;
                return AsCapCategoryMorphism( K, up( Source( x ) ), x, up( Range( x ) ) );
            end;
            lift := name -> function( K, args... ) return up( CallFuncList( ValueGlobal( name ), Concatenation( [ B ], List( args, down ) ) ) ); end;
            prepared := function( prefix, f )
                ValueGlobal( Concatenation( "Add", prefix, object ) )( K,
                    CAPOperationPrepareFunction( Concatenation( prefix, "Binary", object, "To", prefix, object ), K, f ) );
            end;
            for n in [ "IdentityMorphism", "PreCompose", nullary ] do ValueGlobal( Concatenation( "Add", n ) )( K, lift( n ) ); od;
            AddIsEqualForObjects( K, { K, a, b } -> down( a ) = down( b ) );
            AddIsCongruentForMorphisms( K, { K, f, g } -> down( f ) = down( g ) );
            prepared( "", { a, b } -> up( ValueGlobal( object )( down( a ), down( b ) ) ) );
            prepared( leg, { K, a, b, k } -> up( ValueGlobal( Concatenation( leg, object ) )( [ down( a ), down( b ) ], k ) ) );
            prepared( universal, { f, g } -> up( ValueGlobal( Concatenation( universal, object ) )( down( f ), down( g ) ) ) );
            if down( ValueGlobal( object )( K, [ ] ) ) <> ValueGlobal( nullary )( B ) then return false; fi;
            T := Coproduct( TerminalObject( B ), TerminalObject( B ), RandomObjectByInteger( B, 2 ) );
            for n in [ 1 .. 4 ] do
                D := List( [ 1 .. n ], i -> Coproduct( T, RandomObjectByInteger( B, 2 ) ) );
                if limit then
                    tau := List( D, x -> up( RandomMorphismWithFixedSourceAndRangeByInteger( T, x, 3 ) ) ); then_ := PreCompose;
                else
                    tau := List( D, x -> up( RandomMorphismWithFixedSourceAndRangeByInteger( x, T, 3 ) ) ); then_ := PostCompose;
                fi;
                u := ValueGlobal( Concatenation( universal, object ) )( tau );
                if not ForAll( [ 1 .. n ], k -> then_( u, ValueGlobal( Concatenation( leg, object ) )( List( D, up ), k ) ) = tau[k] ) then
                    return false;
                fi;
            od;
            return true;
        end;)");
    for (
        const char *arguments : {
            R"(SkeletalFinSets, "DirectProduct", "ProjectionInFactorOf", "UniversalMorphismInto", "TerminalObject", true)",
            R"(SkeletalFinSets, "Coproduct", "InjectionOfCofactorOf", "UniversalMorphismFrom", "InitialObject", false)",
            R"(MatrixCategory( Rationals ), "DirectSum", "ProjectionInFactorOf", "UniversalMorphismInto", "ZeroObject", true)",
            R"(MatrixCategory( Rationals ), "DirectSum", "InjectionOfCofactorOf", "UniversalMorphismFrom", "ZeroObject", false)",
        })
        EXPECT_EQ(value_of(std::string("laws_hold( ") + arguments + " )"), "true") << arguments;
}

TEST_F(Prepare, EmptyDiagramAsksForTheNullaryOperation) {
    EXPECT_TRUE(contains(error_of(R"(
        AddDirectProduct( C, CAPOperationPrepareFunction( "BinaryDirectProductToDirectProduct", C, { a, b } -> meet( [ a, b ] ) ) );
        Finalize( C ); DirectProduct( C, [ ] ))"),
                         "add TerminalObject to Divisors"));
}

TEST_F(Prepare, PreconditionsAreStatedOrReadFromTheFunction) {
    output_of(
        R"(CAPAddPrepareFunction( { cat, f } -> { cat, g } -> f( ImageObject( g ) ), "ViaImage", "Goes by the image.", [ "Lift" ] );)");
    const char *apply = R"(CAPOperationPrepareFunction( "ViaImage", C, n_of ))";
    EXPECT_TRUE(contains(error_of(apply), "needs Lift, ImageObject, which Divisors cannot compute"));
    output_of("AddLift( C, Lift ); AddImageObject( C, { C, f } -> Range( f ) );");
    EXPECT_EQ(value_of(std::string(apply) + "( C, to( 2, 6 ) )"), "6");
    EXPECT_TRUE(contains(output_of("ListCAPPrepareFunctions( );"),
                         "ViaImage\n    Goes by the image.\n    Needs Lift, ImageObject\n"));
    EXPECT_TRUE(contains(error_of(R"(CAPOperationPrepareFunction( "viaimage", C, n_of ))"),
                         "did you mean ViaImage?"));
}

} // namespace
