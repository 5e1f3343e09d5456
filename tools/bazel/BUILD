exports_files(["libkan.map"])
