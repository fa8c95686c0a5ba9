"""Damage to text files, for the fuzzing tests. SUNSPREAD_FUZZ multiplies the number of trials."""

import os
import re

EFFORT = int(os.environ.get("SUNSPREAD_FUZZ", "1"))
JUNK = (
    *("", *' ,;\t\n"\x00\ufeff-.:#²٣é{=', "[]", "{}", "[[1]]", "null", "true", "inf", "nan", "1979-05-27T07:32:00Z"),
    *("0", "1", "13", "24:00", "-999", "9999", "1e308", "1e-320", "NaN", "Infinity", "9" * 30, "1,234", "Total", "Z"),
    *("0001-01-01", "2199-12-31 23:00", "31/02/2019", "+99:99", "time", "date", "month", "hour", "ghi", "dni", "sep=;"),
)


def damaged(content, chance):
    """A few tokens, lines or bytes changed, mostly near the top, where a file's structure is declared."""
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(min(len(content), chance.choice([150, 700, len(content)])) + 1)
        junk = chance.choice(JUNK).encode()
        head, tail = content[:at], content[at:]
        kind = chance.randrange(8)
        if kind < 4:
            content = head + re.sub(rb"(?<=\W)[\w.]+", junk, tail, count=1)
        elif kind == 4:
            content = head + junk + tail
        elif kind == 5:
            content = head + tail.partition(b"\n")[2]
        else:
            content = head + chance.randbytes(2) + tail[2:] if kind == 6 else head
    return content
