"""A standard table: preferred sizes, or the properties of each size or material."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calc.errors import CalcError
from calc.text import Text
from calc.units import parse_unit


@dataclass(frozen=True, eq=False, kw_only=True)
class Table:
    title: Text
    columns: Mapping[str, str]  # name to unit
    rows: Mapping[str, tuple[float, ...]]  # key to values, in the columns' units
    holds: Text  # its range of validity
    source: str  # title, then address
    labels: Mapping[str, Text] = field(default_factory=dict)  # for rows whose key is not what people call them

    def label(self, key: str) -> Text:
        return self.labels.get(key, Text(key, key))

    def column(self, name: str) -> dict[str, float]:
        """Each row's value, in SI."""
        if name not in self.columns:
            raise CalcError(
                Text(
                    f"{self.title.zh}的欄位有 {', '.join(self.columns)}",
                    f"{self.title.en} has the columns {', '.join(self.columns)}",
                )
            )
        index, factor = list(self.columns).index(name), parse_unit(self.columns[name]).factor
        return {key: row[index] * factor for key, row in self.rows.items()}
