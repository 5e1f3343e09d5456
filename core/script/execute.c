/* Statements. Each lets go of its temporary values when it ends. */
#include "core/script/machine.h"

#include "core/numbers/number.h"
#include "core/operations/protocol.h"

size_t kan_assertion_level;

static inline KanFlow flow_of(bool succeeded) {
    return succeeded ? FLOW_NEXT : FLOW_FAILED;
}

static KanFlow perform(const KanSyntax *node, KanFrame *frame);

static inline bool execute_assignment(const KanSyntax *node, KanFrame *frame) {
    const KanSyntax *place = node->children[0];
    if (place->kind != KAN_SYNTAX_NAME)
        return kan_assign_place(place, node->children[1], frame);
    KanValue *value = kan_evaluate_child(node, 1, frame);
    return value != NULL && kan_assign_variable(place, frame, value);
}

/* Lets go of all that the scope took on after the mark. Inlined, since it is the body of every loop. */
__attribute__((always_inline)) static inline KanFlow run_block(const KanSyntax *block, KanFrame *frame,
                                                               size_t mark) {
    if (G_UNLIKELY(!kan_may_go_on())) {
        kan_checked(NULL, block, frame);
        return FLOW_FAILED;
    }
    KanSyntax *const *next = block->children;
    KanSyntax *const *end = next + block->count;
    if (next == end)
        kan_unwind(mark, (KanValue *)NULL);
    for (; next < end; next++) {
        KanFlow flow = (*next)->kind == KAN_SYNTAX_ASSIGN ? flow_of(execute_assignment(*next, frame))
                                                          : perform(*next, frame);
        kan_unwind(mark, (KanValue *)NULL);
        if (G_UNLIKELY(flow == FLOW_FAILED))
            kan_checked(NULL, *next, frame);
        if (flow != FLOW_NEXT)
            return flow;
    }
    return FLOW_NEXT;
}

static KanTruth test(const KanSyntax *condition, KanFrame *frame) {
    size_t mark = kan_mark();
    KanValue *value = kan_evaluate(condition, frame);
    if (G_LIKELY(value == KAN_TRUE_VALUE || value == KAN_FALSE_VALUE)) {
        kan_unwind(mark, (KanValue *)NULL);
        return value == KAN_TRUE_VALUE ? KAN_TRUE : KAN_FALSE;
    }
    if (value != NULL)
        kan_set_error(KAN_ERROR_ARGUMENT, "a condition must be true or false, but got %s",
                      kan_describe(value));
    kan_checked(NULL, condition, frame);
    return KAN_FAILED;
}

static KanFlow execute_if(const KanSyntax *node, KanFrame *frame) {
    for (size_t i = 0; i < node->count; i += 2) {
        KanTruth holds = node->children[i] == NULL ? KAN_TRUE : test(node->children[i], frame);
        if (holds != KAN_FALSE)
            return holds == KAN_TRUE ? kan_execute_block(node->children[i + 1], frame) : FLOW_FAILED;
    }
    return FLOW_NEXT;
}

static bool ends_loop(KanFlow flow) {
    return flow != FLOW_NEXT && flow != FLOW_CONTINUE;
}

static KanFlow after_loop(KanFlow flow) {
    return flow == FLOW_BREAK ? FLOW_NEXT : flow;
}

/* The body may change the range into a plain list, so this asks each time. */
static inline KanTruth next_element(KanCursor *cursor, KanValue **element) {
    const KanRange *range = (const KanRange *)cursor->source;
    if (range->header.cls != &kan_range_class || cursor->position >= range->length)
        return kan_cursor_next(cursor, element);
    *element = kan_range_entry(range, cursor->position++);
    return KAN_TRUE;
}

