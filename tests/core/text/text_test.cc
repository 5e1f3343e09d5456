#include "core/text/text.h"
#include "tests/support/support.h"

#include <kan/script.h>
#include <unistd.h>

using namespace std::string_literals;
using Text = KanTest;

namespace {

std::string decoded(const std::string &bytes) {
    g_autofree char *text = kan_decode_text(bytes.data(), bytes.size(), "sample", nullptr);
    return text != nullptr ? text : "error: " + take_error();
}

std::string wide(const std::u32string &units, int width, bool big_endian) {
    std::string bytes;
    for (char32_t unit : units)
        for (int i = 0; i < width; i++)
            bytes += static_cast<char>(unit >> 8 * (big_endian ? width - 1 - i : i));
    return bytes;
}

std::string message_at(const std::string &text, size_t offset) {
    KanTextPlace place = kan_text_place("sample", text.data(), text.size(), offset);
    g_autofree char *message = kan_text_message(&place, "wrong");
    return message;
}

} // namespace

TEST_F(Text, EveryEncodingGivesTheSameText) {
    const std::string expected = "a := \"\u00E4\u20AC\";\nb;\n";
    const std::u32string units = U"a := \"\u00E4\u20AC\";\r\nb;";
    EXPECT_EQ(decoded(expected), expected);
    EXPECT_EQ(decoded("\xEF\xBB\xBF" + expected), expected);
    EXPECT_EQ(decoded("a := \"\xE4\x80\";\rb;"), expected);
    for (int width : {2, 4}) {
        for (bool big_endian : {false, true}) {
            EXPECT_EQ(decoded(wide(units, width, big_endian)), expected);
            EXPECT_EQ(decoded(wide(U"\uFEFF" + units, width, big_endian)), expected);
        }
    }
}

TEST_F(Text, JoinsSurrogatePairs) {
    EXPECT_EQ(decoded(wide({0xFEFF, '#', 0xD835, 0xDD6B}, 2, false)), "#\U0001D56B\n");
}

TEST_F(Text, MayBeEmpty) {
    for (const std::string &bytes : {""s, "\xEF\xBB\xBF"s, "\xFF\xFE"s})
        EXPECT_EQ(decoded(bytes), "");
}

TEST_F(Text, RefusesWhatIsNoText) {
    EXPECT_TRUE(contains(decoded("a long first line\nand\0 more"s), "sample:2: this is not a text file"));
    EXPECT_TRUE(contains(decoded("\xFF\xFEx\0y"s), "damaged or cut short"));
    EXPECT_TRUE(contains(decoded(wide({0xFEFF, 'a', 0xD835, 'b'}, 2, true)), "damaged or cut short"));
}

TEST_F(Text, NamesAFileThatItCannotRead) {
    EXPECT_EQ(kan_read_text(temporary_path("absent.g").c_str(), nullptr), nullptr);
    EXPECT_TRUE(contains(take_error(), "absent.g: No such file"));
    EXPECT_EQ(kan_read_text(".", nullptr), nullptr);
    EXPECT_TRUE(contains(take_error(), "it is a directory"));
}

TEST_F(Text, RefusesAFileBeyondTheLimit) {
    std::string path = write_file("huge.g", "");
    ASSERT_EQ(truncate(path.c_str(), KAN_TEXT_MAX_BYTES + 1), 0);
    EXPECT_EQ(kan_read_text(path.c_str(), nullptr), nullptr);
    EXPECT_TRUE(contains(take_error(), "limit on the size of a file"));
}

TEST_F(Text, TheCaretStandsUnderTheFault) {
    EXPECT_EQ(message_at("one\n\t\u00E4 x\nthree\n", 8), "sample:2:4: wrong\n  \t\u00E4 x\n  \t  ^");
}

TEST_F(Text, ALongLineIsCutAroundTheCaret) {
    std::string message = message_at(std::string(5000, 'a') + "?" + std::string(5000, 'b'), 5000);
    EXPECT_LT(message.size(), 400U);
    size_t shown = message.find('\n');
    size_t margin = message.rfind('\n');
    EXPECT_EQ(message.find('?') - shown, message.find('^') - margin);
}
