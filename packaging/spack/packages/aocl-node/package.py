import os

from spack.package import *


class AoclNode(CMakePackage):
    """libaocl, the C and Fortran side of aocl for Node.js: BLAS, much of LAPACK, FFTW's interface,
    math functions and random numbers, with kernels written for Zen. It is independent of AMD."""

    # The tarball of @aocl/core has the generated files too, so building from it needs no Node.
    url = "file://{0}/aocl-core-0.1.0.tgz".format(os.getcwd())
    manual_download = True
    root_cmakelists_dir = "source"

    version("0.1.0")

    variant("threads", default=True, description="Share large calls among threads")
    variant("shared", default=True, description="Build shared libraries beside the static ones")

    depends_on("cxx", type="build")
    depends_on("cmake@3.18:", type="build")
    conflicts("%gcc@:11", msg="The core needs C++20 as GCC 12 has it")
    conflicts("platform=darwin", msg="The libraries need an ELF linker")

    provides("blas")

    def cmake_args(self):
        return [
            self.define_from_variant("AOCL_THREADS", "threads"),
            self.define_from_variant("AOCL_SHARED", "shared"),
        ]

    @property
    def libs(self):
        shared = "+shared" in self.spec
        ours = find_libraries("libaocl", root=self.prefix.lib, shared=shared)
        return ours if shared else ours + ["libstdc++.so", "libm.so", "libdl.so", "libpthread.so"]
