"""Any census as sections with counts. `reading` is the way in, and calls on the other modules in this order:

1. `files` opens the tables: zipped, national, or with a row for each category.
2. `grids` makes polygons of cell codes, cell centres and rasters.
3. `offices` knows each statistics office's columns, from `resources/censuses`.
4. `counts` reads those columns, and derives the counts of `core.town.census` from them.
5. `codes` joins tables to polygons.
6. `sections` makes sure that nothing is counted twice.

`core.population` then places the sections' households in buildings.
"""

from .reading import census_sections, read_census
from .sections import OUTSIDE

__all__ = ["OUTSIDE", "census_sections", "read_census"]
