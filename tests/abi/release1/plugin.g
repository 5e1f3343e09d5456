# Uses plugin.c.
three := ObjectConstructor( Chain, 3 );;
Expect( ObjectDatum( ChainNext( three ) ), 4 );
Expect( ChainMisses( Chain, "ChainNext" ), 1 );
Expect( ObjectDatum( Range( ChainLeap( three ) ) ), 5 );
Expect( ObjectDatum( ChainNextButOne( three ) ), 5 );
Expect( IsBoundGlobal( "ChainSkipped" ), false );
Expect( IsSkeletalCategory( Chain ), true );
Expect( List( [ "PreCompose", "ChainNext", "ChainStep", "ChainNextButOne" ], name -> OperationWeight( Chain, name ) ), [ 7, 8, 9, 17 ] );
ExpectLaws( ReversedChain, 1, 5 );

text := "";;
context := StartSave( OutputTextString( text, true ) );;
Save( context, ChainLink( 12 ), "link" );
EndSave( context );
Expect( [ Size( ReadSavedString( text ).link ), ChainLinkNumber( ChainLink( 5 ) ) ], [ 12, 5 ] );
