#include "cap/laws/casualty.h"

#include <string.h>
#include <sys/wait.h>

/* In seconds of processor time. A call that may be a loop gets the most, since a wrong accusation is worse
 * than a wait. */
#define PATIENCE 8
#define BASIC_ALLOWANCE 4.0
#define BRIEF_ALLOWANCE 0.5
#define MEGABYTES 512

static const KanOp *op_of(size_t id) {
    return id < kan_op_count() ? kan_op_at(id) : NULL;
}

static size_t frame_count(const KanWhereabouts *at) {
    return MIN(at->depth, KAN_MAX_FRAMES);
}

/* ---- Time and memory ---- */

static bool grows_fast(const KanInquiry *inquiry, const KanOp *op) {
    const KanOp *plain = op->without_given != NULL ? op->without_given : op;
    for (size_t i = 0; i < inquiry->book->laws->len; i++) {
        const KanLaw *law = inquiry->book->laws->pdata[i];
        if (law->small && kan_law_tests(law, plain))
            return true;
    }
    return false;
}

/* Honest cost rises with the size, and so shows in earlier cases. A loop comes out of nowhere. */
static bool is_abrupt(const KanInquiry *inquiry, const KanJob *job, const KanWhereabouts *at,
                      bool delegates) {
    if (at->depth == 0 || at->phase == KAN_PHASE_REVIEW || at->phase == KAN_PHASE_FORGING)
        return false;
    if (at->size <= 1)
        return true;
    bool grown = at->phase == KAN_PHASE_GROWN;
    /* A category that is asked in turn may be given cells of any size. */
    bool elsewhere = !at->frames[frame_count(at) - 1].own;
    if (delegates || elsewhere || at->met_limit || at->slowest > (grown ? 0.01 : 0.1) ||
        (job->law != NULL && job->law->small))
        return false;
    for (size_t i = 0; i < frame_count(at); i++) {
        const KanOp *op = op_of(at->frames[i].op);
        if (op != NULL && (grows_fast(inquiry, op) || (grown && op->record.random)))
            return false;
    }
    return true;
}

static void charge(KanMeter *meter, KanUsage usage, const KanWhereabouts *at) {
    if (meter->job != at->job || meter->ordinal != at->ordinal || meter->first_bytes == 0) {
        *meter = (KanMeter){.job = at->job, .ordinal = at->ordinal, .first_bytes = usage.bytes};
        return;
    }
    meter->seconds += usage.seconds;
    for (size_t i = 0; i < frame_count(at); i++) {
        bool same = meter->serials[i] == at->frames[i].serial;
        meter->frame_seconds[i] = same ? meter->frame_seconds[i] + usage.seconds : 0;
        meter->serials[i] = at->frames[i].serial;
    }
}

/* The number of frames, from the outermost, that have run for so long. */
static size_t frames_older_than(const KanMeter *meter, const KanWhereabouts *at, double seconds) {
    size_t count = 0;
    while (count < frame_count(at) && meter->frame_seconds[count] >= seconds)
        count++;
    return count;
}

bool kan_overdraws(const KanInquiry *inquiry, const KanJob *job, KanMeter *meter, KanUsage usage,
                   const KanWhereabouts *live, KanCasualty *casualty) {
    charge(meter, usage, live);
    bool swollen = usage.bytes > meter->first_bytes + ((uint64_t)MEGABYTES << 20);
    if (!swollen && meter->seconds < BRIEF_ALLOWANCE)
        return false;
    KanCasualty found = {.fate = swollen ? KAN_FATE_MEMORY : KAN_FATE_TIME, .at = *live};
    KanWhereabouts *at = &found.at;
    if (at->job != meter->job || at->ordinal != meter->ordinal)
        return false;
    /* What is repeated only for its arguments need not be waited for again. */
    bool repeats = at->scrutiny == KAN_SCRUTINY_CALLS && at->ordinal + 1 == at->stop_case;
    double patience = repeats ? 2 * BRIEF_ALLOWANCE : PATIENCE;
    size_t old = frames_older_than(meter, at, MIN(meter->seconds, patience) / 2);
    at->depth = old > 0 ? old : at->depth;
    bool abrupt = (old > 0 || swollen) && (repeats || is_abrupt(inquiry, job, at, usage.delegates));
    double allowance = at->phase == KAN_PHASE_GROWN && !repeats ? BRIEF_ALLOWANCE : BASIC_ALLOWANCE;
    if (!swollen && (abrupt ? meter->frame_seconds[old - 1] < patience : meter->seconds < allowance))
        return false;
    found.excusable = !abrupt;
    *casualty = found;
    return true;
}

