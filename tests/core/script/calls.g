# Options after a colon, and objects that can be called.
peek := { } -> ValueOption( "depth" );;
Expect( [ peek( ), peek( : depth := 2 ), peek( : depth ) ], [ fail, 2, true ] );
Expect( CallFuncList( { } -> peek( : depth := 1 ), [ ] : depth := 5 ), 1 );
PushOptions( rec( depth := 7 ) );
Expect( [ peek( ), peek( : depth := 8 ), peek( ) ], [ 7, 8, 7 ] );
PopOptions( );
Expect( peek( ), fail );
ExpectError( PopOptions, "no PushOptions" );

IsScaling := NewCategory( "IsScaling", IsComponentObjectRep );;
family := NewFamily( "scalings" );;
triple := Objectify( NewType( family, IsScaling ), rec( factor := 3 ) );;
ExpectError( { } -> triple( 1 ), "not a function" );
InstallMethod( CallFuncList, [ IsScaling, IsList ], { s, arguments } -> s!.factor * Sum( arguments ) );
Expect( [ triple( ), triple( 2 ), triple( 1, 4 ), CallFuncList( triple, [ 7 ] ) ], [ 0, 6, 15, 21 ] );
Expect( List( [ 1, 2 ], triple ), [ 3, 6 ] );
Expect( IsFunction( triple ), false );
ExpectError( { } -> List( [ 1 ], Objectify( NewType( family, IsComponentObjectRep ), rec( ) ) ), "expected a function" );
