/* The ends that a signature speaks of, as nodes made from a call's arguments. */
#include "cap/formula/compile.h"
#include "core/memory/heap.h"
#include "core/memory/intern.h"

/* The search for the place where an object variable occurs among the arguments. */
typedef struct {
    const KanInstance *instance;
    const char *name;
    KanNode *position; /* for A[k], the node k */
    bool in_lists;     /* a name that only a list has is read from its first entry, if there is one */
} TermSearch;

static bool names(const TermSearch *search, const KanTerm *term) {
    return term && term->name == search->name &&
           term->kind == (search->position ? KAN_TERM_ENTRY : KAN_TERM_NAME);
}

static const KanTerm *occurrence(const TermSearch *search, const KanSort *sort) {
    if (sort->kind == KAN_SORT_MORPHISM)
        return names(search, sort->source) ? sort->source : names(search, sort->range) ? sort->range : NULL;
    bool inside = sort->kind == KAN_SORT_TUPLE || (sort->kind == KAN_SORT_LIST && search->in_lists);
    const KanTerm *term = NULL;
    for (size_t i = 0; inside && !term && i < sort->count; i++)
        term = occurrence(search, sort->entries[i]);
    return term;
}

/* The way from a value of this sort down to the occurrence. */
static KanNode *follow(const TermSearch *search, const KanSort *sort, KanNode *node) {
    KanFormula *formula = search->instance->formula;
    const KanTerm *term = occurrence(search, sort);
    if (sort->kind == KAN_SORT_MORPHISM)
        return kan_node_end(formula, term == sort->source ? KAN_NODE_SOURCE : KAN_NODE_RANGE, node);
    size_t i = 0;
    while (!occurrence(search, sort->entries[i]))
        i++;
    bool runs = sort->kind == KAN_SORT_LIST && search->position && term->index[0] == sort->loop;
    KanNode *position = runs ? search->position : kan_node_constant(formula, kan_small((int64_t)i + 1));
    return follow(search, sort->entries[i], kan_node_entry(formula, node, position));
}

static KanNode *object_variable(const KanInstance *instance, const char *name, KanNode *position) {
    for (int in_lists = 0; in_lists <= 1; in_lists++) {
        TermSearch search = {instance, name, position, in_lists};
        for (size_t i = 0; i < instance->signature->count; i++)
            if (occurrence(&search, instance->signature->params[i].sort))
                return follow(&search, instance->signature->params[i].sort, instance->args[i]);
    }
    return NULL;
}

/* A alone is the list of the A[i]. */
static KanNode *object_list(const KanInstance *instance, const char *name) {
    uint32_t taken = 0;
    for (size_t i = 0; i < instance->signature->count; i++)
        taken |= instance->args[i] ? instance->args[i]->free : 0;
    KanNode *i =
        kan_node_variable(instance->formula, kan_next_level(taken), (KanShape){.kind = KAN_SHAPE_DATUM});
    KanNode *entry = i ? object_variable(instance, name, i) : NULL;
    const KanNode *place = entry;
    while (place && (place->head.kind != KAN_NODE_ENTRY || place->args[1] != i))
        place = place->count > 0 ? place->args[0] : NULL;
    KanNode *length = place ? kan_node_length(instance->formula, place->args[0]) : NULL;
    return kan_node_plain(instance->formula, KAN_NODE_MAP, KAN_NODES(length, i, entry));
}

static KanNode *position_of(const KanInstance *instance, const char *index) {
    int param = kan_signature_find(instance->signature, index);
    if (param >= 0)
        return instance->args[param];
    if (g_ascii_isdigit(index[0]))
        return kan_node_constant(instance->formula, kan_small(g_ascii_strtoll(index, NULL, 10)));
    return instance->positions[index[0] == 'j'];
}

static KanNode *instantiate_call(const KanInstance *instance, const KanTerm *term) {
    KanNode *args[KAN_MAX_PARAMS] = {NULL};
    if (term->count > KAN_MAX_PARAMS)
        return NULL;
    for (size_t i = 0; i < term->count; i++)
        if (!(args[i] = kan_instantiate(instance, term->arguments[i])))
            return NULL;
    const KanOp *op = kan_find_op(term->name);
    if (op && op->signature.count == term->count) {
        KanHead head = kan_call_head(op, args);
        head.in_range |= instance->in_range;
        head.base = head.base ? head.base : instance->base;
        return kan_node(instance->formula, head, term->count, args);
    }
    const KanDefinition *definition = kan_find_definition(term->name);
    if (definition && definition->head->count == term->count + 1)
        return kan_expand(instance->formula, definition, args);
    if (term->count == 1 && (g_str_equal(term->name, "Source") || g_str_equal(term->name, "Range")))
        return kan_node_end(instance->formula, term->name[0] == 'S' ? KAN_NODE_SOURCE : KAN_NODE_RANGE,
                            args[0]);
    return NULL;
}

static KanNode *instantiate_formula(const KanInstance *instance, const KanDefinition *term) {
    size_t steps = 0;
    KanCompiler compiler = {instance->formula, term->parser, term->vocabulary, instance, .steps = &steps};
    for (size_t i = 0; i < instance->signature->count; i++)
        compiler.open |= instance->args[i] ? instance->args[i]->free : 0;
    KanBinding positions[2];
    for (size_t k = 0; k < 2; k++) {
        if (!instance->positions[k])
            continue;
        positions[k] = (KanBinding){kan_intern(k ? "j" : "i"), instance->positions[k], compiler.bindings};
        compiler.bindings = &positions[k];
        compiler.open |= instance->positions[k]->free;
    }
    return kan_compile_body(&compiler, &term->body);
}

KanNode *kan_instantiate(const KanInstance *instance, const KanTerm *term) {
    if (!term)
        return NULL;
    if (term->kind == KAN_TERM_FORMULA)
        return instantiate_formula(instance, term->formula);
    if (term->kind == KAN_TERM_CALL)
        return instantiate_call(instance, term);
    int param = kan_signature_find(instance->signature, term->name);
    if (term->kind == KAN_TERM_NAME) {
        KanNode *node = param >= 0 ? instance->args[param] : object_variable(instance, term->name, NULL);
        return node ? node : object_list(instance, term->name);
    }
    KanNode *position = position_of(instance, term->index);
    if (!position)
        return NULL;
    return param >= 0 ? kan_node_entry(instance->formula, instance->args[param], position)
                      : object_variable(instance, term->name, position);
}

bool kan_given_arguments(KanFormula *formula, const KanOp *op, KanNode *const *args, KanNode **all) {
    const KanSignature *signature = &op->with_given->signature;
    for (size_t i = 0, next = 0; i < signature->count; i++)
        all[i] = signature->params[i].given || next == op->signature.count ? NULL : args[next++];
    KanHead head = kan_call_head(op, args);
    KanInstance instance = {formula, signature, all, .in_range = head.in_range, .base = head.base};
    for (size_t i = 0; i < signature->count; i++)
        if (!all[i] && !(all[i] = kan_instantiate(&instance, signature->params[i].given)))
            return false;
    return true;
}

void kan_plain_arguments(const KanOp *with_given, KanNode *const *all, KanNode **args) {
    for (size_t i = 0; i < with_given->signature.count; i++)
        if (!with_given->signature.params[i].given)
            *args++ = all[i];
}
