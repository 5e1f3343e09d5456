#include "table.h"

#include <inttypes.h>
#include <string.h>

const KanNativeClass table_class = {.name = "the table of a map"};

uint64_t size_product(uint64_t a, uint64_t b) {
    uint64_t product = 0;
    return __builtin_mul_overflow(a, b, &product) ? UINT64_MAX : product;
}

uint64_t size_sum(uint64_t a, uint64_t b) {
    return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}

bool check_set_size(uint64_t size) {
    return size <= SET_SIZE_LIMIT || kan_check_limit("the size of a set in a map", size, SET_SIZE_LIMIT);
}

bool check_same_size(uint64_t a, uint64_t b) {
    if (a != b)
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "a set of %" PRIu64 " elements stands where one of %" PRIu64 " is needed", a, b);
    return a == b;
}

Table *table_new(uint64_t length, uint64_t bound) {
    enum { WORTH_A_CHECK = 1 << 16 };
    if (!check_set_size(length) || !check_set_size(bound))
        return NULL;
    size_t bytes = sizeof(Table) + length * sizeof(uint32_t);
    /* Each algorithm is a few passes over the tables that it makes, so this is where it can be stopped. */
    if (length >= WORTH_A_CHECK && !(kan_check_progress() && kan_check_memory(bytes)))
        return NULL;
    KanValue *value = kan_native(&table_class, NULL, bytes);
    Table *table = kan_native_data(value, &table_class);
    if (table != NULL)
        *table = (Table){value, length, bound};
    return table;
}

static Table *table_without_values(uint32_t length, uint32_t bound) {
    Table *table = table_new(length, bound);
    if (table != NULL)
        memset(table->at, 0xff, length * sizeof *table->at);
    return table;
}

Table *table_inclusion(uint64_t length, uint64_t shift, uint64_t bound) {
    Table *table = table_new(length, bound);
    for (uint32_t i = 0; table != NULL && i < length; i++)
        table->at[i] = shift + i;
    return table;
}

Table *table_composite(const Table *first, const Table *second) {
    if (first == NULL || second == NULL || !check_same_size(first->bound, second->length))
        return NULL;
    Table *composite = table_new(first->length, second->bound);
    for (uint32_t i = 0; composite != NULL && i < first->length; i++)
        composite->at[i] = second->at[first->at[i]];
    return composite;
}

KanTruth table_equal(const Table *a, const Table *b) {
    if (a == NULL || b == NULL)
        return KAN_FAILED;
    return a->length == b->length && a->bound == b->bound &&
           memcmp(a->at, b->at, a->length * sizeof *a->at) == 0;
}

Table *table_section(const Table *map) {
    Table *section = map == NULL ? NULL : table_without_values(map->bound, map->length);
    if (section == NULL)
        return NULL;
    for (uint32_t i = map->length; i-- > 0;)
        section->at[map->at[i]] = i;
    return section;
}

Table *table_image(const Table *map) {
    Table *is_value = map == NULL ? NULL : table_new(map->bound / 32 + 1, 0);
    if (is_value == NULL)
        return NULL;
    for (uint32_t i = 0; i < map->length; i++)
        is_value->at[map->at[i] / 32] |= UINT32_C(1) << (map->at[i] % 32);
    uint32_t count = 0;
    for (uint32_t word = 0; word < is_value->length; word++)
        count += __builtin_popcount(is_value->at[word]);

    Table *image = table_new(count, map->bound);
    for (uint32_t word = 0, next = 0; image != NULL && next < count; word++)
        for (uint32_t bits = is_value->at[word]; bits != 0; bits &= bits - 1)
            image->at[next++] = 32 * word + __builtin_ctz(bits);
    return image;
}

KanTruth table_lift(const Table *a, const Table *b, Table **x) {
    Table *lift = table_composite(a, table_section(b));
    if (lift == NULL)
        return KAN_FAILED;
    for (uint32_t i = 0; i < lift->length; i++)
        if (lift->at[i] == NO_ELEMENT)
            return KAN_FALSE;
    *x = lift;
    return KAN_TRUE;
}

KanTruth table_colift(const Table *a, const Table *b, Table **x) {
    if (a == NULL || b == NULL || !check_same_size(a->length, b->length))
        return KAN_FAILED;
    if (a->bound > 0 && b->bound == 0)
        return KAN_FALSE;
    Table *colift = table_new(a->bound, b->bound);
    if (colift == NULL)
        return KAN_FAILED;
    for (uint32_t i = 0; i < a->length; i++)
        colift->at[a->at[i]] = b->at[i];
    for (uint32_t i = 0; i < a->length; i++)
        if (colift->at[a->at[i]] != b->at[i])
            return KAN_FALSE;
    *x = colift;
    return KAN_TRUE;
}
