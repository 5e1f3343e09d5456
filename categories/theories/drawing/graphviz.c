/* From DOT to SVG, by Graphviz's program dot. */
#include "categories/drawing/theories.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/wait.h>

enum { MOST_SECONDS = 60, MICROSECONDS_BETWEEN_LOOKS = 2000 };

/* The time of a layout has no useful bound, so the child is watched, and ended if need be. */
static bool wait_for_layout(GPid child) {
    gint64 start = g_get_monotonic_time();
    int status = 0;
    pid_t ended = 0;
    while ((ended = waitpid(child, &status, WNOHANG)) == 0) {
        if (!kan_check_progress() ||
            !kan_check_limit("the seconds that Graphviz takes for a layout",
                             (g_get_monotonic_time() - start) / G_USEC_PER_SEC, MOST_SECONDS)) {
            kill(child, SIGKILL);
            waitpid(child, &status, 0);
            return false;
        }
        g_usleep(MICROSECONDS_BETWEEN_LOOKS);
    }
    bool succeeded = ended == child && WIFEXITED(status) && WEXITSTATUS(status) == 0;
    if (!succeeded)
        kan_set_error(KAN_ERROR_FAILED,
                      "Graphviz could not draw this text; is it a graph in its language DOT?");
    return succeeded;
}

static KanValue *lay_out(const char *text, char *input, char *output) {
    g_autoptr(GError) error = NULL;
    g_autofree char *svg = NULL;
    char *command[] = {(char *)"dot", (char *)"-Tsvg", (char *)"-o", output, input, NULL};
    GPid child = 0;
    if (!g_file_set_contents_full(input, text, -1, G_FILE_SET_CONTENTS_NONE, 0600, &error))
        return kan_error(KAN_ERROR_FILE, "%s", error->message);
    if (!g_spawn_async(NULL, command, NULL,
                       G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDERR_TO_DEV_NULL, NULL,
                       NULL, &child, &error))
        return kan_error(KAN_ERROR_FILE, "a picture needs the program dot, of the package graphviz: %s",
                         error->message);
    if (!wait_for_layout(child))
        return NULL;
    if (!g_file_get_contents(output, &svg, NULL, NULL))
        return kan_error(KAN_ERROR_ARGUMENT, "Graphviz found no graph in this text");
    return kan_string(svg);
}

static KanValue *svg_of_dot(KanValue *dot) {
    const char *text = kan_string_text(dot);
    g_autoptr(GError) error = NULL;
    g_autofree char *folder = text ? g_dir_make_tmp("kan-XXXXXX", &error) : NULL;
    if (!folder)
        return text ? kan_error(KAN_ERROR_FILE, "%s", error->message) : NULL;
    g_autofree char *input = g_build_filename(folder, "picture.dot", NULL);
    g_autofree char *output = g_build_filename(folder, "picture.svg", NULL);
    KanValue *svg = lay_out(text, input, output);
    g_remove(input);
    g_remove(output);
    g_remove(folder);
    return svg;
}

static KanValue *svg_of_text(const KanCall *call) {
    return svg_of_dot(call->argv[0]);
}

static bool set_up(void) {
    static const KanName names[] = {
        {KAN_NAME_METHOD, "SvgString", .filters = "IsString", .function = svg_of_text}};
    return drawing_add_theories() && kan_define_names(names, G_N_ELEMENTS(names));
}

KAN_PLUGIN(set_up, DRAWING_NAMES);
