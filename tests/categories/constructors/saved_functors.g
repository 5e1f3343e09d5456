saved := function( value )
    local text, context;
    text := "";
    context := StartSave( OutputTextString( text, true ) );
    Save( context, value, "x" );
    EndSave( context );
    return text;
end;;
again := value -> ReadSavedString( saved( value ) ).x;;

sets := SkeletalFinSets;;
times := function( n )
    local F;
    F := CapFunctor( Concatenation( "Times ", String( n ) ), sets, sets );
    AddObjectFunction( F, A -> DirectProduct( A, FinSet( n ) ) );
    AddMorphismFunction( F, { s, f, r } -> DirectProductFunctorial( [ f, IdentityMorphism( FinSet( n ) ) ] ) );
    return F;
end;;
Times := SavedAsCall( "Times", times );;
Forget := SavedAsCall( "Forget", function( n )
    local eta;
    eta := NaturalTransformation( "Forget", Times( n ), IdentityFunctor( sets ) );
    AddNaturalTransformationFunction( eta, { s, A, r } -> ProjectionInFactorOfDirectProduct( [ A, FinSet( n ) ], 1 ) );
    return eta;
end );;
two := FinSet( 2 );;

Expect( again( IdentityFunctor( sets ) ), IdentityFunctor( sets ) );
Expect( again( Times( 3 ) ), Times( 3 ) );
Expect( again( Times( 3 ) ) = Times( 2 ), false );
Again := SavedAsCall( "Again", F -> times( Length( F( FinSet( 1 ) ) ) ) );;
Expect( [ again( Again( Times( 3 ) ) ) = Again( Times( 3 ) ), Again( Times( 3 ) ) = Again( Times( 2 ) ) ], [ true, false ] );
F := PreCompose( [ Times( 2 ), Times( 3 ), Times( 5 ) ] );;
Expect( [ again( F ) = F, Name( again( F ) ), Length( again( F )( two ) ) ], [ true, Name( F ), 60 ] );
for eta in [ Forget( 3 ), IdentityTwoCell( F ), HorizontalPreCompose( Forget( 2 ), Forget( 3 ) ),
        VerticalPreCompose( IdentityTwoCell( Times( 3 ) ), Forget( 3 ) ) ] do
    Expect( again( eta )( two ), eta( two ) );
od;

ExpectError( { } -> saved( PreCompose( Times( 2 ), times( 3 ) ) ), "the functor \"Times 3\" is made of script functions" );
ExpectError( { } -> saved( NaturalTransformation( "Mine", F, F ) ), "the natural transformation \"Mine\" is made of" );

# A file calls only what was given to SavedAsCall.
IsForged := NewCategory( "IsForged", IsComponentObjectRep );;
InstallMethod( SaveObj, [ IsForged ], x -> rec( constructor := "FunctorCall", arguments := [ "Print", [ 1 ] ] ) );
ExpectError( { } -> again( Objectify( NewType( NewFamily( "forged" ), IsForged ), rec( ) ) ), "a file may not call it" );

Expect( DisplayString( Times( 3 ) ), "Times 3:\n  a functor from SkeletalFinSets\n  to SkeletalFinSets\n" );
Expect( StartsWith( DisplayString( Forget( 3 ) ), "Forget:\n  a natural transformation from Times 3\n" ), true );
