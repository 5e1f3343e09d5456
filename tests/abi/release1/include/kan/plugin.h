/* What makes a shared object a plugin. Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_PLUGIN_H
#define KAN_PLUGIN_H

#include <kan/value.h>

G_BEGIN_DECLS

#define KAN_VERSION "0.1.0"
/* Kan loads only the plugins that were built with its own ABI version. */
#define KAN_ABI_VERSION 1

/* Loads a plugin by its path; loading it again does nothing. If its setup fails, what it registered is taken
 * back. */
KAN_API bool kan_load_plugin(const char *path);

/* Stands once in a plugin, with a semicolon after it. `bool setup(void)` defines the plugin's names with
 * kan_define. `names` lists them between spaces, so that Kan can tell when to load the plugin without
 * running it; HasX, SetX and AddX count as X. Two kinds of word say more:
 *   category:NAME or category:NAME(parameter,...)   NAME, which `kan list categories` shows
 *   package:NAME                                    the plugin answers LoadPackage( "NAME" ) */
#define KAN_PLUGIN(setup, names)                                                                             \
    KAN_EXTERN_ KAN_API bool kan_plugin_setup(void);                                                         \
    bool kan_plugin_setup(void) {                                                                            \
        return (setup)();                                                                                    \
    }                                                                                                        \
    KAN_EXTERN_ KAN_API const char kan_plugin_manifest[];                                                    \
    __attribute__((section(".kan_plugin"))) const char kan_plugin_manifest[] =                               \
        G_STRINGIFY(KAN_ABI_VERSION) " " names

#ifdef __cplusplus
#define KAN_EXTERN_ extern "C"
#else
#define KAN_EXTERN_ extern
#endif

G_END_DECLS

#endif
