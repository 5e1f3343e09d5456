#include "tests/fuzz/readers.h"

#include "cap/plugin/plugins.h"
#include "cap/theorems/library.h"
#include "core/journal/journal.h"
#include "core/saving/saving.h"
#include "core/script/globals.h"
#include "core/script/interpreter.h"
#include "core/text/text.h"

#include <signal.h>
#include <string.h>
#include <sys/time.h>

static bool read_script(const char *bytes, size_t size) {
    size_t length = 0;
    g_autofree char *text = kan_decode_text(bytes, size, "fuzz.g", &length);
    return text != NULL && kan_run_text(text, length, "fuzz.g", NULL) != NULL;
}

static bool read_theorems(const char *bytes, size_t size) {
    size_t length = 0;
    g_autofree char *text = kan_decode_text(bytes, size, "fuzz.tex", &length);
    g_autoptr(GPtrArray) theorems =
        text != NULL ? kan_read_theorems(text, length, "fuzz.tex", &kan_cap_vocabulary) : NULL;
    for (guint i = 0; theorems != NULL && i < theorems->len; i++)
        kan_theorem_text(theorems->pdata[i]);
    return theorems != NULL;
}

/* No mutation would get past the checksum, so a second try has the right one. */
static bool read_saved(const char *bytes, size_t size) {
    KanRecord *values = kan_load_bytes(bytes, size, "fuzz.kan");
    const char *last = size > 0 ? g_strrstr_len(bytes, (gssize)size, "\n" KAN_SAVE_END) : NULL;
    if (values == NULL && last != NULL) {
        g_autoptr(GString) sealed = g_string_new_len(bytes, last + 1 - bytes);
        g_autofree char *sum =
            g_compute_checksum_for_string(G_CHECKSUM_SHA256, sealed->str, (gssize)sealed->len);
        g_string_append_printf(sealed, KAN_SAVE_END "%s\n", sum);
        kan_clear_error();
        values = kan_load_bytes(sealed->str, sealed->len, "fuzz.kan");
    }
    return kan_view_string(values) != NULL;
}

const Reader readers[] = {
    {"script", read_script}, {"theorems", read_theorems}, {"saved", read_saved}, {NULL, NULL}};

static void interrupt(int signal_number G_GNUC_UNUSED) {
    kan_interrupt(); // NOLINT(bugprone-signal-handler): it only sets a flag
}

static void hide_if_it_touches_files(const char *name, void *data G_GNUC_UNUSED) {
    /* The library's reference keeps the function alive. */
    if (g_regex_match_simple("^(Read|Load|Exec|StartSave$|PrintTo$|AppendTo$)|File|Director", name, 0, 0))
        kan_release(g_steal_pointer(&kan_global_entry(name)->value));
}

bool prepare_readers(void) {
    const GPtrArray *plugins = kan_all_plugins();
    for (guint i = 0; i < plugins->len; i++)
        if (!kan_plugin_load(plugins->pdata[i]))
            return false;
    kan_each_global_name(hide_if_it_touches_files, NULL);
    const struct sigaction action = {.sa_handler = interrupt, .sa_flags = SA_RESTART};
    return sigaction(SIGVTALRM, &action, NULL) == 0;
}

/* It repeats, since a script can catch an error. libFuzzer has the real-time timer for itself. */
static void interrupt_every(long milliseconds) {
    struct timeval period = {milliseconds / 1000, milliseconds % 1000 * 1000};
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){period, period}, NULL);
}

static void unbind_if_variable(const char *name, void *data G_GNUC_UNUSED) {
    KanGlobal *global = kan_global_entry(name);
    if (global->value != global->library && !global->read_only && global->value != NULL)
        kan_global_assign(global, NULL);
}

bool feed_reader(const Reader *reader, const char *bytes, size_t size, long milliseconds) {
    kan_clear_error();
    KanScope scope = kan_scope_open();
    KanStream *output = kan_set_output(kan_stream_to_string(kan_string("")));
    KanDefinitions definitions = kan_begin_definitions();
    kan_journal_open();

    interrupt_every(milliseconds);
    bool accepted = reader->read(bytes, size);
    interrupt_every(0);
    GError *error = kan_take_error();
    kan_check_progress(); /* takes an interruption that came too late */

    kan_journal_roll_back();
    kan_end_definitions(definitions, false);
    if (reader->read == read_script)
        kan_each_global_name(unbind_if_variable, NULL);
    kan_set_output(output);
    kan_scope_close(scope, NULL);
    kan_restore_error(error);
    return accepted;
}
