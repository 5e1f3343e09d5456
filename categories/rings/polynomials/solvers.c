/* What Singular is asked. The rows of a matrix are the generators of a module there. All that it gets to read
 * is written here from numbers: not even the names of the variables are the user's. */
#include "polynomials.h"

/* Singular's own prime fields end here. Beyond, it has only the ring Z/p. */
enum { LARGEST_SMALL_PRIME = 536870909 };

static bool has_singular_field(const PolynomialAlgebra *algebra) {
    return algebra->is_over_field && fmpz_cmp_ui(algebra->characteristic, LARGEST_SMALL_PRIME) <= 0;
}

/* Singular packs exponents into words, and a sum that is too large carries into the next variable without a
 * word. Asking for wider fields does not help, as it makes rings of its own for syzygies. So each variable is
 * followed by one that is never used, and shows a carry. With a multiple of four, each has 16 bits. */
static bool write_declaration(GString *to, const PolynomialAlgebra *algebra) {
    char *p = fmpz_get_str(NULL, 10, algebra->characteristic);
    if (algebra->is_over_field)
        g_string_append_printf(to, has_singular_field(algebra) ? "ring kr=%s,(" : "ring kr=(integer,%s),(",
                               p);
    else
        g_string_append(to, "ring kr=integer,(");
    flint_free(p);
    for (slong v = 1; v <= algebra->variables + algebra->variables % 2; v++)
        g_string_append_printf(to, "%sv%ld,w%ld", v > 1 ? "," : "", v, v);
    g_string_append(to, "),(dp,C);\n");
    slong relations = has_singular_field(algebra) ? algebra->basis_length : 0;
    for (slong i = 0; i < relations; i++)
        if (!write_polynomial(g_string_append(to, i == 0 ? "ideal i=" : ","), algebra, algebra->basis + i,
                              FOR_SINGULAR))
            return false;
    g_string_append(to, relations > 0 ? ";attrib(i,\"isSB\",1);qring kq=i;" : "");
    g_string_append(to, "short=0;module l,g,s;matrix t;\n");
    return true;
}

/* A request that is being written. After a failure, `algebra` is NULL. */
typedef struct {
    const PolynomialAlgebra *algebra;
    GString *text;
} SingularRequest;

static SingularRequest new_request(const PolynomialAlgebra *algebra) {
    return (SingularRequest){algebra, g_string_new("")};
}

static void write_component(SingularRequest *request, const char *before, const fmpq_mpoly_t p,
                            int64_t component) {
    g_string_append_c(g_string_append(request->text, before), '(');
    if (request->algebra != NULL && !write_polynomial(request->text, request->algebra, p, FOR_SINGULAR))
        request->algebra = NULL;
    g_string_append_printf(request->text, ")*gen(%" G_GINT64_FORMAT ")", component);
}

static int64_t number_at(KanList *list, size_t position) {
    int64_t n = 0;
    return kan_to_int64(kan_list_get(list, position), &n) ? n : 0;
}

static int64_t count_of(const char *lines, KanValue *matrix) {
    return number_at(KAN_LIST(kan_call(kan_global(lines), KAN_ARGS(matrix))), 1);
}

static void write_rows(SingularRequest *request, KanValue *matrix) {
    KanList *triples = kan_as_list(kan_call(kan_global("NonZeroEntries"), KAN_ARGS(matrix)));
    KanValue *datum_of_element = kan_global("RingDatum");
    int64_t row = 0;
    request->algebra = triples != NULL ? request->algebra : NULL;
    for (size_t k = 1; request->algebra != NULL && k <= kan_list_length(triples); k++) {
        KanList *triple = kan_as_list(kan_list_get(triples, k));
        const Polynomial *p =
            polynomial_of(request->algebra, kan_call(datum_of_element, KAN_ARGS(kan_list_get(triple, 3))));
        bool starts_row = row < number_at(triple, 1);
        for (; row + 1 < number_at(triple, 1); row++)
            g_string_append(request->text, row > 0 ? ",0" : "0");
        if (p == NULL)
            request->algebra = NULL;
        else
            write_component(request,
                            !starts_row ? "+"
                            : row++ > 0 ? ",\n"
                                        : "",
                            p->terms, number_at(triple, 2));
    }
    for (int64_t rows = MAX(count_of("NrRows", matrix), 1); row < rows; row++)
        g_string_append(request->text, row > 0 ? ",0" : "0");
}

typedef enum { ROWS_ALONE, ROWS_AND_RELATIONS } ModuleContents;

/* Singular's quotient rings serve over its fields. Elsewhere the relations join the rows, in each component.
 * Without a matrix, the rows are zero. */
static void write_module(SingularRequest *request, char name, KanValue *matrix, int64_t rank,
                         ModuleContents contents) {
    g_string_append_printf(request->text, "module %c=%s", name, matrix == NULL ? "0" : "");
    if (matrix != NULL)
        write_rows(request, matrix);
    const PolynomialAlgebra *algebra = request->algebra;
    for (int64_t j = 1;
         algebra != NULL && contents == ROWS_AND_RELATIONS && !has_singular_field(algebra) && j <= rank; j++)
        for (slong i = 0; i < algebra->basis_length; i++)
            write_component(request, ",\n", algebra->basis + i, j);
    g_string_append_printf(request->text, ";attrib(%c,\"rank\",%" G_GINT64_FORMAT ");\n", name, rank);
}

