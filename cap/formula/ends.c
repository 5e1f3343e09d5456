#include "cap/formula/ends.h"

#include "cap/formula/print.h"
#include "cap/formula/symbolic.h"
#include "core/memory/errors.h"
#include "core/memory/heap.h"

typedef struct {
    KanReasoner reasoner;
    KanEndsVerdict verdict;
    const char *complaint;
    const char *name; /* of the operation or member whose signature is being applied */
    const char *role;
} Check;

static void give_up(Check *check) {
    check->verdict = MAX(check->verdict, KAN_ENDS_UNDECIDED);
}

static const char *text_of(Check *check, KanNode *node) {
    return kan_node_text(check->reasoner.graph, node, false);
}

/* `found` is an end or the length of something. */
static void require(Check *check, KanNode *found, KanNode *wanted, const char *what, KanNode *of) {
    KanReasoner *reasoner = &check->reasoner;
    if (check->verdict == KAN_ENDS_WRONG || kan_provably_same(reasoner, found, wanted))
        return;
    found = kan_normal(reasoner, found);
    wanted = kan_normal(reasoner, wanted);
    if (!kan_is_definite(reasoner, found) || !kan_is_definite(reasoner, wanted)) {
        give_up(check);
        return;
    }
    check->verdict = KAN_ENDS_WRONG;
    check->complaint =
        kan_scoped_printf("in %s of %s, %s %s is %s, but must be %s", check->role, check->name, what,
                          text_of(check, of), text_of(check, found), text_of(check, wanted));
}

static void require_end(Check *check, KanNodeKind end, KanNode *morphism, KanNode *wanted) {
    KanNode *found = kan_node_end(check->reasoner.graph, end, morphism);
    if (found && morphism->head.kind == KAN_NODE_IF && !kan_provably_same(&check->reasoner, found, wanted) &&
        kan_reasoner_step(&check->reasoner)) {
        size_t facts = kan_assume(&check->reasoner, morphism->args[0]);
        require_end(check, end, morphism->args[1], wanted);
        kan_retract(&check->reasoner, facts);
        require_end(check, end, morphism->args[2], wanted);
        return;
    }
    require(check, found, wanted, end == KAN_NODE_SOURCE ? "the source of" : "the range of", morphism);
}

static KanNode *entry_at(Check *check, KanNode *list, size_t position) {
    KanFormula *graph = check->reasoner.graph;
    return kan_node_entry(graph, list, kan_node_constant(graph, kan_small((int64_t)position)));
}

static void fit(Check *check, const KanInstance *instance, const KanSort *sort, KanNode *node);

static void fit_list(Check *check, const KanInstance *instance, const KanSort *sort, KanNode *list) {
    KanFormula *graph = check->reasoner.graph;
    if (!sort->loop && kan_node_is_function(list, KAN_FUNCTION_CONCATENATION) && list->count > 1) {
        for (size_t i = 0; i < list->count; i++)
            fit(check, instance, sort, list->args[i]);
        return;
    }
    KanNode *tied =
        sort->length ? kan_instantiate(instance, sort->length) : kan_tied_length(instance, sort->loop);
    KanNode *length = kan_node_length(graph, list);
    if (tied)
        require(check, length, tied, "the length of", list);
    if (kan_provably_same(&check->reasoner, length, kan_node_constant(graph, kan_small(0))))
        return;
    bool literal = list->head.kind == KAN_NODE_LIST;
    KanInstance inner = *instance;
    for (size_t i = 1; i <= (literal ? list->count : 1); i++) {
        KanNode *position = literal ? kan_node_constant(graph, kan_small((int64_t)i))
                                    : kan_symbol(&check->reasoner, (KanShape){.kind = KAN_SHAPE_DATUM});
        if (sort->loop)
            inner.positions[sort->loop == 'j'] = position;
        fit(check, &inner, sort->entries[0], kan_node_entry(graph, list, position));
    }
}

