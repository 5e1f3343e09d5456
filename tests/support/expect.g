# What a test that is a script states. The first expectation that fails ends it, and the trace shows its line.
expectations := 0;;

Expect := function( got, wanted )
    expectations := expectations + 1;
    if got <> wanted then Error( "expected ", wanted, ", but got ", got ); fi;
end;;

# Calling the function fails, with this text in the message.
ExpectError := function( attempt, part )
    local outcome;
    expectations := expectations + 1;
    outcome := CALL_WITH_CATCH( attempt, [ ] );
    if outcome[1] then Error( "expected an error with \"", part, "\", but there was none" ); fi;
    if PositionSublist( outcome[2], part ) = fail then Error( "expected \"", part, "\" in the error: ", outcome[2] ); fi;
end;;

# The category obeys its laws on so many cases each.
ExpectLaws := function( category, seed, cases )
    local findings;
    findings := CheckLaws( category, seed, cases );
    if not findings.passed then Error( findings.text ); fi;
    Expect( IsEmpty( findings.held ), false );
end;;

ExpectationsWereMade := function( )
    if expectations = 0 then Error( "the test expects nothing" ); fi;
end;;
