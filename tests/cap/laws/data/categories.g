# Small categories written as a user would. Each constructor takes a function that changes the record of
# primitives before they are added, which is how the tests plant a fault.

Assemble := function( cat, primitives, change )
    local name;
    change( cat, primitives, ShallowCopy( primitives ) );
    for name in RecNames( primitives ) do
        ValueGlobal( Concatenation( "Add", name ) )( cat, primitives.( name ) );
    od;
    Finalize( cat );
    return cat;
end;
Unchanged := function( cat, new, old ) end;
# The change that puts make( right function ) in the place of one primitive.
Replace := { name, make } -> function( cat, new, old ) new.( name ) := make( old.( name ) ); end;
# The change that adds a primitive.
Extra := { name, primitive } -> function( cat, new, old ) new.( name ) := primitive; end;

datum := AsPrimitiveValue;
size := AsPrimitiveValue;

# Free modules over a ring, which are an abelian category if that is a field.
linear := { cat, m } -> AsCapCategoryMorphism( cat,
    AsCapCategoryObject( cat, NrRows( m ) ), m, AsCapCategoryObject( cat, NrColumns( m ) ) );

Modules := function( ring, property, change )
    local cat, zero, block;
    cat := CreateCapCategory( "Modules" );
    Setter( property )( cat, true );
    zero := { r, c } -> HomalgZeroMatrix( r, c, ring );
    block := function( A, k )
        local before;
        before := Sum( A{[ 1 .. k - 1 ]}, size );
        return CertainRows( HomalgIdentityMatrix( Sum( A, size ), ring ), [ before + 1 .. before + size( A[k] ) ] );
    end;
    return Assemble( cat, rec(
        IsEqualForObjects := { cat, A, B } -> size( A ) = size( B ),
        IsCongruentForMorphisms := { cat, f, g } -> datum( f ) = datum( g ),
        IdentityMorphism := { cat, A } -> linear( cat, HomalgIdentityMatrix( size( A ), ring ) ),
        PreCompose := { cat, f, g } -> linear( cat, datum( f ) * datum( g ) ),
        ZeroMorphism := { cat, A, B } -> linear( cat, zero( size( A ), size( B ) ) ),
        AdditionForMorphisms := { cat, f, g } -> linear( cat, datum( f ) + datum( g ) ),
        AdditiveInverseForMorphisms := { cat, f } -> linear( cat, -datum( f ) ),
        ZeroObject := cat -> AsCapCategoryObject( cat, 0 ),
        DirectSum := { cat, A } -> AsCapCategoryObject( cat, Sum( A, size ) ),
        InjectionOfCofactorOfDirectSum := { cat, A, k } -> linear( cat, block( A, k ) ),
        ProjectionInFactorOfDirectSum := { cat, A, k } -> linear( cat, TransposedMatrix( block( A, k ) ) ),
        KernelEmbedding := { cat, f } -> linear( cat, SyzygiesOfRows( datum( f ) ) ),
        CokernelProjection := { cat, f } -> linear( cat, SyzygiesOfColumns( datum( f ) ) ),
        LiftAlongMonomorphism := { cat, m, t } -> linear( cat, RightDivide( datum( t ), datum( m ) ) ),
        ColiftAlongEpimorphism := { cat, e, t } -> linear( cat, LeftDivide( datum( e ), datum( t ) ) ),
        RandomObjectByInteger := { cat, n } -> AsCapCategoryObject( cat, Random( [ 0 .. n ] ) ),
        RandomMorphismWithFixedSourceAndRangeByInteger := { cat, A, B, n } -> linear( cat, HomalgMatrix(
            List( [ 1 .. size( A ) * size( B ) ], i -> Random( [ -n .. n ] ) ), size( A ), size( B ), ring ) )
    ), change );
end;
Spaces := change -> Modules( HomalgFieldOfRationals( ), IsAbelianCategory, change );

# The sets [ 1 .. n ], with a map as the list of its values.
map := { cat, values, n } -> AsCapCategoryMorphism( cat,
    AsCapCategoryObject( cat, Length( values ) ), values, AsCapCategoryObject( cat, n ) );
tuples := function( A )
    local all, X;
    all := [ [ ] ];
    for X in A do
        all := Concatenation( List( all, t -> List( [ 1 .. size( X ) ], x -> Concatenation( t, [ x ] ) ) ) );
    od;
    return all;
end;
agreeing := { Y, D } -> Filtered( [ 1 .. size( Y ) ], y -> ForAll( D, f -> datum( f )[y] = datum( D[1] )[y] ) );

