/* Groups beside GAP: each side runs the same script, and times it by its own clock. */
#include "tests/bench/bench.h"

#include <stdio.h>
#include <stdlib.h>

enum { ROUNDS = 5 };

/* GAP stops at a lattice if it asks a library of groups that is not installed. */
static const char gap_preamble[] =
    "if not IsPackageLoaded( \"transgrp\" ) then MakeReadWriteGlobal( \"TransitiveGroupsAvailable\" );"
    "TransitiveGroupsAvailable := ReturnFalse; fi;"
    "if not IsPackageLoaded( \"primgrp\" ) then MakeReadWriteGlobal( \"PrimitiveGroupsAvailable\" );"
    "PrimitiveGroupsAvailable := ReturnFalse; fi;";

/* `work` is a function of an input. The script leaves the median time in microseconds, and a checksum. */
static char *timed_script(const char *inputs, const char *work) {
    return g_strdup_printf(
        "inputs := %s;; times := [ ];; check := 0;;"
        "for input in inputs do start := NanosecondsSinceEpoch( ); result := ( %s )( input );"
        "Add( times, QuoInt( NanosecondsSinceEpoch( ) - start, 1000 ) ); check := ( check + result ) mod "
        "1000003; od;"
        "Sort( times );; outcome := Concatenation( String( times[%d] ), \" \", String( check ) );;",
        inputs, work, ROUNDS / 2 + 1);
}

static void compare(const char *what, const char *inputs, const char *work) {
    g_autofree char *code = timed_script(inputs, work);
    char *own_check = NULL;
    double own = strtod(kan_string_text(script("%s outcome", code)), &own_check);
    report(what, own / 1e3, "ms");
    g_autofree char *gap_code = g_strconcat(gap_preamble, code, "Print( outcome, \"\\n\" );", NULL);
    g_autofree char *printed = output_of_gap(gap_code);
    if (printed == NULL) {
        puts("  GAP does not run here, so there is no comparison");
        return;
    }
    char *gap_check = NULL;
    double gap = strtod(printed, &gap_check);
    if (!g_str_equal(own_check, g_strchomp(gap_check)))
        must(kan_error(KAN_ERROR_RESULT, "GAP printed \"%s\", but Kan's checksum is%s", printed, own_check));
    report("  GAP", gap / 1e3, "ms");
    report_at_least("  times faster", gap / MAX(own, 1), "", 1);
}

/* Both sides get the same permutations, as lists of images. */
static const char *random_triples(const char *group) {
    return kan_string_text(
        script("String( List( [ 1 .. %d ], i -> List( [ 1 .. 3 ], j -> ListPerm( Random( %s ) ) ) ) )",
               ROUNDS, group));
}

void bench_groups(void) {
    static const char size[] = "l -> Size( Group( List( l, PermList ) ) )";
    g_autofree char *sixes = g_strdup_printf("List( [ 1 .. %d ], i -> 6 )", ROUNDS);
    compare("the lattice of S6, with its inclusions", sixes,
            "function( n ) local L; L := LatticeSubgroups( SymmetricGroup( n ) );"
            "return Sum( MaximalSubgroupsLattice( L ), Length ) + Sum( MinimalSupergroupsLattice( L ), "
            "Length ); end");
    compare("the lattice of S6 alone", sixes,
            "n -> Length( ConjugacyClassesSubgroups( LatticeSubgroups( SymmetricGroup( n ) ) ) )");
    compare("Size, three random permutations of 53 points", random_triples("SymmetricGroup( 53 )"), size);
    compare("Size, the same with two orbits",
            random_triples("ClosureGroup( SymmetricGroup( 26 ), SymmetricGroup( [ 27 .. 53 ] ) )"), size);
}
