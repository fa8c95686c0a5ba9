import pytest

from sunspread.core.errors import InputError
from sunspread.core.inputs import text
from sunspread.core.inputs.text import decode, read_text

WESTERN = "comune;famiglie\nVallée d’Aoste;12\nForlì;3\nGrößenwahn;5 €\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_every_encoding_and_line_end_gives_the_same_text(tmp_path, encoding, line_end):
    path = tmp_path / "l'été à Aoste.csv"
    path.write_bytes(WESTERN.replace("\n", line_end).encode(encoding))
    assert read_text(path) == WESTERN


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        ("Центральный район;1\nЛенинский район;2\nОктябрьский район;3\nСоветский район;4\n", "cp1251"),
        ("東京都千代田区;1\n大阪府大阪市の中心;2\nさいたま市;3\nつくば市;4\n", "cp932"),
    ],
)
def test_code_pages_of_other_scripts_are_recognised(words, encoding):
    assert decode(words.encode(encoding), "x.csv") == words


def test_one_windows_letter_does_not_garble_a_utf8_file():
    assert decode("Forlì;Cantù;".encode() + "Cefalù".encode("cp1252"), "x.csv") == "Forlì;Cantù;Cefalù"


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"II*\x00\x08\x00\x00\x00\xfe\x01abcdefgh", "not a text file"), ("abc".encode("utf-16")[:-1], "cut short")],
)
def test_what_is_not_text_is_refused(content, cause):
    with pytest.raises(InputError, match=f"x.csv.*{cause}"):
        decode(content, "x.csv")


def test_missing_files_folders_and_huge_files_are_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.csv does not exist"):
        read_text(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="is a folder"):
        read_text(tmp_path)
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate((text.MAX_FILE_MB + 1) * 10**6)
    with pytest.raises(InputError, match="past the limit"):
        read_text(tmp_path / "huge.csv")