Sets := change -> Assemble( CreateCapCategory( "Sets" ), rec(
    IsEqualForObjects := { cat, A, B } -> size( A ) = size( B ),
    IsCongruentForMorphisms := { cat, f, g } -> datum( f ) = datum( g ),
    IsWellDefinedForMorphisms := { cat, f } -> ForAll( datum( f ), y -> y in [ 1 .. size( Range( f ) ) ] ),
    IdentityMorphism := { cat, A } -> map( cat, [ 1 .. size( A ) ], size( A ) ),
    PreCompose := { cat, f, g } -> map( cat, datum( g ){datum( f )}, size( Range( g ) ) ),
    TerminalObject := cat -> AsCapCategoryObject( cat, 1 ),
    UniversalMorphismIntoTerminalObjectWithGivenTerminalObject :=
        { cat, T, P } -> map( cat, List( [ 1 .. size( T ) ], t -> 1 ), size( P ) ),
    DirectProduct := { cat, A } -> AsCapCategoryObject( cat, Product( A, size ) ),
    ProjectionInFactorOfDirectProduct := { cat, A, k } -> map( cat, List( tuples( A ), t -> t[k] ), size( A[k] ) ),
    UniversalMorphismIntoDirectProduct := function( cat, A, T, tau )
        local position, k;
        position := List( [ 1 .. size( T ) ], t -> 0 );
        for k in [ 1 .. Length( A ) ] do
            position := List( [ 1 .. size( T ) ], t -> position[t] * size( A[k] ) + datum( tau[k] )[t] - 1 );
        od;
        return map( cat, List( position, p -> p + 1 ), Product( A, size ) );
    end,
    EmbeddingOfEqualizer := { cat, Y, D } -> map( cat, agreeing( Y, D ), size( Y ) ),
    LiftAlongMonomorphism :=
        { cat, m, t } -> map( cat, List( datum( t ), y -> Position( datum( m ), y ) ), size( Source( m ) ) ),
    ImageEmbedding := { cat, f } -> map( cat, Set( datum( f ) ), size( Range( f ) ) ),
    IsEpimorphism := { cat, f } -> Length( Set( datum( f ) ) ) = size( Range( f ) ),
    IsMonomorphism := { cat, f } -> Length( Set( datum( f ) ) ) = size( Source( f ) ),
    RandomObjectByInteger := { cat, n } -> AsCapCategoryObject( cat, Random( [ 0 .. n ] ) ),
    RandomMorphismWithFixedSourceAndRangeByInteger := function( cat, A, B, n )
        if size( B ) = 0 and size( A ) > 0 then return fail; fi;
        return map( cat, List( [ 1 .. size( A ) ], a -> Random( [ 1 .. size( B ) ] ) ), size( B ) );
    end
), change );

# The positive integers by divisibility, with their data in an attribute. No number is the empty product.
IntegerOf := NewAttribute( "IntegerOf", IsCapCategoryObject );
number := { cat, n } -> CreateCapCategoryObjectWithAttributes( cat, IntegerOf, n );
arrow := CreateCapCategoryMorphismWithAttributes;
divides := { a, b } -> IntegerOf( b ) mod IntegerOf( a ) = 0;

Divisors := change -> Assemble( CreateCapCategory( "Divisors" ), rec(
    IsEqualForObjects := { cat, a, b } -> IntegerOf( a ) = IntegerOf( b ),
    IsCongruentForMorphisms := { cat, f, g } -> true,
    IsWellDefinedForMorphisms := { cat, f } -> divides( Source( f ), Range( f ) ),
    IdentityMorphism := { cat, a } -> arrow( cat, a, a ),
    PreCompose := { cat, f, g } -> arrow( cat, Source( f ), Range( g ) ),
    DirectProduct := { cat, A } -> number( cat, Gcd( IntegerOf( A[1] ), Gcd( List( A, IntegerOf ) ) ) ),
    ProjectionInFactorOfDirectProductWithGivenDirectProduct := { cat, A, k, P } -> arrow( cat, P, A[k] ),
    UniversalMorphismIntoDirectProductWithGivenDirectProduct := { cat, A, T, tau, P } -> arrow( cat, T, P ),
    RandomObjectByInteger := { cat, n } -> number( cat, Random( [ 1 .. n ] ) ),
    RandomMorphismWithFixedSourceAndRangeByInteger := function( cat, a, b, n )
        if divides( a, b ) then return arrow( cat, a, b ); fi;
        return fail;
    end
), change );

# The integers under addition, as a category with one object.
shift := { cat, n } -> AsCapCategoryMorphism( cat, AsCapCategoryObject( cat, 0 ), n, AsCapCategoryObject( cat, 0 ) );

Shifts := change -> Assemble( CreateCapCategory( "Shifts" ), rec(
    IsEqualForObjects := { cat, A, B } -> true,
    IsCongruentForMorphisms := { cat, f, g } -> datum( f ) = datum( g ),
    IdentityMorphism := { cat, A } -> shift( cat, 0 ),
    PreCompose := { cat, f, g } -> shift( cat, datum( f ) + datum( g ) ),
    InverseForMorphisms := { cat, f } -> shift( cat, -datum( f ) ),
    IsIsomorphism := { cat, f } -> true,
    RandomObjectByInteger := { cat, n } -> AsCapCategoryObject( cat, 0 ),
    RandomMorphismWithFixedSourceAndRangeByInteger := { cat, A, B, n } -> shift( cat, Random( [ -n .. n ] ) )
), change );
