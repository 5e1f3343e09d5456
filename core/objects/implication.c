/* Sets of filters, true methods, and the ranks that follow from them. */
#include "core/journal/journal.h"
#include "core/memory/errors.h"
#include "core/objects/builtin.h"
#include "core/objects/operation.h"

#include <kan/data.h>
#include <string.h>

uint64_t kan_rule_epoch = 1;

void kan_filter_set_clear(KanFilterSet *set) {
    g_free((void *)set->members);
    *set = (KanFilterSet){0};
}

KanFilterSet kan_filter_set_copy(const KanFilterSet *set) {
    KanFilter **members = g_memdup2((const void *)set->members, set->count * sizeof(KanFilter *));
    return (KanFilterSet){members, set->count, set->count};
}

/* The index at which the filter is, or would be. */
static size_t place_of(const KanFilterSet *set, const KanFilter *simple) {
    size_t low = 0;
    size_t high = set->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (set->members[middle]->serial < simple->serial)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool kan_filter_set_has(const KanFilterSet *set, const KanFilter *simple) {
    size_t place = place_of(set, simple);
    return place < set->count && set->members[place] == simple;
}

bool kan_filter_set_has_all(const KanFilterSet *set, const KanFilter *filter) {
    for (size_t i = 0; i < filter->count; i++)
        if (!kan_filter_set_has(set, filter->parts[i]))
            return false;
    return true;
}

static void insert(KanFilterSet *set, KanFilter *simple) {
    size_t place = place_of(set, simple);
    if (place < set->count && set->members[place] == simple)
        return;
    if (set->count == set->capacity) {
        set->capacity = MAX(16, set->capacity * 2);
        set->members = g_renew(KanFilter *, set->members, set->capacity);
    }
    memmove((void *)(set->members + place + 1), (void *)(set->members + place),
            (set->count++ - place) * sizeof(KanFilter *));
    set->members[place] = simple;
}

bool kan_filter_set_add(KanFilterSet *set, const KanFilter *filter) {
    size_t before = set->count;
    for (size_t i = 0; filter != NULL && i < filter->count; i++)
        insert(set, filter->parts[i]);
    return set->count > before;
}

void kan_filter_set_remove(KanFilterSet *set, const KanFilter *simple) {
    size_t place = place_of(set, simple);
    if (place < set->count && set->members[place] == simple)
        memmove((void *)(set->members + place), (void *)(set->members + place + 1),
                (--set->count - place) * sizeof(KanFilter *));
}

static bool apply_rules(KanFilterSet *set, const GPtrArray *rules) {
    bool grew = false;
    for (guint i = 0; rules != NULL && i < rules->len; i++) {
        const KanRule *rule = rules->pdata[i];
        if (rule->kind == KAN_RULE_TRUE && kan_filter_set_has_all(set, rule->premise))
            grew |= kan_filter_set_add(set, rule->conclusion);
    }
    return grew;
}

/* What a filter implies from birth is older than it, so one sweep from the youngest finds all of that. */
static void add_supers(KanFilterSet *set, bool domains) {
    for (size_t done = 0; done < set->count; done++) {
        const KanFilter *member = set->members[set->count - 1 - done];
        kan_filter_set_add(set, member->super);
        if (domains)
            kan_filter_set_add(set, member->domain);
    }
}

static void close_set(KanFilterSet *set, bool domains) {
    for (bool grew = true; grew;) {
        add_supers(set, domains);
        grew = apply_rules(set, kan_filters.IsObject->rules);
        for (size_t i = 0; i < set->count; i++)
            grew |= apply_rules(set, set->members[i]->rules);
    }
}

void kan_filter_set_close(KanFilterSet *set) {
    close_set(set, false);
}

static KanFilterSet closure(const KanFilter *filter, bool domains) {
    KanFilterSet set = {0};
    kan_filter_set_add(&set, filter);
    close_set(&set, domains);
    return set;
}

KanFilterSet kan_filter_closure(const KanFilter *filter) {
    return closure(filter, false);
}

KanFilterSet kan_filter_reach(const KanFilter *filter) {
    return closure(filter, true);
}

int64_t kan_rank_of(const KanFilter *filter) {
    g_auto(KanFilterSet) reach = kan_filter_reach(filter);
    int64_t rank = 0;
    for (size_t i = 0; i < reach.count; i++)
        rank += reach.members[i]->rank;
    return rank;
}

KanValue *kan_filter_rank(KanFilter *filter) {
    return KAN_MISSING(filter) ? NULL : kan_int(kan_rank_of(filter));
}

bool kan_set_filter_rank(KanFilter *filter, int rank) {
    if (KAN_MISSING(filter))
        return false;
    if (filter->kind == KAN_FILTER_AND) {
        kan_set_error(KAN_ERROR_ARGUMENT, "%s is no simple filter, so it has no rank of its own",
                      kan_filter_name(filter));
        return false;
    }
    filter->rank = rank;
    kan_rule_epoch++;
    return true;
}

static void withdraw(void *rule) {
    ((KanRule *)rule)->kind = KAN_RULE_WITHDRAWN;
    kan_rule_epoch++;
}

void kan_add_rule(KanRule rule) {
    KanFilter *owner = kan_filters.IsObject;
    for (size_t i = 0; i < rule.premise->count; i++)
        if (i == 0 || rule.premise->parts[i]->serial > owner->serial)
            owner = rule.premise->parts[i];
    if (owner->rules == NULL)
        owner->rules = g_ptr_array_new();
    kan_ref_value(rule.premise);
    kan_ref_value(rule.conclusion);
    kan_ref_value(rule.attribute);
    kan_ref_value(rule.function);
    rule.serial = ++kan_rule_epoch;
    KanRule *kept = g_memdup2(&rule, sizeof rule);
    g_ptr_array_add(owner->rules, kept);
    if (kan_keep_if_global(owner->attribute != NULL ? kan_value(owner->attribute) : kan_value(owner)))
        kan_journal_note(withdraw, kept);
}

bool kan_install_true_method(KanFilter *conclusion, KanFilter *premise) {
    if (KAN_MISSING(conclusion) || KAN_MISSING(premise))
        return false;
    /* The premise may follow from the entries of a list, by this rule or by a later one. */
    g_auto(KanFilterSet) concluded = {0};
    kan_filter_set_add(&concluded, conclusion);
    add_supers(&concluded, false);
    for (size_t i = 0; i < concluded.count; i++)
        concluded.members[i]->from_contents = true;
    kan_add_rule((KanRule){.kind = KAN_RULE_TRUE, .premise = premise, .conclusion = conclusion});
    return true;
}
