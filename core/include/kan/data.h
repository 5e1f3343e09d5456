/* Numbers, lists, strings, records, arithmetic, copying and printing.
 * Ownership and failure are as <kan/value.h> states. Positions count from 1, as in scripts. */
#ifndef KAN_DATA_H
#define KAN_DATA_H

#include <gmp.h>
#include <kan/value.h>
#include <stdio.h>

G_BEGIN_DECLS

/* ---- Integers and rationals ---- */

KAN_API KanValue *kan_int(int64_t n);
KAN_API KanValue *kan_int_from_mpz(mpz_srcptr n);
/* An integer if the denominator is 1. q must be in lowest terms. */
KAN_API KanValue *kan_rational_from_mpq(mpq_srcptr q);
KAN_API bool kan_is_int(KanAny value);
/* True for integers too. */
KAN_API bool kan_is_rational(KanAny value);
/* Each writes to the caller's variable, and fails if the value is not of that kind or does not fit. */
KAN_API bool kan_to_int64(KanValue *value, int64_t *n);
/* The same as a question: it records no error, and so hides no earlier one. */
KAN_API bool kan_fits_int64(KanValue *value, int64_t *n);
KAN_API bool kan_to_mpz(KanValue *value, mpz_ptr n);
KAN_API bool kan_to_mpq(KanValue *value, mpq_ptr q);
/* Never negative. Both fail for anything but integers. */
KAN_API KanValue *kan_gcd(KanValue *a, KanValue *b);
KAN_API KanValue *kan_lcm(KanValue *a, KanValue *b);

/* ---- Arithmetic and comparison: on numbers, lists, and whatever has a method for the operator ---- */

KAN_API KanValue *kan_sum(KanValue *a, KanValue *b);
KAN_API KanValue *kan_difference(KanValue *a, KanValue *b);
KAN_API KanValue *kan_product(KanValue *a, KanValue *b);
KAN_API KanValue *kan_quotient(KanValue *a, KanValue *b);
KAN_API KanValue *kan_power(KanValue *a, KanValue *b);
KAN_API KanValue *kan_mod(KanValue *a, KanValue *b);
KAN_API KanValue *kan_negative(KanValue *a);
/* fail for what has no inverse, such as 0 or a singular matrix. */
KAN_API KanValue *kan_reciprocal(KanValue *a);
/* The neutral elements of + and * that go with a. */
KAN_API KanValue *kan_zero_of(KanValue *a);
KAN_API KanValue *kan_one_of(KanValue *a);
KAN_API KanTruth kan_equal(KanAny a, KanAny b);
KAN_API KanTruth kan_less(KanAny a, KanAny b);
KAN_API KanTruth kan_in(KanAny element, KanAny collection);

/* ---- Plain lists ---- */

/* A new empty mutable list. */
KAN_API KanList *kan_list(void);
/* A new mutable list of these entries. KAN_LIST(a, b) takes one to eight handles. */
KAN_API KanList *kan_list_of(size_t length, KanValue *const *entries);
#define KAN_LIST(...) kan_list_of(KAN_ARGS(__VA_ARGS__))
/* Whether kan_as_list can succeed. */
KAN_API bool kan_is_list(KanAny value);
/* A plain list itself; the entries of a range, a string or a finite user-defined list as a plain list. */
KAN_API KanList *kan_as_list(KanAny value);
/* 0 for NULL. */
KAN_API size_t kan_list_length(const KanList *list);
/* Fails for a position that is not bound. */
KAN_API KanValue *kan_list_get(KanList *list, size_t position);
/* Both return the list, and fail if it is immutable. */
KAN_API KanList *kan_list_set(KanList *list, size_t position, KanAny entry);
KAN_API KanList *kan_list_add(KanList *list, KanAny entry);

/* Runs the next statement for each entry of a plain list, as a `Type *name`. Entries are not checked to be
 * of that type, but Kan has checked the lists that it passes to a primitive. */
