// The built-in table, and operations that are declared at run time.
#include "tests/support/divisors.h"

#include "cap/table/builtin.h"
#include <kan/kan.h>

namespace {

using Table = DivisorsTest;

TEST_F(Table, HasAllOperationsWithDescriptions) {
    EXPECT_EQ(KAN_BUILTIN_OP_COUNT, 297);
    EXPECT_EQ(kan_builtin_property_count, 40U);
    for (const KanOp *op : kan_builtin_ops)
        EXPECT_TRUE(g_str_has_suffix(op->record.description, ".")) << op->name;
    EXPECT_STREQ(kan_builtin_ops[KAN_OP_KERNEL_LIFT_WITH_GIVEN_KERNEL_OBJECT]->name,
                 "KernelLiftWithGivenKernelObject");
}

TEST_F(Table, DualityIsAnInvolutionThatKeepsKindsAndPairs) {
    for (const KanOp *op : kan_builtin_ops) {
        if (op->dual == nullptr)
            continue;
        ASSERT_EQ(op->dual->dual, op) << op->name;
        EXPECT_EQ(op->with_given == nullptr ? nullptr : op->with_given->dual, op->dual->with_given)
            << op->name;
        for (size_t i = 0; i < op->signature.count; i++) {
            size_t from = op->dual_arguments[i].from;
            EXPECT_EQ(op->dual->dual_arguments[from].from, i) << op->name;
            EXPECT_EQ(op->dual->signature.params[i].sort->kind, op->signature.params[from].sort->kind)
                << op->name;
        }
    }
}

TEST_F(Table, SignaturesPrintAsTheyAreRead) {
    for (const KanOp *op : kan_builtin_ops) {
        KanSignature again;
        ASSERT_TRUE(kan_signature_parse(&again, kan_signature_text(&op->signature))) << take_error();
        EXPECT_STREQ(kan_signature_text(&again), op->record.signature != nullptr
                                                     ? op->record.signature
                                                     : kan_signature_text(&op->signature));
    }
    EXPECT_STREQ(kan_signature_text(&kan_op("KernelEmbeddingWithGivenKernelObject")->signature),
                 "( alpha: A -> B, P: object = KernelObject( alpha ) ): P -> A");
}

TEST_F(Table, PropertiesImplyEachOther) {
    EXPECT_EQ(value_of("SetIsAbelianCategory( C, true ); [ IsCategoryWithInitialObject( C ), IsAbCategory( C "
                       "), HasIsSkeletalCategory( C ) ]"),
              "[ true, true, false ]");
    EXPECT_EQ(
        value_of(
            R"(DeclareCategoricalProperty( "IsTidyCategory", rec( implies := [ "IsSkeletalCategory" ], defining_operations := [ "Lift" ] ) );
                          SetIsTidyCategory( C, true ); Finalize( C );
                          [ IsSkeletalCategory( C ), MissingOperationsForConstructivenessOfCategory( C, "IsTidyCategory" ) ])"),
        R"([ true, [ "Lift" ] ])");
}

// The text of a construction in CAP's form: an object, a morphism out of it, and that morphism's given form.
std::string construction(const std::string &name) {
    return "R := rec( " + name +
           R"(Object := rec( filter_list := [ "category", "object" ], return_type := "object" ), )" + name +
           R"(Embedding := rec( filter_list := [ "category", "object" ], return_type := "morphism" ), )" +
           name + "EmbeddingWithGiven" + name +
           R"(Object := rec( filter_list := [ "category", "object", "object" ], return_type := "morphism", number_of_diagram_arguments := 1 ) );)";
}

TEST_F(Table, DeclaredOperationsGetPairsAndCaches) {
    EXPECT_EQ(value_of(construction("Odd") + R"(
        for name in RecNames( R ) do CAP_INTERNAL_METHOD_NAME_RECORD.( name ) := R.( name ); od;
        CAP_INTERNAL_METHOD_NAME_RECORD.Skipped := rec( filter_list := [ ], return_type := "bool", no_install := true );
        CAP_INTERNAL_INSTALL_ALL_ADDS( ); CAP_INTERNAL_INSTALL_ALL_ADDS( );
        AddOddObject( C, noted( "object", { C, a } -> ob( 3 ) ) );
        AddOddEmbedding( C, noted( "plain", { C, a } -> arrow( ob( 3 ), a ) ) );
        a := ob( 12 ); e := OddEmbedding( a );
        [ IsIdenticalObj( OddObject( a ), Source( e ) ), calls, OperationWeight( C, "OddEmbeddingWithGivenOddObject" ), IsBoundGlobal( "Skipped" ) ])"),
              R"([ true, [ "plain" ], 101, false ])");
}

TEST_F(Table, EnhancedRecordsMayBeInstalledInAnyOrder) {
    EXPECT_EQ(value_of(construction("Even") + R"(
        CAP_INTERNAL_ENHANCE_NAME_RECORD( R );
        for name in [ "EvenEmbeddingWithGivenEvenObject", "EvenEmbedding", "EvenObject" ] do CapInternalInstallAdd( R.( name ) ); od;
        AddEvenObject( C, { C, a } -> ob( 4 ) );
        AddEvenEmbeddingWithGivenEvenObject( C, { C, a, P } -> arrow( P, a ) );
        [ R.EvenObject.cache_name, R.EvenEmbedding.with_given_without_given_name_pair[1], R.EvenEmbeddingWithGivenEvenObject.is_with_given,
          n_of( Source( EvenEmbedding( ob( 12 ) ) ) ), OperationWeight( C, "EvenEmbedding" ) ])"),
              R"([ "EvenObject", "EvenEmbedding", true, 4, 201 ])");
}

TEST_F(Table, RecordFieldsShapeTheCall) {
    output_of(R"(
        DeclareOperation( "Scale", [ IsCapCategoryObject, IsInt ] );
        CapInternalInstallAdd( rec( function_name := "ScaleObject", installation_name := "Scale", return_type := "object_or_fail",
            filter_list := [ "category", "object", IsPosInt ],
            pre_function := { C, a, n } -> [ n <> 13, "13 is unlucky" ],
            redirect_function := { C, a, n } -> [ n = 1, a ] ) );
        CapInternalInstallAdd( rec( function_name := "Unit", filter_list := [ "category" ], return_type := "object", zero_arguments_for_add_method := true ) );
        AddScaleObject( C, function( C, a, n ) if n > 99 then return fail; fi; return ob( n * n_of( a ) ); end );
        AddUnit( C, { } -> ob( 1 ) ); a := ob( 2 );)");
    EXPECT_EQ(value_of("[ n_of( Scale( a, 3 ) ), IsIdenticalObj( Scale( a, 1 ), a ), Scale( C, a, 100 ), "
                       "n_of( Unit( C ) ), IsIdenticalObj( Unit( C ), Unit( C ) ) ]"),
              "[ 6, true, fail, 1, false ]");
    EXPECT_TRUE(contains(error_of("Scale( a, 13 )"), "ScaleObject in Divisors: 13 is unlucky"));
    EXPECT_TRUE(contains(error_of("Scale( a, -1 )"), "arg2 must be a value in IsInt and IsPosRat"));
}

TEST_F(Table, SanityCheckNamesTheFault) {
    const std::pair<const char *, const char *> faults[] = {
        {R"(filter_list := [ "objetc" ], return_type := "bool")", "did you mean object?"},
        {R"(filter_list := [ "object" ])", "return_type"},
        {R"(filter_lsit := [ ])", "did you mean filter_list?"},
        {R"(filter_list := [ ], return_type := "bool", pre_function := 3)",
         "pre_function must be a function"},
        {R"(filter_list := [ ], return_type := "bool", is_with_given := 1)", "is_with_given"},
        {R"(filter_list := [ ], return_type := "bool", number_of_diagram_arguments := 5)",
         "number_of_diagram_arguments"},
        {R"(filter_list := [ ], return_type := "bool", installation_name := "Print")",
         "the name Print is taken"},
        {R"(filter_list := [ ], return_type := "bool", cache_name := "KernelObject")",
         "returns something else"},
        {R"(signature := "( f: A -> B ) A -> B")", "expected ':' at column 15"},
        {R"(signature := "( f: A -> B ): A -> Z")", "Z is neither a parameter nor an end of one"},
        {R"(signature := "( f: A[i] -> B ): bool")", "no list runs over"},
        {R"(signature := "( k: position in k ): bool")", "no list"},
        {R"(signature := "( L: [ [ [ object ] ] ] ): bool")", "limit"},
        {R"(signature := "( f: A -> B ): A -> B", with_given := "FaultyGiven")", "with_given needs a result"},
        {R"(signature := "( f: A -> B ): object", dual_operation := "Lift")", "Lift takes other arguments"},
    };
    for (const auto &[fields, cause] : faults)
        EXPECT_TRUE(
            contains(error_of(std::string(R"(CapInternalInstallAdd( rec( function_name := "Faulty", )") +
                              fields + " ) )"),
                     cause));
    EXPECT_EQ(kan_find_op("Faulty"), nullptr);
}

TEST_F(Table, BatchFromCIsDeclaredWholeOrNotAtAll) {
    KanOpRecord records[2] = {};
    records[0].function_name = "Socle";
    records[0].signature = "( A: object ): object";
    records[1].function_name = "SocleEmbedding";
    records[1].signature = "( A: object ): Socle( A ) -> A";
    records[1].with_given = "SocleEmbeddingWithGivenSocle";
    records[1].dual_operation = "Nowhere";
    EXPECT_FALSE(kan_declare_operations(records, 2));
    EXPECT_TRUE(contains(take_error(), "cannot declare SocleEmbedding"));
    EXPECT_EQ(kan_find_op("Socle"), nullptr);
    records[1].dual_operation = nullptr;
    ASSERT_TRUE(kan_declare_operations(records, 2));
    KanCategory *cat = kan_as_category(kan_global("C"));
    kan_add(
        cat, kan_op("SocleEmbedding"),
        [](KanCategory *in, const KanOp *, KanValue *const *args) {
            return kan_value(kan_identity_morphism(in, kan_as_object(args[0])));
        },
        nullptr);
    EXPECT_EQ(value_of("a := ob( 5 ); n_of( Source( SocleEmbeddingWithGivenSocle( a, a ) ) )"), "5");
}

} // namespace
