# Categories in which, between them, each derivation of the monoidal and topos theories can run.

# The base with only those of its primitives whose names contain none of the words.
without := function( base, words, properties )
    local cat, name;
    cat := CreateCapCategory( Concatenation( Name( base ), " without ", String( words ) ) );
    if "own range" in properties then SetRangeCategoryOfHomomorphismStructure( cat, cat ); fi;
    WrapCategory( cat, base, rec( only_primitive_operations := true, except := Filtered( ListInstalledOperationsOfCategory( base ),
        name -> ForAny( words, word -> PositionSublist( name, word ) <> fail ) ) ) );
    Finalize( cat );
    return cat;
end;;
# The same, with some derived operations of the base as further primitives.
with := function( base, words, more )
    local names;
    names := Filtered( ListPrimitivelyInstalledOperationsOfCategory( base ), name -> ForAll( words, word -> PositionSublist( name, word ) = fail ) );
    return WrapperCategory( base, rec( only := Concatenation( names, more ) ) );
end;;
# The opposite, with only the duals of the primitives.
turned := base -> WrapperCategory( base, rec( opposite := true, only_primitive_operations := true ) );;

spaces := MatrixCategory( GF( 5 ) );;
sets := SkeletalFinSets;;
homs := [ "HomomorphismStructure" ];;
leftClosed := CreateCapCategory( "spaces with left internal Homs alone" );;
SetIsStrictMonoidalCategory( leftClosed, true );
SetIsLeftClosedMonoidalCategory( leftClosed, true );
SetRangeCategoryOfHomomorphismStructure( leftClosed, leftClosed );
WrapCategory( leftClosed, spaces, rec( without_properties := true, only := Filtered( ListInstalledOperationsOfCategory( spaces ),
    name -> ForAny( [ "IsEqualFor", "IsCongruent", "IdentityMorphism", "Random", "TensorUnit", "TensorProductOn", "LeftInternalHom", "LeftClosed" ],
        word -> StartsWith( name, word ) ) or name in [ "PreCompose", "TensorProductToLeftInternalHomAdjunctMorphism" ] ) ) );
Finalize( leftClosed );;
structures := [
    # These two are neither strict nor skeletal, so that a missing associator shows.
    FinSets, Opposite( FinSets ),
    spaces, Opposite( spaces ), sets, Opposite( sets ), FreydCategory( CategoryOfRows( Integers ) ),
    with( spaces, [ "InternalHom" ], [ "EvaluationForDual", "CoevaluationForDual" ] ),
    with( Opposite( spaces ), [ "InternalCoHom", "InternalHom", "CoDual", "DualO" ], [ "CoDualOnObjects", "CoDualOnMorphisms", "CoclosedEvaluationForCoDual", "CoclosedCoevaluationForCoDual" ] ),
    without( sets, [ "Limit", "Image", "Coimage" ], [ ] ),
    with( sets, [ "Exponential" ], [ "PowerObject", "PowerObjectLeftEvaluationMorphism", "PLeftTransposeMorphism" ] ),
    without( sets, homs, [ "own range" ] ), without( spaces, homs, [ "own range" ] ),
    turned( sets ), turned( spaces ), turned( FreydCategory( CategoryOfRows( Integers ) ) ), leftClosed,
    without( sets, [ "Coequalizer", "Pushout", "Coimage" ], [ ] ),
    GroupAsCategory( SymmetricGroup( 3 ) ), TerminalCategoryWithMultipleObjects( ),
];;
