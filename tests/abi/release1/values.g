# A value of each kind that format 1 can hold. Release 1 saved Values( ) under the name "values" as values.kan.
IsTown := NewCategory( "IsTown", IsComponentObjectRep and IsAttributeStoringRep );;
DeclareAttribute( "Population", IsTown );
DeclareProperty( "IsPort", IsTown );
town_type := NewType( NewFamily( "towns" ), IsTown );;
Town := name -> Objectify( town_type, rec( name := name, roads := [ ] ) );;
RegisterConstructor( "Town", Town, function( town, roads ) town!.roads := roads; end );
InstallMethod( SaveObj, [ IsTown ], t -> rec( constructor := "Town", arguments := [ t!.name ], later := t!.roads ) );

Values := function( )
    local v, rows, row_map, line, s4;
    v := rec( );
    v.plain := [ 0, -7, 2^100, -1/3, 2^70/3, 'c', true, false, fail, infinity, -infinity, , "é \"\\\n", "", [ 9, 7 .. 1 ], [ ], rec( ) ];
    v.frozen := Immutable( [ "text", [ 1 .. 3 ], [ 1, [ 2 ] ], rec( a := 1 ) ] );
    v.cycle := [ v.plain, v ];
    v.weak := WeakPointerObj( [ v.plain ] );
    v.town := Town( "Kiel" );
    Add( v.town!.roads, v.town );
    SetPopulation( v.town, 250000 );
    SetIsPort( v.town, true );

    v.rings := [ Integers, Rationals, GF( 7 ) ];
    v.matrices := [ HomalgMatrix( [ [ 1, -2^70 ], [ 0, 3 ] ], Integers ), HomalgMatrix( [ [ 1/2, 3 ] ], Rationals ),
                    HomalgMatrix( [ [ 3 ], [ 6 ] ], GF( 7 ) ), HomalgZeroMatrix( 0, 2, Rationals ),
                    HomalgMatrix( [ [ 2^65 ] ], GF( 2^89 - 1 ) ) ];
    s4 := SymmetricGroup( 4 );
    v.permutations := [ (), (1,2,3)(4,10) ];
    v.groups := [ s4, AlternatingGroup( 5 ), Group( (1,2,3,4) ), Subgroup( s4, [ (1,2) ] ) ];
    v.free := FreeGroup( "a", "b" );
    v.word := GeneratorsOfGroup( v.free )[1]^2 / GeneratorsOfGroup( v.free )[2];
    v.lattice := LatticeSubgroups( s4 );
    v.class := Last( ConjugacyClassesSubgroups( v.lattice ) );

    rows := CategoryOfRows( Integers );
    row_map := n -> AsCategoryOfRowsMorphism( HomalgMatrix( [ [ n ] ], Integers ), rows );
    line := VectorSpaceObject( 1, Rationals );
    v.linear := VectorSpaceMorphism( line, v.matrices[2], VectorSpaceObject( 2, Rationals ) );
    v.cokernel := CokernelProjection( v.linear );
    IsMonomorphism( v.linear );
    v.row_map := row_map( 5 );
    v.freyd := FreydCategoryMorphism( FreydCategoryObject( row_map( 12 ) ), row_map( 1 ), FreydCategoryObject( row_map( 4 ) ) );
    v.opposite := Opposite( v.freyd );
    v.tower := AsFreydCategoryMorphism( v.opposite );
    v.map := MapOfFinSets( FinSet( SkeletalFinSets, 3 ), [ 1, 0, 1 ], FinSet( SkeletalFinSets, 2 ) );
    v.divides := ProjectionInFactorOfDirectProduct( [ ObjectConstructor( Divisibility, 12 ), ObjectConstructor( Divisibility, 18 ) ], 1 );
    v.pair := ProductCategoryMorphism( ProductCategory( [ SkeletalFinSets, Divisibility ] ), [ v.map, v.divides ] );
    v.wrapped := AsMorphismInWrapperCategory( WrapperCategory( rows, rec( name := "Mine" ) ), v.row_map );
    v.element := GroupAsCategoryMorphism( GroupAsCategory( s4 ), (1,2,3) );
    v.subgroup := IdentityMorphism( SubgroupCategoryObject( SubgroupCategory( s4 ), v.groups[4] ) );
    return v;
end;;
