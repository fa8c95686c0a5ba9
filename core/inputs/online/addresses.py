"""Web addresses, and how to show or store one without its credentials."""

import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import unquote, unquote_plus

# Services name their keys as they please, so every other parameter is taken for a secret.
_PUBLIC_PARAMETERS = re.compile(
    "service|request|(accept)?versions?|typenames?|layers?|layername|coverage(id)?|identifier|bbox"
    "|subset|(srs|crs)(name)?|(output)?format|count|maxfeatures|startindex|resulttype|sortby"
    "|width|height|lat|lon|usehorizon",
    re.IGNORECASE,
)
# A password may hold any sign, but what follows a colon is a port if it is all digits.
_USER = re.compile(r"(?<=://)(?:[^\s/?:]*:(?!\d+[/?])[^\s]*?@(?=[^\s@/?]*(?:[/?\s]|$))|[^\s/?]*@)")
_PARAMETER = re.compile(r"(?<=[?&;])([^=&;?\s]+)=([^&\s|]*)")


def is_url(source: str) -> bool:
    """Whether a source is a web address, not a file."""
    return source.strip().lower().startswith(("http://", "https://"))


def redact(url: str) -> str:
    """The address without user, password, keys or tokens: safe for a message or a study."""

    def masked(parameter: re.Match[str]) -> str:
        public = _PUBLIC_PARAMETERS.fullmatch(parameter[1])
        return parameter[0] if public else f"{parameter[1]}=***"

    return _PARAMETER.sub(masked, _USER.sub("", url)) if "://" in url else url


def redacted(settings: Mapping[str, Any]) -> dict[str, Any]:
    """Settings by key as a study may keep them: those that are addresses lose their credentials."""
    return {key: redact(each) if isinstance(each, str) and is_url(each) else each for key, each in settings.items()}


def scrub(text: str, url: str) -> str:
    """A server's or library's words, without any of the address's secrets that they repeat."""
    secrets = [part for user in _USER.findall(url) for part in user[:-1].split(":", 1)]
    secrets += [value for name, value in _PARAMETER.findall(url) if not _PUBLIC_PARAMETERS.fullmatch(name)]
    spellings = {form for each in secrets for form in (each, unquote(each), unquote_plus(each))}
    for secret in sorted(spellings, key=len, reverse=True):
        if len(secret) >= 3:
            text = text.replace(secret, "***")
    return redact(text)
