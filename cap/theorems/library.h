/* The theorem files, Kan's own and those of users, and the theory that they make for a category. */
#ifndef KAN_CAP_THEOREMS_LIBRARY_H
#define KAN_CAP_THEOREMS_LIBRARY_H

#include "cap/category/category.h"
#include "cap/notation/text.h"
#include "logic/facts.h"

G_BEGIN_DECLS

/* The operations of the table and the properties of cells. */
extern const KanTheoremVocabulary kan_cap_vocabulary;

/* What a category's `theory` is. */
typedef struct {
    KanValue header;
    uint64_t stamp; /* when the theory was chosen */
    KanTheory *theory;
    GPtrArray *own_files; /* NULL while there are none */
} KanChosenTheory;

/* For every category that has the section's property. The section must last. */
bool kan_add_general_theorems(const KanSection *section);
extern __attribute__((visibility("hidden"))) uint64_t kan_general_theorems_stamp;

/* It changes with each new property of the category, and with the general theorems. */
static inline uint64_t kan_theory_stamp(const KanCategory *cat) {
    return cat->header.type->id + kan_general_theorems_stamp;
}

KanTheory *kan_choose_theory(KanCategory *cat);

/* NULL while logic is off. */
static inline KanTheory *kan_theory_of(KanCategory *cat) {
    const KanChosenTheory *chosen = (const KanChosenTheory *)cat->theory;
    if (!cat->logic)
        return NULL;
    return G_LIKELY(chosen != NULL && chosen->stamp == kan_theory_stamp(cat)) ? chosen->theory
                                                                              : kan_choose_theory(cat);
}

/* kan_add_theorem_file for a script, whose failures kan_finalize need not repeat. */
bool kan_read_theorem_file(KanCategory *cat, const char *path);
/* The facts of a cell, made if need be. Call kan_settle afterwards. */
KanFacts *kan_facts_of(KanCell *cell);
bool kan_define_theorem_names(void);

G_END_DECLS

#endif
