"""Data files as C arrays."""

# The data files that libkan and the shipped plugins carry inside.
EMBEDDED_PATTERNS = ["**/*.formulas", "**/*.laws", "**/*.ops", "**/*.tex", "**/assets/**"]

def _kan_embed_impl(ctx):
    arguments = ctx.actions.args()
    arguments.add_all([ctx.file._tool, ctx.outputs.header, ctx.outputs.source, ctx.attr.prefix])
    for file in ctx.files.srcs:
        path = file.owner.package + "/" + file.owner.name if file.owner.package else file.owner.name
        arguments.add(path + "=" + file.path)
    ctx.actions.run_shell(
        command = 'python3 "$@"',
        arguments = [arguments],
        inputs = ctx.files.srcs + [ctx.file._tool],
        outputs = [ctx.outputs.header, ctx.outputs.source],
        mnemonic = "KanEmbed",
        use_default_shell_env = True,
    )

kan_embed = rule(
    _kan_embed_impl,
    doc = "Writes PREFIX_files[] and PREFIX_file(path), which hold srcs under their workspace paths.",
    attrs = {
        "header": attr.output(mandatory = True),
        "prefix": attr.string(mandatory = True),
        "source": attr.output(mandatory = True),
        "srcs": attr.label_list(allow_files = True),
        "_tool": attr.label(default = "//tools:embed.py", allow_single_file = True),
    },
)
