# What a primitive gets wrong is refused, and changes nothing else.
numbers := function( )
    local C;
    C := CreateCapCategory( "Numbers" );
    AddIsEqualForObjects( C, { C, a, b } -> AsPrimitiveValue( a ) = AsPrimitiveValue( b ) );
    AddDirectProduct( C, { C, L } -> AsCapCategoryObject( C, Product( List( L, AsPrimitiveValue ) ) ) );
    return C;
end;;
pair := C -> List( [ 2, 5 ], n -> AsCapCategoryObject( C, n ) );;
loop := a -> AsCapCategoryMorphism( CapCategory( a ), a, 0, a );;

# Against an object that is known, and under full checks against one that is not.
for prepare in [ { C, L } -> DirectProduct( L ), function( C, L ) EnableFullSanityChecks( C ); end ] do
    C := numbers( );; L := pair( C );;
    AddProjectionInFactorOfDirectProduct( C, { C, L, k } -> loop( L[k] ) );
    prepare( C, L );
    ExpectError( { } -> ProjectionInFactorOfDirectProduct( L, 1 ), "the source of the result must be DirectProduct" );
    Expect( AsPrimitiveValue( DirectProduct( L ) ), 10 );
od;

# A morphism between two constructed objects defines neither, even without checks.
C := numbers( );; L := pair( C );;
AddDirectProductFunctorial( C, { C, D, F, E } -> F[1] );
DisableSanityChecks( C );
DirectProductFunctorial( L, List( L, loop ), L );;
Expect( AsPrimitiveValue( DirectProduct( L ) ), 10 );

# A result without a category is checked before its source is stored and theorems are applied.
C := numbers( );; L := pair( C );;
stray := AsCapCategoryMorphism( fail, AsCapCategoryObject( fail, 7 ), 0, AsCapCategoryObject( fail, 7 ) );;
AddKernelEmbedding( C, { C, f } -> stray );
f := loop( L[1] );;
ExpectError( { } -> KernelEmbedding( f ), "the range of the result must be" );
Expect( [ HasKernelObject( f ), HasIsMonomorphism( stray ) ], [ false, false ] );

# Full checks do not hold an object that is read off the result against that result.
C := CreateCapCategory( "Fresh" );;
AddIsEqualForObjects( C, { C, a, b } -> IsIdenticalObj( a, b ) );
AddKernelEmbedding( C, { C, f } -> AsCapCategoryMorphism( C, AsCapCategoryObject( C, 0 ), "bad", Source( f ) ) );
AddIsWellDefinedForMorphisms( C, { C, f } -> AsPrimitiveValue( f ) = 0 );
EnableFullSanityChecks( C );
f := loop( AsCapCategoryObject( C, 1 ) );;
Expect( IsWellDefined( f ), true );
Expect( Source( KernelEmbedding( f ) ), KernelObject( f ) );
Expect( IsWellDefined( KernelEmbedding( f ) ), false );
