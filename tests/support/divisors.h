// A small category written in a script, for the tests of the installer, the caches and the table.
#ifndef KAN_TESTS_SUPPORT_DIVISORS_H
#define KAN_TESTS_SUPPORT_DIVISORS_H

#include "tests/support/support.h"

// Binds C to a new category, not finalized, with a morphism a -> b where a divides b. ob( n ) and to( a, b )
// make cells, and n_of reads an object. noted( name, f ) is f, but adds the name to the list `calls` as well.
class DivisorsTest : public KanTest {
protected:
    DivisorsTest() {
        output_of(R"(
            C := CreateCapCategory( "Divisors" );
            calls := [ ];
            noted := { name, f } -> function( args... ) Add( calls, name ); return CallFuncList( f, args ); end;
            ob := n -> AsCapCategoryObject( C, n );
            n_of := AsPrimitiveValue;
            arrow := { a, b } -> CreateCapCategoryMorphismWithAttributes( C, a, b );
            to := { a, b } -> arrow( ob( a ), ob( b ) );
            meet := L -> ob( Iterated( Concatenation( [ 0 ], List( L, n_of ) ), Gcd ) );
            AddIsEqualForObjects( C, { C, a, b } -> n_of( a ) = n_of( b ) );
            AddIsCongruentForMorphisms( C, { C, f, g } -> true );
            AddIdentityMorphism( C, { C, a } -> arrow( a, a ) );
            AddPreCompose( C, { C, f, g } -> arrow( Source( f ), Range( g ) ) );
        )");
    }
};

#endif
