#include "cap/notation/functions.h"

#include <string.h>

static const char *c_type_of(const char *sort) {
    static const char *const types[][2] = {{"[", "KanList *"},        {"list", "KanList *"},
                                           {"path", "KanList *"},     {"backward", "KanList *"},
                                           {"object", "KanObject *"}, {"twocell", "KanTwoCell *"},
                                           {"bool", "KanTruth "},     {"integer", "int64_t "},
                                           {"position", "int64_t "},  {"morphism", "KanMorphism *"}};
    sort += g_str_has_prefix(sort, "hom ")     ? strlen("hom ")
            : g_str_has_prefix(sort, "other ") ? strlen("other ")
                                               : 0;
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++) {
        size_t length = strlen(types[i][0]);
        if (strncmp(sort, types[i][0], length) == 0 &&
            (*sort == '[' || sort[length] == ' ' || sort[length] == '\0'))
            return types[i][1];
    }
    return strstr(sort, "->") ? "KanMorphism *" : "KanValue *";
}

static const char *words_of(KanTheories *theories, const char *name) {
    GString *words = g_string_new(NULL);
    for (const char *c = name; *c; c++) {
        if (c > name && g_ascii_isupper(*c) && g_ascii_islower(c[-1]))
            g_string_append_c(words, '_');
        g_string_append_c(words, g_ascii_tolower(*c));
    }
    return kan_theories_keep(theories, g_string_free(words, FALSE));
}

static void insert_parameter(KanTypedOp *op, size_t position, const char *type, const char *name) {
    if (op->count == KAN_MOST_C_PARAMETERS) /* declaring it will fail */
        return;
    memmove(op->parameters + position + 1, op->parameters + position,
            (op->count++ - position) * sizeof *op->parameters);
    op->parameters[position].type = type;
    op->parameters[position].name = name;
}

/* In the order of the call `dual`, if that is one. A name there may stand inside Reversed( ). */
static void move_parameters(KanTypedOp *op, const char *dual) {
    const char *open = strchr(dual, '(');
    g_auto(GStrv) arguments = open ? kan_split_outside_brackets(open + 1, strlen(open + 1), ',') : NULL;
    const KanTypedOp original = *op;
    for (size_t i = 0; arguments && arguments[i] && i < op->count; i++) {
        g_auto(GStrv) words = g_strsplit_set(arguments[i], "( )", -1);
        for (size_t k = 0; k < op->count; k++)
            if (g_strv_contains((const char *const *)words, original.parameters[k].name))
                op->parameters[i] = original.parameters[k];
    }
}

static void add_typed(KanTheories *theories, GArray *ops, const KanEntry *entry) {
    const char *signature = (entry->original ? entry->original : entry)->signature;
    g_auto(GStrv) halves = kan_split_outside_brackets(signature, strlen(signature), ':');
    g_auto(GStrv) params = kan_split_outside_brackets(halves[0] + 1, strlen(halves[0]) - 2, ',');
    char *comment =
        g_strdup_printf("%s%s\n * %s%s", entry->name, entry->original ? "" : signature,
                        entry->description ? entry->description : "",
                        g_str_has_suffix(signature, "or fail") ? " fail is (KanMorphism *)kan_fail()." : "");
    for (char *end; (end = strstr(comment, "*/"));)
        *end = ' ';
    KanTypedOp op = {entry->name, words_of(theories, entry->name), kan_theories_keep(theories, comment),
                     .result = c_type_of(halves[1])};
    for (char **param = params; *param; param++)
        insert_parameter(&op, op.count, c_type_of(g_strchug(strchr(*param, ':') + 1)),
                         kan_called_name(theories, *param));
    if (entry->original)
        move_parameters(&op, entry->original->options[KAN_OPTION_DUAL]);
    g_array_append_val(ops, op);
    if (!entry->options[KAN_OPTION_GIVEN])
        return;
    const char *arrow = strstr(halves[1], "->");
    bool both = arrow && strchr(arrow, '(') && strchr(halves[1], '(') < arrow;
    insert_parameter(&op, op.count, "KanObject *", both ? "Pp" : "P");
    if (both)
        insert_parameter(&op, 0, "KanObject *", "P");
    op.name = entry->options[KAN_OPTION_GIVEN];
    op.words = words_of(theories, op.name);
    op.comment = kan_theories_keep(
        theories, g_strdup_printf("%s: %s where %s known.", op.name, entry->name,
                                  both ? "source P and range Pp are" : "the universal object P is"));
    g_array_append_val(ops, op);
}

