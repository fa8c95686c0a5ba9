"""The one place where users' text files are decoded, however their editor saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from ..errors import InputError
from .limits import MAX_FILE_MB, MAX_TABLE_CELLS, too_many_cells

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NON_LATIN_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "cp949", "gbk", "cp950"]
_SAMPLE_BYTES = 200_000


def read_text(path: str | Path) -> str:
    """The file's text, with plain line ends and no byte-order mark."""
    return decode(read_bytes(path), Path(path).name)


def read_bytes(path: str | Path) -> bytes:
    """The file's content, or an error that says why it cannot be had."""
    file = Path(path)
    try:
        if file.is_dir():
            raise InputError(f"{file} is a folder. Choose the file inside it.")
        size_mb = file.stat().st_size / 1e6
        if size_mb > MAX_FILE_MB:
            raise InputError(
                f"{file.name} is {size_mb:,.0f} MB, past the limit of {MAX_FILE_MB} MB for a text "
                "file or table. Keep only the rows and columns that the study needs."
            )
        return file.read_bytes()
    except FileNotFoundError:
        raise InputError(f"{file} does not exist. Check its name and folder.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(
            f"{file} cannot be read ({reason}). Close any program that has it open, and check that you may read it."
        ) from None


def decode(content: bytes, source: str) -> str:
    """Text from bytes in Unicode of any width or in a Windows code page."""
    # Counted on the bytes, since text and cells would take several times their memory.
    if max(map(content.count, b"\t;|,")) + content.count(b"\n") > MAX_TABLE_CELLS:
        raise too_many_cells(source)
    wide = _wide_encoding(content)
    try:
        text = content.decode(wide) if wide else _decode_narrow(content)
    except UnicodeError:
        raise InputError(f"{source} is damaged or cut short: it is not valid {wide}. Save it again as UTF-8.") from None
    # DOS programs end a file with Ctrl-Z, and some loggers pad it with zeros.
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if "\x00" in text:
        raise InputError(f"{source} is not a text file. Save it as CSV or plain text, in UTF-8.")
    # macOS stores an accent apart from its letter, and the two spellings would not be equal as names.
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero byte beside each digit and Latin letter.
    even, odd = content[0:2000:2], content[1:2000:2]
    if odd.count(0) > len(odd) / 2 and even.count(0) < len(even) / 10:
        return "utf-16-le"
    if even.count(0) > len(even) / 2 and odd.count(0) < len(odd) / 10:
        return "utf-16-be"
    return None


def _decode_narrow(content: bytes) -> str:
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        text = content.decode("utf-8", errors="surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    sample = text[:_SAMPLE_BYTES]
    invalid = len(stray.findall(sample))
    valid = len(re.findall("[^\x00-\x7f]", sample)) - invalid
    if valid >= invalid:
        # UTF-8 with a few letters pasted in from a Windows program.
        return stray.sub(lambda byte: _western(bytes([ord(byte[0]) - 0xDC00])), text)
    page = _non_latin_page(content[:_SAMPLE_BYTES])
    return content.decode(page, errors="replace") if page else _western(content)


def _western(content: bytes) -> str:
    return content.decode("cp1252", errors="replace")


def _non_latin_page(sample: bytes) -> str | None:
    """The code page of Cyrillic, Greek or Asian text; None for Latin letters with accents.

    Statistical detection goes astray on a table of numbers with a few accents, so it is asked
    only when whole words lie outside ASCII. Digits and separators are alike in all these pages.
    """
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if sum(len(run) for run in runs if len(run) >= 3) <= sum(map(len, runs)) / 2:
        return None
    from charset_normalizer import from_bytes

    words = re.findall(rb"[\x80-\xff][\x40-\xff]*", sample)
    best = from_bytes(b" ".join(words), cp_isolation=_NON_LATIN_PAGES).best()
    return best.encoding if best else None
