#include "cap/cli/interrupts.h"

#include "core/memory/heap.h"
#include "core/text/files.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static struct {
    volatile sig_atomic_t mode;
    volatile sig_atomic_t asked;
    timer_t timer;     /* sends SIGINT */
    pid_t timer_owner; /* a forked process has no timer */
} interrupts;

static void set_timer(time_t seconds) {
    if (interrupts.timer_owner == getpid())
        timer_settime(interrupts.timer, 0, &(struct itimerspec){.it_value.tv_sec = seconds}, NULL);
}

static void say(const char *text) {
    ssize_t written G_GNUC_UNUSED = write(STDERR_FILENO, text, strlen(text));
}

/* If a pipe takes no more, the timer ends the wait. */
static void end_program(void) {
    (void)signal(SIGINT, SIG_DFL);
    set_timer(2);
    kan_rescue_files();
    (void)raise(SIGINT);
    _exit(128 + SIGINT); /* the first process of a container is not ended by a signal */
}

static void on_interrupt(int signal_number G_GNUC_UNUSED, siginfo_t *info, void *context G_GNUC_UNUSED) {
    int earlier_errno = errno;
    bool unanswered = interrupts.asked && kan_runtime.interrupted != 0;
    bool by_timer = info->si_code == SI_TIMER;
    if ((interrupts.mode == KAN_INTERRUPT_PROGRAM && interrupts.asked) ||
        (interrupts.mode == KAN_INTERRUPT_STATEMENT && unanswered && !by_timer)) {
        end_program();
    } else if (by_timer) {
        if (unanswered)
            say("\nThis step cannot be stopped. Wait for its end, or press Ctrl-C again to leave Kan.\n");
    } else {
        interrupts.asked = true;
        kan_interrupt();
        set_timer(interrupts.mode == KAN_INTERRUPT_TYPING ? 0 : 1);
    }
    errno = earlier_errno;
}

void kan_cli_catch_interrupts(KanInterruptMode mode) {
    struct sigaction action;
    /* A shell starts its background jobs so. */
    if (mode == KAN_INTERRUPT_PROGRAM && sigaction(SIGINT, NULL, &action) == 0 &&
        action.sa_handler == SIG_IGN)
        return;
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGINT};
    if (interrupts.timer_owner != getpid() && timer_create(CLOCK_MONOTONIC, &event, &interrupts.timer) == 0)
        interrupts.timer_owner = getpid();
    set_timer(0);
    interrupts.asked = false;
    interrupts.mode = mode;
    if (!kan_check_progress())
        kan_clear_error();
    int restart = mode == KAN_INTERRUPT_TYPING ? 0 : SA_RESTART;
    action = (struct sigaction){.sa_sigaction = on_interrupt, .sa_flags = SA_SIGINFO | SA_NODEFER | restart};
    sigaction(SIGINT, &action, NULL);
}

void kan_cli_end_if_interrupted(void) {
    if (interrupts.mode == KAN_INTERRUPT_PROGRAM && interrupts.asked)
        end_program();
}
