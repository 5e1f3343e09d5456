/* kan repl */
#include "cap/cli/editor.h"
#include "cap/cli/interrupts.h"
#include "cap/cli/program.h"
#include "cap/help/help.h"
#include "core/printing/printing.h"
#include "core/script/globals.h"
#include "core/script/interpreter.h"
#include "core/text/text.h"

#include <errno.h>
#include <kan/data.h>
#include <kan/plugin.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    bool on_terminal;
    GString *input; /* the lines of a statement so far */
    KanInputState state;
    int read_fault; /* an errno value */
} Session;

bool kan_cli_set_unless_read_only(const char *name, KanValue *value) {
    KanGlobal *global = kan_global_entry(name);
    return global->read_only || kan_global_assign(global, value);
}

static bool show(KanValue *value) {
    return kan_cli_set_unless_read_only("last", value) && kan_view_to(kan_output(), value) &&
           kan_stream_write(kan_output(), "\n", 1);
}

/* Runs the first `size` bytes of the input, and drops them. False once the user has quit. */
static bool run_input(Session *session, size_t size) {
    KanScope scope = kan_scope_open();
    size_t length = 0;
    g_autofree char *text = kan_decode_text(session->input->str, size, "<input>", &length);
    g_string_erase(session->input, 0, (gssize)size);
    session->state = KAN_INPUT_FINISHED;
    gint64 start = g_get_monotonic_time();
    if (text == NULL || kan_run_text(text, length, "<input>", show) == NULL)
        kan_cli_fail(KAN_EXIT_FAILED);
    kan_cli_set_unless_read_only("time", kan_int((g_get_monotonic_time() - start) / 1000));
    if (!ferror(stdout) && !kan_stream_flush(kan_stream_to_file(stdout)))
        kan_cli_fail(KAN_EXIT_FAILED);
    kan_scope_close(scope, (KanValue *)NULL);
    return !kan_script_has_quit();
}

static KanLineOutcome read_plainly(Session *session) {
    GString *input = session->input;
    size_t before = input->len;
    for (int c = 0; c != '\n' && input->len <= KAN_TEXT_MAX_BYTES && (c = getchar()) != EOF;)
        g_string_append_c(input, (char)c);
    session->read_fault = ferror(stdin) ? errno : 0;
    return input->len > before ? KAN_LINE_READ : KAN_LINE_END;
}

static KanLineOutcome read_line(Session *session) {
    kan_cli_catch_interrupts(session->on_terminal ? KAN_INTERRUPT_TYPING : KAN_INTERRUPT_STATEMENT);
    KanLineOutcome outcome =
        session->on_terminal ? kan_editor_read(session->input->len == 0 ? "kan> " : "   > ", session->input)
                             : read_plainly(session);
    kan_cli_catch_interrupts(KAN_INTERRUPT_STATEMENT);
    return outcome;
}

static KanInputState state_of(const GString *input) {
    size_t length = 0;
    g_autofree char *text = kan_decode_text(input->str, input->len, "", &length);
    kan_clear_error();
    return text == NULL ? KAN_INPUT_WRONG : kan_input_state(text, length);
}

/* Typed alone, a line needs no semicolon. Pasted or piped, its statement may go on in the next line. */
static bool more_may_follow(const Session *session) {
    struct pollfd waiting = {.fd = STDIN_FILENO, .events = POLLIN};
    return !session->on_terminal || poll(&waiting, 1, 0) > 0;
}

static void answer(const char *question) {
    KanScope scope = kan_scope_open();
    g_autoptr(GString) text = g_string_new(NULL);
    if (!kan_write_help(text, question) || !kan_stream_write(kan_output(), text->str, text->len) ||
        !kan_stream_flush(kan_output()))
        kan_cli_fail(KAN_EXIT_FAILED);
    kan_scope_close(scope, (KanValue *)NULL);
}

/* Deals with the line that was appended at `start`. False once the user has quit. */
static bool take_line(Session *session, size_t start) {
    enum { LONG_INPUT = 4096 };
    const char *line = session->input->str + start;
    if (session->state != KAN_INPUT_UNFINISHED && line[strspn(line, " \t")] == '?') {
        g_autofree char *question = g_strdup(line);
        g_string_truncate(session->input, start);
        bool goes_on = run_input(session, start);
        if (goes_on)
            answer(question);
        return goes_on;
    }
    /* Parsing a long statement anew for each of its lines would take quadratic time. */
    if (session->state == KAN_INPUT_UNFINISHED && start > LONG_INPUT &&
        session->input->len <= KAN_TEXT_MAX_BYTES && strchr(session->input->str + start, ';') == NULL)
        return true;
    KanInputState state = state_of(session->input);
    if (state == KAN_INPUT_WRONG && session->state == KAN_INPUT_OPEN)
        return run_input(session, start) && take_line(session, 0);
    session->state = state;
    if (state == KAN_INPUT_UNFINISHED || (state == KAN_INPUT_OPEN && more_may_follow(session)))
        return true;
    return run_input(session, session->input->len);
}

static KanExit converse(Session *session) {
    for (;;) {
        size_t start = session->input->len;
        KanLineOutcome outcome = read_line(session);
        if (session->read_fault != 0)
            return kan_cli_usage_error("cannot read the standard input: %s", g_strerror(session->read_fault));
        if (outcome == KAN_LINE_CANCELLED) {
            g_string_truncate(session->input, 0);
            session->state = KAN_INPUT_FINISHED;
        } else if (outcome == KAN_LINE_END || session->input->len > KAN_TEXT_MAX_BYTES) {
            run_input(session, session->input->len);
            return outcome == KAN_LINE_END ? KAN_EXIT_DONE : KAN_EXIT_USAGE;
        } else if (!take_line(session, start)) {
            return KAN_EXIT_DONE;
        }
    }
}

static KanExit run(size_t count G_GNUC_UNUSED, char *const *arguments G_GNUC_UNUSED) {
    g_autoptr(GString) input = g_string_new(NULL);
    Session session = {isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) && kan_editor_open(), input,
                       KAN_INPUT_FINISHED, 0};
    if (session.on_terminal)
        (void)fputs("Kan " KAN_VERSION ". ?NAME explains, Tab completes, Ctrl-C stops, quit; leaves.\n",
                    stderr);
    KanExit status = converse(&session);
    kan_editor_close();
    return status;
}

const KanCommand kan_repl_command = {
    .name = "repl",
    .arguments = "",
    .summary = "run statements as they are typed",
    .details = "The value of a statement is shown and kept in the variable last, unless ;; ends it.\n"
               "An error or Ctrl-C stops the statement, and keeps the variables. Where a long step\n"
               "does not answer Ctrl-C, a second one ends the program.\n"
               "The history is kept in $XDG_STATE_HOME/kan/history, or ~/.local/state/kan/history.\n",
    .run = run,
};
