/* What a worker has found, as one GVariant for each job, each after its length. */
#include "cap/laws/inquiry.h"
#include "core/memory/intern.h"

#include <string.h>
#include <unistd.h>

#define FINDING "(^ay^aybbttxm^aym^aym^aym^aym^ay@aay@aay@aay)"
#define FINDING_TYPE "(ayaybbttxmaymaymaymaymayaayaayaay)"
#define DISPATCH_TYPE "(btaayaaya" FINDING_TYPE ")"

void kan_forget_findings(KanInquiry *inquiry) {
    g_hash_table_remove_all(inquiry->by_name);
    g_ptr_array_set_size(inquiry->findings, 0);
}

/* ---- Sending ---- */

static GVariant *pack_names(const GPtrArray *names) {
    return g_variant_new_bytestring_array((const char *const *)names->pdata, names->len);
}

static GVariant *pack_set(KanFeatureSet *set) {
    g_autofree gpointer *names = g_hash_table_get_keys_as_array(set, NULL);
    return g_variant_new_bytestring_array((const char *const *)names, -1);
}

static GVariant *pack_finding(const KanFinding *f) {
    return g_variant_new(FINDING, f->subject, f->name + strlen(f->subject) + strlen(": "), f->compares,
                         f->secondary, (guint64)f->held, (guint64)f->grown, (gint64)f->largest, f->reason,
                         f->given_up, f->statement, f->counterexample, f->convicted, pack_set(f->cleared),
                         pack_set(f->subjects), pack_set(f->rests_on));
}

bool kan_send_findings(const KanInquiry *inquiry, int file) {
    GVariantBuilder findings;
    g_variant_builder_init(&findings, G_VARIANT_TYPE("a" FINDING_TYPE));
    for (size_t i = 0; i < inquiry->findings->len; i++)
        g_variant_builder_add_value(&findings, pack_finding(inquiry->findings->pdata[i]));
    g_autoptr(GVariant) dispatch = g_variant_ref_sink(g_variant_new(
        "(bt@aay@aay@*)", inquiry->thin, (guint64)inquiry->probe_calls, pack_names(inquiry->refusals),
        pack_names(inquiry->refused), g_variant_builder_end(&findings)));
    size_t length = g_variant_get_size(dispatch);
    g_autofree char *bytes = g_malloc(sizeof length + length);
    memcpy(bytes, &length, sizeof length);
    g_variant_store(dispatch, bytes + sizeof length);
    return write(file, bytes, sizeof length + length) == (ssize_t)(sizeof length + length);
}

/* ---- Receiving. Each function frees the variant that it is given. ---- */

static void merge_names(GPtrArray *names, GVariant *packed) {
    g_autofree const char **texts = g_variant_get_bytestring_array(packed, NULL);
    for (const char **text = texts; *text != NULL; text++)
        if (!g_ptr_array_find(names, kan_intern(*text), NULL))
            g_ptr_array_add(names, (gpointer)kan_intern(*text));
    g_variant_unref(packed);
}

static void merge_set(KanFeatureSet *set, GVariant *packed, bool wanted) {
    g_autofree const char **texts = g_variant_get_bytestring_array(packed, NULL);
    for (const char **text = texts; wanted && *text != NULL; text++)
        kan_feature_set_add(set, kan_intern(*text));
    g_variant_unref(packed);
}

static void merge_text(char **place, char *text) {
    g_free(text != NULL ? *place : NULL);
    *place = text != NULL ? text : *place;
}

static void merge_finding(KanInquiry *inquiry, GVariant *packed) {
    g_autofree char *subject = NULL, *title = NULL, *convicted = NULL;
    char *reason, *given_up, *statement, *counterexample;
    gboolean compares, secondary;
    guint64 held, grown;
    gint64 largest;
    GVariant *cleared, *subjects, *rests_on;
    g_variant_get(packed, FINDING, &subject, &title, &compares, &secondary, &held, &grown, &largest, &reason,
                  &given_up, &statement, &counterexample, &convicted, &cleared, &subjects, &rests_on);
    g_variant_unref(packed);

    KanFinding *finding = kan_finding(inquiry, kan_intern(subject), title);
    finding->compares |= compares;
    finding->secondary |= secondary;
    finding->held += held;
    finding->grown += grown;
    finding->largest = MAX(finding->largest, largest);
    merge_text(&finding->reason, reason);
    merge_text(&finding->given_up, given_up);
    bool shortest = counterexample != NULL && kan_finding_broken(finding, NULL, statement, counterexample);
    if (shortest)
        finding->convicted = kan_intern(convicted);
    merge_set(finding->cleared, cleared, shortest);
    merge_set(finding->subjects, subjects, true);
    merge_set(finding->rests_on, rests_on, shortest || finding->counterexample == NULL);
}

static void merge_dispatch(KanInquiry *inquiry, GVariant *dispatch) {
    gboolean thin;
    guint64 probe_calls;
    GVariant *refusals, *refused, *findings;
    g_variant_get(dispatch, "(bt@aay@aay@*)", &thin, &probe_calls, &refusals, &refused, &findings);
    inquiry->thin = thin;
    inquiry->probe_calls = probe_calls;
    merge_names(inquiry->refusals, refusals);
    merge_names(inquiry->refused, refused);
    for (size_t i = 0; i < g_variant_n_children(findings); i++)
        merge_finding(inquiry, g_variant_get_child_value(findings, i));
    g_variant_unref(findings);
    g_variant_unref(dispatch);
}

void kan_receive_findings(KanInquiry *inquiry, int file) {
    size_t length = 0;
    for (off_t at = 0; pread(file, &length, sizeof length, at) == sizeof length;
         at += (off_t)(sizeof length + length)) {
        g_autofree char *bytes = g_try_malloc(length);
        if (bytes == NULL || pread(file, bytes, length, at + (off_t)sizeof length) != (ssize_t)length)
            return;
        merge_dispatch(inquiry, g_variant_ref_sink(g_variant_new_from_data(
                                    G_VARIANT_TYPE(DISPATCH_TYPE), bytes, length, false, NULL, NULL)));
    }
}
