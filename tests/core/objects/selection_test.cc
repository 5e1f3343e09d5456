// Method selection and its cache, against a reference that works everything out afresh from plain sets.
#include "tests/support/support.h"

#include <algorithm>
#include <kan/data.h>
#include <kan/objects.h>
#include <set>
#include <tuple>

namespace {

using Set = std::set<size_t>;

struct Method {
    std::vector<Set> filters;
    int rank;
    bool variadic;
    bool one_family;
    bool gives_up;
};

struct Object {
    KanValue *value;
    Set filters;
    size_t family;
};

std::vector<int64_t> tried;

// The data is the method's number, negated if it gives up.
KanValue *note_method(const KanCall *call) {
    int64_t number = 0;
    kan_to_int64(call->data, &number);
    tried.push_back(std::abs(number));
    return number < 0 ? kan_try_next_method() : call->data;
}

KanValue *all_identical(const KanCall *call) {
    return kan_bool(
        std::all_of(call->argv, call->argv + call->argc, [&](KanValue *x) { return x == call->argv[0]; }));
}

bool includes(const Set &all, const Set &part) {
    return std::includes(all.begin(), all.end(), part.begin(), part.end());
}

size_t below(size_t bound) {
    return kan_random_below(bound);
}

class World {
public:
    World() : operation_(kan_new_operation("Probe", nullptr)) {
        for (KanFamily *&family : families_)
            family = kan_new_family("probes", nullptr, nullptr);
        for (int i = 0; i < 4; i++)
            add_filter();
        add_object();
    }

    void add_filter() {
        Set super = filters_.empty() ? Set() : some_filters(2);
        bool category = below(2) == 0;
        ranks_.push_back(category ? 1 : int(below(7)) - 1);
        filters_.push_back(category ? kan_new_category_filter("IsProbe", real(super))
                                    : kan_new_filter("IsProbe", ranks_.back()));
        if (category)
            rules_.emplace_back(Set{filters_.size() - 1}, super);
    }

    void add_rule() {
        Set premise = some_filters(2);
        premise.insert(below(filters_.size()));
        rules_.emplace_back(premise, some_filters(2));
        ASSERT_TRUE(kan_install_true_method(real(rules_.back().second), real(premise)));
    }

    void add_object() {
        Set filters = some_filters(4);
        size_t family = below(2);
        objects_.push_back(
            {kan_objectify(kan_new_type(families_[family], real(filters), nullptr), kan_record()),
             closure(filters), family});
    }

    void change_object() {
        Object &object = objects_[below(objects_.size())];
        size_t filter = below(filters_.size());
        if (below(3) == 0) {
            object.filters.erase(filter);
            ASSERT_TRUE(kan_reset_filter(object.value, filters_[filter]));
        } else {
            object.filters.insert(filter);
            object.filters = closure(object.filters);
            ASSERT_TRUE(kan_set_filter(object.value, filters_[filter]));
        }
        for (size_t i = 0; i < filters_.size(); i++)
            ASSERT_EQ(kan_has_filter(object.value, filters_[i]), object.filters.count(i) == 1);
    }

    void add_method() {
        Method method = {std::vector<Set>(some_arity()), int(below(5)) - 2, below(6) == 0, below(5) == 0,
                         below(3) == 0};
        KanMethod description = {};
        description.filters = kan_list();
        for (Set &filter : method.filters) {
            filter = some_filters(2);
            kan_list_add(description.filters, real(filter));
        }
        methods_.push_back(method);
        auto number = int64_t(methods_.size());
        description.rank = method.rank;
        description.variadic = method.variadic;
        description.function =
            kan_function("probe", note_method, 0, KAN_VARIADIC, kan_int(method.gives_up ? -number : number));
        if (method.one_family)
            description.family_predicate = kan_function("identical", all_identical, 0, KAN_VARIADIC, nullptr);
        ASSERT_TRUE(kan_install_method(operation_, &description));
    }

