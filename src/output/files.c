#include "output/files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/error.h"

static const int INTERRUPTS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

/* While temporary files exist, an interrupt is only noted; it is raised again once they are gone.
 * Blocking it would not do, since Pango's threads would still take it. */
static volatile sig_atomic_t interrupt;

struct Batch {
    GPtrArray *temporaries;
    GPtrArray *paths;
    bool holding;
    struct sigaction actions[G_N_ELEMENTS(INTERRUPTS)];
};

static void note_interrupt(int number)
{
    interrupt = number;
}

static void hold_interrupts(Batch *batch)
{
    const struct sigaction note = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    for (size_t i = 0; !batch->holding && i < G_N_ELEMENTS(INTERRUPTS); i++) {
        sigaction(INTERRUPTS[i], NULL, &batch->actions[i]);
        if (batch->actions[i].sa_handler != SIG_IGN)
            sigaction(INTERRUPTS[i], &note, NULL);
    }
    batch->holding = true;
}

Batch *batch_new(void)
{
    Batch *batch = g_new0(Batch, 1);
    batch->temporaries = g_ptr_array_new_with_free_func(g_free);
    batch->paths = g_ptr_array_new_with_free_func(g_free);
    return batch;
}

void batch_free(Batch *batch)
{
    for (guint i = 0; i < batch->temporaries->len; i++)
        unlink(batch->temporaries->pdata[i]);
    for (size_t i = 0; batch->holding && i < G_N_ELEMENTS(INTERRUPTS); i++)
        sigaction(INTERRUPTS[i], &batch->actions[i], NULL);
    g_ptr_array_unref(batch->temporaries);
    g_ptr_array_unref(batch->paths);
    g_free(batch);
    if (interrupt != 0)
        raise(interrupt);
}

static bool same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           same_inode(&first, &second);
}

static bool is_standard_output(const char *path)
{
    struct stat named;
    struct stat output;
    return strcmp(path, "-") == 0 ||
           (stat(path, &named) == 0 && fstat(STDOUT_FILENO, &output) == 0 &&
            same_inode(&named, &output));
}

bool path_is_stream(const char *path)
{
    struct stat status;
    return is_standard_output(path) ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

static bool cannot_write(const char *path, int fault, GError **error)
{
    const char *cure = fault == ENOENT   ? "; make its folder first"
                       : fault == EISDIR ? "; name a file in it"
                                         : "";
    return FAIL(error, "cannot write %s: %s%s", strcmp(path, "-") == 0 ? "the output" : path,
                g_strerror(fault), cure);
}

/* Closes the descriptor, and returns errno or 0. */
static int write_and_close(int descriptor, const GString *bytes)
{
    if (descriptor < 0)
        return errno;
    int fault = 0;
    for (gsize done = 0; done < bytes->len && fault == 0;) {
        const ssize_t written = write(descriptor, bytes->str + done, bytes->len - done);
        if (written >= 0)
            done += (gsize)written;
        else if (errno != EINTR)
            fault = errno;
    }
    return close(descriptor) != 0 && fault == 0 ? errno : fault;
}

/* Renaming onto a symbolic link would replace the link, and not the file that it names. */
static char *follow_links(const char *path)
{
    enum { MOST_LINKS = 40 };
    char *current = g_strdup(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *target = g_file_read_link(current, NULL);
        if (target == NULL)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current =
            g_path_is_absolute(target) ? g_strdup(target) : g_build_filename(folder, target, NULL);
    }
    return current;
}

static int write_temporary(Batch *batch, const char *path, const GString *bytes)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && S_ISDIR(old.st_mode))
        return EISDIR;
    if (exists ? access(path, W_OK) != 0 : errno != ENOENT)
        return errno;

    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".computus-XXXXXX", NULL);
    hold_interrupts(batch);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY, 0666);
    if (descriptor < 0)
        return errno;
    if (exists)
        fchmod(descriptor, old.st_mode & 0777);
    g_ptr_array_add(batch->temporaries, g_steal_pointer(&temporary));
    g_ptr_array_add(batch->paths, g_steal_pointer(&target));
    const int fault = write_and_close(descriptor, bytes);
    return interrupt != 0 ? EINTR : fault;
}

bool batch_write(Batch *batch, const char *path, const GString *bytes, GError **error)
{
    const int fault = is_standard_output(path) ? write_and_close(dup(STDOUT_FILENO), bytes)
                      : path_is_stream(path)   ? write_and_close(open(path, O_WRONLY), bytes)
                                               : write_temporary(batch, path, bytes);
    return fault == 0 || cannot_write(path, fault, error);
}

bool batch_commit(Batch *batch, GError **error)
{
    for (guint i = 0; i < batch->paths->len; i++) {
        if (rename(batch->temporaries->pdata[i], batch->paths->pdata[i]) != 0)
            return cannot_write(batch->paths->pdata[i], errno, error);
    }
    g_ptr_array_set_size(batch->temporaries, 0);
    g_ptr_array_set_size(batch->paths, 0);
    return true;
}

bool write_file(const char *path, const GString *bytes, GError **error)
{
    g_autoptr(Batch) batch = batch_new();
    return batch_write(batch, path, bytes, error) && batch_commit(batch, error);
}
