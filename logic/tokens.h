/* The words of a theorem file. What LaTeX needs only for layout never shows up here. */
#ifndef KAN_LOGIC_TOKENS_H
#define KAN_LOGIC_TOKENS_H

#include <kan/value.h>

typedef enum {
    KAN_WORD_END_OF_FILE,
    KAN_WORD_BEGIN, /* \begin{sequent} */
    KAN_WORD_END,   /* \end{sequent} */
    KAN_WORD_LABEL, /* the spelling is what \label{...} holds */
    KAN_WORD_NAME,  /* the spelling has no backslash */
    KAN_WORD_NUMBER,
    KAN_WORD_SIGN, /* any other character */
} KanWordKind;

typedef struct {
    const char *text;
    size_t length;
    const char *origin;
    size_t next; /* where the word after the current one is looked for */
    unsigned line;
    /* The current word. */
    KanWordKind kind;
    size_t start;
    GString *spelling;
} KanWords;

void kan_next_word(KanWords *words);
/* Whether the current word is a name or a sign that is spelled so. */
bool kan_word_is(const KanWords *words, const char *spelling);
/* The same, and then it moves on. */
bool kan_accept_word(KanWords *words, const char *spelling);
/* Fails with "expected WHAT, but found ...". */
bool kan_refuse_word(const KanWords *words, const char *what);
/* Fails with a message that shows the place at this offset. */
bool kan_refuse_at(const KanWords *words, size_t offset, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* The same with the message and the code of the recorded error. */
bool kan_locate_fault(const KanWords *words, size_t offset);

#endif