    // Calls twice, so that the second answer comes from the cache. Returns whether a method answered.
    bool call() {
        std::vector<const Object *> arguments(some_arity());
        std::vector<KanValue *> values;
        for (const Object *&argument : arguments) {
            argument = &objects_[below(objects_.size())];
            values.push_back(argument->value);
        }
        std::vector<int64_t> expected = applicable(arguments);
        EXPECT_EQ(kan_list_length(kan_applicable_methods(operation_, values.size(), values.data())),
                  expected.size());
        auto answer = std::find_if(expected.begin(), expected.end(),
                                   [&](int64_t n) { return !methods_[n - 1].gives_up; });
        bool answered = answer != expected.end();
        expected.erase(answered ? answer + 1 : answer, expected.end());
        for (int round = 0; round < 2; round++) {
            tried.clear();
            KanValue *result = kan_dispatch(operation_, values.size(), values.data());
            EXPECT_EQ(tried, expected);
            EXPECT_EQ(result, answered ? kan_int(expected.back()) : nullptr);
            EXPECT_TRUE(answered || contains(take_error(), "no method found for Probe"));
        }
        return answered;
    }

private:
    static size_t some_arity() {
        return below(3) == 0 ? below(9) : 1 + below(2);
    }

    Set some_filters(size_t most) const {
        Set set;
        for (size_t n = below(most + 1); n > 0; n--)
            set.insert(below(filters_.size()));
        return set;
    }

    KanFilter *real(const Set &set) const {
        KanFilter *filter = kan_filter_named("IsObject");
        for (size_t i : set)
            filter = kan_filter_and(filter, filters_[i]);
        return filter;
    }

    Set closure(Set set) const {
        for (size_t size = SIZE_MAX; size != set.size();) {
            size = set.size();
            for (const auto &[premise, conclusion] : rules_)
                if (includes(set, premise))
                    set.insert(conclusion.begin(), conclusion.end());
        }
        return set;
    }

    static bool applies(const Method &method, const std::vector<const Object *> &arguments) {
        size_t count = method.filters.size();
        if (method.variadic ? arguments.size() < count : arguments.size() != count)
            return false;
        for (size_t i = 0; i < count; i++)
            if (!includes(arguments[i]->filters, method.filters[i]) ||
                (method.one_family && arguments[i]->family != arguments[0]->family))
                return false;
        return true;
    }

    int rank_of(const Method &method) const {
        int rank = method.rank;
        for (const Set &filter : method.filters)
            for (size_t simple : closure(filter))
                rank += ranks_[simple];
        return rank;
    }

    std::vector<int64_t> applicable(const std::vector<const Object *> &arguments) const {
        std::set<std::tuple<size_t, int, int64_t>, std::greater<>> order;
        for (size_t i = 0; i < methods_.size(); i++)
            if (applies(methods_[i], arguments))
                order.emplace(methods_[i].filters.size(), rank_of(methods_[i]), i + 1);
        std::vector<int64_t> numbers;
        numbers.reserve(order.size());
        for (const auto &entry : order)
            numbers.push_back(std::get<2>(entry));
        return numbers;
    }

    KanOperation *operation_;
    KanFamily *families_[2] = {};
    std::vector<KanFilter *> filters_;
    std::vector<int> ranks_;
    std::vector<std::pair<Set, Set>> rules_;
    std::vector<Method> methods_;
    std::vector<Object> objects_;
};

void change(World &world) {
    static void (World::*const changes[])() = {
        &World::add_filter, &World::add_rule,      &World::add_object,   &World::add_method,
        &World::add_method, &World::change_object, &World::change_object};
    (world.*changes[below(std::size(changes))])();
}

using Selection = KanTest;

TEST_F(Selection, AgreesWithANaiveReference) {
    size_t answered = 0;
    size_t refused = 0;
    for (uint64_t seed = 1; seed <= 60 && !HasFailure(); seed++) {
        SCOPED_TRACE(seed);
        kan_random_seed(seed);
        KanScope scope = kan_scope_open();
        World world;
        for (int step = 0; step < 600 && !HasFailure(); step++)
            if (below(5) == 0)
                change(world);
            else
                (world.call() ? answered : refused)++;
        kan_scope_close(scope, nullptr);
    }
    EXPECT_GT(answered, 5000U);
    EXPECT_GT(refused, 1000U);
}

} // namespace
