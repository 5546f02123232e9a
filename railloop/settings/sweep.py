"""The `[sweep]` table of an experiment file. See docs/sweeps.md."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, model_validator

from railloop.schemas.fields import Settings


def _list_or_table(values: object) -> object:
    if not isinstance(values, list | tuple | dict) or not values:
        raise ValueError(f"{values!r} is no list of values; write it like [600, 900], or as a table of names")
    return values


def _tables(choices: object) -> object:
    if not (isinstance(choices, dict) and choices and all(isinstance(c, dict) for c in choices.values())):
        raise ValueError(
            "each choice is a name for a table of settings, as in choices.undisturbed = { seed = 1 }"
        )
    return choices


class AxisSettings(Settings):
    """One thing that varies: the `values` of a `key`, or `choices` that each change several settings.

    The axis applies only `within` the named choices of earlier axes.
    """

    name: str | None = None
    key: str | None = None
    values: Annotated[Any, AfterValidator(_list_or_table)] = None
    choices: Annotated[Any, AfterValidator(_tables)] = None
    within: dict[str, str] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        has_values = self.key and self.values and not self.choices
        has_choices = self.name and self.choices and not (self.key or self.values)
        if not (has_values or has_choices):
            raise ValueError("an axis needs either key and values, or name and choices")
        return self


class SweepSettings(Settings):
    replications: Annotated[int, Field(ge=1, le=1_000_000, strict=True)] = 1
    axis: tuple[AxisSettings, ...] = ()
    figures: tuple[str, ...] = ()
    variants: tuple[str, ...] = ()
    keep_files: bool = False
