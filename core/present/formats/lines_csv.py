"""A report's lines of working as CSV, one row each. Its header, and `yes` and `no`, are English in any language."""

import pandas as pd

from ...text.language import tr
from ...worksheet.terms import Term, walk, written
from ..report import Report
from ..safe_csv import csv_bytes


def render(report: Report) -> bytes:
    rows: list[dict[str, object]] = [
        {
            "Scenario": name,
            "Adds to": result.method.measure(line.target).label,
            "Line": line.label,
            "Value": line.value,
            "Unit": result.method.measure(line.target).unit,
            "Period": result.period,
            "In the total": "yes" if line.target in result.method.categories else "no",
            "Working": written(line.expr),
            "Sources": "; ".join(dict.fromkeys(t.source for t in walk(line.expr) if isinstance(t, Term) and t.factor)),
        }
        for name, result in report.results.items()
        for line in result.lines
    ] or [{"Scenario": report.title}]
    rows = [row | report.basis for row in rows]
    rows[0]["Warnings"] = " | ".join(report.warnings) or tr("None")
    return csv_bytes(pd.DataFrame(rows))