/* ---- Findings ---- */

const KanOp *kan_casualty_primitive(const KanCasualty *casualty) {
    for (size_t i = frame_count(&casualty->at); i > 0; i--)
        if (casualty->at.frames[i - 1].own)
            return op_of(casualty->at.frames[i - 1].op);
    return NULL;
}

static void append_fate(GString *text, const KanCasualty *casualty) {
    if (casualty->fate == KAN_FATE_DAMAGE)
        g_string_append(text, "wrote past the end of a block of memory");
    else if (casualty->fate == KAN_FATE_MEMORY)
        g_string_append(text, "took more than " G_STRINGIFY(MEGABYTES) " MB of memory");
    else if (casualty->fate == KAN_FATE_TIME && casualty->excusable)
        g_string_append(text, "took too long");
    else if (casualty->fate == KAN_FATE_TIME)
        g_string_append(text, "did not return within " G_STRINGIFY(PATIENCE) " s of processor time");
    else if (WIFSIGNALED(casualty->status))
        g_string_append_printf(text, "crashed: %s", g_strsignal(WTERMSIG(casualty->status)));
    else
        g_string_append_printf(text, "ended the process, with status %d", WEXITSTATUS(casualty->status));
}

static void append_frames(GString *text, const KanWhereabouts *at) {
    size_t first = 0;
    for (size_t i = 0; i < frame_count(at); i++)
        first = at->frames[i].own ? i : first;
    for (size_t i = first; i < frame_count(at); i++) {
        g_autofree char *lines = g_utf8_make_valid(
            at->frames[i].text, (gssize)strnlen(at->frames[i].text, sizeof at->frames[i].text));
        if (*lines != '\0' && (i == first || i + 1 == frame_count(at)))
            g_string_append_printf(text, "%s%s", lines, g_str_has_suffix(lines, "\n") ? "" : " ...\n");
    }
}

static void record_given_up(KanInquiry *inquiry, const KanJob *job, const KanCasualty *casualty) {
    const KanOp *op = kan_casualty_primitive(casualty);
    KanFinding *finding = kan_finding(inquiry, job->subject, job->title);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "at size %" G_GINT64_FORMAT ", %s ", casualty->at.size,
                           op != NULL ? op->name : "a case");
    append_fate(text, casualty);
    if (casualty->at.phase == KAN_PHASE_FORGING)
        g_string_append(text, ", on malformed data");
    g_free(finding->given_up);
    finding->given_up = g_string_free(text, false);
}

void kan_record_casualty(KanInquiry *inquiry, const KanJob *job, const KanCasualty *casualty) {
    if (casualty->excusable) {
        record_given_up(inquiry, job, casualty);
        return;
    }
    const KanOp *op = kan_casualty_primitive(casualty);
    const KanOp *spoiler = op_of(casualty->at.spoiler);
    bool forged = casualty->at.phase == KAN_PHASE_FORGED;
    GString *text = g_string_new(NULL);
    append_frames(text, &casualty->at);
    g_string_append_printf(text, "%s ", op != NULL ? op->name : "the case");
    append_fate(text, casualty);
    g_string_append_printf(text, "\nwhile trying the law %s: %s\n", job->subject, job->title);
    if (spoiler != NULL && !forged)
        g_string_append_printf(text, "after %s had given an ill-defined result\n", spoiler->name);

    KanFinding *finding = forged       ? kan_forgery_finding(inquiry, casualty->at.forged_object)
                          : op != NULL ? kan_finding(inquiry, op->name, "returns")
                                       : kan_finding(inquiry, job->subject, job->title);
    if (!kan_finding_broken(finding, NULL, g_strdup("A call returns a result, or raises an error.\n"),
                            g_string_free(text, false)))
        return;
    finding->convicted = spoiler != NULL && !forged ? spoiler->name : finding->subject;
    kan_feature_set_add(finding->rests_on, finding->subject);
    kan_feature_set_add(finding->rests_on, finding->convicted);
}
