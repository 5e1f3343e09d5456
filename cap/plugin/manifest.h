/* What KAN_PLUGIN wrote into a shared object, read without running any of its code. */
#ifndef KAN_CAP_PLUGIN_MANIFEST_H
#define KAN_CAP_PLUGIN_MANIFEST_H

#include <kan/value.h>

G_BEGIN_DECLS

/* The words of the manifest, of which the first is the ABI version. Free them with g_strfreev.
 * The error does not name the file. */
char **kan_read_manifest(const char *path);

G_END_DECLS

#endif
