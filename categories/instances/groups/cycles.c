/* Permutations from and to cycles and lists of images. */
#include "perm.h"

#include <stdio.h>
#include <string.h>

bool read_point(KanValue *value, Point *point) {
    size_t number = 0;
    if (value != NULL && kan_is_int(value) && kan_less(kan_int(DEGREE_LIMIT), value) == KAN_TRUE) {
        kan_set_error(KAN_ERROR_LIMIT, "the limit on the points of a permutation is %zu, but got %s",
                      DEGREE_LIMIT, kan_describe(value));
        return false;
    }
    if (!read_number(value, "a point of a permutation", 1, DEGREE_LIMIT, &number))
        return false;
    *point = (Point)(number - 1);
    return true;
}

/* `images` holds 1 + the image of each point that has occurred, and 0 for the others. */
static bool add_cycle(GArray *images, KanList *cycle) {
    size_t length = kan_list_length(cycle);
    for (size_t i = 1; i <= length; i++) {
        Point x = 0;
        Point image = 0;
        if (!read_point(kan_list_get(cycle, i), &x) ||
            !read_point(kan_list_get(cycle, i % length + 1), &image))
            return false;
        g_array_set_size(images, MAX(images->len, x + 1));
        if (g_array_index(images, Point, x) != 0) {
            kan_set_error(KAN_ERROR_ARGUMENT,
                          "the cycles of a permutation must be disjoint, but %u occurs twice", x + 1);
            return false;
        }
        g_array_index(images, Point, x) = image + 1;
    }
    return cycle != NULL;
}

KanValue *perm_from_cycles(KanValue *cycles) {
    KanList *list = kan_as_list(cycles);
    g_autoptr(GArray) images = g_array_sized_new(FALSE, TRUE, sizeof(Point), 1);
    for (size_t i = 1; i <= kan_list_length(list); i++)
        if (!add_cycle(images, kan_as_list(kan_list_get(list, i))))
            return NULL;
    Point *points = &g_array_index(images, Point, 0);
    for (Point x = 0; x < images->len; x++)
        points[x] = points[x] == 0 ? x : points[x] - 1;
    return list == NULL ? NULL : perm_new(points, images->len);
}

/* As in GAP, a list that is no permutation of [ 1 .. n ] gives fail. */
KanValue *perm_from_list(KanValue *images) {
    KanList *list = kan_as_list(images);
    size_t degree = kan_list_length(list);
    if (list == NULL || !kan_check_limit("the points of a permutation", degree, DEGREE_LIMIT))
        return NULL;
    g_autofree Point *points = points_new(degree);
    g_autofree bool *seen = g_new0(bool, degree + 1);
    for (size_t x = 0; points != NULL && x < degree; x++) {
        size_t image = 0;
        if (!read_number(kan_list_get(list, x + 1), "an image", 1, degree, &image) || seen[image]) {
            kan_clear_error();
            return kan_fail();
        }
        seen[image] = true;
        points[x] = (Point)(image - 1);
    }
    return perm_new(points, degree);
}

static KanValue *list_of_images(const KanCall *call) {
    const Perm *perm = perm_of(call->argv[0]);
    size_t length = perm == NULL ? 0 : perm->degree;
    if (perm == NULL ||
        (call->argc == 2 && !read_number(call->argv[1], "the length", 0, DEGREE_LIMIT, &length)))
        return NULL;
    KanList *list = kan_list();
    for (size_t x = 0; list != NULL && x < length; x++)
        list = kan_list_add(list, kan_int(perm_image(perm, x) + 1));
    return kan_value(list);
}

typedef struct {
    GString *text;
    int width;
} Writer;

static void write_cycle(const Point *images, Point first, size_t length, void *data) {
    const Writer *writer = data;
    for (Point x = first; length-- > 0; x = images[x])
        g_string_append_printf(writer->text, "%c%*u", x == first ? '(' : ',', writer->width, x + 1);
    g_string_append_c(writer->text, ')');
}

static KanValue *cycles_text(KanValue *value, bool padded) {
    const Perm *perm = perm_of(value);
    if (perm == NULL)
        return NULL;
    Writer writer = {g_string_new(perm->degree == 0 ? "()" : ""),
                     padded ? MIN(snprintf(NULL, 0, "%zu", perm->degree), 5) : 0};
    points_each_cycle(perm->images, perm->degree, write_cycle, &writer);
    return take_text(writer.text);
}

static KanValue *plain_text(const KanCall *call) {
    return cycles_text(call->argv[0], false);
}

/* Print gives all points the width of the largest, as GAP's does. */
static KanValue *print_padded(const KanCall *call) {
    const char *text = kan_string_text(cycles_text(call->argv[0], true));
    return text != NULL && kan_stream_write(kan_output(), text, strlen(text)) ? kan_nothing() : NULL;
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "String", "IsPerm", plain_text, .info = "for a permutation"},
    {KAN_NAME_METHOD, "ViewString", "IsPerm", plain_text, .info = "for a permutation"},
    {KAN_NAME_METHOD, "PrintObj", "IsPerm", print_padded, .info = "for a permutation"},
};

static const KanBuiltin functions[] = {
    {"PermFromCycles", .unary = perm_from_cycles},
    {"PermList", .unary = perm_from_list},
    {"ListPerm", list_of_images, 1, 2, NULL, NULL},
};

bool set_up_notations(void) {
    return INSTALL_METHODS(methods) && DEFINE_FUNCTIONS(functions);
}
