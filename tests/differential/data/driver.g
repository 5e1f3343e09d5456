# Runs in both Kan and GAP. Case prints what a call gave and what it did to its arguments, in a form of its own.
Shown := function( x, depth )
    local parts, i;
    if depth = 0 then return "..."; fi;
    if IsChar( x ) then return Concatenation( "'", String( IntChar( x ) ) ); fi;
    if IsRat( x ) or IsBool( x ) or IsPerm( x ) or IsIdenticalObj( x, infinity ) then return String( x ); fi;
    if IsFunction( x ) then return "function"; fi;
    parts := [ ];
    if IsRecord( x ) then
        parts := List( Set( RecNames( x ) ), name -> Concatenation( name, ":", Shown( x.( name ), depth - 1 ) ) );
        return Concatenation( "rec(", JoinStringsWithSeparator( parts, "," ), ")" );
    elif IsIterator( x ) then
        x := ShallowCopy( x );
        while Length( parts ) < 200 and not IsDoneIterator( x ) do Add( parts, Shown( NextIterator( x ), depth - 1 ) ); od;
        return Concatenation( "iterator(", JoinStringsWithSeparator( parts, "," ), ")" );
    elif IsList( x ) then
        for i in [ 1 .. Minimum( Length( x ), 200 ) ] do
            if IsBound( x[i] ) then Add( parts, Shown( x[i], depth - 1 ) ); else Add( parts, "_" ); fi;
        od;
        if Length( x ) > 200 then Add( parts, Concatenation( "of ", String( Length( x ) ) ) ); fi;
        return Concatenation( "[", JoinStringsWithSeparator( parts, "," ), "]" );
    elif IsPermGroup( x ) then
        return Concatenation( "group", Shown( AsSSortedList( x ), 2 ) );
    fi;
    return "object";
end;;

# Changes all that can be changed in a result. What it shares with an argument then shows there.
Poke := function( x, depth )
    local i;
    if depth = 0 or not IsMutable( x ) then return; fi;
    if IsRecord( x ) then
        for i in RecNames( x ) do Poke( x.( i ), depth - 1 ); od;
        x.poked := true;
    elif IsList( x ) and Length( x ) <= 200 then
        for i in [ 1 .. Length( x ) ] do if IsBound( x[i] ) then Poke( x[i], depth - 1 ); fi; od;
        x[1] := 'p';
    fi;
end;;

handing_back := [ Chomp, ReplacedString, Difference, Minimum, Maximum, MinimumList, MaximumList ];;

Observed := function( arguments, call )
    local result, text;
    arguments := arguments( );
    result := CallFuncListWrap( call, arguments );
    text := Concatenation( Shown( result, 7 ), " leaving ", Shown( arguments, 7 ) );
    # Which argument a function hands back is its own affair; a copy must be one.
    if ForAny( handing_back, f -> IsIdenticalObj( f, call ) ) then return text; fi;
    Poke( result, 4 );
    return Concatenation( text, " sharing ", Shown( arguments, 7 ) );
end;;

Case := function( number, arguments, call )
    local outcome;
    outcome := CALL_WITH_CATCH( Observed, [ arguments, call ] );
    if outcome[1] then
        Print( "\n@", number, " ", outcome[2], "\n" );
    elif IsBound( outcome[2] ) and IsString( outcome[2] ) then
        Print( "\n@", number, " refused ", outcome[2], "\n" );
    else
        Print( "\n@", number, " refused\n" );
    fi;
end;;

# An object with two properties, of which the first implies the second, an attribute and a mutable one.
IsSpecimen := NewCategory( "IsSpecimen", IsAttributeStoringRep );;
IsRipe := NewProperty( "IsRipe", IsSpecimen );;
IsGrown := NewProperty( "IsGrown", IsSpecimen );;
IsMarked := NewFilter( "IsMarked" );;
Girth := NewAttribute( "Girth", IsSpecimen );;
Notes := NewAttribute( "Notes", IsSpecimen, "mutable" );;
Verdict := NewOperation( "Verdict", [ IsSpecimen ] );;
InstallTrueMethod( IsGrown, IsRipe );
InstallMethod( IsRipe, [ IsSpecimen ], s -> s!.age > 1 );
InstallMethod( IsGrown, [ IsSpecimen ], s -> s!.age > 0 );
InstallMethod( Girth, [ IsSpecimen ], s -> [ s!.age ] );
InstallMethod( Notes, [ IsSpecimen ], s -> [ -s!.age ] );
InstallMethod( Verdict, [ IsSpecimen ], s -> 0 );
InstallMethod( Verdict, [ IsSpecimen and IsMarked ], 10, s -> 1 );
InstallMethod( Verdict, [ IsSpecimen and IsGrown ], 20, s -> 2 );
InstallMethod( Verdict, [ IsSpecimen and IsRipe and Tester( Girth ) ], 30, s -> 3 );
specimens := NewType( NewFamily( "specimens" ), IsSpecimen );;

# Takes a specimen through the steps, and gives what it knows after each.
Life := function( age, steps )
    local s, moves;
    s := Objectify( specimens, rec( age := age ) );
    moves := [ IsRipe, IsGrown, IsRipe and IsGrown, Girth, Notes,
        function( s ) Setter( Girth )( s, [ 7 ] ); end, function( s ) Setter( Notes )( s, [ 8 ] ); end,
        function( s ) Add( Notes( s ), 9 ); end, function( s ) Setter( IsGrown )( s, age > 0 ); end,
        function( s ) SetFilterObj( s, IsMarked ); end, function( s ) ResetFilterObj( s, IsMarked ); end,
        function( s ) ResetFilterObj( s, Tester( Girth ) ); end, function( s ) ResetFilterObj( s, Tester( Notes ) ); end ];
    return List( steps, step -> [ StructuralCopy( CallFuncListWrap( moves[step], [ s ] ) ), Verdict( s ),
        List( [ IsRipe, IsGrown, Girth, Notes ], a -> Tester( a )( s ) ) ] );
end;;
