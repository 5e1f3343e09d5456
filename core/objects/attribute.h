/* The fast paths of attributes and properties. The value must be on the heap and have a type of its own. */
#ifndef KAN_CORE_OBJECTS_ATTRIBUTE_H
#define KAN_CORE_OBJECTS_ATTRIBUTE_H

#include "core/objects/operation.h"

G_BEGIN_DECLS

typedef enum { KAN_UNKNOWN, KAN_KNOWN_FALSE, KAN_KNOWN_TRUE } KanKnown;

static inline KanKnown kan_property_state(const KanValue *object, const KanOperation *property) {
    if (!kan_type_has_simple(object->type, property->tester))
        return KAN_UNKNOWN;
    return kan_type_has_simple(object->type, property->truth) ? KAN_KNOWN_TRUE : KAN_KNOWN_FALSE;
}

/* Does nothing if the value is known, and fails with KAN_ERROR_CONTRADICTION if the other one is. */
bool kan_set_property(KanValue *object, KanOperation *property, bool truth);
/* The stored value, borrowed, or NULL without an error. This one takes any value. */
KanValue *kan_stored_attribute(KanValue *object, const KanOperation *attribute);
/* Whether a setter can store the attribute in this value, which may be any. */
bool kan_can_store(const KanValue *object, const KanOperation *attribute);
/* Checks what a method returned and stores it in any value that can; returns the value of the attribute. */
KanValue *kan_store_computed(KanValue *object, KanOperation *attribute, KanValue *value);
/* Whether methods were installed for the setter, or it is traced, so that it must be called. */
bool kan_has_special_setter(const KanOperation *attribute);
/* Checks the value and, unless it is a property's, puts it among the components. Returns the filter that
 * the object must gain. */
const KanFilter *kan_put_attribute(KanValue *object, const KanOperation *attribute, KanValue *value);
/* The attributes and properties whose values the object (any value) knows, oldest first. */
KanList *kan_known_operations(KanValue *object);

/* The property whose getter is storing a value that a method computed, and the object; else NULLs.
 * `learned` can tell by this whether a value was computed or set. */
typedef struct {
    const KanValue *object;
    const KanOperation *property;
} KanComputed;
extern __attribute__((visibility("hidden"))) KanComputed kan_just_computed;

G_END_DECLS

#endif
