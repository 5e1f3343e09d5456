#include "cap/plugin/manifest.h"

#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The linker's name for the header of the file that holds this code. */
extern const ElfW(Ehdr) __ehdr_start __attribute__((visibility("hidden")));

typedef struct {
    int descriptor;
    uint64_t size;
} File;

static bool holds(const File *file, uint64_t offset, uint64_t length) {
    return offset <= file->size && length <= file->size - offset;
}

static void *damaged(void) {
    return kan_error(KAN_ERROR_PLUGIN, "the file is damaged or cut short; build it again");
}

/* The bytes with a NUL after them; the caller frees them. */
static void *read_part(const File *file, uint64_t offset, uint64_t length) {
    enum { LARGEST_PART = 16 << 20 };
    if (length > LARGEST_PART || !holds(file, offset, length))
        return damaged();
    g_autofree char *bytes = g_malloc0(length + 1);
    if (pread(file->descriptor, bytes, length, (off_t)offset) != (ssize_t)length)
        return damaged();
    return g_steal_pointer(&bytes);
}

static bool read_header(const File *file, ElfW(Ehdr) * header) {
    const char *fault = NULL;
    if (pread(file->descriptor, header, sizeof *header, 0) != sizeof *header ||
        memcmp(header->e_ident, ELFMAG, SELFMAG) != 0)
        fault = "it is not a shared object; build one with cc -shared -fPIC";
    else if (memcmp(header->e_ident, __ehdr_start.e_ident, EI_DATA + 1) != 0 ||
             header->e_machine != __ehdr_start.e_machine)
        fault = "it was built for another kind of machine";
    else if (header->e_type != ET_DYN)
        fault = "it is not a shared object; link it with cc -shared -fPIC";
    if (fault != NULL)
        kan_set_error(KAN_ERROR_PLUGIN, "%s", fault);
    return fault == NULL;
}

static char *read_manifest_section(const File *file, const ElfW(Ehdr) * header) {
    /* The section table ends the file. So this also refuses a file that was cut short, on which the dynamic
     * loader would crash. */
    if (header->e_shentsize != sizeof(ElfW(Shdr)) || header->e_shstrndx >= header->e_shnum)
        return damaged();
    g_autofree ElfW(Shdr) *sections = read_part(file, header->e_shoff, header->e_shnum * sizeof *sections);
    if (sections == NULL)
        return NULL;
    const ElfW(Shdr) *name_table = &sections[header->e_shstrndx];
    g_autofree char *names = read_part(file, name_table->sh_offset, name_table->sh_size);
    if (names == NULL)
        return NULL;
    for (size_t i = 0; i < header->e_shnum; i++)
        if (sections[i].sh_name < name_table->sh_size &&
            g_str_equal(names + sections[i].sh_name, ".kan_plugin"))
            return read_part(file, sections[i].sh_offset, sections[i].sh_size);
    return kan_error(KAN_ERROR_PLUGIN,
                     "it has no entry point; end its source with KAN_PLUGIN(setup, \"names\");");
}

static char *read_manifest_text(int descriptor) {
    struct stat status;
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return kan_error(KAN_ERROR_PLUGIN, "it is not a shared object, but a folder or a device");
    File file = {descriptor, (uint64_t)status.st_size};
    ElfW(Ehdr) header;
    return read_header(&file, &header) ? read_manifest_section(&file, &header) : NULL;
}

static char **split_words(const char *text) {
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    g_auto(GStrv) pieces = g_strsplit_set(text, " \t\n", -1);
    for (char **piece = pieces; *piece != NULL; piece++)
        if (**piece != '\0')
            g_strv_builder_add(words, *piece);
    return g_strv_builder_end(words);
}

char **kan_read_manifest(const char *path) {
    /* Without O_NONBLOCK, opening a named pipe would wait for a writer. */
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        return kan_error(KAN_ERROR_PLUGIN, "%s", g_strerror(errno));
    g_autofree char *text = read_manifest_text(descriptor);
    close(descriptor);
    if (text == NULL)
        return NULL;
    return g_ascii_isdigit(*text) ? split_words(text) : damaged();
}
