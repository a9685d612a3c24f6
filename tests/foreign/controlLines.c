// Gives a pseudo-terminal the control lines that it lacks, when loaded with LD_PRELOAD. .NET for Windows opens no port without them.
// Each change is reported on stderr, as "DTR=1 RTS=0".
#define _GNU_SOURCE
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

static int lines;

int ioctl(int file, unsigned long request, ...) {
  va_list arguments;
  va_start(arguments, request);
  int *value = va_arg(arguments, int *);
  va_end(arguments);

  switch (request) {
    case TIOCMGET: *value = lines; return 0;
    case TIOCMSET: lines = *value; break;
    case TIOCMBIS: lines |= *value; break;
    case TIOCMBIC: lines &= ~*value; break;
    default: return syscall(SYS_ioctl, file, request, value);
  }
  fprintf(stderr, "DTR=%d RTS=%d\n", (lines & TIOCM_DTR) != 0, (lines & TIOCM_RTS) != 0);
  return 0;
}
