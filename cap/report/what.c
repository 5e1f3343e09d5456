#include "cap/report/what.h"
#include "cap/plugin/plugins.h"
#include "core/script/globals.h"
#include "core/script/interpreter.h"
#include "core/text/text.h"

#include <kan/category.h>
#include <kan/data.h>
#include <string.h>

#define NAME_CHARACTERS G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_"

static bool is_name(const char *what) {
    return what[strspn(what, NAME_CHARACTERS)] == '\0';
}

static bool means_file(const char *what) {
    if (g_file_test(what, G_FILE_TEST_EXISTS)) {
        /* The folder or the program demo must not hide the category demo. */
        return !is_name(what) || (!g_file_test(what, G_FILE_TEST_IS_DIR) &&
                                  kan_global_is_bound(kan_global_entry(what)) == KAN_FALSE);
    }
    bool like_path = strpbrk(what, "./") != NULL && strpbrk(what, "(![") == NULL;
    bool record_component = like_path && strchr(what, '/') == NULL &&
                            kan_global_if_bound(kan_scoped_text(g_strndup(what, strcspn(what, ".")))) != NULL;
    return g_str_equal(what, "-") || g_str_has_suffix(what, ".json") || (like_path && !record_component);
}

static KanCategory *from_file(const char *path) {
    if (g_str_has_suffix(path, ".so"))
        return kan_error(KAN_ERROR_ARGUMENT, "%s is a plugin: give it with --plugin, and name its category",
                         path);
    if (g_str_has_suffix(path, ".g"))
        return kan_error(KAN_ERROR_ARGUMENT, "%s is a script: give it with --load, and name its category",
                         path);
    return kan_read_declaration(path);
}

/* A constructor without parameters needs no brackets. */
static KanCategory *from_constructor(const char *name, KanValue *function) {
    KanValue *value = kan_call(function, 0, NULL);
    if (value != NULL && kan_is_category(value))
        return kan_as_category(value);
    g_autofree char *cause =
        value == NULL ? g_strconcat("\nWithout any: ", kan_last_error()->message, NULL) : NULL;
    return kan_error(KAN_ERROR_ARGUMENT,
                     "%s is a function, not a category; give it arguments, as in '%s( ... )'%s", name, name,
                     cause != NULL ? cause : "");
}

static KanValue *from_expression(const char *what, bool takes_cells) {
    size_t length = 0;
    g_autofree char *text = kan_decode_text(what, strlen(what), "WHAT", &length);
    KanValue *value = text != NULL ? kan_run_text(text, length, "WHAT", NULL) : NULL;
    if (value == NULL || kan_is_category(value) ||
        (takes_cells && (kan_is_morphism(value) || kan_is_two_cell(value))))
        return value;
    if (kan_is_function(value) && is_name(what))
        return kan_value(from_constructor(what, value));
    return kan_error(KAN_ERROR_ARGUMENT, "'%s' is %s, not a category; 'kan list categories' shows some", what,
                     value == kan_nothing() ? "no expression" : kan_describe(value));
}

KanCategory *kan_resolve_what(const char *what) {
    kan_load_all_theories();
    return means_file(what) ? from_file(what) : kan_as_category(from_expression(what, false));
}

KanValue *kan_resolve_what_or_cell(const char *what) {
    kan_load_all_theories();
    return means_file(what) ? kan_value(from_file(what)) : from_expression(what, true);
}
