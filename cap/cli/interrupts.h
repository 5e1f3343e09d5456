/* Ctrl-C. The first asks the computation to stop. GMP and FLINT do not listen, so a second one that finds the
 * first unanswered ends the program, after writing out what its files still lack. */
#ifndef KAN_CLI_INTERRUPTS_H
#define KAN_CLI_INTERRUPTS_H

typedef enum {
    KAN_INTERRUPT_TYPING,    /* breaks off the reading of a line, and never ends the program */
    KAN_INTERRUPT_STATEMENT, /* an unanswered one says after a moment what the next will do */
    KAN_INTERRUPT_PROGRAM,   /* the second follows by itself after a moment */
} KanInterruptMode;

/* Also forgets any Ctrl-C that came before. */
void kan_cli_catch_interrupts(KanInterruptMode mode);
/* If Ctrl-C stopped the program, ends it by that signal, so that a shell's loop round it stops too. */
void kan_cli_end_if_interrupted(void);

#endif
