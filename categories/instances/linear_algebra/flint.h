/* FLINT, and all that differs between its versions from 2.9 on. */
#ifndef LINEAR_ALGEBRA_FLINT_H
#define LINEAR_ALGEBRA_FLINT_H

/* FLINT 3 declares its conversions only if GMP came first, and its headers do not include each other. */
#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mat.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

/* A view is one of FLINT's matrices on entries that are stored row by row in memory of ours. Before 3.3 it
 * needs a pointer to each row, which an elimination permutes: so read the result through the view. */
#if __FLINT_RELEASE >= 30300
#define VIEW_WORDS_PER_ROW 0

static inline fmpz_mat_struct view_of_integers(fmpz *entries, slong rows, slong columns, fmpz **room) {
    (void)room;
    return (fmpz_mat_struct){.entries = entries, .r = rows, .c = columns, .stride = columns};
}

static inline nmod_mat_struct view_as_words(const fmpz_mat_t a, nmod_t modulus) {
    return (nmod_mat_struct){
        .entries = (ulong *)a->entries, .r = a->r, .c = a->c, .stride = a->stride, .mod = modulus};
}
#else
#define VIEW_WORDS_PER_ROW 1

static inline fmpz_mat_struct view_of_integers(fmpz *entries, slong rows, slong columns, fmpz **room) {
    for (slong i = 0; i < rows; i++)
        room[i] = entries + i * columns;
    return (fmpz_mat_struct){.entries = entries, .r = rows, .c = columns, .rows = room};
}

static inline nmod_mat_struct view_as_words(const fmpz_mat_t a, nmod_t modulus) {
    return (nmod_mat_struct){
        .entries = (ulong *)a->entries, .r = a->r, .c = a->c, .rows = (ulong **)a->rows, .mod = modulus};
}
#endif

/* Brings residues modulo a prime into reduced echelon form, and returns the rank. */
static inline slong rref_modulo(fmpz_mat_t a, const fmpz_t prime) {
#if __FLINT_RELEASE >= 30100
    fmpz_mod_ctx_t modulus;
    fmpz_mod_ctx_init(modulus, prime);
    slong rank = fmpz_mod_mat_rref(a, a, modulus);
    fmpz_mod_ctx_clear(modulus);
    return rank;
#else
    fmpz_mod_mat_struct residues = {{*a}, {*prime}};
    return fmpz_mod_mat_rref(NULL, &residues);
#endif
}

#endif
