/* The slots of a category. It has one only for an operation that it was given, derives or has a switch for.
 */
#include "cap/category/category.h"

#include <string.h>

const KanSlot kan_absent_slot = {.added_weight = KAN_NO_WEIGHT, .weight = KAN_NO_WEIGHT};

void kan_reserve_slots(KanCategory *cat, size_t more, size_t ids) {
    if (cat->slot_count + more > cat->slot_room) {
        kan_note_allocation((cat->slot_count + more - cat->slot_room) * sizeof(KanSlot));
        cat->slot_room = (uint32_t)(cat->slot_count + more);
        cat->slots = g_renew(KanSlot, cat->slots, cat->slot_room);
    }
    if (ids > cat->place_count) {
        cat->places = g_renew(uint32_t, cat->places, ids);
        memset(cat->places + cat->place_count, 0, (ids - cat->place_count) * sizeof *cat->places);
        cat->place_count = (uint32_t)ids;
    }
}

KanSlot *kan_raw_slot(KanCategory *cat, const KanOp *op) {
    if (op->id >= cat->place_count || cat->places[op->id] == 0) {
        kan_reserve_slots(cat, cat->slot_count < cat->slot_room ? 0 : cat->slot_count / 2 + 4, op->id + 1);
        cat->places[op->id] = ++cat->slot_count;
        cat->slots[cat->slot_count - 1] = kan_absent_slot;
    }
    KanSlot *slot = &cat->slots[cat->places[op->id] - 1];
    /* The id of an operation whose plugin failed to load is given out again. */
    if (slot->op != op) {
        slot->op = op;
        slot->caching = (uint8_t)kan_default_caching(cat, op);
    }
    return slot;
}
