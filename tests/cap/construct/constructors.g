# Constructors that a script defines: what Kan generates for them, their duals, and mistakes in their text.
AddTheory( """
[constructors]
constructor Under( B: object of C )
    dual Over with Outgoing for Incoming;
    object X has Incoming: B -> _;
    define Tip( X ) := Range( Incoming( X ) );
    morphism f: X -> Y has Between: Tip( X ) -> Tip( Y ) with PreCompose( Incoming( X ), Between( f ) ) = Incoming( Y );
    IdentityMorphism( X ) := Morphism( X, IdentityMorphism( Tip( X ) ), X );
    PreCompose( f, g ) := Morphism( Source( f ), PreCompose( Between( f ), Between( g ) ), Range( g ) );
    InitialObject( ) := Object( IdentityMorphism( B ) );
    UniversalMorphismFromInitialObject( X ) := Morphism( InitialObject( ), Incoming( X ), X );
end;
""" );
two := FinSet( 2 );;
three := FinSet( 3 );;
under := Under( two );;
over := Over( two );;
Expect( IsIdenticalObj( under, Under( two ) ), true );
Expect( List( [ under, over ], cat -> CanCompute( cat, "TerminalObject" ) ), [ false, true ] );
ExpectLaws( under, 1, 20 );
ExpectLaws( over, 1, 20 );

X := UnderObject( under, MapOfFinSets( two, [ 0, 2 ], three ) );;
Expect( AsList( Between( UniversalMorphismFromInitialObject( X ) ) ), [ 0, 2 ] );
Expect( AsList( Outgoing( TerminalObject( over ) ) ), [ 0, 1 ] );
Expect( IsWellDefined( UnderMorphism( X, MapOfFinSets( three, [ 0, 0, 2 ], three ), X ) ), true );
Expect( IsWellDefined( UnderMorphism( X, MapOfFinSets( three, [ 0, 0, 0 ], three ), X ) ), false );
ExpectError( { } -> UnderObject( under, IdentityMorphism( three ) ), "does not fit" );
ExpectError( { } -> UnderObject( under, 5 ), "expected a morphism of SkeletalFinSets" );
ExpectError( { } -> Under( 5 ), "expected an object" );

# A later text adds to the constructor, to its dual, and to the categories that exist.
AddTheory( "[constructors]\nconstructor Under IsEpimorphism( f ) := IsEpimorphism( Between( f ) ); end;" );
Expect( IsMonomorphism( IdentityMorphism( TerminalObject( over ) ) ), true );
Expect( CanCompute( under, "IsEpimorphism" ), true );

refuses := function( statements, part )
    ExpectError( { } -> AddTheory( Concatenation( "[constructors]\nconstructor Wrong( C: category )\n", statements, "\nend;" ) ), part );
    Expect( IsBoundGlobal( "Wrong" ), false );
end;;
cells := "object X has Inner: object of C; morphism f: X -> Y has Map: Inner( X ) -> Inner( Y );\n";;
refuses( "object X has Inner: object of C;", "does not say what its morphisms are made of" );
refuses( "object X has Inner: object of D;", "D is no category that Wrong is made from" );
refuses( Concatenation( cells, "PreCompose( f, g ) := Morphism( Source( f ), Map( f ), Range( g ) );" ), "but must be" );
refuses( Concatenation( cells, "IdentityMorphism( X ) := X;" ), "AddTheory:4" );
refuses( Concatenation( cells, "is IsAbelianCategroy;" ), "IsAbelianCategory" );

rows := CategoryOfRows( Integers );;
ExpectLaws( CoFreydCategory( rows ), 1, 8 );
