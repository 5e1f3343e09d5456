// What the tests of reports and plans share.
#ifndef KAN_TESTS_CAP_REPORT_HELPERS_H
#define KAN_TESTS_CAP_REPORT_HELPERS_H

#include "tests/support/support.h"

#include <algorithm>
#include <jansson.h>
#include <memory>

using Names = std::vector<std::string>;

// A parsed JSON value. Indexing what is not there gives an empty one.
class Json {
public:
    explicit Json(const std::string &text) : Json(json_loads(text.c_str(), 0, nullptr)) {
        EXPECT_TRUE(exists()) << "not JSON: " << text;
    }
    Json operator[](const std::string &key) const {
        return Json(json_incref(json_object_get(value_.get(), key.c_str())));
    }
    Json at(size_t index) const {
        return Json(json_incref(json_array_get(value_.get(), index)));
    }
    bool exists() const {
        return value_ != nullptr && !json_is_null(value_.get());
    }
    bool is_true() const {
        return json_is_true(value_.get());
    }
    size_t size() const {
        return json_array_size(value_.get()) + json_object_size(value_.get());
    }
    int64_t number() const {
        return json_integer_value(value_.get());
    }
    std::string text() const {
        return json_is_string(value_.get()) ? json_string_value(value_.get()) : "";
    }
    // The strings of an array, or the keys of an object.
    Names names() const {
        Names names;
        for (size_t i = 0; i < json_array_size(value_.get()); i++)
            names.push_back(at(i).text());
        for (void *at = json_object_iter(value_.get()); at != nullptr;
             at = json_object_iter_next(value_.get(), at))
            names.emplace_back(json_object_iter_key(at));
        return names;
    }

private:
    explicit Json(json_t *owned) : value_(owned, json_decref) {}
    std::shared_ptr<json_t> value_;
};

inline Names operator+(Names names, const Names &more) {
    names.insert(names.end(), more.begin(), more.end());
    return names;
}

inline bool has(const Names &names, const std::string &name) {
    return std::find(names.begin(), names.end(), name) != names.end();
}

inline std::string json_list(const Names &names) {
    std::string list;
    for (const std::string &name : names)
        list += (list.empty() ? "\"" : ", \"") + name + "\"";
    return "[" + list + "]";
}

// Writes a declaration file, and returns its path.
inline std::string declare(const Names &properties, const Names &primitives) {
    return write_file("declared.json", R"({"name": "Mine", "properties": )" + json_list(properties) +
                                           R"(, "primitives": )" + json_list(primitives) + "}");
}

// The standard output of a call that must succeed.
inline std::string kan_says(const Names &arguments) {
    Outcome outcome = run_kan(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out;
}

inline Json kan_json(const Names &arguments) {
    return Json(kan_says(arguments + Names{"--format", "json"}));
}

inline const Names basic = {"IdentityMorphism", "PreCompose", "IsEqualForObjects", "IsEqualForMorphisms",
                            "IsCongruentForMorphisms"};
inline const Names additive = basic + Names{"AdditionForMorphisms",
                                            "AdditiveInverseForMorphisms",
                                            "ZeroMorphism",
                                            "ZeroObject",
                                            "DirectSum",
                                            "ProjectionInFactorOfDirectSum",
                                            "InjectionOfCofactorOfDirectSum",
                                            "UniversalMorphismIntoDirectSum",
                                            "UniversalMorphismFromDirectSum"};

#endif
