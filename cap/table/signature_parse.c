/* Reads the text of a signature. */
#include "cap/table/signature.h"
#include "core/memory/intern.h"

#include <string.h>

enum { DEEPEST = 8, LONGEST_WORD = 200, MOST_PARTS = 16 };

typedef struct {
    const char *text;
    const char *at;
    int depth;
} SignatureReader;

enum { CHUNK = 64 << 10 };

static struct {
    GSList *chunks;
    size_t used;
} arena = {.used = CHUNK};

/* Signatures last as long as the process, so their parts come from one arena. */
void *kan_signature_memory(size_t size) {
    size = (size + 7) / 8 * 8;
    if (arena.used + size > CHUNK) {
        arena.chunks = g_slist_prepend(arena.chunks, g_malloc0(CHUNK));
        arena.used = 0;
    }
    arena.used += size;
    return (char *)arena.chunks->data + arena.used - size;
}

static bool in_word(char c) {
    return g_ascii_isalnum(c) || c == '_';
}

static bool next_is(SignatureReader *reader, const char *token) {
    while (g_ascii_isspace(*reader->at))
        reader->at++;
    if (*reader->at != *token)
        return false;
    size_t length = strlen(token);
    return strncmp(reader->at, token, length) == 0 && !(in_word(*token) && in_word(reader->at[length]));
}

static bool accept(SignatureReader *reader, const char *token) {
    bool found = next_is(reader, token);
    reader->at += found ? strlen(token) : 0;
    return found;
}

static bool complain(const SignatureReader *reader, const char *wanted) {
    kan_set_error(KAN_ERROR_SYNTAX, "expected %s at column %td of the signature \"%s\"", wanted,
                  reader->at - reader->text + 1, reader->text);
    return false;
}

static bool expect(SignatureReader *reader, const char *token) {
    char quoted[16];
    if (accept(reader, token))
        return true;
    g_snprintf(quoted, sizeof quoted, "'%s'", token);
    return complain(reader, quoted);
}

static const char *read_word(SignatureReader *reader) {
    char word[LONGEST_WORD + 1];
    size_t length = 0;
    while (g_ascii_isspace(*reader->at))
        reader->at++;
    while (in_word(*reader->at) && length < LONGEST_WORD)
        word[length++] = *reader->at++;
    word[length] = '\0';
    return length > 0 || complain(reader, "a name") ? kan_intern(word) : NULL;
}

static bool may_nest(SignatureReader *reader) {
    return ++reader->depth <= DEEPEST || complain(reader, "less nesting (the limit is 8)");
}

static KanTerm *read_term(SignatureReader *reader);

static bool read_arguments(SignatureReader *reader, KanTerm *call) {
    KanTerm *arguments[MOST_PARTS];
    if (!may_nest(reader))
        return false;
    if (!next_is(reader, ")")) {
        do {
            if ((arguments[call->count++] = read_term(reader)) == NULL)
                return false;
        } while (call->count < MOST_PARTS && accept(reader, ","));
    }
    reader->depth--;
    call->arguments = kan_signature_memory(call->count * sizeof(KanTerm *));
    memcpy(call->arguments, arguments, call->count * sizeof(KanTerm *));
    return expect(reader, ")");
}

static KanTerm *read_term(SignatureReader *reader) {
    KanTerm *term = kan_signature_memory(sizeof *term);
    if ((term->name = read_word(reader)) == NULL)
        return NULL;
    if (accept(reader, "[")) {
        term->kind = KAN_TERM_ENTRY;
        return (term->index = read_word(reader)) != NULL && expect(reader, "]") ? term : NULL;
    }
    if (accept(reader, "(")) {
        term->kind = KAN_TERM_CALL;
        return read_arguments(reader, term) ? term : NULL;
    }
    return term;
}

static bool read_end(SignatureReader *reader, KanTerm **end) {
    return accept(reader, "_") || (*end = read_term(reader)) != NULL;
}

