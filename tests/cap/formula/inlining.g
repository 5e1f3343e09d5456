# A route that is taken often is inlined. Full checks in the top category turn that off, and give the values to compare with.
rows := CategoryOfRows( Integers );
work := function( f, g )
    local k;
    k := KernelEmbedding( f );
    return [ PreCompose( k, f - g ), UniversalMorphismIntoDirectSum( [ f, g, -f ] ), CokernelObject( f + g ), ImageEmbedding( g ),
             ComponentOfMorphismFromDirectSum( UniversalMorphismFromDirectSum( [ f, g ] ), [ Source( f ), Source( f ) ], 2 ) ];
end;
copy := function( f ) return MorphismConstructor( Source( f ), MorphismDatum( f ), Range( f ) ); end;
same := function( x, y )
    if IsCapCategoryObject( x ) then return x = y; fi;
    return IsEqualForMorphismsOnMor( x, y );
end;
for cat in [ FreydCategory( CoFreydCategory( FreydCategory( rows ) ) ), ComplexesCategoryByChains( AdelmanCategory( rows ) ) ] do
    for round in [ 1 .. 40 ] do
        f := RandomMorphism( cat, 2 );
        g := RandomMorphism( Source( f ), Range( f ), 2 );
        fast := work( f, g );
        EnableFullInputSanityChecks( cat );
        Expect( ListN( fast, work( copy( f ), copy( g ) ), same ), [ true, true, true, true, true ] );
        EnablePartialInputSanityChecks( cat );
    od;
od;

# The arguments of the call itself are still checked, and a cache that is switched on further down is used.
tower := FreydCategory( FreydCategory( rows ) );
f := AsCategoryOfRowsMorphism( HomalgMatrix( [ [ 1, 2 ] ], Integers ), rows ) / tower;
one := IdentityMorphism( Range( f ) );
for round in [ 1 .. 100 ] do PreCompose( f, one ); od;
ExpectError( { } -> PreCompose( f, f ), "PreCompose" );
SetCachingToCrisp( FreydCategory( rows ), "PreCompose" );
Expect( IsIdenticalObj( UnderlyingMorphism( PreCompose( f, one ) ), UnderlyingMorphism( PreCompose( f, one ) ) ), true );
