/* The stack, the heap and the descriptors of the program. */
#include "cap/cli/process.h"
#include "core/memory/heap.h"

#include <fcntl.h>
#include <malloc.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

/* The usual 8 MB would end honest recursions early. */
static void allow_deep_stack(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < KAN_STACK_MAX) {
        limit.rlim_cur = MIN(KAN_STACK_MAX, limit.rlim_max);
        (void)setrlimit(RLIMIT_STACK, &limit);
    }
}

/* In a virtual machine, page faults can take a third of a short run. So the start of malloc's heap is
 * reserved at once and marked for huge pages; what is never touched costs nothing. */
static void use_huge_pages(void) {
    enum { HUGE_PAGE = 2 << 20, RESERVED = 32 << 20, USUAL_PAD = 128 << 10 };
    /* Any mallopt fixes these thresholds, so they get the values that malloc would raise them to. */
    if (!mallopt(M_MMAP_THRESHOLD, RESERVED) || !mallopt(M_TRIM_THRESHOLD, 2 * RESERVED))
        return;
    mallopt(M_TOP_PAD, RESERVED);
    char *probe = g_try_malloc(HUGE_PAGE);
    mallopt(M_TOP_PAD, USUAL_PAD);
    char *end = sbrk(0);
    size_t gap = HUGE_PAGE - (uintptr_t)probe % HUGE_PAGE;
    if (probe == NULL || (uintptr_t)end - (uintptr_t)probe - RESERVED > (uintptr_t)2 * HUGE_PAGE) {
        g_free(probe);
        return;
    }
    (void)madvise(probe + gap, (size_t)(end - probe) - gap, MADV_HUGEPAGE);
    /* The heap up to the first huge page stays allocated and unused. */
    static char *volatile unused;
    unused = g_realloc(probe, gap);
    (void)unused;
}

/* The next file to be opened would take the place of a closed standard output, and get all that is printed.
 * The stand-in is opened the wrong way round, so that using it still fails. */
static void occupy_standard_descriptors(void) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            (void)open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

/* A write past `ulimit -f` then fails as on a full disk. Other programs do not inherit a handler. */
static void go_on(int signal_number G_GNUC_UNUSED) {}

void kan_cli_prepare_process(void) {
    occupy_standard_descriptors();
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = go_on}, NULL);
    allow_deep_stack();
    use_huge_pages();
}
