/* Names of GAP and CAP that Kan knowingly lacks. A line of the table is a pattern, a tab, and the advice. */
#include "cap/embedded.h"
#include "cap/plugin/plugins.h"
#include "core/memory/heap.h"

#include <string.h>

const char *kan_substitute_for(const char *name) {
    g_auto(GStrv) lines = g_strsplit(kan_embedded_file("cap/plugin/assets/lacking.tsv")->text, "\n", -1);
    for (char **line = lines; **line != '\0'; line++) {
        const char *tab = strchr(*line, '\t');
        g_autofree char *pattern = g_strdup_printf("^(%.*s)$", (int)(tab - *line), *line);
        if (g_regex_match_simple(pattern, name, G_REGEX_RAW, 0))
            return kan_scoped_printf("%s", tab + 1);
    }
    return NULL;
}
