"""Files in one folder, as an installation has them."""

def _file_tree_impl(ctx):
    copies = []
    for file in ctx.files.srcs:
        copies.append(ctx.actions.declare_file(ctx.attr.folder + "/" + file.basename))
        ctx.actions.expand_template(template = file, output = copies[-1], substitutions = {})
    return [DefaultInfo(files = depset(copies), runfiles = ctx.runfiles(copies))]

file_tree = rule(_file_tree_impl, attrs = {"folder": attr.string(), "srcs": attr.label_list(allow_files = True)})
