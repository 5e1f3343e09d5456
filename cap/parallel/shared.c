/* The search takes no path whose order depends on addresses, such as a cache, so all ranks number alike. */
#include "cap/parallel/shared.h"

#include "cap/category/category.h"
#include "cap/wrap/wrapping.h"
#include "core/memory/collector.h"
#include "core/objects/filter.h"
#include "core/objects/operation.h"
#include "core/objects/type.h"
#include "core/saving/saving.h"
#include "core/script/globals.h"
#include "core/script/interpreter.h"
#include "core/text/text.h"

#define CONSTRUCTOR "a value of the caller"

/* While a result is packed or unpacked. */
static const KanShared *in_use;

typedef struct {
    KanVisitor visitor;
    KanShared *shared;
    GPtrArray *found; /* nothing runs that could free these */
    uint64_t last_birth;
} SharedSearch;

static void mix(KanShared *shared, uint64_t word) {
    shared->fingerprint = (shared->fingerprint ^ word) * UINT64_C(0x100000001b3);
}

static void meet(SharedSearch *search, KanAny any) {
    KanValue *value = any.value;
    KanShared *shared = search->shared;
    if (!kan_on_heap(value)) {
        mix(shared, (uintptr_t)value);
    } else if ((!kan_is_builtin(value) || kan_is_plain_list(value) || kan_is_record(value)) &&
               !g_hash_table_contains(shared->numbers, value)) {
        /* A worker's changes to a mutable value must travel, so that goes as a copy. */
        bool travels = kan_is_builtin(value) || kan_is_mutable(value) || !kan_list_add(shared->values, value);
        size_t number = travels ? 0 : shared->values->length;
        g_hash_table_insert(shared->numbers, value,
                            GSIZE_TO_POINTER(number)); // NOLINT: how GLib stores a number
        g_ptr_array_add(search->found, value);
        mix(shared, (uint64_t)value->cls->name[2]);
    }
}

static void visit(KanVisitor *visitor, KanValue *child) {
    meet((SharedSearch *)visitor, child);
}

static void enter_category(SharedSearch *search, const KanCategory *cat) {
    mix(search->shared, g_str_hash(cat->name));
    const KanWrapping *wrapping = kan_wrapping_of(cat);
    const KanAny parts[] = {{cat->datum},
                            {cat->ring},
                            {cat->construction},
                            {kan_value(cat->range)},
                            {kan_value(cat->bases)},
                            {kan_value(cat->components)},
                            {wrapping != NULL ? kan_value(wrapping->bases) : NULL}};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        meet(search, parts[i]);
    for (size_t id = 0; id < cat->place_count; id++)
        if (kan_peek_slot(cat, id)->value != NULL)
            meet(search, kan_peek_slot(cat, id)->value);
}

static void enter_cell(SharedSearch *search, const KanCell *cell) {
    mix(search->shared, cell->birth > search->last_birth);
    search->last_birth = cell->birth;
    meet(search, cell->category);
    meet(search, (KanValue *)cell->source);
    meet(search, (KanValue *)cell->range);
    meet(search, cell->datum != KAN_NOTHING_VALUE ? cell->datum : kan_value(cell->components));
}

static void enter(SharedSearch *search, KanValue *value) {
    if (kan_is_plain_list(value)) {
        for (size_t i = 0; i < ((const KanList *)value)->length; i++)
            meet(search, ((const KanList *)value)->items[i]);
    } else if (kan_is_cell(value)) {
        enter_cell(search, kan_cell(value));
    } else if (kan_is_category(value)) {
        enter_category(search, (const KanCategory *)value);
    } else if (value->cls->traverse != NULL && !kan_is_operation(value) &&
               !kan_is_a(value, &kan_filter_class) && !kan_is_a(value, &kan_type_class) &&
               !kan_is_a(value, &kan_family_class)) {
        value->cls->traverse(value, &search->visitor);
        if (kan_is_a(value, &kan_script_function_class))
            KAN_FOREACH (KanValue, name, kan_script_function_globals(value))
                meet(search, kan_global_entry(kan_string_text(name))->value);
    }
}

/* A method may use such a variable, though the function never names it. */
static void note_global_object(const char *name, void *names) {
    const KanGlobal *global = kan_find_global_entry(name);
    if (global != NULL && kan_on_heap(global->value) && !kan_is_builtin(global->value) &&
        !kan_is_function(global->value))
        g_ptr_array_add(names, (char *)global->name);
}

bool kan_find_shared(KanShared *shared, KanList *items, KanValue *function) {
    *shared = (KanShared){kan_list(), g_hash_table_new(NULL, NULL), 0};
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    SharedSearch search = {{visit}, shared, found, 0};
    meet(&search, items);
    meet(&search, function);
    kan_each_global_name(note_global_object, names);
    kan_sort_texts(names);
    for (guint i = 0; i < names->len; i++)
        meet(&search, kan_global_entry(names->pdata[i])->value);
    for (guint i = 0; i < found->len; i++) {
        if (!kan_may_go_on())
            return false;
        enter(&search, found->pdata[i]);
    }
    return true;
}

void kan_clear_shared(KanShared *shared) {
    g_clear_pointer(&shared->numbers, g_hash_table_unref);
}

/* ---- In the saving format ---- */

static bool stand_in(KanValue *object, KanRecipe *recipe) {
    size_t number = GPOINTER_TO_SIZE(g_hash_table_lookup(in_use->numbers, object));
    if (number != 0)
        *recipe = (KanRecipe){kan_constructor_named(CONSTRUCTOR), KAN_LIST(kan_int((int64_t)number)), NULL};
    return number != 0;
}

static KanValue *look_up(const KanCall *call) {
    if (in_use == NULL || !kan_is_small(call->argv[0]))
        return kan_error(KAN_ERROR_ARGUMENT, "only the results of ParList can mention one");
    return kan_list_get(in_use->values, (size_t)kan_small_of(call->argv[0]));
}

KanValue *kan_pack(const KanShared *shared, KanValue *value) {
    in_use = shared;
    kan_saving_hooks.stand_in = stand_in;
    KanValue *text = kan_string("");
    KanValue *context = kan_start_save_to(kan_stream_to_string(text), KAN_SAVE_DEFAULT);
    bool saved = kan_save(context, value, "result") && kan_end_save(context);
    kan_saving_hooks.stand_in = NULL;
    in_use = NULL;
    return saved ? text : NULL;
}

KanValue *kan_unpack_value(const KanShared *shared, const char *bytes, size_t length) {
    const KanShared *outer = in_use;
    in_use = shared;
    KanValue *value = kan_record_get(kan_load_bytes(bytes, length, "the results"), "result");
    in_use = outer;
    return value;
}

bool kan_shared_init(void) {
    return kan_add_constructor(CONSTRUCTOR, kan_function(CONSTRUCTOR, look_up, 1, 1, (KanValue *)NULL), NULL);
}
