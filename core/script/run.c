/* Runs whole texts. A text is parsed to its end first, so a syntax error leaves no work half done. */
#include "core/script/machine.h"

#include "core/text/text.h"

#include <string.h>

static struct {
    unsigned running;
    bool quitting; /* the recorded error stands for QUIT */
    bool has_quit;
} state;

static void clear_code(KanValue *value) {
    KanCode *code = (KanCode *)value;
    kan_parser_free(code->parser);
    g_free(code->text);
}

static const KanClass code_class = {.name = "a script", .clear = clear_code};

/* Takes the text over. */
static KanCode *new_code(char *text, size_t length, const char *origin) {
    KanCode *code = KAN_NEW(KanCode, &code_class, NULL);
    code->text = text;
    code->parser = kan_parser_new(text, length, origin);
    return code;
}

KanValue *kan_quit_all(void) {
    state.quitting = true;
    return kan_error(KAN_ERROR_INTERRUPTED, "the script has quit");
}

/* The value of a statement. Sets *flow unless it is an expression. */
static KanValue *run_statement(KanSyntax *statement, KanFrame *frame, KanFlow *flow) {
    if (statement->kind == KAN_SYNTAX_EVALUATE)
        return kan_may_go_on() ? kan_evaluate_child(statement, 0, frame) : NULL;
    *flow =
        kan_execute_block(&(KanSyntax){.line = statement->line, .count = 1, .children = &statement}, frame);
    return *flow == FLOW_FAILED ? NULL : *flow == FLOW_QUIT_ALL ? kan_quit_all() : KAN_NOTHING_VALUE;
}

/* A prompt shows the value of an assignment to a variable too, as GAP's does. */
static bool echo_statement(KanEcho echo, const KanSyntax *statement, KanValue *value) {
    if (statement->kind == KAN_SYNTAX_ASSIGN && statement->children[0]->kind == KAN_SYNTAX_NAME)
        value = kan_hold(statement->children[0]->global->value);
    return echo == NULL || statement->marked || value == NULL || value == KAN_NOTHING_VALUE || echo(value);
}

static KanValue *run_statements(KanCode *code, const KanSyntax *script, KanEcho echo) {
    size_t mark = kan_mark();
    KanFrame frame = {.code = code};
    KanFlow flow = FLOW_NEXT;
    KanValue *value = KAN_NOTHING_VALUE;
    for (size_t i = 0; flow == FLOW_NEXT && i < script->count; i++) {
        KanSyntax *statement = script->children[i];
        kan_unwind(mark, (KanValue *)NULL);
        value = run_statement(statement, &frame, &flow);
        if (value == NULL || !echo_statement(echo, statement, value)) {
            kan_checked(NULL, statement, &frame);
            kan_trace_failure(&frame);
            return NULL;
        }
    }
    state.has_quit = flow == FLOW_QUIT && state.running == 1;
    return value;
}

static KanValue *run_code(KanCode *code, KanEcho echo) {
    KanSyntax *script = kan_parse_script(code->parser);
    if (script == NULL || !kan_compile(code->parser, script)) {
        kan_error_is_located();
        return NULL;
    }
    bool by_script = kan_define_for_script(true);
    KanValue *value = run_statements(code, script, echo);
    kan_define_for_script(by_script);
    return value;
}

/* Takes the text over. */
static KanValue *run_owned(char *text, size_t length, const char *origin, KanEcho echo) {
    if (text == NULL)
        return NULL;
    size_t mark = kan_mark();
    state.running++;
    state.has_quit = false;
    KanValue *value = run_code(new_code(text, length, origin != NULL ? origin : "<script>"), echo);
    if (--state.running == 0 && state.quitting) {
        state.quitting = false;
        state.has_quit = true;
        kan_clear_error();
        value = KAN_NOTHING_VALUE;
    }
    return kan_unwind(mark, value);
}

KanValue *kan_run_text(const char *text, size_t length, const char *origin, KanEcho echo) {
    if (KAN_MISSING(text) ||
        !kan_check_limit("the size of a script in bytes", length, 3 * KAN_TEXT_MAX_BYTES))
        return NULL;
    char *copy = kan_resize_buffer(NULL, length + 1, 1);
    return copy == NULL ? NULL : run_owned(memcpy(copy, text, length), length, origin, echo);
}

KanValue *kan_run(const char *code, const char *origin) {
    if (KAN_MISSING(code))
        return NULL;
    size_t length = 0;
    char *text = kan_decode_text(code, strlen(code), origin != NULL ? origin : "<script>", &length);
    return run_owned(text, length, origin, NULL);
}

KanValue *kan_run_file(const char *path) {
    size_t length = 0;
    char *text = kan_read_text(path, &length);
    return run_owned(text, length, path, NULL);
}

bool kan_script_has_quit(void) {
    return state.has_quit;
}

static KanInputState state_after(const KanLexer *lexer, const KanSyntax *script) {
    if (script != NULL)
        return script->count == 0 || lexer->previous_end[-1] == ';' ? KAN_INPUT_FINISHED : KAN_INPUT_OPEN;
    bool in_long_string =
        lexer->token.kind == TOKEN_FAULT && *lexer->token.start == '"' && lexer->at == lexer->end;
    return lexer->token.kind == TOKEN_END_OF_TEXT || in_long_string ? KAN_INPUT_UNFINISHED : KAN_INPUT_WRONG;
}

KanInputState kan_input_state(const char *text, size_t length) {
    size_t mark = kan_mark();
    GError *earlier = kan_take_error();
    KanParser *parser = kan_parser_new(text, length, "");
    KanInputState state = state_after(&parser->lexer, kan_parse_script(parser));
    kan_parser_free(parser);
    kan_restore_error(earlier);
    kan_unwind(mark, (KanValue *)NULL);
    return state;
}
