// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

#define POLL_MS		10
#define CHUNK		8192

void die(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fputs("# ", stderr);
	vfprintf(stderr, fmt, args);
	fputs("\n", stderr);
	va_end(args);
	_exit(EXIT_FAILURE);
}

static void *resize(void *memory, size_t size)
{
	memory = realloc(memory, size);
	if (!memory)
		die("out of memory");

	return memory;
}

static char *vformat(const char *fmt, va_list args)
{
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		die("cannot format %s: %m", fmt);

	return text;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);

	return text;
}

char *repeat(const char *text, int times)
{
	char *all = resize(NULL, strlen(text) * (times > 0 ? times : 0) + 1);
	char *end = all;

	*end = '\0';
	while (times-- > 0)
		end = stpcpy(end, text);

	return all;
}

char *line_of(const char *text, int index)
{
	for (; index > 0 && *text; text++)
		index -= *text == '\n';

	return strndup(text, strcspn(text, "\n"));
}

char *trim(const char *text)
{
	char *trimmed = strdup(text), *end = trimmed;

	for (; *text; text++) {
		while (*text == '\n' && end > trimmed && end[-1] == ' ')
			end--;
		*end++ = *text;
	}
	while (end > trimmed && strchr("\n ", end[-1]))
		end--;
	*end = '\0';

	return trimmed;
}

int count_of(const char *text, const char *part)
{
	int count = 0;

	for (text = strstr(text, part); text; text = strstr(text + strlen(part), part))
		count++;

	return count;
}

int utf8_length(const char *text)
{
	int length = 0;

	for (; *text; text++)
		length += (*text & 0xc0) != 0x80;

	return length;
}

char *utf8_of(uint32_t character)
{
	int extra = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
	char bytes[5] = {};

	for (int i = extra; i > 0; i--, character >>= 6)
		bytes[i] = 0x80 | (character & 0x3f);
	bytes[0] = extra ? 0xff80 >> extra | character : character;

	return strdup(bytes);
}

bool is_long_run(void)
{
	return !strcmp(getenv("TEST_SIZE"), "long");
}

bool is_virtual_time(void)
{
	return !strcmp(getenv("VM_TIME"), "virtual");
}

bool has_sanitizers(void)
{
	return !strcmp(getenv("VM_KERNEL"), "sanitizer");
}

int error_of(long result)
{
	return result < 0 ? errno : 0;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

char *read_fd(int fd)
{
	char *text = NULL;
	size_t size = 0;
	ssize_t got;

	do {
		text = resize(text, size + CHUNK);
		got = read(fd, text + size, CHUNK);
		if (got < 0)
			die("cannot read: %m");
		size += got;
	} while (got);
	text[size] = '\0';

	return resize(text, size + 1);
}

char *read_file(const char *path)
{
	int fd = open(path, O_RDONLY);
	char *text;

	if (fd < 0)
		die("cannot open %s: %m", path);
	text = read_fd(fd);
	close(fd);

	return text;
}

char *read_value(const char *path)
{
	char *text = read_file(path);
	size_t length = strlen(text);

	if (!length || text[length - 1] != '\n')
		die("%s does not end in a newline", path);
	text[length - 1] = '\0';

	return text;
}

int write_bytes(int fd, const void *bytes, size_t size)
{
	ssize_t written = write(fd, bytes, size);

	if (written < 0)
		return -errno;
	if ((size_t)written != size)
		die("only %zd of %zu bytes were written", written, size);

	return 0;
}

int write_text(int fd, const char *text)
{
	return write_bytes(fd, text, strlen(text));
}

int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int err;

	if (fd < 0)
		return -errno;
	err = write_text(fd, text);
	close(fd);

	return err;
}

int shell(const char *fmt, ...)
{
	va_list args;
	int status;

	va_start(args, fmt);
	status = system(vformat(fmt, args));
	va_end(args);

	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void sleep_ms(int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&left, &left))
		;
}

bool pause_before(int64_t deadline)
{
	if (now_ms() >= deadline)
		return false;
	sleep_ms(POLL_MS);

	return true;
}

int klog_open(void)
{
	int klog = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);

	if (klog < 0 || lseek(klog, 0, SEEK_END) < 0)
		die("cannot follow /dev/kmsg: %m");

	return klog;
}

char *klog_read(int klog)
{
	char *messages = strdup("");
	char record[CHUNK];
	ssize_t size;

	/* A record is "level,number,time,flags;message", then lines of details. */
	while ((size = read(klog, record, sizeof(record) - 1)) > 0) {
		record[size] = '\0';
		messages = format("%s%s\n", messages, line_of(strchr(record, ';') + 1, 0));
	}
	if (errno != EAGAIN)
		die("cannot read /dev/kmsg: %m");

	return messages;
}

/* A linear congruential generator with Knuth's constants; its high bits are the good ones. */
uint32_t random_below(uint64_t *state, uint32_t limit)
{
	*state = *state * 6364136223846793005ULL + 1442695040888963407ULL;

	return (*state >> 32) * limit >> 32;
}