/* Ends the request. The answer is Singular's text of the module that the expression gives. */
static KanValue *answer_to(SingularRequest *request, const char *expression) {
    g_autoptr(GString) text = request->text, declaration = g_string_new("");
    g_string_append_printf(text, "\"=\"+string(%s);", expression);
    return request->algebra != NULL && write_declaration(declaration, request->algebra)
               ? ask_singular(declaration->str, text->str)
               : NULL;
}

/* Over the ring of the call's matrices. With `rows` -1, it has as many as the module has generators. */
static KanValue *matrix_of_answer(const KanCall *call, KanValue *answer, int64_t rows, int64_t columns) {
    if (answer == NULL || answer == kan_fail())
        return answer;
    slong generators = 0;
    KanList *triples = read_module(as_algebra(call->data), kan_string_text(answer), columns, &generators);
    return kan_call(kan_global("HomalgSparseMatrix"),
                    KAN_ARGS(triples, kan_int(rows < 0 ? generators : rows), kan_int(columns),
                             kan_call(kan_global("HomalgRing"), KAN_ARGS(call->argv[0]))));
}

/* A kernel is often lifted along next. So the last module l is kept with its basis g = l t and its syzygies
 * s. */
#define PREPARE "if(nrows(a)!=nrows(l)||string(a)!=string(l)){l=a;g=liftstd(a,t,s);}\n"

/* Of one matrix, or of the first modulo the second. Minimal generators keep a resolution from swelling. */
KanValue *solve_syzygies(const KanCall *call) {
    const PolynomialAlgebra *algebra = as_algebra(call->data);
    SingularRequest request = new_request(algebra);
    int64_t rank = count_of("NrColumns", call->argv[0]);
    write_module(&request, 'a', call->argv[0], rank, ROWS_ALONE);
    write_module(&request, 'b', call->argc > 1 ? call->argv[1] : NULL, rank, ROWS_AND_RELATIONS);
    /* In a quotient ring, liftstd misses syzygies. */
    bool is_prepared = has_singular_field(algebra) && call->argc == 1 && algebra->basis_length == 0;
    const char *expression = is_prepared                   ? "mstd(s)[2]"
                             : has_singular_field(algebra) ? "mstd(modulo(a,b))[2]"
                                                           : "modulo(a,b)";
    g_string_append(request.text, is_prepared ? PREPARE : "");
    return matrix_of_answer(call, answer_to(&request, expression), -1, count_of("NrRows", call->argv[0]));
}

static SingularRequest division(const KanCall *call) {
    SingularRequest request = new_request(as_algebra(call->data));
    int64_t rank = count_of("NrColumns", call->argv[0]);
    write_module(&request, 'b', call->argv[0], rank, ROWS_ALONE);
    write_module(&request, 'a', call->argv[1], rank, ROWS_AND_RELATIONS);
    return request;
}

/* Singular's lift does not always notice that there is none. */
KanValue *solve_lift(const KanCall *call) {
    SingularRequest request = division(call);
    bool is_prepared = has_singular_field(as_algebra(call->data));
    g_string_append(request.text, is_prepared ? PREPARE : "g=std(a);");
    g_string_append_printf(request.text, "if(size(reduce(b,g))>0){\"=fail\";}else{b=%s;}",
                           is_prepared ? "t*lift(g,b)" : "lift(a,b)");
    return matrix_of_answer(call, answer_to(&request, "b"), count_of("NrRows", call->argv[0]),
                            count_of("NrRows", call->argv[1]));
}

/* Where the relations join the rows, the basis has been reduced by them, and need not be one with them. */
KanValue *solve_remainder(const KanCall *call) {
    SingularRequest request = division(call);
    bool is_basis = as_algebra(call->data)->basis_length == 0 || has_singular_field(as_algebra(call->data));
    g_string_append(request.text, is_basis ? "attrib(a,\"isSB\",1);" : "a=std(a);");
    return matrix_of_answer(call, answer_to(&request, "reduce(b,a)"), count_of("NrRows", call->argv[0]),
                            count_of("NrColumns", call->argv[0]));
}

KanValue *solve_basis(const KanCall *call) {
    SingularRequest request = new_request(as_algebra(call->data));
    int64_t rank = count_of("NrColumns", call->argv[0]);
    write_module(&request, 'a', call->argv[0], rank, ROWS_AND_RELATIONS);
    g_string_append(request.text, "option(redSB);a=std(a);option(noredSB);");
    return matrix_of_answer(call, answer_to(&request, "a"), -1, rank);
}

KanList *basis_of_ideal(const PolynomialAlgebra *algebra, KanList *generators) {
    SingularRequest request = new_request(generators != NULL ? algebra : NULL);
    g_string_append(request.text, "module a=0");
    KAN_FOREACH (KanValue, generator, generators) {
        const Polynomial *p = polynomial_of(algebra, generator);
        if (p == NULL)
            request.algebra = NULL;
        else
            write_component(&request, ",\n", p->terms, 1);
    }
    g_string_append(request.text, ";option(redSB);a=std(a);option(noredSB);");
    slong count = 0;
    const char *answer = kan_string_text(answer_to(&request, "a"));
    KanList *triples = answer == NULL ? NULL : read_module(algebra, answer, 1, &count),
            *basis = triples == NULL ? NULL : kan_list();
    KAN_FOREACH (KanList, triple, triples)
        basis = kan_list_add(basis, kan_list_get(triple, 3));
    return basis;
}
