/* Kan: computing in categories. This header includes all the others.
 * <kan/value.h> states the rules of ownership and failure that every function follows. */
#ifndef KAN_KAN_H
#define KAN_KAN_H

#include <kan/arrays.h>
#include <kan/category.h>
#include <kan/check.h>
#include <kan/data.h>
#include <kan/derive.h>
#include <kan/logic.h>
#include <kan/names.h>
#include <kan/objects.h>
#include <kan/operations.h>
#include <kan/ops.h>
#include <kan/plugin.h>
#include <kan/save.h>
#include <kan/script.h>
#include <kan/theory.h>
#include <kan/value.h>
#include <kan/wrap.h>

#endif
