#include "tests/support/support.h"

#include <kan/kan.h>
#include <numeric>

namespace {

class Divisibility : public KanTest {
protected:
    void SetUp() override {
        ASSERT_TRUE(kan_load_plugin("categories/divisibility.so")) << take_error();
        cat = kan_as_category(kan_global("Divisibility"));
        ASSERT_NE(cat, nullptr) << take_error();
    }

    KanObject *number(int64_t n) {
        return kan_object_constructor(cat, kan_int(n));
    }

    KanMorphism *arrow(int64_t a, int64_t b) {
        return kan_morphism_constructor(cat, number(a), kan_bool(true), number(b));
    }

    static int64_t value(KanObject *object) {
        int64_t n = -1;
        EXPECT_TRUE(kan_to_int64(kan_datum(object), &n)) << take_error();
        return n;
    }

    KanCategory *cat = nullptr;
};

TEST_F(Divisibility, ComputesAnOperationThatThePluginNeverWrote) {
    EXPECT_EQ(
        value_of(
            R"("DirectProductFunctorial" in ListPrimitivelyInstalledOperationsOfCategory( Divisibility ))"),
        "false");
    KanMorphism *induced = kan_direct_product_functorial(cat, KAN_LIST(number(10), number(15)),
                                                         KAN_LIST(arrow(10, 60), arrow(15, 90)),
                                                         KAN_LIST(number(60), number(90)));
    ASSERT_NE(induced, nullptr) << take_error();
    EXPECT_EQ(value(kan_source(induced)), 5);
    EXPECT_EQ(value(kan_range(induced)), 30);
}

TEST_F(Divisibility, ProductsAreGcdsAndCoproductsLcms) {
    for (int round = 0; round < 200; round++) {
        int64_t a = kan_random_below(60), b = kan_random_below(60);
        EXPECT_EQ(value(kan_direct_product(cat, KAN_LIST(number(a), number(b)))), std::gcd(a, b));
        EXPECT_EQ(value(kan_coproduct(cat, KAN_LIST(number(a), number(b)))), std::lcm(a, b));
        bool divides = a == 0 ? b == 0 : b % a == 0;
        EXPECT_EQ(kan_is_well_defined_for_morphisms(cat, arrow(a, b)), divides ? KAN_TRUE : KAN_FALSE);
    }
    EXPECT_EQ(value(kan_terminal_object(cat)), 0);
    EXPECT_EQ(value(kan_initial_object(cat)), 1);
}

TEST_F(Divisibility, RefusesWhatIsNoNaturalNumber) {
    EXPECT_EQ(number(-4), nullptr);
    EXPECT_TRUE(contains(take_error(), "natural number"));
    EXPECT_TRUE(contains(error_of("ObjectConstructor( Divisibility, 1/2 )"), "natural number"));
}

} // namespace
