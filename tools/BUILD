exports_files(glob(["*.py"]) + ["setup"])