static void fit_path(Check *check, const KanInstance *instance, const KanSort *sort, KanNode *list) {
    if (list->head.kind != KAN_NODE_LIST || !sort->source || !sort->range) {
        give_up(check);
        return;
    }
    KanNode *reached = kan_instantiate(instance, sort->source);
    for (size_t i = 0; i < list->count; i++) {
        KanNode *step = list->args[sort->backward ? list->count - 1 - i : i];
        require_end(check, KAN_NODE_SOURCE, step, reached);
        reached = kan_node_end(check->reasoner.graph, KAN_NODE_RANGE, step);
    }
    require(check, reached, kan_instantiate(instance, sort->range), "the end of the path", list);
}

static void fit(Check *check, const KanInstance *instance, const KanSort *sort, KanNode *node) {
    if (!node || sort->kind == KAN_SORT_TWO_CELL || !kan_reasoner_step(&check->reasoner)) {
        give_up(check);
    } else if (node->head.kind == KAN_NODE_IF && sort->kind != KAN_SORT_MORPHISM) {
        size_t facts = kan_assume(&check->reasoner, node->args[0]);
        fit(check, instance, sort, node->args[1]);
        kan_retract(&check->reasoner, facts);
        fit(check, instance, sort, node->args[2]);
    } else if (sort->kind == KAN_SORT_MORPHISM) {
        if (sort->source)
            require_end(check, KAN_NODE_SOURCE, node, kan_instantiate(instance, sort->source));
        if (sort->range)
            require_end(check, KAN_NODE_RANGE, node, kan_instantiate(instance, sort->range));
    } else if (sort->kind == KAN_SORT_TUPLE) {
        for (size_t i = 0; i < sort->count; i++)
            fit(check, instance, sort->entries[i], entry_at(check, node, i + 1));
    } else if (sort->kind == KAN_SORT_LIST && sort->count > 0) {
        fit_list(check, instance, sort, node);
    } else if (sort->kind == KAN_SORT_PATH) {
        fit_path(check, instance, sort, node);
    }
}

static void fit_fields(Check *check, KanNode *made) {
    for (const KanMember *const *field = made->head.label.member->fields; *field; field++) {
        KanInstance instance = {check->reasoner.graph, &(*field)->signature, .args = &made};
        check->role = kan_scoped_printf("the field %s", (*field)->name);
        fit(check, &instance, (*field)->signature.result, made->args[(*field)->index]);
    }
}

static void fit_arguments(Check *check, KanNode *call) {
    check->name =
        call->head.kind == KAN_NODE_CALL ? call->head.label.op->name : call->head.label.member->name;
    if (kan_node_is_member(call, KAN_MEMBER_MAKER))
        fit_fields(check, call);
    KanInstance instance = kan_instance_of_call(check->reasoner.graph, call);
    for (size_t i = 0; i < call->count; i++) {
        const KanParam *param = &instance.signature->params[i];
        check->role = kan_scoped_printf("argument %zu", i + 1);
        fit(check, &instance, param->sort, call->args[i]);
        if (param->given)
            require(check, call->args[i], kan_instantiate(&instance, param->given), "the object",
                    call->args[i]);
    }
}

static void walk(Check *check, KanNode *node);

static void walk_loop(Check *check, const KanNode *loop) {
    size_t first_body = loop->head.kind == KAN_NODE_ITERATE ? 3 : 2;
    walk(check, loop->args[0]);
    for (size_t i = first_body; i < loop->count; i++) {
        KanNode *body = loop->args[i];
        for (size_t k = 1; k < first_body; k++)
            body = kan_substitute(&check->reasoner, body, loop->args[k],
                                  kan_symbol(&check->reasoner, loop->args[k]->shape));
        walk(check, body);
    }
}

