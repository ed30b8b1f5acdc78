"""Find the packages, so that a new one needs no line here. All else is in setup.cfg."""

from setuptools import find_namespace_packages, setup

#: These folders lie beside the package in a checkout, and inside it once it is installed.
DATA_FOLDERS = ("asn1", "demo", "examples", "index", "profiles")

patterns = [pattern for folder in DATA_FOLDERS for pattern in (folder, f"{folder}.*")]
setup(
    packages=[
        *find_namespace_packages(include=["z3950d", "z3950d.*"]),
        *(f"z3950d.{package}" for package in find_namespace_packages(include=patterns)),
    ],
    package_dir={"z3950d": "z3950d"} | {f"z3950d.{folder}": folder for folder in DATA_FOLDERS},
)
