# Two plugins, and a shipped one after them, give methods to one name.
LoadPlugin( "tests/cap/names/plugins/lines.so" );
LoadPlugin( "tests/cap/names/plugins/planes.so" );
line := AsCapCategoryObject( CreateCapCategory( "Lines", IsCapCategory, IsInLines ), "l" );;
plane := AsCapCategoryObject( CreateCapCategory( "Planes", IsCapCategory, IsInPlanes ), "p" );;
Print( List( [ line, plane ], Dimension ), "\n" );
Print( List( [ line, plane ], Label ), "\n" );
Print( [ HasSpan( plane ), Span( plane ), HasSpan( plane ), Span( line ) ], "\n" );
Print( Dimension( VectorSpaceObject( 3, Rationals ) ), "\n" );
