/* How a value is laid out, and the inline forms of what every layer does to one all the time. */
#ifndef KAN_CORE_MEMORY_HEAP_H
#define KAN_CORE_MEMORY_HEAP_H

#include <kan/value.h>
#include <signal.h>

G_BEGIN_DECLS

/* ---- Immediates: a pointer ending in binary 1 is an integer, in 010 a constant, in 110 a character ---- */

#define KAN_SMALL_MAX ((INT64_C(1) << 62) - 1)
#define KAN_SMALL_MIN (-(INT64_C(1) << 62))

static inline KanValue *kan_immediate(uintptr_t bits) {
    return (KanValue *)bits; // NOLINT(performance-no-int-to-ptr): the bits are the value
}

#define KAN_CONSTANT(n) kan_immediate((uintptr_t)(n) << 3 | 2)
#define KAN_FALSE_VALUE KAN_CONSTANT(0)
#define KAN_TRUE_VALUE KAN_CONSTANT(1)
#define KAN_FAIL_VALUE KAN_CONSTANT(2)
#define KAN_INFINITY_VALUE KAN_CONSTANT(3)
#define KAN_NOTHING_VALUE KAN_CONSTANT(4)
#define KAN_TRY_NEXT_VALUE KAN_CONSTANT(5)

/* What a function without a result returns, given whether it succeeded. */
static inline KanValue *kan_done(bool succeeded) {
    return succeeded ? KAN_NOTHING_VALUE : NULL;
}

/* False for NULL. */
static inline bool kan_on_heap(const KanValue *value) {
    return value != NULL && ((uintptr_t)value & 3) == 0;
}

static inline bool kan_is_small(const KanValue *value) {
    return ((uintptr_t)value & 1) != 0;
}

static inline int64_t kan_small_of(const KanValue *value) {
    return (intptr_t)value >> 1;
}

/* n must lie in KAN_SMALL_MIN .. KAN_SMALL_MAX. */
static inline KanValue *kan_small(int64_t n) {
    return kan_immediate((uintptr_t)n << 1 | 1);
}

static inline bool kan_is_char(const KanValue *value) {
    return ((uintptr_t)value & 7) == 6;
}

static inline unsigned char kan_char_of(const KanValue *value) {
    return (unsigned char)((uintptr_t)value >> 3);
}

static inline KanValue *kan_char(unsigned char c) {
    return kan_immediate((uintptr_t)c << 3 | 6);
}

/* ---- Values on the heap ---- */

/* What the values of one layout have in common. Any function may be NULL. */
typedef struct {
    const char *name; /* for messages: "a list" */
    /* Releases the children and frees the buffers, once. In a cycle a child may be cleared already. */
    void (*clear)(KanValue *value);
    /* Visits each reference that clear would release. Values without it cannot be part of a cycle. */
    void (*traverse)(const KanValue *value, KanVisitor *visitor);
    KanValue *(*call)(KanValue *function, size_t argc, KanValue *const *argv);
    /* Where the value keeps its components and attribute values: a record, or NULL before the first. */
    KanRecord **(*components)(KanValue *value);
    /* Hears that a property became known, after the type has changed. May fail. */
    bool (*learned)(KanValue *value, KanOperation *property, bool truth);
} KanClass;

enum {
    KAN_FLAG_MUTABLE = 1 << 0,
    KAN_FLAG_WEAK_TARGET = 1 << 1,
    KAN_FLAG_FINALISER = 1 << 2,
    KAN_FLAG_CLEARED = 1 << 3,
    KAN_FLAG_FIRST_FREE = 1 << 8, /* this bit and those above belong to the class */
};

/* The first member of each handle's struct. */
struct KanValue {
    uint32_t references;
    uint32_t slot; /* its place among the values that the collector tracks, or 0 */
    const KanClass *cls;
    KanType *type; /* retained; NULL where the object system works it out from the class */
    uint16_t flags;
    uint16_t size_class;
    uint32_t spare; /* belongs to the class */
};

