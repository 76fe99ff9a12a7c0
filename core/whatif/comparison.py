"""Results side by side: what differs between them, and what makes comparing them unsafe."""

from collections.abc import Mapping

from ..scenarios.actions import chosen
from ..scenarios.result import Result
from ..text.digits import exact
from ..text.language import marked, tr
from ..worksheet.fields import answers

MOST_COMPARED = 6
NOT_GIVEN = "–"


def _settings(result: Result) -> dict[str, str]:
    scenario = result.scenario
    said = {tr("Calculator"): result.method.title, tr("Factor set"): result.factor_set}
    if result.sheet.current:
        said |= {answer.label: answer.shown for answer in answers(scenario.header.options, defaults=True)}
    said |= {answer.label: answer.shown for answer in answers(scenario.inputs)}
    said |= {tr("Action: {action}", action=action.title): f"{degree:.0%}" for action, degree in chosen(scenario)}
    return said | {
        tr("Edited: {factor}", factor=term.label): f"{exact(term.value)} {term.unit}" for term in result.edited
    }


def differences(results: Mapping[str, Result]) -> dict[str, list[str]]:
    """Each input that is not the same in all, with its value in each."""
    settings = [_settings(result) for result in results.values()]
    rows = {label: [each.get(label, NOT_GIVEN) for each in settings] for said in settings for label in said}
    return {label: values for label, values in rows.items() if len(set(values)) > 1}


def cautions(results: Mapping[str, Result]) -> list[str]:
    listed = results.values()
    compared = {
        marked("The periods differ, so this is not like for like: {values}."): [each.period for each in listed],
        marked("The factor sets differ, so this is not like for like: {values}."): [each.factor_set for each in listed],
        marked("The measures differ, so this is not like for like: {values}."): [
            each.headline_measure.label for each in listed
        ],
    }
    return [
        tr(text, values="; ".join(dict.fromkeys(values))) for text, values in compared.items() if len(set(values)) > 1
    ]
