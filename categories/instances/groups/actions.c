/* Stabilizers, centralizers, normalizers and conjugacy, in GAP's forms. */
#include "questions.h"

static KanValue *on_tuples(KanValue *tuple, KanValue *element) {
    KanList *entries = kan_as_list(tuple);
    KanList *images = entries == NULL ? NULL : kan_list();
    KAN_FOREACH (KanValue, entry, entries)
        images = kan_list_add(images, kan_power(entry, element));
    return kan_value(images);
}

static bool check_set(KanValue *set) {
    KanTruth sorted = kan_equal(set, kan_sorted_set(kan_as_list(set)));
    if (sorted == KAN_FALSE)
        kan_set_error(KAN_ERROR_ARGUMENT, "OnSets needs a set: a sorted list without repetitions");
    return sorted == KAN_TRUE;
}

static KanValue *on_sets(KanValue *set, KanValue *element) {
    return check_set(set) ? kan_value(kan_sorted_set(on_tuples(set, element))) : NULL;
}

static bool has_filter(KanValue *value, const char *name) {
    return kan_has_filter(value, kan_filter_named(name));
}

static bool add_entry(Subject *subject, KanValue *entry) {
    if (entry != NULL && has_filter(entry, "IsPerm"))
        return kan_list_add(subject->elements, entry) != NULL;
    Point x = 0;
    return read_point(entry, &x) && kan_list_add(subject->sets, KAN_LIST(entry)) != NULL;
}

/* The action may be NULL for OnPoints. */
static bool read_subject(KanValue *value, KanValue *action, Subject *subject) {
    *subject = (Subject){kan_list(), kan_list(), NULL};
    if (action == NULL || action == kan_global("OnPoints")) {
        subject->subgroup = has_filter(value, "IsPermGroup") ? value : NULL;
        return subject->subgroup != NULL || add_entry(subject, value);
    }
    if (action == kan_global("OnSets"))
        return check_set(value) && kan_list_add(subject->sets, kan_as_list(value)) != NULL;
    if (action != kan_global("OnTuples")) {
        kan_set_error(KAN_ERROR_ARGUMENT, "the action must be OnPoints, OnTuples or OnSets");
        return false;
    }
    KanList *entries = kan_as_list(value);
    KAN_FOREACH (KanValue, entry, entries)
        if (!add_entry(subject, entry))
            return false;
    return entries != NULL;
}

static KanValue *stabilizer(const KanCall *call) {
    Subject subject;
    return read_subject(call->argv[1], call->argc == 3 ? call->argv[2] : NULL, &subject)
               ? group_stabilizer(call->argv[0], &subject)
               : NULL;
}

static KanValue *representative(const KanCall *call) {
    KanValue *action = call->argc == 4 ? call->argv[3] : NULL;
    Subject from;
    Subject to;
    if (!read_subject(call->argv[1], action, &from) || !read_subject(call->argv[2], action, &to))
        return NULL;
    if ((from.subgroup == NULL) != (to.subgroup == NULL))
        return kan_fail();
    KanValue *found = group_transporter(call->argv[0], &from, &to);
    /* A tuple may have its points and its permutations in other positions than the second has. */
    if (found == NULL || found == kan_fail() || action != kan_global("OnTuples"))
        return found;
    return kan_equal(on_tuples(call->argv[1], found), call->argv[2]) == KAN_TRUE ? found : kan_fail();
}

static KanValue *are_conjugate(const KanCall *call) {
    KanValue *found = representative(call);
    return found == NULL ? NULL : kan_bool(found != kan_fail());
}

static KanValue *centralizer(const KanCall *call) {
    const Group *other = group_of(call->argv[call->argc - 1]);
    return other == NULL ? NULL : group_stabilizer(call->argv[0], &(Subject){.elements = other->generators});
}

static const KanName methods[] = {
    {KAN_NAME_METHOD, "Centralizer", "IsPermGroup, IsPerm", stabilizer, .info = "for a permutation"},
    {KAN_NAME_METHOD, "Centralizer", "IsPermGroup, IsPermGroup", centralizer,
     .info = "for permutation groups"},
    {KAN_NAME_METHOD, "Centre", "IsPermGroup", centralizer, .info = "for a permutation group"},
    {KAN_NAME_METHOD, "Normalizer", "IsPermGroup, IsPermGroup", stabilizer, .info = "for permutation groups"},
    {KAN_NAME_METHOD, "IsConjugate", "IsPermGroup, IsPerm, IsPerm", are_conjugate,
     .info = "for permutations"},
    {KAN_NAME_METHOD, "IsConjugate", "IsPermGroup, IsPermGroup, IsPermGroup", are_conjugate,
     .info = "for groups"},
};

static const KanBuiltin functions[] = {
    {"OnPoints", .binary = kan_power},
    {"OnTuples", .binary = on_tuples},
    {"OnSets", .binary = on_sets},
    {"Stabilizer", stabilizer, 2, 3, NULL, NULL},
    {"RepresentativeAction", representative, 3, 4, NULL, NULL},
};

bool set_up_actions(void) {
    return kan_shared_operation("Centralizer") != NULL && define_attribute("Centre", "IsGroup") &&
           kan_shared_operation("Normalizer") != NULL && kan_shared_operation("IsConjugate") != NULL &&
           INSTALL_METHODS(methods) && DEFINE_FUNCTIONS(functions);
}
