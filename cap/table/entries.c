/* From the entries of theory files to records. A dual that no file declares gets its signature here. */
#include "cap/table/declare.h"
#include "core/memory/heap.h"
#include "core/memory/intern.h"

typedef struct {
    const KanEntry *const *entries;
    size_t count;
    GHashTable *definitions;
} Duals;

static bool lacks_dual(const char *name) {
    kan_set_error(KAN_ERROR_ARGUMENT, "%s has no dual; for a definition, state one with `dual definitions`",
                  name);
    return false;
}

static const KanEntry *entry_named(const Duals *duals, const char *name) {
    for (size_t i = 0; i < duals->count; i++)
        if (g_str_equal(duals->entries[i]->name, name))
            return duals->entries[i];
    return NULL;
}

/* For each argument of the call `dual`, the parameter that it names. */
static bool read_order(const KanSignature *signature, const KanTerm *dual, uint8_t *order) {
    for (uint8_t i = 0; i < signature->count; i++) {
        KanDualArgument argument = {.from = i};
        if (i < dual->count && !kan_read_dual_argument(signature, dual->arguments[i], &argument))
            return false;
        order[i] = argument.from;
    }
    return true;
}

static bool dualize_call(const Duals *duals, KanTerm *call, uint8_t *order) {
    const KanEntry *entry = entry_named(duals, call->name);
    const KanOp *op = entry ? NULL : kan_find_op(call->name);
    const char *defined = g_hash_table_lookup(duals->definitions, call->name);
    if (entry && entry->options[KAN_OPTION_DUAL]) {
        KanSignature signature;
        const KanTerm *dual = kan_term_parse(entry->options[KAN_OPTION_DUAL]);
        defined = dual ? dual->name : NULL;
        if (!dual || !kan_signature_parse(&signature, entry->signature) ||
            !read_order(&signature, dual, order))
            return false;
    } else if (op && op->dual) {
        defined = op->dual->name;
        for (size_t i = 0; i < op->signature.count; i++)
            order[i] = op->dual_arguments[i].from;
    }
    if (!defined)
        return lacks_dual(call->name);
    call->name = kan_intern(defined);
    return true;
}

static bool dualize_term(const Duals *duals, KanTerm *term) {
    if (!term || term->kind != KAN_TERM_CALL)
        return true;
    if (!kan_check_limit("the number of arguments", term->count, KAN_MAX_PARAMS))
        return false;
    KanTerm *before[KAN_MAX_PARAMS] = {NULL};
    uint8_t order[KAN_MAX_PARAMS];
    for (size_t i = 0; i < term->count; i++)
        if (!dualize_term(duals, before[order[i] = (uint8_t)i] = term->arguments[i]))
            return false;
    if (!dualize_call(duals, term, order))
        return false;
    for (size_t i = 0; i < term->count; i++)
        term->arguments[i] = before[order[i]];
    return true;
}

static bool dualize_sort(const Duals *duals, KanSort *sort) {
    for (size_t i = 0; i < sort->count; i++)
        if (!dualize_sort(duals, sort->entries[i]))
            return false;
    KanTerm *source = sort->source;
    if (sort->home == KAN_HOME_OWN) {
        sort->source = sort->range;
        sort->range = source;
        sort->backward ^= sort->kind == KAN_SORT_PATH;
    }
    return dualize_term(duals, sort->source) && dualize_term(duals, sort->range);
}

/* Where the dual call permutes a tuple, an entry of that has another number. */
static void renumber(KanTerm *term, const KanTerm *permuted) {
    for (size_t i = 0; term && i < term->count; i++)
        renumber(term->arguments[i], permuted);
    if (!term || term->kind != KAN_TERM_ENTRY || term->name != permuted->arguments[0]->name)
        return;
    size_t position = 1;
    while (position + 1 < permuted->count && permuted->arguments[position]->name != term->index)
        position++;
    term->index = kan_intern(kan_scoped_printf("%zu", position));
}

static const char *dual_signature(const Duals *duals, const KanEntry *original) {
    KanSignature signature;
    uint8_t order[KAN_MAX_PARAMS];
    const KanTerm *call = kan_term_parse(original->options[KAN_OPTION_DUAL]);
    if (!call || !kan_signature_parse(&signature, original->signature) ||
        !read_order(&signature, call, order) || !dualize_sort(duals, signature.result))
        return NULL;
    for (size_t i = 0; i < call->count; i++) {
        if (call->arguments[i]->count > 1) {
            renumber(signature.result->source, call->arguments[i]);
            renumber(signature.result->range, call->arguments[i]);
        }
    }
    KanSignature dual = signature;
    for (size_t i = 0; i < signature.count; i++) {
        if (!dualize_sort(duals, signature.params[i].sort))
            return NULL;
        dual.params[i] = signature.params[order[i]];
    }
    return kan_intern(kan_signature_text(&dual));
}

