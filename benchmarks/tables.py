"""Figures as ratios to the first column, in Markdown."""
from dataclasses import dataclass, field
from statistics import geometric_mean, median


@dataclass(frozen=True)
class Table:
    title: str
    unit: str  # checks, instructions or seconds
    # row -> build -> a figure for each run. A row may lack a build, though not the first.
    rows: dict[str, dict[str, list[float]]] = field(default_factory=dict)

    def add_sum(self, name: str) -> None:
        rows = list(self.rows.values())
        if len(rows) > 1:
            self.rows[name] = {build: [sum(row[build][0] for row in rows)] for build in rows[0]}

    def add_means(self, groups: dict[str, list[str]]) -> None:
        """Geometric ones, of the rows in each group, for the builds that all of them have."""
        for name, members in groups.items():
            rows = [self.rows[member] for member in members]
            if len(rows) > 1:
                self.rows[name] = {build: [geometric_mean(runs)
                                           for runs in zip(*(row[build] for row in rows))]
                                   for build in rows[0] if all(build in row for row in rows)}

    def ratios_to_gcc(self) -> dict[str, dict[str, float]]:
        return {name: {build: row[build][0] / row["gcc"][0] for build in ("rvrp", "clang") if build in row}
                for name, row in self.rows.items() if row["gcc"][0]}

    def amount(self, runs: list[float]) -> str:
        if self.unit == "seconds":
            return f"{spread([run * 1000 for run in runs], 0)} ms"
        return f"{runs[0] / 1e6:,.0f} M" if self.unit == "instructions" else f"{runs[0]:.0f}"

    def markdown(self) -> str:
        first, *others = dict.fromkeys(build for row in self.rows.values() for build in row)
        lines = [f"| {' | '.join([self.title, first, *others])} |", "|---" * (len(others) + 2) + "|"]
        for name, row in self.rows.items():
            ratios = [[run / base for run, base in zip(row.get(build, []), row[first]) if base]
                      for build in others]
            cells = [name, self.amount(row[first]), *(spread(runs, 2) if runs else "" for runs in ratios)]
            lines.append(f"| {' | '.join(cells)} |")
        return "\n".join(lines) + "\n"


def spread(runs: list[float], digits: int) -> str:
    """The median, and for several runs the least and the greatest."""
    middle, least, greatest = (f"{pick:.{digits}f}" for pick in (median(runs), min(runs), max(runs)))
    return f"{middle} ({least} to {greatest})" if len(runs) > 1 else middle
