#!/usr/bin/env python3
"""Calls every script name on values of all kinds. It may refuse, but must say why, and never crash."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

KAN = str(Path(sys.argv[1]).absolute())
SCRIPT = r"""
spaces := MatrixCategory( Rationals );; rows := CategoryOfRows( Integers );; m := HomalgMatrix( [ [ 2 ] ], Integers );;
module := FreydCategoryObject( m / rows );; G := SymmetricGroup( 3 );;
junk := { } -> [ -1, 0, 2, 1/2, 2^70, "a", [ ], [ 1, , 2 ], [ [ 1 ] ], rec( ), fail, x -> x, (1,2), G, GF( 5 ), 2 / GF( 5 ),
    Integers, m, spaces, rows, m / rows, Source( m / rows ), [ m / rows ], module, IdentityMorphism( module ),
    FinSet( 2 ), IdentityMorphism( FinSet( 2 ) ), SkeletalFinSets, GroupAsCategory( G ), IdentityFunctor( rows ) ];;
for package in [ "MonoidalCategories", "FreydCategoriesForCAP" ] do LoadPackage( package, false ); od;
Try := function( name )
    local i, outcome, values;
    if not IsFunction( ValueGlobal( name ) ) then return; fi;
    Print( "\n@", name, "\n\c" );
    values := junk( );
    for i in [ 1 .. 150 ] do
        outcome := CALL_WITH_CATCH( ValueGlobal( name ), List( [ 0 .. i mod 4 ], k -> StructuralCopy( Random( values ) ) ) );
        if not outcome[1] then Print( outcome[2], "\n" ); fi;
    od;
end;;
"""
# They change the program or its files, or end it.
SPARED = re.compile(r"Declare|Install|Bind|Unbind|MakeRead|Trace|Push|Quit|QUIT|Read|Exec|Set|Reset|Add[A-Z]|Try$|junk$")

with tempfile.TemporaryDirectory() as folder:

    def run(code):
        Path(folder, "junk.g").write_text(SCRIPT + code)
        return subprocess.run([KAN, "run", "junk.g"], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True,
                              encoding="latin-1", check=False)

    names = [name for name in run('Perform( NamesGVars( ), function( n ) Print( n, " " ); end );').stdout.split()
             if not SPARED.match(name)]
    outcome = run("".join(f'Try( "{name}" );\n' for name in names))

reports = outcome.stdout.split("\n@")
faults = [f"{report.split()[0]}: {line}" for report in reports[1:]
          for line in sorted(set(re.findall(".*(?:NULL|null|recorded no error|without saying why).*", report)))]
if outcome.returncode != 0 or len(reports) < 700:
    faults.append(f"status {outcome.returncode} in {reports[-1][:40]!r}: {outcome.stderr[-2000:]}")
print(*faults, sep="\n")
sys.exit(bool(faults))
