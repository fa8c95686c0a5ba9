"""Legends: round limits, and every value in exactly one class."""

import random

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsVectorLayer
from qgis.PyQt.QtGui import QColor, QImage, QImageReader

from sunspread.core.answers.numbers import YEAR
from sunspread.host.gif import write_gif
from sunspread.host.styles import palettes
from sunspread.host.styles.classes import PERCENT, difference_classes, graded_classes, round_limits


def labels_of(value, classes):
    feature = QgsFeature(QgsVectorLayer("None?field=x:double", "", "memory").fields())
    feature.setAttributes([value])
    context = QgsExpressionContext()
    context.setFeature(feature)
    return [entry.label for entry in classes if QgsExpression(entry.condition).evaluate(context)]


def test_limits_are_round_and_ignore_a_few_odd_values():
    assert round_limits([n / 100 for n in range(101)], 6) == [0.2, 0.4, 0.6, 0.8]
    assert round_limits([*range(1000, 1300), 5, 90_000], 6) == [1050, 1100, 1150, 1200, 1250]


def test_shares_read_as_percentages_with_none_and_unknown_apart():
    values = [None, 0, 0.05, 0.1, 0.3, 0.49]
    classes = graded_classes("x", values, palettes.ADOPTION, PERCENT, "No roof", "No solar")
    assert [labels_of(value, classes) for value in values] == [
        ["No roof"],
        ["No solar"],
        ["Under 10 %"],
        ["10 – 20 %"],
        ["30 – 40 %"],
        ["40 % or more"],
    ]


def test_a_crowded_class_is_halved():
    values = [0.1, 0.3, 0.5, 0.7, *(0.81 + n / 100 for n in range(18))]
    labels = [entry.label for entry in graded_classes("x", values, palettes.ADOPTION, PERCENT)]
    assert labels == ["Under 20 %", "20 – 40 %", "40 – 60 %", "60 – 80 %", "80 – 90 %", "90 % or more"]


def test_years_are_whole_and_each_stands_in_one_label():
    classes = graded_classes("x", list(range(2019, 2039)), palettes.ADOPTION, YEAR)
    assert [labels_of(year, classes) for year in (2019, 2024, 2035)] == [
        ["Before 2020"],
        ["2020 – 2024"],
        ["2035 or later"],
    ]


def test_differences_fall_on_their_own_side_of_zero():
    classes = difference_classes("x", [-12, 3, 48, None], "No roof")
    assert [labels_of(value, classes) for value in (-12, 3, 25, 48, None)] == [
        ["At least 10 points less"],
        ["Within 10 points"],
        ["20 to 30 points more"],
        ["At least 40 points more"],
        ["No roof"],
    ]


@pytest.mark.parametrize("seed", range(30))
def test_any_value_is_in_exactly_one_class(seed):
    chance = random.Random(seed)
    size, middle = 10 ** chance.randint(-14, 6), chance.choice([0, 0, 1, -3])
    values = [middle + size * round(chance.gauss(0, 1), 1) for _ in range(chance.choice([1, 2, 12, 40]))] + [0, None]
    for classes in (
        graded_classes("x", values, palettes.SUN, "kWp", zero="None"),
        difference_classes("x", values, "?"),
    ):
        assert all(len(labels_of(value, classes)) == 1 for value in values)
        assert len({entry.colour for entry in classes}) == len({entry.label for entry in classes}) == len(classes)


def test_qt_plays_the_gif_back_frame_by_frame(tmp_path):
    frames = []
    for column in range(3):
        frames.append(QImage(7, 5, QImage.Format.Format_RGB32))
        frames[-1].fill(QColor("white"))
        frames[-1].setPixelColor(column, 4, QColor("#2c7fb8"))
    write_gif(tmp_path / "film.gif", frames, [0.5, 0.5, 3])
    reader = QImageReader(str(tmp_path / "film.gif"))
    for frame, delay_ms in zip(frames, (500, 500, 3000)):
        assert reader.read().convertToFormat(QImage.Format.Format_RGB32) == frame
        assert reader.nextImageDelay() == delay_ms
    assert (reader.imageCount(), reader.loopCount()) == (3, -1)
