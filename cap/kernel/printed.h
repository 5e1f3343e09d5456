/* What the engine writes to its standard output or error, on its way to the notebook. */
#ifndef KAN_CAP_KERNEL_PRINTED_H
#define KAN_CAP_KERNEL_PRINTED_H

#include <jansson.h>
#include <kan/value.h>

typedef struct {
    int ends[2];      /* of a pipe that all engines write to in turn */
    GString *pending; /* read, but not yet taken */
} KanPrinted;

bool kan_open_printed(KanPrinted *printed);
void kan_close_printed(KanPrinted *printed);
/* Reads what the pipe holds, and does not wait. */
void kan_read_printed(KanPrinted *printed);
/* The pending text, or NULL if there is none. Half a character waits for its rest, unless `all`. */
json_t *kan_take_printed(KanPrinted *printed, bool all);

#endif
