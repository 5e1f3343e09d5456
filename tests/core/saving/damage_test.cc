#include "tests/core/saving/saved.h"

#include <csignal>
#include <filesystem>
#include <kan/script.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

using Damage = KanTest;

KanValue *sample() {
    return kan_run("l := [ 1, \"text\", 2^80, rec( r := Integers ), [ 1 .. 4 ] ];; Add( l, l ); l", "test");
}

bool save_to(const std::string &path, KanAny value) {
    KanValue *context = kan_start_save(path.c_str(), KAN_SAVE_DEFAULT);
    return kan_save(context, value, "x") && kan_end_save(context);
}

void expect_refused(const std::string &bytes) {
    std::string path = write_file("damaged.kan", bytes);
    EXPECT_TRUE(contains(error_of("x := \"before\";; LoadSaved( \"" + path + "\" );"), path)) << bytes;
    EXPECT_EQ(value_of("x"), "before");
}

TEST_F(Damage, AFileCutAtAnyByteIsRefused) {
    std::string text = saved_text(sample());
    ASSERT_NE(loaded_from(text), nullptr);
    for (size_t length = 0; length + 1 < text.size(); length++)
        expect_refused(text.substr(0, length));
}

TEST_F(Damage, AFileAlteredAtAnyByteIsRefused) {
    std::string text = saved_text(sample());
    for (size_t at = 0; at < text.size(); at++) {
        std::string altered = text;
        altered[at] = static_cast<char>(altered[at] ^ (1 << kan_random_below(8)));
        expect_refused(altered);
    }
    expect_refused(text + "more\n");
    expect_refused(text + text);
}

TEST_F(Damage, ANewerVersionAndAMissingPluginAreNamed) {
    EXPECT_EQ(loaded_from("kan-save 2\nanything"), nullptr);
    EXPECT_TRUE(contains(take_error(), "memory has format version 2"));
    EXPECT_EQ(loaded_from(forged("needs \"Knot\" \"knots\"\n#1 make \"Knot\"\n")), nullptr);
    EXPECT_TRUE(contains(take_error(), "memory:2: it needs the plugin knots"));
}

TEST_F(Damage, ForgedLinesRunNoCodeAndCrashNothing) {
    for (const char *lines : {
             "#1 make \"Print\" 1\n",
             "#1 make \"Integers\" 1\n",
             "#2 list\n",
             "#1 list #9\n",
             "#1 list #0\n",
             "#1 list 1/0\n",
             "#1 list '256\n",
             "#1 list #2\n#2 string \"late\"\n",
             "#1 list #3\n#2 make \"Integers\" #1\n#3 list\n",
             "#1 list #2\nname \"x\" #1\n#2 list\n",
             "#1 string \"open\n",
             "#1 string \"\\z\"\n",
             "#1 string \"a\" \"b\"\n",
             "#1 record \"a\"\n",
             "#1 range 1 1 5\n",
             "#1 range 1 2\n",
             "#1 number x\n",
             "#1 frozen\n",
             "finish #1 1\n",
             "fact 1 \"Size\" 1\n",
             "name \"a b\" 1\n",
             "name \"x\" nothing\n",
             "name \"x\"\n",
             "\n",
         }) {
        std::string text = forged(lines);
        EXPECT_EQ(kan_load_bytes(text.data(), text.size(), "forged"), nullptr) << lines;
        EXPECT_TRUE(contains(take_error(), "forged:")) << lines;
    }
}

TEST_F(Damage, AReadOnlyNameBindsNothing) {
    std::string path = write_file("names.kan", forged("name \"x\" 1\nname \"Size\" 2\n"));
    EXPECT_TRUE(contains(error_of("x := 0;; LoadSaved( \"" + path + "\" );"), "Size, which is read-only"));
    EXPECT_EQ(value_of("[ x, ReadSaved( \"" + path + "\" ).Size ]"), "[ 0, 2 ]");
}

TEST_F(Damage, AnErrorLeavesThePreviousFile) {
    std::string path = write_file("kept.kan", "previous");
    output_of("context := StartSave( \"" + path + "\" );; Save( context, 1, \"a\" );");
    EXPECT_TRUE(contains(error_of("Save( context, Print, \"b\" );"), "cannot save b"));
    EXPECT_TRUE(contains(error_of("EndSave( context );"), "an earlier Save failed"));
    EXPECT_EQ(read_file(path), "previous");
    EXPECT_TRUE(contains(error_of("StartSave( \"" + path + "/inside\" )"), "cannot save to"));
}

TEST_F(Damage, LinksAndPermissionsSurvive) {
    namespace fs = std::filesystem;
    std::string path = write_file("target.kan", "previous");
    std::string link = temporary_path("link.kan");
    const fs::perms owner_only = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(path, owner_only);
    fs::create_symlink(path, link);
    ASSERT_TRUE(save_to(link, kan_int(1)));
    EXPECT_TRUE(fs::is_symlink(link));
    EXPECT_EQ(fs::status(path).permissions(), owner_only);
    EXPECT_EQ(loaded_from(read_file(path)), kan_int(1));
}

// A limit on the size of files fails a write as a full disk does.
TEST_F(Damage, AFullDiskLeavesThePreviousFile) {
    std::string path = write_file("full.kan", "previous");
    rlimit usual{};
    ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &usual), 0);
    const rlimit tight = {100, usual.rlim_max};
    auto handler = signal(SIGXFSZ, SIG_IGN);
    ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &tight), 0);
    bool saved = save_to(path, sample());
    ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &usual), 0);
    (void)signal(SIGXFSZ, handler);
    EXPECT_FALSE(saved);
    EXPECT_TRUE(contains(take_error(), "cannot save to " + path));
    EXPECT_EQ(read_file(path), "previous");
}

TEST_F(Damage, AKilledProcessLeavesOneWholeFile) {
    std::string path = temporary_path("killed.kan");
    KanValue *versions[] = {kan_run("ListWithIdenticalEntries( 3000, 2^60 )", "test"),
                            kan_run("ListWithIdenticalEntries( 5000, 1/3 )", "test")};
    ASSERT_TRUE(save_to(path, versions[0]));
    for (int round = 0; round < 40; round++) {
        pid_t child = fork();
        ASSERT_GE(child, 0);
        if (child == 0) {
            for (size_t turn = 1; turn < 100000 && save_to(path, versions[turn % 2]);)
                turn++;
            _exit(1);
        }
        g_usleep(kan_random_below(25000));
        kill(child, SIGKILL);
        int status = 0;
        ASSERT_EQ(waitpid(child, &status, 0), child);
        ASSERT_TRUE(WIFSIGNALED(status));
        KanValue *found = kan_record_get(kan_load_path(path.c_str()), "x");
        ASSERT_EQ(kan_in(found, kan_list_of(2, versions)), KAN_TRUE) << take_error();
    }
}

TEST_F(Damage, AStreamCarriesManySaves) {
    std::string both = saved_text(kan_int(1)) + saved_text(kan_int(2));
    FILE *file = fmemopen(both.data(), both.size(), "r");
    EXPECT_EQ(kan_record_get(kan_load_file(file, "the pipe"), "x"), kan_int(1));
    EXPECT_EQ(kan_record_get(kan_load_file(file, "the pipe"), "x"), kan_int(2));
    EXPECT_EQ(kan_load_file(file, "the pipe"), nullptr);
    EXPECT_TRUE(contains(take_error(), "the pipe"));
    (void)fclose(file);
}

} // namespace
