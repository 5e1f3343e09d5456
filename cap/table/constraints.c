/* Finds, for each name in a signature, the place where a call's arguments hold it. */
#include "cap/table/constraints.h"

#include <string.h>

enum { MOST_VARIABLES = 64 };

typedef struct {
    const char *name;
    bool indexed;
    KanPlace place;
} Variable;

typedef struct {
    KanSignature *signature;
    KanConstraints *constraints;
    Variable variables[MOST_VARIABLES];
    size_t count;
    /* The end being visited, and the lists that it lies in. */
    KanPlace here;
    KanSort *lists[2];
} Resolver;

typedef bool (*EndVisitor)(Resolver *resolver, KanTerm *end);

static const KanPlace nowhere = {.param = KAN_NO_PARAM};

static bool refuse(const KanTerm *term, const char *cause) {
    kan_set_error(KAN_ERROR_ARGUMENT, "in the signature, %s %s", kan_term_text(term), cause);
    return false;
}

static bool each_end(Resolver *resolver, KanSort *sort, EndVisitor visit) {
    KanPlace *here = &resolver->here;
    if (sort->count > 0 && here->depth == 2) {
        kan_set_error(KAN_ERROR_LIMIT, "the limit on the nesting of lists in a signature is 2");
        return false;
    }
    for (size_t i = 0; i < sort->count; i++) {
        resolver->lists[here->depth] = sort;
        here->steps[here->depth++] = (uint8_t)i;
        if (!each_end(resolver, sort->entries[i], visit))
            return false;
        here->depth--;
    }
    here->end = sort->kind == KAN_SORT_PATH ? KAN_END_SELF : KAN_END_SOURCE;
    if (sort->source != NULL && !visit(resolver, sort->source))
        return false;
    here->end = sort->kind == KAN_SORT_PATH ? KAN_END_SELF : KAN_END_RANGE;
    return sort->range == NULL || visit(resolver, sort->range);
}

static bool each_end_of_params(Resolver *resolver, EndVisitor visit) {
    for (size_t i = 0; i < resolver->signature->count; i++) {
        resolver->here = (KanPlace){.param = (uint8_t)i};
        if (!each_end(resolver, resolver->signature->params[i].sort, visit))
            return false;
    }
    return true;
}

static Variable *variable_named(Resolver *resolver, const char *name) {
    for (size_t i = 0; i < resolver->count; i++)
        if (resolver->variables[i].name == name)
            return &resolver->variables[i];
    return NULL;
}

static KanSort *sort_of_param(const Resolver *resolver, const char *name) {
    int param = kan_signature_find(resolver->signature, name);
    return param < 0 ? NULL : resolver->signature->params[param].sort;
}

static char loop_of(const KanTerm *term) {
    bool loops =
        term->kind == KAN_TERM_ENTRY && (strcmp(term->index, "i") == 0 || strcmp(term->index, "j") == 0);
    return loops ? term->index[0] : (char)0;
}

static bool tie(KanSort *list, const KanTerm *term) {
    if (list == NULL || list->kind != KAN_SORT_LIST || (list->loop != 0 && list->loop != loop_of(term)))
        return refuse(term, "has an index that no list runs over");
    list->loop = loop_of(term);
    return true;
}

/* The level of the lists round the visited end that its i or j runs over. */
static unsigned level_of(const Resolver *resolver, const KanTerm *term) {
    return resolver->here.depth == 2 && loop_of(term) == 'j';
}

static bool tie_loops(Resolver *resolver, KanTerm *end) {
    if (loop_of(end) == 0)
        return true;
    KanSort *param = sort_of_param(resolver, end->name);
    return tie(resolver->here.depth > 0 ? resolver->lists[level_of(resolver, end)] : NULL, end) &&
           (param == NULL || tie(param, end));
}

/* Of the places of a variable the shallowest is best, since a list may be empty. */
static bool bind(Resolver *resolver, KanTerm *end) {
    if (end->kind == KAN_TERM_CALL || !tie_loops(resolver, end))
        return end->kind == KAN_TERM_CALL;
    int param = kan_signature_find(resolver->signature, end->name);
    if (param >= 0) {
        if (resolver->signature->params[param].given == NULL && (end->kind == KAN_TERM_NAME || loop_of(end)))
            resolver->constraints->omissible |= 1U << param;
        return true;
    }
    if (resolver->here.end == KAN_END_SELF || (end->kind == KAN_TERM_ENTRY && loop_of(end) == 0))
        return true;
    Variable found = {end->name, end->kind == KAN_TERM_ENTRY, resolver->here};
    if (found.indexed)
        found.place.steps[level_of(resolver, end)] = KAN_STEP_INDEX;
    Variable *known = variable_named(resolver, end->name);
    if (known == NULL && resolver->count < MOST_VARIABLES)
        resolver->variables[resolver->count++] = found;
    else if (known != NULL && known->indexed == found.indexed && found.place.depth < known->place.depth)
        *known = found;
    return true;
}

