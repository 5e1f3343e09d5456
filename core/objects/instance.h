/* What Objectify makes, and the operators !. and ![ ]. */
#ifndef KAN_CORE_OBJECTS_INSTANCE_H
#define KAN_CORE_OBJECTS_INSTANCE_H

#include "core/objects/type.h"

G_BEGIN_DECLS

/* KAN_FLAG_MUTABLE of an instance follows IsMutable in its type: freeze one with kan_reset_filter. */
extern const KanClass kan_component_object_class;
extern const KanClass kan_positional_object_class;

static inline bool kan_is_instance(const KanValue *value) {
    return kan_is_a(value, &kan_component_object_class) || kan_is_a(value, &kan_positional_object_class);
}

/* The mutable record behind `!.`, borrowed and made if need be. Fails for a value that has no components. */
KanRecord *kan_components_of(KanValue *object);
/* The mutable list behind `![ ]`, borrowed. Fails for anything but a positional object. */
KanList *kan_slots_of(KanValue *object);

G_END_DECLS

#endif
