# values.kan opens whole. It runs after values.g.
v := ReadSaved( "tests/abi/release1/values.kan" ).values;;
fresh := Values( );;
Expect( Set( RecNames( v ) ), Set( RecNames( fresh ) ) );
for name in [ "plain", "frozen", "rings", "matrices", "permutations", "groups" ] do Expect( v.( name ), fresh.( name ) ); od;
Expect( List( [ v.plain, v.plain[13], v.frozen, v.frozen[1], v.frozen[4] ], IsMutable ), [ true, true, false, false, false ] );
Expect( [ IsIdenticalObj( v.cycle[1], v.plain ), IsIdenticalObj( v.cycle[2], v ), LengthWPObj( v.weak ) ], [ true, true, 0 ] );
Expect( [ v.town!.name, IsIdenticalObj( v.town!.roads[1], v.town ), Population( v.town ), IsPort( v.town ) ], [ "Kiel", true, 250000, true ] );

Expect( IsIdenticalObj( Parent( v.groups[4] ), v.groups[1] ), true );
Expect( v.word, GeneratorsOfGroup( v.free )[1]^2 / GeneratorsOfGroup( v.free )[2] );
Expect( [ Length( ConjugacyClassesSubgroups( v.lattice ) ), Size( Representative( v.class ) ) ], [ 11, 24 ] );

Expect( [ HasIsMonomorphism( v.linear ), IsIdenticalObj( CokernelProjection( v.linear ), v.cokernel ) ], [ true, true ] );
Expect( [ UnderlyingMatrix( v.linear ), UnderlyingMatrix( v.row_map ) ], [ fresh.matrices[2], HomalgMatrix( [ [ 5 ] ], Integers ) ] );
Expect( InvariantFactors( KernelObject( v.freyd ) ), [ 3 ] );
Expect( InvariantFactors( Opposite( CokernelObject( v.opposite ) ) ), [ 3 ] );
Expect( UnderlyingMorphism( v.tower ), v.opposite );
Expect( AsList( v.map ), [ 1, 0, 1 ] );
Expect( List( [ Source( v.divides ), Range( v.divides ) ], ObjectDatum ), [ 6, 12 ] );
Expect( Components( v.pair ), [ v.map, v.divides ] );
Expect( [ Name( CapCategory( v.wrapped ) ), UnderlyingCell( v.wrapped ) ], [ "Mine", v.row_map ] );
Expect( UnderlyingGroupElement( PreCompose( v.element, v.element ) ), (1,3,2) );
Expect( UnderlyingGroup( Source( v.subgroup ) ), v.groups[4] );
for cell in Filtered( List( RecNames( v ), name -> v.( name ) ), IsCapCategoryCell ) do Expect( IsWellDefined( cell ), true ); od;
