# Rings as categories, additive and linear closures, quotients and full subcategories.
ring := RingAsCategory( Integers );;
sums := AdditiveClosure( ring );;
f := [ [ 2, 4 ], [ 0, 6 ] ] / sums;;
Expect( List( [ [ 2, 10 ], [ 2, 5 ] ], row -> IsLiftable( [ row ] / sums, f ) ), [ true, false ] );
Expect( Lift( [ [ 2, 10 ] ] / sums, f ), [ [ 1, 1 ] ] / sums );
Expect( UnderlyingRingElement( PreCompose( f, f )[1, 2] ), 32 );
ExpectError( { } -> AdditiveClosureMorphism( Source( f ), [ [ 1 / ring ] ], Range( f ) ), "does not fit" );
ExpectError( { } -> ( 1/2 ) / ring, "1/2" );
ExpectError( { } -> AdditiveClosure( SkeletalFinSets ), "IsAbCategory" );

Z := Integers[PathCategory( FinQuiver( "q(3)[a:1->2,b:2->3,c:1->3]" ) )];;
A := Z / [ Z.ab ];;
Expect( IsZero( PreCompose( AdditiveClosure( A ).a, AdditiveClosure( A ).b ) ), true );
double := ExtendFunctorToAdditiveClosures( IdentityFunctor( ring ) );;
Expect( double( f ), f );

maps := LinearClosure( Rationals, SkeletalFinSets );;
swap := MapOfFinSets( FinSet( 2 ), [ 1, 0 ], FinSet( 2 ) ) / maps;;
average := 1/2 * ( swap + IdentityMorphism( Source( swap ) ) );;
Expect( [ IsIdempotent( average ), IsIsomorphism( average ), CoefficientsOfMorphism( average ) ], [ true, false, [ 0, 1/2, 1/2, 0 ] ] );
Expect( IsIdenticalObj( LinearClosure( Integers, UnderlyingCategory( Z ) ), Z ), true );

rows := CategoryOfRows( Integers );;
modTwo := QuotientCategory( rows, x -> ForAll( EntriesOfHomalgMatrix( UnderlyingMatrix( x ) ), IsEvenInt ) );;
one := IdentityMorphism( CategoryOfRowsObject( rows, 1 ) );;
Expect( [ IsOne( 3 * one / modTwo ), IsZero( one / modTwo ) ], [ true, false ] );
Expect( IsIsomorphism( ( 3 * one ) / ( rows / [ 2 * one ] ) ), true );
preorder := QuotientCategory( SkeletalFinSets, { x, y } -> true );;
Expect( Length( MorphismsOfExternalHom( FinSet( 2 ) / preorder, FinSet( 3 ) / preorder ) ), 1 );
ExpectError( { } -> QuotientCategory( SkeletalFinSets, [ IdentityMorphism( FinSet( 1 ) ) ] ), "needs bases" );

small := FullSubcategoryGeneratedByListOfObjects( List( [ 0, 1, 2, 2 ], FinSet ) );;
Expect( Length( SetOfMorphismsOfFiniteCategory( small ) ), 11 );
ExpectError( { } -> FinSet( 3 ) / small, "does not contain" );
even := FullSubcategory( MatrixCategory( GF( 2 ) ), V -> IsEvenInt( Dimension( V ) ) );;

for cat in [ ring, sums, AdditiveClosure( A ), AdditiveClosure( Z / [ 2 * Z.ab ] ), Rationals[small], modTwo, rows / [ 6 * one ], preorder, small, even ] do
    ExpectLaws( cat, 1, 3 );
od;

# An integer stands for its image in the ring.
bits := RingAsCategory( GF( 2 ) );; star := RingAsCategoryUniqueObject( bits );;
for maker in [ n -> RingAsCategoryMorphism( star, n, star ), n -> RingAsCategoryMorphism( bits, star, n, star ) ] do
    Expect( [ IsZeroForMorphisms( maker( 2 ) ), IsZeroForMorphisms( maker( 1 ) + maker( 1 ) ), maker( 3 ) = maker( 1 ) ], [ true, true, true ] );
od;
