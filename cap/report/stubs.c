/* The C skeletons of primitives. */
#include "cap/notation/functions.h"
#include "cap/report/report.h"
#include "cap/report/words.h"
#include "cap/table/op_ids.h"

static void write_comment(GString *out, const KanOp *op) {
    g_autoptr(GString) text = g_string_new(NULL);
    kan_append_wrapped(text, 4, "%s", kan_heading_of(op));
    kan_append_wrapped(text, 0, "%s", kan_plain_text(op->record.description));
    if (op->record.precondition != NULL)
        kan_append_wrapped(text, 4, "It may assume %s.", kan_plain_text(op->record.precondition));
    g_string_truncate(text, text->len - 1);
    g_string_replace(text, "*/", "* /", 0);
    g_string_replace(text, "\n", "\n * ", 0);
    g_string_append_printf(out, "/* %s */\n", text->str);
}

/* A plugin's operation has a typed Add function only in that plugin's own header. */
static void write_stub(GString *out, GString *adding, const KanOp *op) {
    const KanTheorySource source = {"", kan_scoped_printf("[operations]\n%s\n", kan_heading_of(op))};
    g_autoptr(KanTheories) theories = kan_theories_read(&source, 1);
    g_autoptr(GArray) typed = kan_typed_ops(theories);
    if (typed->len == 0)
        return;
    KanTypedOp *stub = &g_array_index(typed, KanTypedOp, 0);
    write_comment(out, op);
    if (op->id < KAN_BUILTIN_OP_COUNT) {
        kan_write_declarator(g_string_append(out, "static "), stub, "my_", stub->words);
        g_string_append_printf(adding, "    kan_add_%s(cat, my_%s);\n", stub->words, stub->words);
    } else {
        stub->result = "KanValue *";
        g_string_append_printf(
            out, "static KanValue *my_%s(KanCategory *cat, const KanOp *op, KanValue *const *args)",
            stub->words);
        g_string_append_printf(adding, "    kan_add(cat, kan_op(\"%s\"), my_%s, NULL);\n", op->name,
                               stub->words);
    }
    g_string_append_printf(
        out, " {\n    kan_set_error(KAN_ERROR_FAILED, \"%s is not written yet\");\n    return %s;\n}\n\n",
        op->name,
        g_str_has_suffix(stub->result, "*")          ? "NULL"
        : g_str_has_prefix(stub->result, "KanTruth") ? "KAN_FAILED"
                                                     : "0");
}

void kan_write_stubs(GString *out, const GPtrArray *ops) {
    g_autoptr(GString) adding = g_string_new(
        "/* Call this before kan_finalize. */\nvoid add_planned_primitives(KanCategory *cat) {\n");
    g_string_append(out, "#include <kan/kan.h>\n\n");
    for (guint i = 0; i < ops->len; i++)
        write_stub(out, adding, ops->pdata[i]);
    g_string_append_printf(out, "%s}\n", adding->str);
}
