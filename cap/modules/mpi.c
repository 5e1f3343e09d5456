/* The only code that links MPI. Its blocking calls would spin on a core that a worker needs, so this sleeps.
 */
#include "cap/modules/mpi.h"

#include <mpi.h>

static void start(int *rank, int *size) {
    /* A worker is forked, but never calls MPI. And a rank that yields its core answers milliseconds late. */
    g_setenv("OMPI_MCA_mpi_warn_on_fork", "0", FALSE);
    g_setenv("OMPI_MCA_mpi_yield_when_idle", "0", FALSE);
    MPI_Init(NULL, NULL);
    MPI_Comm_rank(MPI_COMM_WORLD, rank);
    MPI_Comm_size(MPI_COMM_WORLD, size);
}

static void finish(void) {
    MPI_Finalize();
}

static void abort_all(int status) {
    MPI_Abort(MPI_COMM_WORLD, status);
}

static void complete(MPI_Request *request) {
    enum { EAGER_TRIES = 50, LONGEST_SLEEP_US = 200 };
    int done = 0;
    for (gulong tries = 0; MPI_Test(request, &done, MPI_STATUS_IGNORE) == MPI_SUCCESS && !done; tries++)
        if (tries > EAGER_TRIES)
            g_usleep(MIN(tries - EAGER_TRIES, LONGEST_SLEEP_US));
}

static void send_to(int rank, int tag, const void *bytes, size_t length) {
    MPI_Request request;
    MPI_Isend(bytes, (int)length, MPI_BYTE, rank, tag, MPI_COMM_WORLD, &request);
    complete(&request);
}

static GBytes *receive(int *rank, int *tag) {
    MPI_Status status;
    int found = 0;
    /* Open MPI looks for a message first, and only then takes in what has arrived. */
    for (int tries = 0; tries < 2 && !found; tries++)
        MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &status);
    if (!found)
        return NULL;
    int length = 0;
    MPI_Get_count(&status, MPI_BYTE, &length);
    void *bytes = g_malloc((size_t)length);
    *rank = status.MPI_SOURCE;
    *tag = status.MPI_TAG;
    MPI_Request request;
    MPI_Irecv(bytes, length, MPI_BYTE, *rank, *tag, MPI_COMM_WORLD, &request);
    complete(&request);
    return g_bytes_new_take(bytes, (size_t)length);
}

static void spread(void *bytes, size_t length) {
    MPI_Request request;
    MPI_Ibcast(bytes, (int)length, MPI_BYTE, 0, MPI_COMM_WORLD, &request);
    complete(&request);
}

static GBytes *broadcast(GBytes *given) {
    size_t length = given != NULL ? g_bytes_get_size(given) : 0;
    spread(&length, sizeof length);
    GBytes *bytes = given != NULL ? g_bytes_ref(given) : g_bytes_new_take(g_malloc(length), length);
    spread((void *)g_bytes_get_data(bytes, NULL), length);
    return bytes;
}

__attribute__((visibility("default")))
const KanMpi kan_module = {start, finish, abort_all, send_to, receive, broadcast};
