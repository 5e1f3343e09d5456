/* What makes a shared object a plugin. Ownership and failure are as <kan/value.h> states. */
#ifndef KAN_PLUGIN_H
#define KAN_PLUGIN_H

#include <kan/value.h>

G_BEGIN_DECLS

#define KAN_ABI_VERSION 1

/* Loads a plugin by its path; loading it again does nothing. */
KAN_API bool kan_load_plugin(const char *path);

/* Stands once in a plugin, with a semicolon after it. `bool setup(void)` defines the plugin's names with
 * kan_define. `names` lists them between spaces, so that Kan can tell when to load the plugin without
 * running it; HasX, SetX and AddX count as X. A word "package:NAME" answers LoadPackage( "NAME" ). */
#define KAN_PLUGIN(setup, names)                                                                             \
    KAN_EXTERN_C_ KAN_API bool kan_plugin_setup(void);                                                       \
    bool kan_plugin_setup(void) {                                                                            \
        return (setup)();                                                                                    \
    }                                                                                                        \
    __attribute__((used, section(".kan_plugin"))) static const char kan_plugin_manifest[] =                  \
        G_STRINGIFY(KAN_ABI_VERSION) " " names

#ifdef __cplusplus
#define KAN_EXTERN_C_ extern "C"
#else
#define KAN_EXTERN_C_
#endif

G_END_DECLS

#endif