static inline bool kan_is_a(const KanValue *value, const KanClass *cls) {
    return kan_on_heap(value) && value->cls == cls;
}

/* A zeroed value of `size` bytes, header included, that the current scope owns. type may be NULL. Fails only
 * for sizes above KAN_BLOCK_MAX, so a fixed struct needs no check. */
KanValue *kan_allocate(const KanClass *cls, KanType *type, size_t size);
#define KAN_NEW(Struct, cls, type) ((Struct *)kan_allocate(cls, type, sizeof(Struct)))
/* The number of values on the heap, for tests of leaks. */
size_t kan_live_values(void);

/* Small blocks that are no values, from the same free lists. They are not zeroed. */
#define KAN_BLOCK_MAX 512
void *kan_block_new(size_t size);
void kan_block_free(void *block, size_t size);
/* As g_realloc_n, but it fails with KAN_ERROR_LIMIT and leaves the buffer alone. Free with g_free. */
void *kan_resize_buffer(void *buffer, size_t count, size_t size);

void kan_destroy(KanValue *value);

static inline KanValue *kan_ref_value(KanAny any) {
    if (kan_on_heap(any.value))
        any.value->references++;
    return any.value;
}
#define kan_ref(value) ((__typeof__(value))kan_ref_value(value))

/* Runs no finaliser and no collection: those wait for a safe point. */
static inline void kan_unref(KanAny any) {
    if (kan_on_heap(any.value) && --any.value->references == 0)
        kan_destroy(any.value);
}

/* ---- Scopes ---- */

typedef struct {
    KanValue **held; /* the references that the open scopes own, innermost last */
    size_t count;
    size_t capacity;
    bool chores; /* a collection is due, or a finaliser waits */
    volatile sig_atomic_t interrupted;
    const char *stack_floor; /* a frame below this address is too deep; NULL until it is looked up */
} KanRuntime;

extern __attribute__((visibility("hidden"))) KanRuntime kan_runtime;

void kan_scope_grow(void);
void kan_do_chores(void);

/* Hands a reference that the caller owns to the current scope. */
static inline KanValue *kan_adopt(KanAny any) {
    if (kan_on_heap(any.value)) {
        if (G_UNLIKELY(kan_runtime.count == kan_runtime.capacity))
            kan_scope_grow();
        kan_runtime.held[kan_runtime.count++] = any.value;
    }
    return any.value;
}

/* Keeps a borrowed value alive until the current scope closes. */
static inline KanValue *kan_hold(KanAny any) {
    return kan_adopt(kan_ref_value(any));
}

static inline size_t kan_mark(void) {
    return kan_runtime.count;
}

/* kan_scope_close. It is a safe point: finalisers, and so any code, may run. */
static inline KanValue *kan_unwind(size_t mark, KanAny result) {
    /* Mostly the result is what was made last, and its reference can simply move down. */
    size_t top = kan_runtime.count;
    bool last = top > mark && kan_runtime.held[top - 1] == result.value;
    if (!last || top > mark + 1) {
        if (last)
            kan_runtime.count--;
        else
            kan_ref_value(result);
        while (kan_runtime.count > mark) {
            KanValue *held = kan_runtime.held[--kan_runtime.count];
            if (--held->references == 0)
                kan_destroy(held);
        }
        kan_adopt(result);
    }
    if (G_UNLIKELY(kan_runtime.chores))
        kan_do_chores();
    return result.value;
}

#define KAN_STACK_MAX ((size_t)64 << 20)

/* A fast kan_check_progress. */
static inline bool kan_may_go_on(void) {
    /* The upper bound also catches a floor that is unknown, or is that of another thread. */
    uintptr_t room = (uintptr_t)__builtin_frame_address(0) - (uintptr_t)kan_runtime.stack_floor;
    return G_LIKELY(!kan_runtime.interrupted && room <= KAN_STACK_MAX) || kan_check_progress();
}

/* Text that the current scope owns. */
const char *kan_scoped_text(char *owned);
const char *kan_scoped_printf(const char *format, ...) G_GNUC_PRINTF(1, 2);

G_END_DECLS

#endif