#define KAN_FOREACH(Type, name, list)                                                                        \
    for (KanListCursor_ name##_at = {(list), 0, true}; name##_at.more; name##_at.more = false)               \
        for (Type * name; name##_at.position < kan_list_length(name##_at.entries) &&                         \
                          ((name = (Type *)kan_list_get(name##_at.entries, ++name##_at.position)), true);)
typedef struct {
    KanList *entries;
    size_t position;
    bool more;
} KanListCursor_;

/* ---- Lists and collections of any kind ---- */

/* Length( list ), an integer or infinity, and list[ position ]. */
KAN_API KanValue *kan_length(KanValue *list);
KAN_API KanValue *kan_element(KanValue *list, KanValue *position);
/* A new mutable list of the elements in ascending order; kan_sorted_set drops repetitions. */
KAN_API KanList *kan_sorted(KanAny collection);
KAN_API KanList *kan_sorted_set(KanAny collection);

/* A new iterator over a list or collection. */
KAN_API KanValue *kan_iterator(KanAny collection);
/* KAN_TRUE and the next element, or KAN_FALSE when there is none. */
KAN_API KanTruth kan_iterator_next(KanValue *iterator, KanValue **element);
/* An iterator with the record's components: the functions NextIterator, IsDoneIterator, ShallowCopy, and
 * whatever data they need. */
KAN_API KanValue *kan_iterator_by_functions(KanRecord *functions);
/* An immutable list of a domain's elements, or in a family. The record has the functions ElementNumber,
 * NumberElement and, given a family, Length or (if that is not known) IsBound[]. */
KAN_API KanValue *kan_enumerator_by_functions(KanAny domain_or_family, KanRecord *functions);
/* The tuples of k elements of a set in ascending order, computed on demand. */
KAN_API KanValue *kan_enumerator_of_tuples(KanAny set, size_t k);

/* The domains Integers and Rationals. They never die, and may be compared with ==. */
KAN_API KanValue *kan_integers(void);
KAN_API KanValue *kan_rationals(void);

/* ---- Strings and records ---- */

/* A new mutable string with a copy of the text. */
KAN_API KanValue *kan_string(const char *text);
KAN_API KanValue *kan_string_printf(const char *format, ...) G_GNUC_PRINTF(1, 2);
KAN_API bool kan_is_string(KanAny value);
/* The text, which the string owns and may move when it changes. */
KAN_API const char *kan_string_text(KanValue *string);

/* A new empty mutable record. */
KAN_API KanRecord *kan_record(void);
KAN_API KanRecord *kan_as_record(KanAny value);
KAN_API bool kan_record_has(const KanRecord *record, const char *name);
/* Fails for a component that is not bound. */
KAN_API KanValue *kan_record_get(KanRecord *record, const char *name);
/* Returns the record, and fails if it is immutable. */
KAN_API KanRecord *kan_record_set(KanRecord *record, const char *name, KanAny value);
/* The names of the components as strings, sorted. */
KAN_API KanList *kan_record_names(const KanRecord *record);

/* ---- Mutability ---- */

KAN_API bool kan_is_mutable(KanAny value);
KAN_API KanValue *kan_shallow_copy(KanAny value);
/* Copies all that is mutable, and keeps sharing and cycles. */
KAN_API KanValue *kan_structural_copy(KanAny value);
/* The value if it is immutable, else an immutable structural copy. */
KAN_API KanValue *kan_immutable(KanAny value);
/* Freezes the value and all in it, and returns it. */
KAN_API KanValue *kan_make_immutable(KanAny value);

/* ---- Printing ---- */

/* What Print, View and Display show, as a string value. */
KAN_API KanValue *kan_to_string(KanAny value);
KAN_API KanValue *kan_view_string(KanAny value);
KAN_API KanValue *kan_display_string(KanAny value);
/* A copy of the string without newlines and the format characters \< \> and \c. */
KAN_API KanValue *kan_cleaned_string(KanValue *string);
/* A few words for an error message, such as "the integer 7" or "a list". The scope owns the text. It never
 * fails, runs no method and leaves the recorded error alone. */
KAN_API const char *kan_describe(KanAny value);

/* ---- Output streams: they stay open until they are closed or die ---- */

/* Writes to the file at path, from its start or after what it holds. */
KAN_API KanStream *kan_stream_to_path(const char *path, bool append);
/* Writes to a file that the caller keeps open as long as the stream is, and closes later. */
KAN_API KanStream *kan_stream_to_file(FILE *file);
/* Appends to a mutable string. */
KAN_API KanStream *kan_stream_to_string(KanValue *string);
KAN_API KanStream *kan_as_stream(KanAny value);
KAN_API bool kan_stream_write(KanStream *stream, const char *bytes, size_t length);
/* Fails if what was buffered cannot be written. Closing twice does nothing. */
KAN_API bool kan_stream_close(KanStream *stream);
/* Where Print writes: standard output at first. */
KAN_API KanStream *kan_output(void);
/* Sends Print to another stream, and returns the previous one. */
KAN_API KanStream *kan_set_output(KanStream *stream);
/* What Print, View and Display show, written to a stream. */
KAN_API bool kan_print_to(KanStream *stream, KanAny value);
KAN_API bool kan_view_to(KanStream *stream, KanAny value);
KAN_API bool kan_display_to(KanStream *stream, KanAny value);

G_END_DECLS

#endif