static bool blame(const KanEntry *entry) {
    if (entry->origin)
        kan_prefix_error("%s:%u: ", entry->origin, entry->line);
    return false;
}

bool kan_declare_operation_entries(const KanEntry *const *entries, size_t count,
                                   GHashTable *dual_definitions) {
    g_autofree KanOpRecord *records = g_new0(KanOpRecord, count + 1);
    for (size_t i = 0; i < count; i++) {
        const KanEntry *entry = entries[i];
        const char *const *options = entry->options;
        records[i] = (KanOpRecord){
            .function_name = entry->name,
            .description = entry->description,
            .topic = entry->topic,
            .signature = entry->original
                             ? dual_signature(&(Duals){entries, count, dual_definitions}, entry->original)
                             : entry->signature,
            .with_given = options[KAN_OPTION_GIVEN],
            .precondition = options[KAN_OPTION_REQUIRES],
            .dual_operation = options[KAN_OPTION_DUAL],
            .functorial = options[KAN_OPTION_FUNCTORIAL],
            .presupposes = options[KAN_OPTION_PRESUPPOSES],
            .no_well_defined_todo = options[KAN_OPTION_RAW] || options[KAN_OPTION_REQUIRES],
            .cheap = options[KAN_OPTION_CHEAP] != NULL,
            .random = options[KAN_OPTION_RANDOM] != NULL,
            .invertible = options[KAN_OPTION_INVERTIBLE] != NULL};
        if (!records[i].signature)
            return blame(entry);
    }
    const char *culprit = NULL;
    if (kan_declare_records(records, count,
                            &(KanDeclaring){.enhance = true, .lasting = true, .culprit = &culprit}))
        return true;
    const KanEntry *wrong = culprit ? entry_named(&(Duals){entries, count, NULL}, culprit) : NULL;
    return wrong && blame(wrong);
}

/* The duals of the operations and properties in a text. */
static const char *dual_words(const char *text) {
    g_auto(GStrv) words = g_strsplit(text ? text : "", " ", -1);
    const char *duals = "";
    for (char **word = words; *word; word++) {
        const KanCategoryProperty *property = kan_find_category_property(*word);
        const KanOp *op = kan_find_op(*word);
        if ((op ? !op->dual : property && !property->dual) && !lacks_dual(*word))
            return NULL;
        if (op || property)
            duals = kan_scoped_printf("%s %s", duals, op ? op->dual->name : property->dual->name);
    }
    return text ? duals : "";
}

static const char *dual_equations(const Duals *duals, const char *text) {
    g_auto(GStrv) sides = g_strsplit_set(text ? text : "", "=;", -1);
    const char *result = "";
    for (size_t i = 0; sides[i]; i++) {
        KanTerm *term = (KanTerm *)kan_term_parse(sides[i]);
        if (!term || !dualize_term(duals, term))
            return NULL;
        result = kan_scoped_printf("%s%s%s", result, i == 0 ? "" : i % 2 ? " = " : "; ", kan_term_text(term));
    }
    return result;
}

bool kan_declare_property_entries(const KanEntry *const *entries, size_t count,
                                  GHashTable *dual_definitions) {
    for (size_t i = 0; i < count; i++) {
        const KanEntry *entry = entries[i], *original = entry->original;
        const char *const *options = (original ? original : entry)->options;
        KanPropertyRecord record = {entry->name,
                                    entry->description,
                                    options[KAN_OPTION_DUAL],
                                    options[KAN_OPTION_IMPLIES],
                                    options[KAN_OPTION_NEEDS],
                                    options[KAN_OPTION_EQUATES]};
        if (original) {
            record.dual = original->name;
            if (!(record.implies = dual_words(record.implies)) ||
                !(record.defining_operations = dual_words(record.defining_operations)) ||
                !(record.equations = dual_equations(&(Duals){NULL, 0, dual_definitions}, record.equations)))
                return blame(entry);
        }
        for (size_t k = 0; !record.dual && k < i; k++)
            if (g_strcmp0(entries[k]->options[KAN_OPTION_DUAL], entry->name) == 0)
                record.dual = entries[k]->name;
        if (!kan_declare_property(&record))
            return blame(entry);
    }
    return true;
}
