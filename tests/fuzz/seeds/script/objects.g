DeclareCategory( "IsBox", IsObject );
DeclareAttribute( "Weight", IsBox );
DeclareProperty( "IsLight", IsBox );
InstallMethod( Weight, "for boxes", [ IsBox ], 1, b -> Length( b!.things ) );
InstallMethod( IsLight, [ IsBox and HasWeight ], function( b ) if Weight( b ) > 9 then TryNextMethod( ); fi; return true; end );
box := Objectify( NewType( NewFamily( "Boxes" ), IsBox and IsAttributeStoringRep ), rec( things := [ 1 ] ) );
Add( box!.things, box );
Print( Weight( box ), IsLight( box ), KnownAttributesOfObject( box ), StructuralCopy( box!.things ) );
