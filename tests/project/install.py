"""Each way to install, used from outside the checkout with the sources gone. These build HEAD."""

import shutil
from pathlib import Path

from harness import SOURCE, Skip, equal, main, run

PNG = b"\x89PNG"
UNOPTIMISED = "--buildtype=plain"


def clone():
    if not (SOURCE / ".git").exists():
        raise Skip("this is not a git checkout")
    run("git", "-c", "safe.directory=*", "clone", "--quiet", f"file://{SOURCE}", "source")
    for name in ("samples/export.mrc", "preview.c"):
        shutil.copy(Path("source/examples") / name, ".")
    return Path("source").resolve()


def check_installed(prefix):
    for pattern in (
        "include/bibrender/bibrender.h",
        "lib/**/libbibrender.a",
        "lib/**/libbibrender.so.1",
        "share/bash-completion/completions/bibrender",
        "share/doc/bibrender/docs/cards.md",
        "share/man/man1/bibrender.1*",
    ):
        assert list(prefix.glob(pattern)), pattern

    libraries = next(prefix.glob("lib/**/libbibrender.so")).parent
    env = {"LD_LIBRARY_PATH": str(libraries), "PKG_CONFIG_PATH": str(libraries / "pkgconfig")}
    run(prefix / "bin/bibrender", "card", "export.mrc", "--records", "1", "-o", "card.png")
    assert Path("card.png").read_bytes().startswith(PNG)

    pkg_config = ("pkg-config", "--cflags", "--libs")
    shared = run(*pkg_config, "bibrender", env=env).out.split()
    static = run(*pkg_config, "--static", "bibrender", env=env).out.split()
    static = [flag.replace("-lbibrender", "-l:libbibrender.a") for flag in static]
    for flags, loader_env in ((shared, env), (static, {})):
        run("cc", "preview.c", "-o", "preview", *flags)
        run("./preview", "export.mrc", "preview.png", env=loader_env)
        assert Path("preview.png").read_bytes().startswith(PNG)
        Path("preview.png").unlink()


def test_meson_install_from_a_git_url_and_without_isal():
    source, prefix = clone(), Path("prefix").resolve()
    options = (UNOPTIMISED, f"--prefix={prefix}", "-Dtests=disabled", "-Disal=disabled")
    run("meson", "setup", *options, source / "build", source)
    run("meson", "install", "-C", source / "build")
    shutil.rmtree(source)
    check_installed(prefix)

    page = run("man", "--warnings", "-l", prefix / "share/man/man1/bibrender.1")
    equal(page.err, "")
    assert "--shard K/N" in page.out


def test_subproject_from_a_dist_tarball():
    source = clone()
    run("meson", "setup", "-Dtests=disabled", source / "build", source)
    run("meson", "dist", "-C", source / "build", "--no-tests")
    Path("subprojects/bibrender").mkdir(parents=True)
    tarball = next(source.glob("build/meson-dist/*.tar.xz"))
    run("tar", "-xf", tarball, "--strip-components=1", "-C", "subprojects/bibrender")
    shutil.rmtree(source)

    Path("meson.build").write_text(
        "project('host', 'c')\n"
        "executable('preview', 'preview.c', dependencies: dependency('bibrender'))\n"
    )
    run("meson", "setup", UNOPTIMISED, "--force-fallback-for=bibrender", "build")
    run("ninja", "-C", "build", "preview")
    run("build/preview", "export.mrc", "preview.png")
    assert Path("preview.png").read_bytes().startswith(PNG)


def test_debian_package():
    if not shutil.which("dpkg"):
        raise Skip("this is not Debian")
    source, root = clone(), Path("root").resolve()
    package = run(source / "packaging/deb", ".").out.strip()
    shutil.rmtree(source)

    depends = run("dpkg-deb", "--field", package, "Depends").out
    for needed in ("fonts-sil-gentiumplus", "fonts-stix", "hyphen-fr", "libharfbuzz0b"):
        assert needed in depends
    assert "yaz" not in depends
    run("apt-get", "install", "--simulate", "--no-install-recommends", package)

    # Into a root of its own, so that the test leaves the system as it was.
    (root / "var/lib/dpkg").mkdir(parents=True)
    forced = "--force-depends,not-root,bad-path"
    run("dpkg", f"--root={root}", "--log=/dev/null", forced, "--install", package)
    equal(
        run("dpkg-query", f"--root={root}", "-Wf${Status}", "bibrender").out, "install ok installed"
    )
    described = next(root.rglob("bibrender.pc"))
    described.write_text(described.read_text().replace("prefix=/usr", f"prefix={root}/usr"))
    check_installed(root / "usr")


if __name__ == "__main__":
    main()
