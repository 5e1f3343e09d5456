#include "cap/kernel/engine.h"

#include "cap/cli/editor.h"
#include "cap/cli/interrupts.h"
#include "cap/cli/program.h"
#include "cap/help/help.h"
#include "cap/kernel/display.h"
#include "cap/parallel/child.h"
#include "cap/report/json.h"
#include "core/memory/errors.h"
#include "core/script/interpreter.h"
#include "core/text/files.h"
#include "core/text/text.h"

#include <kan/data.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    int channel;
    json_int_t count; /* of the cell that runs */
} engine;

bool kan_send_pair(int channel, const char *type, json_t *content) {
    json_auto_t *pair = json_pack("[so]", type, content);
    g_autoptr(GString) text = g_string_new(NULL);
    kan_append_json(text, pair, JSON_COMPACT);
    return kan_channel_send(channel, text->str, text->len);
}

json_t *kan_receive_pair(int channel) {
    g_autoptr(GBytes) bytes = kan_channel_receive(channel);
    return bytes != NULL
               ? json_loadb(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), JSON_ALLOW_NUL, NULL)
               : NULL;
}

static void publish(const char *type, json_t *content) {
    (void)fflush(stdout);
    if (kan_send_pair(engine.channel, type, content))
        json_decref(kan_receive_pair(engine.channel));
}

json_t *kan_error_content(const char *name, const char *message) {
    return json_pack("{ss ss so s[o]}", "status", "error", "ename", name, "evalue", kan_json_text(message),
                     "traceback", kan_json_text(kan_scoped_printf("error: %s", message)));
}

static json_t *taken_error(void) {
    g_autoptr(GError) error = kan_take_error();
    return kan_error_content(error != NULL && error->code == KAN_ERROR_INTERRUPTED ? "Interrupted" : "Error",
                             error != NULL ? error->message : "a function failed without saying why");
}

static const char *code_of(const json_t *request) {
    const char *code = json_string_value(json_object_get(request, "code"));
    return code != NULL ? code : "";
}

/* ---- Running a cell ---- */

static bool show(KanValue *value) {
    json_t *data = kan_cli_set_unless_read_only("last", value) ? kan_display_data(value) : NULL;
    if (data != NULL)
        publish("execute_result",
                json_pack("{sI so s{}}", "execution_count", engine.count, "data", data, "metadata"));
    return data != NULL;
}

static KanValue *run_code(const json_t *code, const char *origin, KanEcho echo) {
    size_t length = 0;
    g_autofree char *text = kan_decode_text(json_is_string(code) ? json_string_value(code) : "",
                                            json_string_length(code), origin, &length);
    return text != NULL ? kan_run_text(text, length, origin, echo) : NULL;
}

