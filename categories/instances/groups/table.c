#include "table.h"

#include <string.h>

/* An element is known by the images of the base, of which a group of this size has at most 15. */
enum { LONGEST_BASE = 16 };

typedef struct {
    Point of[LONGEST_BASE];
} BaseImages;

Point *chain_element(const Chain *chain, size_t number) {
    g_autofree Point *inverse = points_new(chain->degree);
    g_autofree Point *identity = points_new(chain->degree);
    Point *element = inverse == NULL || identity == NULL ? NULL : points_new(chain->degree);
    if (element == NULL)
        return NULL;
    for (size_t depth = 0; depth < chain->levels->len; depth++) {
        const GPtrArray *returns = chain_level(chain, depth)->returns;
        points_multiply(inverse, returns->pdata[number % returns->len], chain->degree);
        number /= returns->len;
    }
    points_left_quotient(element, inverse, identity, chain->degree);
    return element;
}

static BaseImages moved_by(const Chain *chain, BaseImages images, const Point *permutation) {
    for (size_t depth = 0; depth < chain->levels->len; depth++)
        images.of[depth] = permutation[images.of[depth]];
    return images;
}

static Element number_of(const Chain *chain, BaseImages images) {
    size_t number = 0;
    size_t weight = 1;
    for (size_t depth = 0; depth < chain->levels->len; depth++) {
        const Level *level = chain_level(chain, depth);
        size_t position = level->place[images.of[depth]] - 1;
        const Point *back = level->returns->pdata[position];
        for (size_t deeper = depth + 1; deeper < chain->levels->len; deeper++)
            images.of[deeper] = back[images.of[deeper]];
        number += position * weight;
        weight *= level->orbit->len;
    }
    return (Element)number;
}

/* The base images of every element, by number. It also numbers the generators. */
static BaseImages *list_elements(ElementTable *table, const Chain *chain) {
    BaseImages *images = g_new0(BaseImages, table->order);
    if (chain->levels->len == 0)
        return images;
    for (size_t depth = 0; depth < chain->levels->len; depth++)
        images[0].of[depth] = chain_level(chain, depth)->base;
    const GPtrArray *generators = chain_level(chain, 0)->generators;
    table->generator_count = generators->len;
    table->generators = g_new(Element, generators->len);
    g_autofree Element *queue = g_new0(Element, table->order);
    g_autofree bool *seen = g_new0(bool, table->order);
    seen[0] = true;
    for (size_t done = 0, count = 1; done < count; done++) {
        for (guint i = 0; i < generators->len; i++) {
            BaseImages product = moved_by(chain, images[queue[done]], generators->pdata[i]);
            Element number = number_of(chain, product);
            if (done == 0)
                table->generators[i] = number;
            if (!seen[number]) {
                seen[number] = true;
                images[number] = product;
                queue[count++] = number;
            }
        }
    }
    return images;
}

/* Fills the columns of the elements that have digits only at the depths from `from` up to `to`. */
static bool fill_columns(Element *columns, size_t order, const Chain *chain, const BaseImages *images,
                         size_t from, size_t to) {
    for (size_t a = 0; a < order; a++)
        columns[a] = (Element)a;
    for (size_t depth = from, filled = 1; depth < to; filled *= chain_level(chain, depth++)->orbit->len) {
        const GPtrArray *returns = chain_level(chain, depth)->returns;
        for (size_t digit = 1; digit < returns->len; digit++) {
            if (!kan_check_progress())
                return false;
            Element *column = columns + digit * filled * order;
            for (size_t a = 0; a < order; a++)
                column[number_of(chain, moved_by(chain, images[a], returns->pdata[digit]))] = (Element)a;
            for (size_t lower = 1; lower < filled; lower++)
                for (size_t a = 0; a < order; a++)
                    column[lower * order + a] = columns[lower * order + column[a]];
        }
    }
    return true;
}

/* Walks through each cyclic subgroup that is not covered yet: x^k and x^-k move in step. */
static void fill_inverses(ElementTable *table) {
    table->inverses = g_new0(Element, table->order);
    for (size_t number = 1; number < table->order; number++) {
        Element x = (Element)number;
        if (table->inverses[x] != 0)
            continue;
        Element inverse = x;
        while (table_product(table, inverse, x) != 0)
            inverse = table_product(table, inverse, x);
        for (Element up = x, down = inverse; up != 0; up = table_product(table, up, x)) {
            table->inverses[up] = down;
            down = table_product(table, down, inverse);
        }
    }
}

/* The depth at which splitting the chain needs the fewest columns, and the number of first factors. */
static size_t best_split(const Chain *chain, size_t order, size_t *first_count) {
    size_t best = 0;
    *first_count = 1;
    for (size_t depth = 0, count = 1; depth < chain->levels->len; depth++) {
        count *= chain_level(chain, depth)->orbit->len;
        if (count + order / count < *first_count + order / *first_count) {
            best = depth + 1;
            *first_count = count;
        }
    }
    return best;
}

ElementTable *table_new(const Chain *chain) {
    size_t order = 1;
    for (size_t depth = 0; depth < chain->levels->len; depth++)
        order *= chain_level(chain, depth)->orbit->len;
    g_autoptr(ElementTable) table = g_new0(ElementTable, 1);
    table->order = order;
    size_t first_count = 1;
    size_t split = best_split(chain, order, &first_count);
    table->columns = allocate_zeroed((first_count + order / first_count) * order, sizeof(Element));
    if (table->columns == NULL)
        return NULL;
    Element *deep_columns = table->columns + first_count * order;
    g_autofree BaseImages *images = list_elements(table, chain);
    if (!fill_columns(table->columns, order, chain, images, 0, split) ||
        !fill_columns(deep_columns, order, chain, images, split, chain->levels->len))
        return NULL;
    table->first_column = g_new(const Element *, order);
    table->deep_column = g_new(const Element *, order);
    for (size_t b = 0; b < order; b++) {
        table->first_column[b] = table->columns + b % first_count * order;
        table->deep_column[b] = deep_columns + b / first_count * order;
    }
    fill_inverses(table);
    return g_steal_pointer(&table);
}

void table_free(ElementTable *table) {
    if (table == NULL)
        return;
    g_free(table->generators);
    g_free(table->inverses);
    g_free(table->deep_column);
    g_free(table->first_column);
    g_free(table->columns);
    g_free(table);
}
