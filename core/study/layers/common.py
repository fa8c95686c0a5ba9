"""Tables to which every stage may add."""

from .declaring import Column, Layer

SCENARIO = Column("scenario", "text", "Scenario")
_SUBJECT = (
    Column("topic", "text", "Topic", "The stage or experiment that wrote the row."),
    Column("scenario", "text", "Scenario", "NULL if the row is about no scenario."),
    Column("baseline", "text", "Compared with", "A second scenario on which the row depends."),
)

LAYERS = (
    Layer(
        "meta",
        "About the study",
        "any",
        None,
        "`format_version`, `product_version`, `seed`, and as JSON `site`, `settings`, `inputs` (names and SHA-256), "
        "`warnings` and `notes`. Keys with a colon belong to the stage named before it.",
        (Column("key", "text", "Key"), Column("value", "text", "Value")),
    ),
    Layer(
        "findings",
        "Findings",
        "any",
        None,
        "Sentences that the dashboard and the report show, in order.",
        (
            *_SUBJECT,
            Column("text", "text", "Finding"),
            Column("template", "text", "Template", "The sentence with `{name}` for each value, to be translated."),
            Column("values", "text", "Values", "JSON: the text that fills each `{name}`."),
        ),
    ),
    Layer(
        "figures",
        "Chart data",
        "any",
        None,
        "Charts that the dashboard and the report draw, one row a point.",
        (
            *_SUBJECT,
            Column("chart", "text", "Chart", "Its title."),
            Column("kind", "text", "Kind", "`line`, `scatter`, `bars` or `tornado`."),
            Column("x_label", "text", "Horizontal axis"),
            Column("y_label", "text", "Value axis", "With the unit."),
            Column("series", "text", "Series"),
            Column("x", "real", "x", "For lines and scatter plots."),
            Column("category", "text", "Category", "For bars and tornadoes; a point's label in a scatter plot."),
            Column("y", "real", "Value", "In a tornado, the value with no setting changed."),
            Column("y_low", "real", "Low", "The band; in a tornado, the value at the setting's low end."),
            Column("y_high", "real", "High", "The band; in a tornado, the value at the setting's high end."),
        ),
    ),
)
