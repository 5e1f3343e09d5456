#include "cap/laws/tape.h"
#include "core/memory/random.h"

/* Later numbers are not kept. They depend on the seed and their position alone, so they come again. */
#define MAX_RECORDED 20000

static struct {
    uint64_t seed;
    uint64_t position;
    uint64_t draws;
    const KanTape *script;
    size_t next;
    size_t length;
    uint64_t recorded[MAX_RECORDED];
} tape;

/* The finalizer of SplitMix64. */
static uint64_t scramble(uint64_t x) {
    x = (x ^ x >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    x = (x ^ x >> 27) * UINT64_C(0x94d049bb133111eb);
    return x ^ x >> 31;
}

static uint64_t record(uint64_t number) {
    if (tape.length < MAX_RECORDED)
        tape.recorded[tape.length++] = number;
    return number;
}

static bool script_goes_on(void) {
    return tape.script != NULL && tape.next < tape.script->len;
}

static uint64_t draw(uint64_t bound) {
    tape.draws++;
    uint64_t number = scramble(tape.seed + ++tape.position * UINT64_C(0x9e3779b97f4a7c15)) % bound;
    if (script_goes_on() && *kan_tape_at(tape.script, tape.next) != KAN_TAPE_CUT)
        number = *kan_tape_at(tape.script, tape.next++);
    return record(MIN(number, bound - 1));
}

void kan_tape_start(uint64_t seed, const KanTape *script) {
    tape.seed = scramble(seed);
    tape.script = script;
    tape.position = tape.next = tape.length = 0;
    kan_random_source = draw;
}

void kan_tape_cut(void) {
    while (script_goes_on() && *kan_tape_at(tape.script, tape.next++) != KAN_TAPE_CUT)
        ;
    record(KAN_TAPE_CUT);
}

KanTape *kan_tape_copy(void) {
    return g_array_append_vals(g_array_new(false, false, sizeof(uint64_t)), tape.recorded, tape.length);
}

void kan_tape_stop(void) {
    tape.script = NULL;
    kan_random_source = NULL;
}

uint64_t kan_tape_draws(void) {
    return tape.draws;
}
