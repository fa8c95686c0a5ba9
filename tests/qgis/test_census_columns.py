from qgis.core import QgsFeature, QgsVectorLayer

from sunspread.ui.census_columns import CensusColumns


def layer_of(kind, **fields):
    layer = QgsVectorLayer(f"{kind}?" + "&".join(f"field={name}:string" for name in fields), "census", "memory")
    for values in zip(*fields.values()):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(list(values))
        layer.dataProvider().addFeature(feature)
    return layer


def test_the_form_turns_choices_into_settings_for_these_layers_only():
    census, table = layer_of("Polygon", ZONA=["a", "b"]), layer_of("None", COD=["a", "b"], NÚCLEOS=["12", "30"])
    columns, changes = CensusColumns(), []
    columns.changed.connect(lambda: changes.append(columns.settings()))
    assert not columns.isEnabled()
    columns.set_layers(census, table)
    form = columns.open_form()
    assert [form.lists["households_field"].itemText(row) for row in (1, 2, 3)] == ["COD", "NÚCLEOS", "ZONA"]
    for key in ("households_field", "population_field"):
        form.lists[key].setCurrentText("NÚCLEOS")
    form.confirm()
    assert "cannot count both" in form.problem.text()
    form.lists["population_field"].setCurrentText('"A" + B')
    form.confirm()
    assert changes == ['census.households_field="NÚCLEOS"\ncensus.population_field="\\"A\\" + B"\n']

    columns.set_layers(census, table)
    form = columns.open_form()
    form.lists["households_field"].setCurrentText("")
    form.reject()
    assert [columns.settings()] == changes
    columns.set_layers(census, None)
    assert columns.settings() == ""