G_GNUC_NO_INLINE static KanFlow execute_for(const KanSyntax *node, KanFrame *frame) {
    KanValue *collection = kan_hold(kan_evaluate_child(node, 1, frame));
    KanCursor cursor;
    if (collection == NULL || !kan_cursor_start(&cursor, collection))
        return FLOW_FAILED;
    const KanSyntax *variable = node->children[0];
    const KanSyntax *body = node->children[2];
    for (size_t mark = kan_mark();;) {
        KanValue *element = NULL;
        KanTruth more = next_element(&cursor, &element);
        if (more != KAN_TRUE)
            return flow_of(more == KAN_FALSE);
        if (!kan_assign_variable(variable, frame, element))
            return FLOW_FAILED;
        KanFlow flow = run_block(body, frame, mark);
        if (ends_loop(flow))
            return after_loop(flow);
    }
}

static KanFlow execute_while(const KanSyntax *node, KanFrame *frame) {
    for (;;) {
        KanTruth holds = test(node->children[0], frame);
        if (holds != KAN_TRUE)
            return flow_of(holds == KAN_FALSE);
        KanFlow flow = kan_execute_block(node->children[1], frame);
        if (ends_loop(flow))
            return after_loop(flow);
    }
}

static KanFlow execute_repeat(const KanSyntax *node, KanFrame *frame) {
    for (;;) {
        KanFlow flow = kan_execute_block(node->children[0], frame);
        if (ends_loop(flow))
            return after_loop(flow);
        KanTruth done = test(node->children[1], frame);
        if (done != KAN_FALSE)
            return flow_of(done == KAN_TRUE);
    }
}

G_GNUC_NO_INLINE static bool execute_assert(const KanSyntax *node, KanFrame *frame) {
    size_t level = 0;
    KanValue *given = kan_evaluate_child(node, 0, frame);
    if (given == NULL || !kan_to_size(given, "the level of an assertion", &level))
        return false;
    KanTruth holds = level > kan_assertion_level ? KAN_TRUE : test(node->children[1], frame);
    if (holds != KAN_FALSE)
        return holds == KAN_TRUE;
    const char *message =
        node->count == 3 ? kan_string_text(kan_to_string(kan_evaluate_child(node, 2, frame))) : "";
    if (message != NULL)
        kan_set_error(KAN_ERROR_FAILED, "assertion failure%s%s", *message != '\0' ? ": " : "", message);
    return false;
}

static bool execute_unbind(const KanSyntax *place, KanFrame *frame) {
    return place->kind == KAN_SYNTAX_NAME ? kan_assign_variable(place, frame, NULL)
                                          : kan_assign_place(place, NULL, frame);
}

static KanFlow perform(const KanSyntax *node, KanFrame *frame) {
    switch (node->kind) {
    case KAN_SYNTAX_EVALUATE:
        return flow_of(kan_evaluate_child(node, 0, frame) != NULL);
    case KAN_SYNTAX_RETURN:
        frame->result =
            kan_ref_value(node->count == 0 ? KAN_NOTHING_VALUE : kan_evaluate_child(node, 0, frame));
        return frame->result != NULL ? FLOW_RETURN : FLOW_FAILED;
    case KAN_SYNTAX_IF:
        return execute_if(node, frame);
    case KAN_SYNTAX_FOR:
        return execute_for(node, frame);
    case KAN_SYNTAX_WHILE:
        return execute_while(node, frame);
    case KAN_SYNTAX_REPEAT:
        return execute_repeat(node, frame);
    case KAN_SYNTAX_BREAK:
        return FLOW_BREAK;
    case KAN_SYNTAX_CONTINUE:
        return FLOW_CONTINUE;
    case KAN_SYNTAX_UNBIND:
        return flow_of(execute_unbind(node->children[0], frame));
    case KAN_SYNTAX_ASSERT:
        return flow_of(execute_assert(node, frame));
    default:
        return g_str_equal(node->name, "QUIT") ? FLOW_QUIT_ALL : FLOW_QUIT;
    }
}

KanFlow kan_execute_block(const KanSyntax *block, KanFrame *frame) {
    return run_block(block, frame, kan_mark());
}
