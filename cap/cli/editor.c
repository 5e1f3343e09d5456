#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT: for memfd_create
#endif
#include "cap/cli/editor.h"

#include "core/memory/errors.h"
#include "core/script/globals.h"
#include "core/script/lexer.h"
#include "core/text/files.h"
#include "core/text/text.h"

#include <errno.h>
#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>

enum { HISTORY_LINES = 1000, LISTED_NAMES = 100, SCREEN_WIDTH = 80 };

static struct {
    EditLine *editor;
    History *past;
    char *history_path;
    const char *current_prompt;
} terminal;

static const char *prompt_of(EditLine *unused G_GNUC_UNUSED) {
    return terminal.current_prompt;
}

/* ---- Completion ---- */

typedef struct {
    const char *prefix;
    GPtrArray *names;
} Matches;

static void consider(const char *name, void *data) {
    Matches *matches = data;
    if (g_str_has_prefix(name, matches->prefix) &&
        !g_ptr_array_find_with_equal_func(matches->names, name, g_str_equal, NULL))
        g_ptr_array_add(matches->names, (gpointer)name);
}

GPtrArray *kan_names_beginning_with(const char *prefix) {
    Matches matches = {prefix, g_ptr_array_new()};
    kan_each_global_name(consider, &matches);
    for (int kind = TOKEN_FIRST_KEYWORD; kind < TOKEN_KINDS; kind++)
        consider(kan_token_spelling((KanTokenKind)kind), &matches);
    kan_sort_texts(matches.names);
    return matches.names;
}

static void list_names(const GPtrArray *names) {
    g_autoptr(GString) text = g_string_new("\n");
    size_t column = 0;
    for (guint i = 0; i < MIN(names->len, LISTED_NAMES); i++) {
        const char *name = names->pdata[i];
        if (column > 0 && column + strlen(name) + 2 > SCREEN_WIDTH) {
            g_string_append_c(text, '\n');
            column = 0;
        }
        g_string_append_printf(text, "  %s", name);
        column += strlen(name) + 2;
    }
    if (names->len > LISTED_NAMES)
        g_string_append_printf(text, "\n  and %u more", names->len - LISTED_NAMES);
    (void)puts(text->str);
}

/* Tab completes as far as the names agree, and lists them when they differ at once. */
static unsigned char complete(EditLine *line_editor, int key G_GNUC_UNUSED) {
    const LineInfo *line = el_line(line_editor);
    const char *start = line->cursor;
    while (start > line->buffer && (g_ascii_isalnum(start[-1]) || start[-1] == '_'))
        start--;
    size_t typed = (size_t)(line->cursor - start);
    if (typed == 0)
        return el_insertstr(line_editor, "    ") == 0 ? CC_REFRESH : CC_ERROR;
    g_autofree char *prefix = g_strndup(start, typed);
    g_autoptr(GPtrArray) names = kan_names_beginning_with(prefix);
    if (names->len == 0)
        return CC_REFRESH_BEEP;
    const char *first = names->pdata[0];
    const char *last = names->pdata[names->len - 1];
    size_t common = typed;
    while (first[common] != '\0' && first[common] == last[common])
        common++;
    if (common == typed && names->len > 1) {
        list_names(names);
        return CC_REDISPLAY;
    }
    g_autofree char *rest = g_strndup(first + typed, common - typed);
    (void)el_insertstr(line_editor, rest);
    return CC_REFRESH;
}

/* ---- Lines ---- */

static History *load_history(void) {
    History *lines = history_init();
    if (lines == NULL)
        return NULL;
    HistEvent event;
    history(lines, &event, H_SETSIZE, HISTORY_LINES);
    history(lines, &event, H_SETUNIQUE, 1);
    if (g_file_test(terminal.history_path, G_FILE_TEST_IS_REGULAR))
        history(lines, &event, H_LOAD, terminal.history_path);
    return lines;
}

/* libedit would empty the file first and overlook a failed write, so it writes to memory. */
static int store_history(History *lines) {
    FILE *memory = fdopen(memfd_create("history", MFD_CLOEXEC), "w+");
    if (memory == NULL)
        return errno;
    HistEvent event;
    bool written = history(lines, &event, H_SAVE_FP, memory) >= 0 && fflush(memory) == 0;
    g_autoptr(GMappedFile) text = written ? g_mapped_file_new_from_fd(fileno(memory), FALSE, NULL) : NULL;
    (void)fclose(memory);
    return text == NULL ? ENOMEM
                        : kan_replace_file(terminal.history_path, g_mapped_file_get_contents(text),
                                           g_mapped_file_get_length(text), S_IRUSR | S_IWUSR);
}

/* The file is read again, since another prompt may have added to it. */
static void remember(const char *entry) {
    HistEvent event;
    history(terminal.past, &event, H_ENTER, entry);
    History *stored = terminal.history_path != NULL ? load_history() : NULL;
    if (stored == NULL)
        return;
    history(stored, &event, H_ENTER, entry);
    int fault = store_history(stored);
    history_end(stored);
    if (fault != 0) {
        kan_warn("the history is not kept in %s: %s", terminal.history_path, g_strerror(fault));
        g_clear_pointer(&terminal.history_path, g_free);
    }
}

/* In the locale C, libedit drops all that is not ASCII. */
static void choose_encoding(void) {
    if (setlocale(LC_CTYPE, "") == NULL || g_str_equal(nl_langinfo(CODESET), "ANSI_X3.4-1968"))
        (void)setlocale(LC_CTYPE, "C.UTF-8");
}

bool kan_editor_open(void) {
    choose_encoding();
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "kan", NULL);
    (void)g_mkdir_with_parents(folder, S_IRWXU);
    terminal.history_path = g_build_filename(folder, "history", NULL);
    terminal.past = load_history();
    terminal.editor = terminal.past == NULL ? NULL : el_init("kan", stdin, stdout, stderr);
    if (terminal.editor == NULL) {
        kan_editor_close();
        return false;
    }
    el_set(terminal.editor, EL_EDITOR, "emacs");
    el_set(terminal.editor, EL_SIGNAL, 1);
    el_set(terminal.editor, EL_PROMPT, prompt_of);
    el_set(terminal.editor, EL_HIST, history, terminal.past);
    el_set(terminal.editor, EL_ADDFN, "kan-complete", "Complete a name", complete);
    el_set(terminal.editor, EL_BIND, "^I", "kan-complete", NULL);
    el_set(terminal.editor, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_set(terminal.editor, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    el_set(terminal.editor, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    el_source(terminal.editor, NULL);
    return true;
}

void kan_editor_close(void) {
    g_clear_pointer(&terminal.editor, el_end);
    g_clear_pointer(&terminal.past, history_end);
    g_clear_pointer(&terminal.history_path, g_free);
}

KanLineOutcome kan_editor_read(const char *prompt, GString *line) {
    terminal.current_prompt = prompt;
    int count = 0;
    errno = 0;
    const char *typed = el_gets(terminal.editor, &count);
    if (typed == NULL) {
        bool cancelled = count < 0 && errno == EINTR;
        (void)putchar('\n');
        return cancelled ? KAN_LINE_CANCELLED : KAN_LINE_END;
    }
    g_string_append(line, typed);
    g_autofree char *entry = g_strchomp(g_strdup(typed));
    if (*entry != '\0')
        remember(entry);
    return KAN_LINE_READ;
}