/* The name in ?NAME or NAME?, if that is the whole cell; else NULL. */
static const char *question_in(const char *code) {
    const char *text = kan_scoped_text(g_strstrip(g_strdup(code)));
    if (*text == '?')
        return text;
    size_t length = strspn(text, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_");
    return g_str_equal(text + length, "?") ? kan_scoped_printf("%.*s", (int)length, text) : NULL;
}

static bool print_help(const char *question) {
    g_autoptr(GString) text = g_string_new(NULL);
    return kan_write_help(text, question) && kan_stream_write(kan_output(), text->str, text->len);
}

static json_t *user_expressions(json_t *expressions) {
    json_t *results = json_object();
    const char *name = NULL;
    json_t *code = NULL;
    json_object_foreach(expressions, name, code) {
        KanValue *value = run_code(code, name, NULL);
        json_t *data = value == KAN_NOTHING_VALUE ? json_object()
                       : value != NULL            ? kan_display_data(value)
                                                  : NULL;
        json_object_set_new(results, name,
                            data != NULL ? json_pack("{ss so s{}}", "status", "ok", "data", data, "metadata")
                                         : taken_error());
    }
    return results;
}

static json_t *execute(const json_t *request) {
    bool silent = json_is_true(json_object_get(request, "silent"));
    engine.count = json_integer_value(json_object_get(request, "execution_count"));
    const char *question = question_in(code_of(request));
    gint64 start = g_get_monotonic_time();
    bool done = question != NULL ? print_help(question)
                                 : run_code(json_object_get(request, "code"),
                                            kan_scoped_printf("In[%ld]", (long)engine.count),
                                            silent ? NULL : show) != NULL;
    kan_flush_files();
    if (!done)
        return taken_error();
    kan_cli_set_unless_read_only("time", kan_int((g_get_monotonic_time() - start) / 1000));
    json_t *payload = question == NULL && kan_script_has_quit()
                          ? json_pack("[{ss sb}]", "source", "ask_exit", "keepkernel", false)
                          : json_array();
    return json_pack("{ss so so}", "status", "ok", "payload", payload, "user_expressions",
                     user_expressions(json_object_get(request, "user_expressions")));
}

/* ---- While a cell is typed ---- */

static bool is_in_name(char c) {
    return g_ascii_isalnum(c) || c == '_';
}

/* Jupyter counts characters, not bytes. */
static const char *cursor_of(const json_t *request) {
    const char *code = code_of(request);
    json_int_t position = json_integer_value(json_object_get(request, "cursor_pos"));
    return g_utf8_offset_to_pointer(code, CLAMP(position, 0, g_utf8_strlen(code, -1)));
}

static const char *start_of_name(const char *code, const char *at) {
    while (at > code && is_in_name(at[-1]))
        at--;
    return at;
}

static json_t *complete(const json_t *request) {
    const char *code = code_of(request);
    const char *cursor = cursor_of(request);
    const char *start = start_of_name(code, cursor);
    g_autoptr(GPtrArray) names =
        kan_names_beginning_with(kan_scoped_printf("%.*s", (int)(cursor - start), start));
    json_t *matches = json_array();
    for (guint i = 0; i < names->len; i++)
        json_array_append_new(matches, kan_json_text(names->pdata[i]));
    return json_pack("{ss so sI sI s{}}", "status", "ok", "matches", matches, "cursor_start",
                     (json_int_t)g_utf8_pointer_to_offset(code, start), "cursor_end",
                     (json_int_t)g_utf8_pointer_to_offset(code, cursor), "metadata");
}

static bool write_help_at(GString *out, const char *code, const char *at) {
    const char *start = start_of_name(code, at);
    while (is_in_name(*at))
        at++;
    bool found = at > start && kan_write_help(g_string_truncate(out, 0),
                                              kan_scoped_printf("%.*s", (int)(at - start), start));
    kan_clear_error();
    return found;
}

/* The end of the name of the innermost call that is open at the cursor, or the start of the code. */
static const char *open_call(const char *code, const char *at) {
    for (int depth = 0; at > code && depth >= 0;) {
        at--;
        depth += (*at == ')') - (*at == '(');
    }
    while (at > code && at[-1] == ' ')
        at--;
    return at;
}

static json_t *inspect(const json_t *request) {
    const char *code = code_of(request);
    const char *cursor = cursor_of(request);
    const char *call = open_call(code, cursor);
    g_autoptr(GString) text = g_string_new(NULL);
    bool found = write_help_at(text, code, cursor) || (call > code && write_help_at(text, code, call));
    return json_pack("{ss sb so s{}}", "status", "ok", "found", found, "data",
                     found ? json_pack("{so}", "text/plain", kan_json_text(text->str)) : json_object(),
                     "metadata");
}

static json_t *is_complete(const json_t *request) {
    const char *code = kan_scoped_printf("%s\n", code_of(request));
    KanInputState state =
        question_in(code) != NULL ? KAN_INPUT_FINISHED : kan_input_state(code, strlen(code));
    if (state == KAN_INPUT_UNFINISHED)
        return json_pack("{ss ss}", "status", "incomplete", "indent", "    ");
    return json_pack("{ss}", "status", state == KAN_INPUT_WRONG ? "invalid" : "complete");
}

/* ---- The loop ---- */

typedef json_t *(*Answerer)(const json_t *request);

static Answerer answerer_of(const char *type) {
    static const struct {
        const char *type;
        Answerer answer;
    } table[] = {{"execute_request", execute},
                 {"complete_request", complete},
                 {"inspect_request", inspect},
                 {"is_complete_request", is_complete}};
    for (size_t i = 0; i < G_N_ELEMENTS(table); i++)
        if (g_str_equal(type, table[i].type))
            return table[i].answer;
    return NULL;
}

bool kan_engine_answers(const char *request_type) {
    return answerer_of(request_type) != NULL;
}

void kan_run_engine(int channel) {
    engine.channel = channel;
    for (;;) {
        kan_cli_catch_interrupts(KAN_INTERRUPT_TYPING);
        json_auto_t *request = kan_receive_pair(channel);
        if (request == NULL)
            break;
        KanScope scope = kan_scope_open();
        kan_cli_catch_interrupts(KAN_INTERRUPT_STATEMENT);
        /* An interrupt that came until now is forgotten, so the server holds one back until it hears this. */
        publish(KAN_ENGINE_BEGUN, json_null());
        json_t *reply =
            answerer_of(json_string_value(json_array_get(request, 0)))(json_array_get(request, 1));
        (void)fflush(stdout);
        kan_send_pair(channel, KAN_ENGINE_REPLY, reply);
        kan_scope_close(scope, (KanValue *)NULL);
    }
    _exit(EXIT_SUCCESS);
}