GArray *kan_typed_ops(KanTheories *theories) {
    GArray *ops = g_array_new(FALSE, FALSE, sizeof(KanTypedOp));
    for (size_t i = 0; i < theories->operations->len; i++)
        add_typed(theories, ops, theories->operations->pdata[i]);
    return ops;
}

void kan_write_declarator(GString *code, const KanTypedOp *op, const char *prefix, const char *name) {
    g_string_append_printf(code, "%s%s%s(KanCategory *cat", op->result, prefix, name);
    for (size_t i = 0; i < op->count; i++)
        g_string_append_printf(code, ", %s%s", op->parameters[i].type, op->parameters[i].name);
    g_string_append_c(code, ')');
}

static const char *boxing(const char *type) {
    return g_str_equal(type, "int64_t ")    ? "kan_int("
           : g_str_equal(type, "KanTruth ") ? "kan_from_truth("
                                            : "(KanValue *)(";
}

const char *kan_unboxing(const char *type) {
    static const char *const ways[][2] = {
        {"int64_t ", "kan_int64_of_checked("}, {"KanTruth ", "kan_to_truth("},
        {"KanList *", "(KanList *)("},         {"KanObject *", "(KanObject *)("},
        {"KanMorphism *", "(KanMorphism *)("}, {"KanTwoCell *", "(KanTwoCell *)("}};
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++)
        if (g_str_equal(type, ways[i][0]))
            return ways[i][1];
    return "(";
}

void kan_write_boxed_arguments(GString *code, const KanTypedOp *op) {
    g_string_append(code, "    KanValue *const values[] = {");
    for (size_t i = 0; i < op->count; i++)
        g_string_append_printf(code, "%s%s%s)", i > 0 ? ", " : "", boxing(op->parameters[i].type),
                               op->parameters[i].name);
    g_string_append(code, op->count > 0 ? "};\n" : "NULL};\n");
}

void kan_write_thunk(GString *code, const KanTypedOp *op, const char *name) {
    g_string_append_printf(code,
                           "static inline KanValue *%s(void (*function)(void), KanCategory *cat, "
                           "G_GNUC_UNUSED KanValue *const *args) {\n    return %s((",
                           name, boxing(op->result));
    kan_write_declarator(code, op, "", "(*)");
    g_string_append(code, ")function)(cat");
    for (size_t i = 0; i < op->count; i++)
        g_string_append_printf(code, ", %sargs[%zu])", kan_unboxing(op->parameters[i].type), i);
    g_string_append(code, "));\n}\n");
}

void kan_write_adders(GString *code, const KanTypedOp *op, const char *thunk) {
    g_string_append_printf(code, "static inline bool kan_add_%s_with(KanCategory *cat, ", op->words);
    kan_write_declarator(code, op, "", "(*function)");
    g_string_append_printf(code,
                           ", const KanAddOptions *options) {\n    return kan_add_%s_sized(cat, \"%s\", "
                           "(void (*)(void))function, %s%soptions, sizeof *options);\n}\n"
                           "static inline bool kan_add_%s(KanCategory *cat, ",
                           thunk ? "through" : "typed", op->name, thunk ? thunk : "", thunk ? ", " : "",
                           op->words);
    kan_write_declarator(code, op, "", "(*function)");
    g_string_append_printf(code, ") {\n    return kan_add_%s_with(cat, function, NULL);\n}\n\n", op->words);
}

void kan_write_literal(GString *code, const char *text) {
    g_autofree char *escaped = g_strescape(text, NULL);
    g_autoptr(GString) literal = g_string_new(escaped);
    g_string_replace(literal, "??", "?\\?", 0); /* no trigraphs */
    g_string_append_printf(code, "\"%s\"", literal->str);
}
