/* Preloaded into both bars. The day lies ahead, so that a wait until a time of day blocks and does not spin. */
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static const time_t NOW = 2120635565; /* Saturday 14 March 2037, 09:26:05 UTC */

int clock_gettime(clockid_t clock, struct timespec *result) {
    if (clock != CLOCK_REALTIME) return syscall(SYS_clock_gettime, clock, result);
    *result = (struct timespec) {NOW, 0};
    return 0;
}

int gettimeofday(struct timeval *result, void *zone) {
    *result = (struct timeval) {NOW, 0};
    return 0;
}

time_t time(time_t *result) {
    if (result) *result = NOW;
    return NOW;
}

/* The C library asks the kernel, and not the /proc/loadavg of machine.py. */
int getloadavg(double *loads, int count) {
    for (int i = 0; i < count; i++) loads[i] = 0.75;
    return count;
}
