[sh_test(
    name = check,
    srcs = ["structure.py"],
    args = [check],
    data = glob(["*.order"]) + [
        "//cap:sources",
        "//categories:sources",
        "//core:sources",
        "//logic:sources",
    ],
) for check in [
    "folders",
    "types",
    "state",
]]
