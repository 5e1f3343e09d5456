#include "logic/predicates.h"

#include <string.h>

KanPredicates kan_predicates;

uint64_t kan_predicate_bit(const KanOperation *property) {
    for (unsigned i = 0; i < kan_predicates.count; i++)
        if (kan_predicates.properties[i] == property)
            return UINT64_C(1) << i;
    return kan_predicates.rare != NULL && g_hash_table_contains(kan_predicates.rare, property) ? KAN_RARE_BIT
                                                                                               : 0;
}

uint64_t kan_enrol_predicate(KanOperation *property) {
    uint64_t bit = kan_predicate_bit(property);
    if (bit != 0)
        return bit;
    if (kan_predicates.count == KAN_MAX_PREDICATES) {
        if (kan_predicates.rare == NULL)
            kan_predicates.rare = g_hash_table_new(NULL, NULL);
        g_hash_table_add(kan_predicates.rare, kan_ref(property));
        return KAN_RARE_BIT;
    }
    memset(kan_predicates.blank_types, 0, sizeof kan_predicates.blank_types);
    kan_predicates.properties[kan_predicates.count] = kan_ref(property);
    return UINT64_C(1) << kan_predicates.count++;
}

KanOperation *kan_predicate_of(uint64_t bits) {
    return kan_predicates.properties[__builtin_ctzll(bits)];
}

KanKnowledge kan_knowledge_in_type(const KanType *type) {
    KanKnowledge knowledge = {0, 0};
    if (kan_type_is_blank(type))
        return knowledge;
    for (unsigned i = 0; i < kan_predicates.count; i++) {
        const KanOperation *property = kan_predicates.properties[i];
        if (kan_type_has_simple(type, property->tester))
            knowledge = kan_knowledge_union(
                knowledge, kan_knowledge(UINT64_C(1) << i, kan_type_has_simple(type, property->truth)));
    }
    if (kan_decided(knowledge) == 0)
        kan_predicates.blank_types[type->id % KAN_TYPE_CACHE] = type->id;
    return knowledge;
}

static KanFilter *make_filter(KanKnowledge knowledge) {
    KanFilter *parts[KAN_MAX_PREDICATES];
    size_t count = 0;
    for (uint64_t rest = kan_decided(knowledge); rest != 0; rest &= rest - 1) {
        const KanOperation *property = kan_predicate_of(rest);
        parts[count++] = knowledge.holds & rest & -rest ? property->truth : property->tester;
    }
    return kan_filter_of_parts(count, parts);
}

/* The same filter each time, so that types can remember where it leads. */
const KanFilter *kan_knowledge_filter(KanKnowledge knowledge) {
    enum { BITS = 10 };
    static struct {
        KanKnowledge knowledge;
        KanFilter *filter;
    } cache[1 << BITS];
    size_t at = kan_knowledge_hash(knowledge, BITS);
    if (cache[at].filter == NULL || cache[at].knowledge.holds != knowledge.holds ||
        cache[at].knowledge.fails != knowledge.fails) {
        kan_adopt(cache[at].filter);
        cache[at].knowledge = knowledge;
        cache[at].filter = kan_ref(make_filter(knowledge));
    }
    return cache[at].filter;
}
