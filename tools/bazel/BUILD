exports_files(["libkan.map"])

config_setting(
    name = "strict",
    define_values = {"warnings": "errors"},
    visibility = ["//:__subpackages__"],
)