static bool read_ends(SignatureReader *reader, KanSort *sort) {
    return read_end(reader, &sort->source) && expect(reader, "->") && read_end(reader, &sort->range);
}

static KanSort *read_sort(SignatureReader *reader);

static bool read_entries(SignatureReader *reader, KanSort *list) {
    KanSort *entries[MOST_PARTS];
    if (!may_nest(reader))
        return false;
    do {
        if ((entries[list->count++] = read_sort(reader)) == NULL)
            return false;
    } while (list->count < MOST_PARTS && accept(reader, ","));
    reader->depth--;
    list->kind = list->count == 1 ? KAN_SORT_LIST : KAN_SORT_TUPLE;
    list->entries = kan_signature_memory(list->count * sizeof(KanSort *));
    memcpy(list->entries, entries, list->count * sizeof(KanSort *));
    if (accept(reader, "for")) {
        if (!next_is(reader, "i") && !next_is(reader, "j"))
            return complain(reader, "i or j");
        list->loop = *reader->at++;
    }
    return expect(reader, "]");
}

static bool read_plain_sort(SignatureReader *reader, KanSort *sort) {
    for (KanSortKind kind = 0; kind <= KAN_SORT_LIST; kind++) {
        if (!accept(reader, kan_sort_word(kind)))
            continue;
        sort->kind = kind;
        if (kind == KAN_SORT_POSITION)
            return expect(reader, "in") && (sort->list = read_word(reader)) != NULL;
        bool has_ends = kind == KAN_SORT_TWO_CELL && !next_is(reader, "or") && in_word(*reader->at);
        return !has_ends || read_ends(reader, sort);
    }
    sort->backward = accept(reader, "backward");
    sort->kind = accept(reader, "path") ? KAN_SORT_PATH : KAN_SORT_MORPHISM;
    return read_ends(reader, sort);
}

static KanSort *read_sort(SignatureReader *reader) {
    KanSort *sort = kan_signature_memory(sizeof *sort);
    sort->home = accept(reader, "hom")     ? KAN_HOME_RANGE
                 : accept(reader, "other") ? KAN_HOME_OTHER
                                           : KAN_HOME_OWN;
    if (!(accept(reader, "[") ? read_entries(reader, sort) : read_plain_sort(reader, sort)))
        return NULL;
    sort->or_fail = accept(reader, "or");
    return !sort->or_fail || expect(reader, "fail") ? sort : NULL;
}

static bool read_param(SignatureReader *reader, KanSignature *signature) {
    if (signature->count == KAN_MAX_PARAMS)
        return complain(reader, "')': the limit is " G_STRINGIFY(KAN_MAX_PARAMS) " parameters");
    const char *name = read_word(reader);
    if (name == NULL || (kan_signature_find(signature, name) >= 0 && !complain(reader, "a new name")))
        return false;
    KanParam *param = &signature->params[signature->count++];
    param->name = name;
    if (!expect(reader, ":") || (param->sort = read_sort(reader)) == NULL)
        return false;
    if (param->sort->or_fail)
        return complain(reader, "no 'or fail' in an argument");
    return param->sort->kind != KAN_SORT_OBJECT || !accept(reader, "=") ||
           (param->given = read_term(reader)) != NULL;
}

bool kan_signature_parse(KanSignature *signature, const char *text) {
    SignatureReader reader = {text, text, 0};
    *signature = (KanSignature){0};
    if (!expect(&reader, "("))
        return false;
    if (!next_is(&reader, ")")) {
        do {
            if (!read_param(&reader, signature))
                return false;
        } while (accept(&reader, ","));
    }
    if (!expect(&reader, ")") || !expect(&reader, ":") || (signature->result = read_sort(&reader)) == NULL)
        return false;
    return next_is(&reader, "") || complain(&reader, "the end");
}

const KanTerm *kan_term_parse(const char *text) {
    SignatureReader reader = {text, text, 0};
    const KanTerm *term = read_term(&reader);
    return term != NULL && (next_is(&reader, "") || complain(&reader, "the end")) ? term : NULL;
}
