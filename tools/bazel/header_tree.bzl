"""The public headers in one folder, as an installation has them."""

def _header_tree_impl(ctx):
    copies = []
    for header in ctx.files.srcs:
        copies.append(ctx.actions.declare_file("include/kan/" + header.basename))
        ctx.actions.expand_template(template = header, output = copies[-1], substitutions = {})
    return [DefaultInfo(files = depset(copies), runfiles = ctx.runfiles(copies))]

header_tree = rule(_header_tree_impl, attrs = {"srcs": attr.label_list(allow_files = [".h"])})
