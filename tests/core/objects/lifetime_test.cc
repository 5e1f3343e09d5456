// Filters, types and operations are values like any other: what is dropped is freed.
#include "tests/support/support.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <kan/script.h>
#include <sys/resource.h>

extern "C" {
#include "core/journal/journal.h"
#include "core/memory/heap.h"
}

namespace {

KanValue *first_argument(const KanCall *call) {
    return call->argv[0];
}

KanValue *nothing_at_all(const KanCall * /*call*/) {
    return nullptr;
}

bool install(KanOperation *operation, KanFilter *filter, KanCFunction function) {
    KanMethod method = {};
    method.filters = KAN_LIST(filter);
    method.function = kan_function("method", function, 1, 1, nullptr);
    return kan_install_method(operation, &method);
}

void use_a_whole_world_once() {
    KanScope scope = kan_scope_open();
    KanFilter *category = kan_new_category_filter("IsPassing", kan_filter_named("IsMultiplicativeElement"));
    KanOperation *attribute = kan_new_attribute("Passing", category);
    KanOperation *property = kan_new_property("IsFleeting", category);
    KanFamily *family = kan_new_family("passing", nullptr, category);
    KanValue *object = kan_objectify(
        kan_new_type(family, kan_filter_named("IsAttributeStoringRep"), kan_list()), kan_record());
    EXPECT_TRUE(
        kan_install_true_method(kan_as_filter(property), kan_filter_and(kan_tester(attribute), category)));
    EXPECT_TRUE(install(attribute, category, first_argument));
    EXPECT_EQ(kan_get_attribute(object, attribute), object);
    EXPECT_EQ(kan_get_attribute(object, property), kan_bool(true));
    EXPECT_TRUE(kan_has_filter(KAN_LIST(object), kan_category_collections(category)));
    kan_scope_close(scope, nullptr);
}

size_t live_after_collection() {
    kan_collect();
    return kan_live_values();
}

using Lifetime = KanTest;

TEST_F(Lifetime, DroppedFiltersFamiliesAndOperationsAreFreed) {
    use_a_whole_world_once();
    size_t before = live_after_collection();
    for (int i = 0; i < 500; i++)
        use_a_whole_world_once();
    EXPECT_LE(live_after_collection(), before);
}

TEST_F(Lifetime, ALongLivedTypeKeepsOnlySoManyFilters) {
    KanType *type =
        kan_new_type(kan_new_family("lasting", nullptr, nullptr), kan_filter_named("IsObject"), nullptr);
    size_t before = live_after_collection();
    for (int i = 0; i < 5000; i++) {
        KanScope scope = kan_scope_open();
        ASSERT_TRUE(kan_set_filter(kan_objectify(type, kan_record()), kan_new_filter("IsBrief", 1)));
        kan_scope_close(scope, nullptr);
    }
    EXPECT_LT(live_after_collection(), before + 300);
}

TEST_F(Lifetime, ThreeMillionGarbageCyclesFitInAHundredMegabytes) {
    output_of(
        R"(type := NewType( NewFamily( "rings" ), IsAttributeStoringRep );; Twin := NewAttribute( "Twin", IsObject );;
                 for i in [ 1 .. 1000000 ] do
                     l := [ ]; l[1] := l; r := rec( ); r.self := [ r ]; x := Objectify( type, rec( ) ); Setter( Twin )( x, x );
                 od;)");
    EXPECT_LT(kan_live_values(), 100000U);
#ifndef __SANITIZE_ADDRESS__
    rusage usage = {};
    getrusage(RUSAGE_SELF, &usage);
    EXPECT_LT(usage.ru_maxrss, 100 * 1024);
#endif
}

TEST_F(Lifetime, NestingAMillionDeepIsFreedWithoutRecursion) {
    size_t before = live_after_collection();
    EXPECT_EQ(
        value_of(
            "deep := [ ];; for i in [ 1 .. 1000000 ] do deep := [ deep ]; od; IsHomogeneousList( deep )"),
        "false");
    EXPECT_GT(kan_live_values(), before + 999000);
    output_of(R"(type := NewType( NewFamily( "links" ), IsObject );; deep := 0;;
                 for i in [ 1 .. 200000 ] do deep := Objectify( type, rec( next := deep ) ); od; deep := 0;;)");
    EXPECT_LT(kan_live_values(), before + 1000);
}

using Interface = KanTest;

TEST_F(Interface, ANativeValueStoresAttributesAndComponents) {
    static const KanNativeClass native_class = {"a probe", nullptr, nullptr};
    KanFilter *category = kan_new_category_filter("IsNative", nullptr);
    KanOperation *attribute = kan_new_attribute("Weight", category);
    KanValue *native = kan_native(
        &native_class, kan_new_type(kan_new_family("natives", nullptr, nullptr), category, nullptr), 8);
    ASSERT_TRUE(kan_set_attribute(native, attribute, kan_int(4)) &&
                kan_set_component(native, "tag", kan_int(5)));
    EXPECT_EQ(kan_get_attribute(native, attribute), kan_int(4));
    EXPECT_EQ(kan_component(native, "tag"), kan_int(5));
    EXPECT_EQ(kan_list_length(kan_component_names(native)), 2U);
}

TEST_F(Interface, NullKeepsTheEarlierError) {
    KanOperation *operation = kan_new_operation("Silent", nullptr);
    ASSERT_TRUE(install(operation, kan_filter_named("IsInt"), nothing_at_all));
    for (int cached = 0; cached < 2; cached++) {
        EXPECT_EQ(kan_dispatch(operation, KAN_ARGS(kan_int(1))), nullptr);
        EXPECT_TRUE(contains(take_error(), "Silent returned NULL"));
    }
    KanFilter *missing = kan_filter_named("IsNoSuchFilter");
    EXPECT_EQ(kan_dispatch(operation,
                           KAN_ARGS(kan_objectify(kan_new_type(kan_family_of(kan_int(1)), missing, nullptr),
                                                  kan_record()))),
              nullptr);
    EXPECT_TRUE(contains(take_error(), "IsNoSuchFilter"));
}

TEST_F(Interface, RollingBackWithdrawsMethodsAndImplications) {
    output_of(
        R"(DeclareOperation( "Lodge", [ IsObject ] ); DeclareCategory( "IsLodger", IsObject ); DeclareFilter( "IsLodged", 1 );)");
    KanOperation *operation = kan_operation_named("Lodge");
    kan_journal_open();
    ASSERT_TRUE(install(operation, kan_filter_named("IsInt"), first_argument));
    ASSERT_TRUE(kan_install_true_method(kan_filter_named("IsLodged"), kan_filter_named("IsLodger")));
    EXPECT_EQ(value_of("[ Lodge( 1 ), RankFilter( IsLodger ) ]"), "[ 1, 2 ]");
    kan_journal_roll_back();
    EXPECT_TRUE(contains(error_of("Lodge( 1 );"), "no method found"));
    EXPECT_EQ(value_of("RankFilter( IsLodger )"), "1");
}

} // namespace
