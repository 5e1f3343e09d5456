/* The program with which the build turns theories into C, before there is a kan to do it:
 *   generator header|plugin NAME OUTPUT FILE...     as kan theory does
 *   generator builtin HEADER IDS SOURCE FILE...     for the theories of libkan
 * A FILE may be given as SHOWN=PATH. */
#include "cap/notation/functions.h"

#include <stdio.h>
#include <string.h>

#define NOTICE "/* Generated from cap/theories. Do not edit. */\n"

static void write_constant(GString *code, const KanTypedOp *op) {
    g_autofree char *upper = g_ascii_strup(op->words, -1);
    g_string_append_printf(code, "KAN_OP_%s", upper);
}

static char *header_of(const GArray *ops) {
    GString *code = g_string_new(
        NOTICE
        "/* For each operation: a function that computes it, and two that add a primitive of the same type "
        "to a\n"
        " * category, with or without options. Ownership and failure are as <kan/value.h> states. */\n"
        "#ifndef KAN_OPERATIONS_H\n#define KAN_OPERATIONS_H\n\n#include <kan/ops.h>\n\nG_BEGIN_DECLS\n\n");
    for (size_t i = 0; i < ops->len; i++) {
        const KanTypedOp *op = &g_array_index(ops, KanTypedOp, i);
        g_string_append_printf(code, "/* %s */\nKAN_API ", op->comment);
        kan_write_declarator(code, op, "kan_", op->words);
        kan_write_adders(g_string_append(code, ";\n"), op, NULL);
    }
    return g_string_free(g_string_append(code, "G_END_DECLS\n\n#endif\n"), FALSE);
}

static char *ids_of(const GArray *ops) {
    GString *code =
        g_string_new(NOTICE "#ifndef KAN_CAP_TABLE_OP_IDS_H\n#define KAN_CAP_TABLE_OP_IDS_H\n\nenum {\n    ");
    for (size_t i = 0; i < ops->len; i++) {
        write_constant(code, &g_array_index(ops, KanTypedOp, i));
        g_string_append(code, ",\n    ");
    }
    return g_string_free(g_string_append(code, "KAN_BUILTIN_OP_COUNT\n};\n\n#endif\n"), FALSE);
}

static void write_field(GString *code, const char *field, const char *text) {
    if (text) {
        g_string_append_printf(code, ".%s = ", field);
        kan_write_literal(code, text);
        g_string_append(code, ", ");
    }
}

static void write_entries(GString *code, const char *name, const GPtrArray *entries) {
    g_string_append_printf(
        code, "const size_t kan_builtin_%s_count = %u;\nconst KanEntry *const kan_builtin_%s_entries[] = {\n",
        name, entries->len, name);
    for (size_t i = 0; i < entries->len; i++) {
        const KanEntry *entry = entries->pdata[i];
        write_field(g_string_append(code, "    &(const KanEntry){"), "name", entry->name);
        write_field(code, "signature", entry->signature);
        write_field(code, "topic", entry->topic);
        write_field(code, "description", entry->description);
        for (KanEntryOption option = 0; option < KAN_OPTION_COUNT; option++) {
            g_autofree char *field = g_strdup_printf("options[%d]", option);
            write_field(code, field, entry->options[option]);
        }
        g_string_append(code, "},\n");
    }
    g_string_append(code, "};\n");
}

static void write_sections(GString *code, const KanTheories *theories, KanSectionKind kind) {
    g_string_append_printf(code, "const KanSection kan_builtin_%s[] = {\n", kan_section_words[kind]);
    for (size_t i = 0; i < theories->sections[kind]->len; i++) {
        const KanSection *section = theories->sections[kind]->pdata[i];
        write_field(g_string_append(code, "    {"), "origin", section->origin);
        write_field(code, "argument", section->argument);
        write_field(code, "text", section->text);
        g_string_append(code, "},\n");
    }
    g_string_append(code, "    {0}};\n");
}

static char *source_of(const KanTheories *theories, const GArray *ops) {
    GString *code =
        g_string_new(NOTICE "#include \"cap/install/pipeline.h\"\n#include \"cap/table/builtin.h\"\n"
                            "#include <kan/data.h>\n#include <kan/operations.h>\n"
                            "#define kan_int64_of_checked kan_small_of\n");
    g_autoptr(GString) thunks = g_string_new("const KanThunk kan_builtin_thunks[] = {\n");
    for (size_t i = 0; i < ops->len; i++) {
        const KanTypedOp *op = &g_array_index(ops, KanTypedOp, i);
        g_autofree char *thunk = g_strconcat("thunk_of_", op->words, NULL);
        g_string_append_printf(thunks, "    %s,\n", thunk);
        kan_write_thunk(code, op, thunk);
        kan_write_declarator(code, op, "kan_", op->words);
        kan_write_boxed_arguments(g_string_append(code, " {\n"), op);
        g_string_append_printf(code, "    return %skan_run_op(cat, kan_builtin_ops[",
                               kan_unboxing(op->result));
        write_constant(code, op);
        g_string_append(code, "], values));\n}\n");
    }
    g_string_append_printf(code, "%s};\n", thunks->str);
    write_entries(code, "operation", theories->operations);
    write_entries(code, "property", theories->properties);
    for (KanSectionKind kind = KAN_SECTION_FORMULAS; kind <= KAN_SECTION_THEOREMS; kind++)
        write_sections(code, theories, kind);
    return g_string_free(code, FALSE);
}

/* Frees the text. */
static bool store(const char *path, char *text) {
    bool stored = text && g_file_set_contents(path, text, -1, NULL);
    g_free(text);
    return stored;
}

static bool generate(char **argv, KanTheories *theories, const KanTheorySource *files, size_t count) {
    if (theories->fault)
        return false;
    if (!g_str_equal(argv[1], "builtin"))
        return store(argv[3],
                     kan_theory_header(theories, files, count, argv[2], g_str_equal(argv[1], "plugin")));
    g_autoptr(GArray) ops = kan_typed_ops(theories);
    return store(argv[2], header_of(ops)) && store(argv[3], ids_of(ops)) &&
           store(argv[4], source_of(theories, ops));
}

int main(int argc, char **argv) {
    int first = argc > 1 && g_str_equal(argv[1], "builtin") ? 5 : 4;
    if (argc <= first)
        return 2;
    size_t count = (size_t)(argc - first);
    g_autofree KanTheorySource *files = g_new0(KanTheorySource, count);
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < count; i++) {
        char *path = argv[first + (int)i], *text = NULL;
        files[i].path = strsep(&path, "=");
        if (!g_file_get_contents(path ? path : files[i].path, &text, NULL, NULL)) {
            perror(files[i].path);
            return 2;
        }
        g_ptr_array_add(texts, text);
        files[i].text = text;
    }
    g_autoptr(KanTheories) theories = kan_theories_read(files, count);
    if (generate(argv, theories, files, count))
        return 0;
    (void)fprintf(stderr, "%s\n", theories->fault ? theories->fault : "cannot write the output");
    return 1;
}
