/* The forms in which a notebook shows a value. */
#ifndef KAN_CAP_KERNEL_DISPLAY_H
#define KAN_CAP_KERNEL_DISPLAY_H

#include <jansson.h>
#include <kan/value.h>

/* By MIME type: what View shows, and HTML, SVG or LaTeX if the value has one of a readable size. */
json_t *kan_display_data(KanValue *value);

#endif
