# Older scripts may use, for ends of their own, any name that a shipped plugin has now: before it is loaded, and after.
Limit := 5;;
DeclareOperation( "PowerObject", [ IsInt ] );
InstallMethod( PowerObject, [ IsInt ], n -> 2^n );
declare := function( name )
    CapInternalInstallAdd( rec( function_name := name, filter_list := [ "category", "object" ], return_type := "bool" ) );
end;;
declare( "DualOnObjects" );
DeclareCategoricalProperty( "IsCartesianCategory" );
DeclareCategoricalProperty( "IsElementaryTopos" );

spaces := MatrixCategory( Rationals );;
line := TensorUnit( spaces );;
Expect( Length( SubobjectClassifier( SkeletalFinSets ) ), 2 );

TraceMap := x -> 3;;
DeclareAttribute( "Colimit", IsList );
declare( "RankMorphism" );
Expect( [ Limit, PowerObject( 3 ), TraceMap( 1 ) ], [ 5, 8, 3 ] );

mine := CreateCapCategory( "Mine" );;
AddDualOnObjects( mine, { cat, A } -> true );
AddRankMorphism( mine, { cat, A } -> false );
SetIsElementaryTopos( mine, true );
Finalize( mine );;
A := AsCapCategoryObject( mine, 1 );;
Expect( [ DualOnObjects( A ), RankMorphism( A ), HasIsCategoryWithTerminalObject( mine ) ], [ true, false, false ] );

# Kan's own theories go on meaning their own operations.
Expect( IsOne( CoRankMorphism( line ) ), true );
Expect( IsOne( CoRankMorphism( TensorUnit( MatrixCategory( GF( 5 ) ) ) ) ), true );
ExpectLaws( spaces, 1, 3 );
