/* Signatures made by rule: from CAP's filter lists, and for WithGiven partners. */
#include "cap/table/signature.h"
#include "core/collections/list.h"
#include "core/memory/errors.h"
#include "core/memory/intern.h"

#include <kan/data.h>
#include <kan/objects.h>
#include <string.h>

int kan_signature_find(const KanSignature *signature, const char *name) {
    for (size_t i = 0; i < signature->count; i++)
        if (strcmp(signature->params[i].name, name) == 0)
            return (int)i;
    return -1;
}

static const char *const cap_types[][2] = {
    {"cell", "cell"},
    {"object", "object"},
    {"morphism", "morphism"},
    {"twocell", "twocell"},
    {"other_category", "category"},
    {"other_cell", "other cell"},
    {"other_object", "other object"},
    {"other_morphism", "other morphism"},
    {"other_twocell", "other twocell"},
    {"list_of_objects", "[ object ]"},
    {"list_of_morphisms", "[ morphism ]"},
    {"list_of_twocells", "[ twocell ]"},
    {"list_of_lists_of_morphisms", "[ [ morphism ] ]"},
    {"object_or_fail", "object or fail"},
    {"morphism_or_fail", "morphism or fail"},
    {"list_of_morphisms_or_fail", "[ morphism ] or fail"},
    {"bool", "bool"},
    {"integer", "integer"},
    {"nonneg_integer_or_infinity", "count"},
    {"arbitrary_list", "list"},
    {"value", "value"},
};

static KanSort *sort_named(const char *name) {
    KanSuggestion suggestion = {.wrong = name};
    for (size_t i = 0; i < G_N_ELEMENTS(cap_types); i++) {
        KanSignature parsed;
        if (strcmp(cap_types[i][0], name) == 0)
            return kan_signature_parse(&parsed, kan_scoped_printf("( ): %s", cap_types[i][1])) ? parsed.result
                                                                                               : NULL;
        kan_suggest(&suggestion, cap_types[i][0]);
    }
    return kan_error(KAN_ERROR_ARGUMENT, "\"%s\" is no type%s", name, kan_suggestion_text(&suggestion));
}

/* An entry is a type's name, a filter, or a list of both that must all hold. */
static KanSort *sort_of_entry(KanValue *entry) {
    KanList *parts = kan_is_list(entry) && !kan_is_string(entry) ? kan_as_list(entry) : KAN_LIST(entry);
    const char *name = "value";
    KanFilter *filter = NULL;
    KAN_FOREACH (KanValue, part, parts) {
        if (kan_is_string(part))
            name = kan_string_text(part);
        else if ((filter = filter ? kan_filter_and(filter, kan_as_filter(part)) : kan_as_filter(part)) ==
                 NULL)
            return NULL;
    }
    KanSort *sort = parts == NULL ? NULL : sort_named(name);
    if (sort != NULL)
        sort->filter = kan_ref(filter);
    return sort;
}

static bool names_category(KanValue *entry) {
    return kan_is_string(entry) && strcmp(kan_string_text(entry), "category") == 0;
}

bool kan_signature_from_filters(KanSignature *signature, KanList *filter_list, KanValue *return_type) {
    *signature = (KanSignature){0};
    size_t skipped = names_category(kan_list_peek(filter_list, 1));
    if (!kan_check_limit("the number of arguments", filter_list->length - skipped, KAN_MAX_PARAMS))
        return false;
    for (size_t position = skipped + 1; position <= filter_list->length; position++) {
        KanSort *sort = sort_of_entry(kan_list_get(filter_list, position));
        if (sort != NULL && sort->or_fail)
            sort = kan_error(KAN_ERROR_ARGUMENT, "only a result may be fail");
        if (sort == NULL) {
            kan_prefix_error("entry %zu of filter_list: ", position);
            return false;
        }
        const char *name = kan_intern(kan_scoped_printf("arg%zu", signature->count + 1));
        signature->params[signature->count++] = (KanParam){.name = name, .sort = sort};
    }
    if ((signature->result = sort_of_entry(return_type)) == NULL)
        kan_prefix_error("return_type: ");
    return signature->result != NULL;
}

static bool is_call(const KanTerm *end) {
    return end != NULL && end->kind == KAN_TERM_CALL;
}

/* Adds a parameter for the object that the end computes, and has the end name that parameter instead. */
static void give(KanSignature *partner, const KanSignature *plain, KanTerm **end, const char *name) {
    name = kan_intern(name);
    while (kan_signature_find(plain, name) >= 0)
        name = kan_intern(kan_scoped_printf("%s_", name));
    KanSort *object = kan_signature_memory(sizeof *object);
    *object = (KanSort){.kind = KAN_SORT_OBJECT, .home = plain->result->home};
    partner->params[partner->count++] = (KanParam){name, object, *end};
    *end = kan_signature_memory(sizeof **end);
    (*end)->name = name;
}

bool kan_signature_with_given(KanSignature *partner, const KanSignature *plain) {
    KanSort *result = partner->result;
    bool both = is_call(result->source) && is_call(result->range);
    if (result->kind != KAN_SORT_MORPHISM || !(is_call(result->source) || is_call(result->range))) {
        kan_set_error(KAN_ERROR_ARGUMENT,
                      "with_given needs a result whose source or range is computed, as in "
                      "KernelObject( alpha ) -> A");
        return false;
    }
    if (!kan_check_limit("the number of arguments", plain->count + 1 + both, KAN_MAX_PARAMS))
        return false;
    if (both) {
        memmove(&partner->params[1], &partner->params[0], plain->count * sizeof(KanParam));
        partner->count = 0;
        give(partner, plain, &result->source, "P");
        partner->count += plain->count;
    }
    give(partner, plain, is_call(result->range) ? &result->range : &result->source, both ? "Pp" : "P");
    return true;
}
