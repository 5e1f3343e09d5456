# Short names for operations, helpers on lists, and the names that Kan knowingly lacks.
spaces := MatrixCategory( Rationals );;
f := HomalgMatrix( [ [ 1, 2, 0 ], [ 2, 4, 0 ] ], Rationals ) / spaces;;
V := Source( f );; W := Range( f );;
Expect( Dimension( InternalHom( V, W ) ), 6 );
Expect( InternalHom( f, V ), InternalHomOnMorphisms( f, IdentityMorphism( V ) ) );
Expect( InternalCoHom( V, f ), InternalCoHomOnMorphisms( IdentityMorphism( V ), f ) );
Expect( Length( Exponential( FinSet( 2 ), FinSet( 3 ) ) ), 9 );
Expect( TensorProductOp( [ V, W, V ], V ), TensorProduct( V, W, V ) );
Expect( [ LiftOrFail( IdentityMorphism( W ), f ), ColiftOrFail( f, IdentityMorphism( V ) ) ], [ fail, fail ] );
Expect( PreCompose( LiftOrFail( 2 * f, f ), f ), 2 * f );
Expect( IsEqualAsSubobjects( FiberProductEmbeddingInDirectSum( [ f, f ] ), KernelEmbedding( UniversalMorphismFromDirectSum( [ f, -f ] ) ) ), true );
Expect( Dimension( Range( DirectSumProjectionInPushout( [ f, f ] ) ) ), 5 );
pair := LimitPair( spaces, [ V, W, V ], [ [ 0, f, 1 ], [ 2, f, 1 ] ] );;
Expect( Equalizer( pair[1], pair[2] ), FiberProduct( f, f ) );

list := [ 9, 8, 7 ];;
Expect( [ ListWithKeys( list, \* ), SumWithKeys( list, \* ), ProductWithKeys( list, \+ ) ], [ [ 9, 16, 21 ], 46, 1000 ] );
late := { k, x } -> k > 1;;
Expect( [ FilteredWithKeys( list, late ), FirstWithKeys( list, late ), LastWithKeys( list, late ), FirstWithKeys( [ ], late ) ], [ [ 8, 7 ], 8, 7, fail ] );
Expect( [ ForAllWithKeys( list, late ), ForAnyWithKeys( list, late ), NumberWithKeys( list, late ) ], [ false, true, 2 ] );
ExpectError( { } -> NTuple( 2, 1 ), "expected 2 entries" );

Expect( List( IteratorOfCartesianProduct( [ 1, 2 ], [ 5 ], [ 3, 4 ] ) ), Cartesian( [ 1, 2 ], [ 5 ], [ 3, 4 ] ) );
Expect( [ List( IteratorOfCartesianProduct( [ ] ) ), List( IteratorOfCartesianProduct( [ 1 ], [ ] ) ) ], [ [ [ ] ], [ ] ] );
Expect( List( IteratorOfCombinations( [ 2, 1, 1 ] ) ), [ [ ], [ 1 ], [ 2 ], [ 1, 1 ], [ 1, 2 ], [ 1, 1, 2 ] ] );
# They make one element at a time, and a copy goes its own way.
subsets := IteratorOfCombinations( [ 1 .. 200 ] );;
Expect( [ NextIterator( subsets ), NextIterator( ShallowCopy( subsets ) ), NextIterator( subsets ) ], [ [ ], [ 1 ], [ 1 ] ] );

Expect( rec( a := 1, b := [ ~.a ] ).b, [ 1 ] );
Expect( [ 2, ~[1] + 1, [ ~[2] * 2 ], ( x -> [ 7, ~[1] ] )( 0 ) ], [ 2, 3, [ 6 ], [ 7, 7 ] ] );
ExpectError( { } -> EvalString( "x -> ~" ), "only inside a list or a record" );
ExpectError( { } -> [ ~[1] ], "position 1 is not bound" );

ExpectError( { } -> KoszulDualRing, "Kan lacks rings that do not commute" );
ExpectError( { } -> EnableTimingStatistics, "kan run --profile" );
Expect( [ IsBound( KoszulDualRing ), LoadPackage( "GradedModulePresentationsForCAP" ) ], [ false, fail ] );
