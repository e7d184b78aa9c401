#!/usr/bin/env python3
"""The first record of a file as one card, through ctypes.

    examples/preview.py samples/export.mrc card.svg theme classic

Any number of threads may share one Previewer. BIBRENDER_LIBRARY names the library where it is not
installed, such as build/libbibrender.so.1.
"""

import ctypes
import os
import sys
from ctypes import POINTER, byref, c_bool, c_char_p, c_size_t, c_void_p
from pathlib import Path

ERROR = POINTER(c_void_p)
SIGNATURES = {
    "bib_fonts_new": (c_void_p, []),
    "bib_fonts_free": (None, [c_void_p]),
    "bib_output_new_memory": (c_void_p, [c_char_p, ERROR]),
    "bib_output_bytes": (c_void_p, [c_void_p, c_size_t, POINTER(c_size_t)]),
    "bib_output_free": (None, [c_void_p]),
    "bib_card_preview": (
        c_bool,
        [c_void_p, c_char_p, c_size_t, POINTER(c_char_p), c_void_p, ERROR],
    ),
    "bib_error_message": (c_char_p, [c_void_p]),
    "bib_error_free": (None, [c_void_p]),
}


class PreviewError(Exception):
    """The library's reason for making no card."""


class Previewer:
    """The library and its fonts. Make one and keep it: later cards are much faster than the first."""

    def __init__(self) -> None:
        self.lib = ctypes.CDLL(os.environ.get("BIBRENDER_LIBRARY", "libbibrender.so.1"))
        for name, (result, arguments) in SIGNATURES.items():
            function = getattr(self.lib, name)
            function.restype, function.argtypes = result, arguments
        self.fonts = self.lib.bib_fonts_new()

    def card(self, record: bytes, image_format: str = "png", **options: str) -> bytes:
        """A record in any container as PNG or SVG, with options such as theme="classic"."""
        words = [word.encode() for pair in options.items() for word in pair]
        pairs = (c_char_p * (len(words) + 1))(*words)
        error, length = c_void_p(), c_size_t()
        output = self.lib.bib_output_new_memory(image_format.encode(), byref(error))
        try:
            if not output or not self.lib.bib_card_preview(
                self.fonts, record, len(record), pairs, output, byref(error)
            ):
                raise PreviewError(self.lib.bib_error_message(error).decode())
            image = self.lib.bib_output_bytes(output, 0, byref(length))
            return ctypes.string_at(image, length.value)
        finally:
            self.lib.bib_error_free(error)
            self.lib.bib_output_free(output)

    def close(self) -> None:
        self.lib.bib_fonts_free(self.fonts)
        self.fonts = None


def main(arguments: list[str]) -> int:
    if len(arguments) < 2 or len(arguments) % 2:
        print("Usage: preview.py RECORD-FILE OUT.png|OUT.svg [OPTION VALUE]...", file=sys.stderr)
        return 2
    source, target = Path(arguments[0]), Path(arguments[1])
    options = dict(zip(arguments[2::2], arguments[3::2]))
    try:
        previewer = Previewer()
        target.write_bytes(previewer.card(source.read_bytes(), target.suffix[1:], **options))
        previewer.close()
    except (OSError, PreviewError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