static bool resolve_index(const Resolver *resolver, KanTerm *term) {
    int param = kan_signature_find(resolver->signature, term->index);
    if (param >= 0 && resolver->signature->params[param].sort->kind == KAN_SORT_POSITION)
        term->index_param = (uint8_t)param;
    else if (loop_of(term) == 0 && !g_ascii_isdigit(term->index[0]))
        return refuse(term, "has an index that is neither i, j, a number nor a position");
    return true;
}

static bool resolve_param(const Resolver *resolver, KanTerm *term, int param, bool is_end) {
    const KanSort *sort = resolver->signature->params[param].sort;
    term->place = (KanPlace){.param = (uint8_t)param};
    if (term->kind == KAN_TERM_ENTRY) {
        if (sort->count == 0 || (is_end && sort->kind != KAN_SORT_LIST))
            return refuse(term, "is no entry of a list");
        term->place.depth = 1;
        term->place.steps[0] = KAN_STEP_INDEX;
        sort = sort->entries[0];
    }
    return !is_end || sort->kind == KAN_SORT_OBJECT || refuse(term, "is an end of a morphism, but no object");
}

static bool resolve(Resolver *resolver, KanTerm *term, bool is_end) {
    term->place = nowhere;
    term->index_param = KAN_NO_PARAM;
    for (size_t i = 0; i < term->count; i++)
        if (!resolve(resolver, term->arguments[i], false))
            return false;
    if (term->kind == KAN_TERM_CALL)
        return true;
    if (term->kind == KAN_TERM_ENTRY && !resolve_index(resolver, term))
        return false;
    int param = kan_signature_find(resolver->signature, term->name);
    if (param >= 0)
        return resolve_param(resolver, term, param, is_end);
    const Variable *variable = variable_named(resolver, term->name);
    if (variable == NULL)
        return refuse(term, "is neither a parameter nor an end of one");
    if (variable->indexed == (term->kind == KAN_TERM_ENTRY))
        term->place = variable->place;
    else if (is_end || !variable->indexed)
        return refuse(term, "occurs both with and without an index");
    return true;
}

static bool resolve_end(Resolver *resolver, KanTerm *end) {
    if (!resolve(resolver, end, true))
        return false;
    KanConstraints *constraints = resolver->constraints;
    bool elsewhere = end->place.param != resolver->here.param || end->place.end != resolver->here.end;
    if (constraints->flat && end->kind != KAN_TERM_CALL && elsewhere) {
        constraints->meets[constraints->meet_count][0] = resolver->here;
        constraints->meets[constraints->meet_count++][1] = end->place;
    }
    return true;
}

static bool resolve_result_end(Resolver *resolver, KanTerm *end) {
    if (!tie_loops(resolver, end) || !resolve(resolver, end, true))
        return false;
    if (resolver->here.depth == 0) {
        resolver->constraints->result_ends[resolver->here.end == KAN_END_RANGE] = end->place;
        resolver->constraints->needs_entry |= end->kind == KAN_TERM_NAME && end->place.depth > 0;
    }
    return true;
}

static bool resolve_rest(Resolver *resolver, const KanParam *param) {
    if (param->sort->kind == KAN_SORT_POSITION) {
        const KanSort *list = sort_of_param(resolver, param->sort->list);
        if (list == NULL || list->kind != KAN_SORT_LIST)
            return refuse(&(KanTerm){.name = param->name}, "is a position in what is no list");
    }
    /* The term is constant to all but this function, which completes it. */
    return param->given == NULL || resolve(resolver, (KanTerm *)param->given, false);
}

static const KanClass *flat_class(const KanSort *sort) {
    if (sort->home != KAN_HOME_OWN || sort->filter != NULL)
        return NULL;
    return sort->kind == KAN_SORT_OBJECT     ? &kan_object_class
           : sort->kind == KAN_SORT_MORPHISM ? &kan_morphism_class
                                             : NULL;
}

const KanConstraints *kan_constraints_new(KanSignature *signature) {
    KanConstraints *constraints = kan_signature_memory(sizeof *constraints);
    constraints->flat = true;
    constraints->result_ends[0] = constraints->result_ends[1] = nowhere;
    for (size_t i = 0; i < signature->count; i++)
        constraints->flat &= (constraints->classes[i] = flat_class(signature->params[i].sort)) != NULL;
    constraints->result_class = constraints->flat ? flat_class(signature->result) : NULL;
    Resolver resolver = {.signature = signature, .constraints = constraints};
    if (!each_end_of_params(&resolver, bind) || !each_end_of_params(&resolver, resolve_end))
        return NULL;
    for (size_t i = 0; i < signature->count; i++)
        if (!resolve_rest(&resolver, &signature->params[i]))
            return NULL;
    resolver.here = nowhere;
    return each_end(&resolver, signature->result, resolve_result_end) ? constraints : NULL;
}
