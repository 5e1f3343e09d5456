rows := CategoryOfRows( Integers );
groups := FreydCategory( rows );
overZ := { entries, r, c } -> CategoryOfRowsMorphism( CategoryOfRowsObject( rows, r ),
    HomalgMatrix( entries, r, c, Integers ), CategoryOfRowsObject( rows, c ) );
cyclic := m -> FreydCategoryObject( overZ( [ m ], 1, 1 ) );
times := { n, A, B } -> FreydCategoryMorphism( A, overZ( [ n ], 1, 1 ), B );

# The arguments of SnakeSequence. The first row need not start injectively, nor the second end surjectively.
RandomSnake := function( cat )
    local object, between, f, g, beta, fp, gp, C;
    object := {} -> DirectSum( List( [ 1, 2 ], i -> RandomObjectByInteger( cat, 2 ) ) );
    between := { A, B } -> RandomMorphismWithFixedSourceAndRangeByInteger( A, B, 3 );
    f := between( RandomObjectByInteger( cat, 2 ), object( ) );
    g := CokernelProjection( f );
    beta := between( Range( f ), object( ) );
    fp := ImageEmbedding( UniversalMorphismFromDirectSum(
        [ PreCompose( f, beta ), between( RandomObjectByInteger( cat, 2 ), Range( beta ) ) ] ) );
    C := CokernelObject( fp );
    gp := PreCompose( CokernelProjection( fp ),
        InjectionOfCofactorOfDirectSum( [ C, RandomObjectByInteger( cat, 1 ) ], 1 ) );
    return [ [ f, g ],
             [ LiftAlongMonomorphism( fp, PreCompose( f, beta ) ), beta,
               ColiftAlongEpimorphism( g, PreCompose( beta, gp ) ) ],
             [ fp, gp ] ];
end;

# 0 -> Z -> Z -> Z/m -> 0, mapped to itself by n.
Multiplication := function( m, n )
    local free, row;
    free := cyclic( 0 );
    row := [ times( m, free, free ), times( 1, free, cyclic( m ) ) ];
    return [ row, List( [ free, free, cyclic( m ) ], A -> times( n, A, A ) ), row ];
end;
