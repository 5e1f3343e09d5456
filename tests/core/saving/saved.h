// What the tests of saving share.
#ifndef KAN_TESTS_CORE_SAVING_SAVED_H
#define KAN_TESTS_CORE_SAVING_SAVED_H

#include "tests/support/support.h"

#include <kan/save.h>

// The text of a save of the value, under the name x. Empty on failure.
inline std::string saved_text(KanAny value, KanSaveFlags flags = KAN_SAVE_DEFAULT) {
    KanValue *text = kan_string("");
    KanValue *context = kan_start_save_to(kan_stream_to_string(text), flags);
    return kan_save(context, value, "x") && kan_end_save(context) ? kan_string_text(text) : "";
}

inline KanValue *loaded_from(const std::string &text) {
    return kan_record_get(kan_load_bytes(text.data(), text.size(), "memory"), "x");
}

// A file with these lines and the right checksum, as someone could forge it.
inline std::string forged(const std::string &lines) {
    std::string text = "kan-save 1\n" + lines;
    g_autofree char *sum =
        g_compute_checksum_for_string(G_CHECKSUM_SHA256, text.data(), static_cast<gssize>(text.size()));
    return text + "end " + sum + "\n";
}

#endif
