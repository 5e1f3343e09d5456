sh_test(
    name = "symbols",
    srcs = ["symbols.sh"],
    data = [
        "symbols.txt",
        "//:kan",
    ],
)

sh_test(
    name = "headers",
    srcs = ["headers.sh"],
    data = ["//:kan"],
)
