# The categories in which help tries an operation, a paragraph each, with one assignment a line.
# A is an object of C, and f and g are endomorphisms of A; f is idempotent.
C := MatrixCategory( Rationals );;
A := MatrixCategoryObject( C, 2 );;
f := VectorSpaceMorphism( A, [ [ 1, 1 ], [ 0, 0 ] ], A );;
g := VectorSpaceMorphism( A, [ [ 0, -1 ], [ 0, 1 ] ], A );;

C := SkeletalFinSets;;
A := FinSet( C, 2 );;
f := MapOfFinSets( A, [ 0, 0 ], A );;
g := MapOfFinSets( A, [ 1, 0 ], A );;

C := CategoryOfRows( Integers );;
A := CategoryOfRowsObject( C, 2 );;
f := CategoryOfRowsMorphism( A, [ [ 1, 1 ], [ 0, 0 ] ], A );;
g := CategoryOfRowsMorphism( A, [ [ 0, -1 ], [ 0, 1 ] ], A );;

rows := CategoryOfRows( Integers );;
C := FreydCategory( rows );;
A := FreydCategoryObject( AsCategoryOfRowsMorphism( HomalgMatrix( [ [ 6 ] ], Integers ), rows ) );;
f := 3 * IdentityMorphism( A );;
g := 4 * IdentityMorphism( A );;

C := CapCat;;
A := AsCatObject( SkeletalFinSets );;
f := IdentityMorphism( A );;
g := f;;

C := TerminalCategory( );;
A := UniqueObject( C );;
f := UniqueMorphism( C );;
g := f;;
