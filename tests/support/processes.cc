#include "tests/support/support.h"

#include <fcntl.h>
#include <fstream>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

std::string temporary_path(const std::string &name) {
    static const std::string folder = [] {
        std::string pattern = testing::TempDir() + "kan-XXXXXX";
        EXPECT_NE(g_mkdtemp(pattern.data()), nullptr) << "cannot make " << pattern;
        return pattern;
    }();
    return folder + "/" + name;
}

std::string write_file(const std::string &name, const std::string &bytes) {
    std::string path = temporary_path(name);
    g_autofree char *folder = g_path_get_dirname(path.c_str());
    EXPECT_EQ(g_mkdir_with_parents(folder, 0700), 0) << "cannot make " << folder;
    std::ofstream file(path, std::ios::binary);
    EXPECT_TRUE((file << bytes).flush().good()) << "cannot write " << path;
    return path;
}

std::string read_file(const std::string &path) {
    g_autofree char *bytes = nullptr;
    gsize length = 0;
    if (g_file_get_contents(path.c_str(), &bytes, &length, nullptr))
        return {bytes, length};
    ADD_FAILURE() << "cannot read " << path;
    return "";
}

std::string kan_program() {
    // In a workspace that depends on Kan, its files are those of an external repository.
    static const std::string path = [] {
        bool external = g_file_test("external/kan/kan", G_FILE_TEST_EXISTS);
        g_autofree char *absolute = g_canonicalize_filename(external ? "external/kan/kan" : "kan", nullptr);
        return std::string(absolute);
    }();
    return path;
}

Outcome run_program(const std::vector<std::string> &command, const std::string &input) {
    // Files rather than pipes: no amount of output can block either process.
    std::string in = write_file("process.in", input);
    std::string out = write_file("process.out", "");
    std::string err = write_file("process.err", "");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, in.c_str(), O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out.c_str(), O_WRONLY | O_APPEND, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err.c_str(), O_WRONLY | O_APPEND, 0);

    std::vector<char *> argv(command.size() + 1);
    for (size_t i = 0; i < command.size(); i++)
        argv[i] = const_cast<char *>(command[i].c_str());
    pid_t child = 0;
    int fault = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    if (fault != 0 || waitpid(child, &status, 0) != child) {
        ADD_FAILURE() << "cannot run " << command[0] << ": " << g_strerror(fault);
        return {127, "", ""};
    }
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read_file(out), read_file(err)};
}

Outcome run_kan(const std::vector<std::string> &arguments, const std::string &input) {
    // The program must find the shipped plugins by itself.
    std::vector<std::string> command = {"env", "-u", "KAN_PLUGIN_PATH", kan_program()};
    command.insert(command.end(), arguments.begin(), arguments.end());
    return run_program(command, input);
}
