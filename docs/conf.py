"""Sphinx's settings for `make docs`. The site is read from disk, so it loads nothing from the network."""

import re
from typing import Any

from docutils import nodes
from latex2mathml.converter import convert
from pygments.lexers.special import TextLexer

from sunspread.core.version import VERSION

project, release = "Sunspread", VERSION
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]

myst_enable_extensions = ["dollarmath"]
myst_dmath_allow_digits = myst_dmath_allow_space = False
myst_heading_anchors = 4
smartquotes = False

default_role = "code"
add_module_names = False
autodoc_member_order = "bysource"
autodoc_typehints = "description"
autodoc_typehints_description_target = "documented_params"
autodoc_preserve_defaults = True
toc_object_entries_show_parents = "hide"
napoleon_attr_annotations = False

html_theme = "furo"
html_title = f"Sunspread {VERSION}"
html_favicon = "../resources/icons/sunspread.svg"
html_static_path, html_css_files = ["_static"], ["manual.css"]
html_math_renderer = "mathml"
html_copy_source = html_show_copyright = html_use_index = html_domain_indices = False
# An excerpt would be fetched from its page, which browsers forbid on disk.
html_show_search_summary = False


def _caption_files(_app: Any, _page: str, source: list[str]) -> None:
    """A block that the reader is to save carries its name as `title=`, which GitHub ignores and we show."""
    source[0] = re.sub(r'^```(\w+) title="([^"]+)"$', r"```{code-block} \1\n:caption: \2\n", source[0], flags=re.M)


def _write_formula(writer: Any, node: nodes.Element) -> None:
    """As MathML, which browsers draw with no script."""
    if isinstance(node, nodes.math_block):
        writer.body.append(f'<div class="math-wrapper">{convert(node.astext(), display="block")}</div>')
    else:
        writer.body.append(convert(node.astext()))
    raise nodes.SkipNode


def setup(app: Any) -> None:
    app.connect("source-read", _caption_files)
    app.add_lexer("csv", TextLexer)
    app.add_html_math_renderer("mathml", (_write_formula, None), (_write_formula, None))