static void walk(Check *check, KanNode *node) {
    if (!node || !kan_reasoner_step(&check->reasoner)) {
        give_up(check);
        return;
    }
    if (kan_node_is_loop(node)) {
        walk_loop(check, node);
        return;
    }
    bool guarded = node->head.kind == KAN_NODE_IF || node->head.kind == KAN_NODE_AND;
    for (size_t i = 0; i < node->count; i++) {
        size_t facts = guarded && i == 1 ? kan_assume(&check->reasoner, node->args[0]) : SIZE_MAX;
        walk(check, node->args[i]);
        if (facts != SIZE_MAX)
            kan_retract(&check->reasoner, facts);
    }
    if (kan_head_signature(&node->head))
        fit_arguments(check, node);
}

/* The root of a copy in `graph`, where a random call is just an unknown cell. */
static KanNode *copy_into(KanFormula *graph, const KanFormula *formula) {
    g_autofree KanNode **copies = g_new0(KanNode *, formula->nodes->len);
    g_autofree KanNode **args = g_new0(KanNode *, KAN_FORMULA_MAX_NODES);
    for (size_t i = 0; i <= formula->root->index; i++) {
        const KanNode *node = formula->nodes->pdata[i];
        for (size_t k = 0; k < node->count; k++)
            args[k] = copies[node->args[k]->index];
        KanHead head = node->head;
        head.pinned = 0;
        copies[i] = head.serial ? kan_node(graph, head, node->count, args) : kan_node_like(graph, node, args);
        if (copies[i] && head.kind == KAN_NODE_CONSTANT)
            copies[i]->name = node->name;
    }
    return copies[formula->root->index];
}

KanEndsVerdict kan_check_ends(const KanFormula *formula, const KanOp *target, const GPtrArray *chosen) {
    return kan_check_ends_on(formula, target, (KanGrounds){.chosen = chosen});
}

KanEndsVerdict kan_check_ends_on(const KanFormula *formula, const KanOp *target, KanGrounds grounds) {
    grounds.invertible = target->record.invertible;
    return kan_check_ends_of(formula, target->name, &target->signature, &grounds);
}

static void equate_isomorphic(KanReasoner *reasoner) {
    KanFormula *graph = reasoner->graph;
    for (size_t i = 0, count = graph->nodes->len; i < count; i++) {
        KanNode *call = graph->nodes->pdata[i];
        if (call->head.kind == KAN_NODE_CALL && call->head.label.op->record.invertible && !call->head.base &&
            !call->head.in_range && !call->free)
            kan_equate(reasoner, kan_node_end(graph, KAN_NODE_SOURCE, call),
                       kan_node_end(graph, KAN_NODE_RANGE, call));
    }
    const KanSort *result = reasoner->target.signature->result;
    if (reasoner->grounds->invertible)
        kan_equate(reasoner, kan_instantiate(&reasoner->target, result->source),
                   kan_instantiate(&reasoner->target, result->range));
}

KanEndsVerdict kan_check_ends_of(const KanFormula *formula, const char *name, const KanSignature *signature,
                                 const KanGrounds *grounds) {
    GError *earlier = kan_take_error();
    KanFormula *graph = kan_graph_like(formula);
    KanNode *inputs[KAN_MAX_PARAMS];
    kan_graph_copy_inputs(graph, inputs);
    g_autofree KanNode **normal = g_new0(KanNode *, KAN_FORMULA_MAX_NODES);
    Check check = {.reasoner = {graph, {graph, signature, inputs}, normal, .grounds = grounds}};
    KanNode *root = copy_into(graph, formula);
    if (grounds->skeletal)
        equate_isomorphic(&check.reasoner);
    walk(&check, root);
    check.name = name;
    check.role = "the result";
    fit(&check, &check.reasoner.target, signature->result, root);
    kan_formula_free(graph);
    kan_restore_error(earlier);
    if (check.verdict == KAN_ENDS_WRONG)
        kan_set_error(KAN_ERROR_SYNTAX, "%s", check.complaint);
    return check.verdict;
}
