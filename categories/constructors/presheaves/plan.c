/* A value for an element decides those of all that the arrows make of it, whichever value it is. So the order
 * of the choices can be fixed beforehand. The next is always an element with as many decided images as
 * possible, since its value must lie in their fibers; and of those, one that is no image itself. */
#include "diagram.h"

enum { MOST_COUNTED = 7, URGENCIES = 2 * MOST_COUNTED + 2 };

typedef struct {
    const SetDiagram *source;
    SearchPlan plan;
    uint32_t decided;
    uint8_t *urgency; /* twice the decided images, and 1 for having no preimage */
    bool *is_in_a_part;
    GArray *queues[URGENCIES], *neighbours;
    size_t heads[URGENCIES];
} Planner;

static bool is_decided(const Planner *planner, uint32_t element) {
    return planner->plan.rank[element] != NO_NUMBER;
}

static void enqueue(Planner *planner, uint32_t element) {
    g_array_append_val(planner->queues[planner->urgency[element]], element);
}

static uint32_t most_urgent(Planner *planner) {
    for (size_t urgency = URGENCIES; urgency-- > 0;) {
        while (planner->heads[urgency] < planner->queues[urgency]->len) {
            uint32_t element = g_array_index(planner->queues[urgency], uint32_t, planner->heads[urgency]++);
            if (!is_decided(planner, element))
                return element;
        }
    }
    return NO_NUMBER;
}

static void decide(Planner *planner, uint32_t element) {
    planner->plan.order[planner->decided] = element;
    planner->plan.rank[element] = planner->decided++;
    g_array_set_size(planner->neighbours, 0);
    append_preimages(planner->source, element, planner->neighbours);
    for (size_t i = 0; i < planner->neighbours->len; i++) {
        uint32_t preimage = g_array_index(planner->neighbours, uint32_t, i);
        if (planner->urgency[preimage] < 2 * MOST_COUNTED)
            planner->urgency[preimage] += 2;
        if (planner->is_in_a_part[preimage])
            enqueue(planner, preimage);
    }
}

static void choose(Planner *planner, uint32_t chosen) {
    const SetDiagram *source = planner->source;
    uint32_t next = planner->decided;
    for (decide(planner, chosen); next < planner->decided; next++) {
        uint32_t element = planner->plan.order[next];
        FOR_EACH_IN_FIBER (arrow, &source->from, source->sort_of[element]) {
            uint32_t image = image_under(source, arrow, element);
            Deduction deduction = {arrow, element, image, !is_decided(planner, image)};
            g_array_append_val(planner->plan.deductions, deduction);
            if (deduction.is_new)
                decide(planner, image);
        }
    }
    Choice choice = {.element = chosen, .deductions = planner->plan.deductions->len};
    g_array_append_val(planner->plan.choices, choice);
}

/* All that arrows join to the element, other than through what is decided. */
static void enqueue_part(Planner *planner, uint32_t start) {
    GArray *open = g_array_set_size(planner->neighbours, 0);
    g_array_append_val(open, start);
    for (size_t i = 0; i < open->len; i++) {
        uint32_t element = g_array_index(open, uint32_t, i);
        if (is_decided(planner, element) || planner->is_in_a_part[element])
            continue;
        planner->is_in_a_part[element] = true;
        size_t before = open->len;
        append_preimages(planner->source, element, open);
        planner->urgency[element] += open->len == before;
        append_images(planner->source, element, open);
        enqueue(planner, element);
    }
}

SearchPlan plan_search(const SetDiagram *source, uint32_t first_fixed) {
    g_autofree uint8_t *urgency = g_new0(uint8_t, source->size + 1);
    g_autofree bool *is_in_a_part = g_new0(bool, source->size + 1);
    g_autoptr(GArray) neighbours = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    SearchPlan plan = {g_array_new(FALSE, FALSE, sizeof(Choice)),
                       g_array_new(FALSE, FALSE, sizeof(Deduction)), g_new(uint32_t, source->size + 1),
                       g_new(uint32_t, source->size + 1)};
    Planner planner = {source, plan, .urgency = urgency, .is_in_a_part = is_in_a_part,
                       .neighbours = neighbours};
    for (size_t i = 0; i < URGENCIES; i++)
        planner.queues[i] = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (uint32_t element = 0; element < source->size; element++)
        plan.rank[element] = NO_NUMBER;
    for (uint32_t element = first_fixed; element < source->size; element++)
        choose(&planner, element);
    for (uint32_t start = 0; start < first_fixed; start++) {
        if (is_decided(&planner, start))
            continue;
        uint32_t first = plan.choices->len;
        enqueue_part(&planner, start);
        for (uint32_t element = 0; (element = most_urgent(&planner)) != NO_NUMBER;)
            choose(&planner, element);
        g_array_index(plan.choices, Choice, first).part_end = plan.choices->len;
    }
    for (size_t i = 0; i < URGENCIES; i++)
        g_array_unref(planner.queues[i]);
    return plan;
}

void clear_plan(SearchPlan *plan) {
    g_array_unref(plan->choices);
    g_array_unref(plan->deductions);
    g_free(plan->rank);
    g_free(plan->order);
}
