// The fuzzers' seeds stay valid, and what the fuzzers found stays mended.
#include "tests/fuzz/readers.h"
#include "tests/support/support.h"

namespace {

class Replay : public KanTest {
protected:
    static void SetUpTestSuite() {
        ASSERT_TRUE(prepare_readers()) << take_error();
    }
};

std::vector<std::string> files_of(const std::string &kind, const Reader *reader) {
    std::string folder = "tests/fuzz/" + kind + "/" + reader->name + "/";
    std::vector<std::string> paths;
    g_autoptr(GDir) entries = g_dir_open(folder.c_str(), 0, nullptr);
    for (const char *name = nullptr; entries != nullptr && (name = g_dir_read_name(entries)) != nullptr;)
        paths.push_back(folder + name);
    return paths;
}

bool feed(const Reader *reader, const std::string &bytes, long milliseconds) {
    return feed_reader(reader, bytes.data(), bytes.size(), milliseconds);
}

TEST_F(Replay, SeedsAreAccepted) {
    for (const Reader *reader = readers; reader->name != nullptr; reader++) {
        EXPECT_FALSE(files_of("seeds", reader).empty()) << reader->name;
        for (const std::string &path : files_of("seeds", reader))
            EXPECT_TRUE(feed(reader, read_file(path), 60000)) << path << ": " << take_error();
    }
}

TEST_F(Replay, FindingsEndInAResultOrAnError) {
    for (const Reader *reader = readers; reader->name != nullptr; reader++)
        for (const std::string &path : files_of("findings", reader))
            EXPECT_TRUE(feed(reader, read_file(path), 500) || !take_error().empty()) << path;
}

TEST_F(Replay, ScriptsAreStoppedAndKeptFromFiles) {
    const Reader *script = &readers[0];
    EXPECT_FALSE(feed(script, "while true do od;", 10));
    EXPECT_TRUE(contains(take_error(), "interrupted"));
    std::string path = temporary_path("written");
    EXPECT_FALSE(feed(script, "PrintTo( \"" + path + "\", 1 );", 1000));
    EXPECT_FALSE(g_file_test(path.c_str(), G_FILE_TEST_EXISTS));
}

} // namespace
