"""An instance file with sizes or parameters: one instance for each point of its ranges."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from verifier.formats.templates.expansion import Expansion
from verifier.formats.templates.formula import FileFormula
from verifier.formats.templates.parameters import Parameter, Point, point_text, read_parameters, read_sizes
from verifier.trusted.errors import InputError, suggestion
from verifier.trusted.exact import read_number
from verifier.trusted.problem.fields import mapping_at
from verifier.trusted.problem.instance import Instance
from verifier.trusted.problem.reading import instance_from_document

_DECLARATIONS = ("sizes", "parameters")


@dataclass(frozen=True)
class Template:
    document: Any  # with its repetitions written out, and a FileFormula wherever a number is not plain
    is_plain: bool = True  # it declares nothing
    sizes: Point = field(default_factory=dict)
    parameters: tuple[Parameter, ...] = ()
    settings: Point = field(default_factory=dict)  # the parameters that are set

    @property
    def free(self) -> tuple[str, ...]:
        return tuple(parameter.name for parameter in self.parameters if parameter.name not in self.settings)

    def describe(self) -> str:
        """The points in question. The range of a parameter that is set still narrows the free ones that it names."""
        free, ranges = set(self.free), []
        for parameter in self.parameters:
            named = {name for bound in (parameter.low, parameter.high) if bound for name in bound.formula.names}
            ranges += [str(parameter)] if free & {parameter.name, *named} else []
        return ", ".join(filter(None, [*ranges, point_text({**self.sizes, **self.settings})]))

    def document_at(self, point: Mapping[str, Any]) -> Any:
        values = {**self.settings, **point}

        def filled(value: object) -> object:
            if isinstance(value, dict):
                return {key: filled(entry) for key, entry in value.items()}
            if isinstance(value, list):
                return list(map(filled, value))
            return value.at(values) if isinstance(value, FileFormula) else value

        return self.document if self.is_plain else filled(self.document)

    def instance(self, point: Point | None = None) -> Instance:
        """The validated instance where the free parameters have these values."""
        return self._instance_at({**self.settings, **point}) if point else self._instance_as_set

    @cached_property
    def _instance_as_set(self) -> Instance:
        return self._instance_at(self.settings)

    def _instance_at(self, values: Point) -> Instance:
        for parameter in self.parameters:
            if parameter.name not in values:
                cause = f"one instance is needed here, so give it a value with --set {parameter.name}=NUMBER"
                raise InputError(f"{cause} ({parameter})", f"parameters.{parameter.name}")
        try:
            for parameter in self.parameters:
                if not parameter.admits(values):
                    raise InputError(f"outside the range {parameter}", f"parameters.{parameter.name}")
            return instance_from_document(self.document_at(values))
        except InputError as error:
            if where := point_text({**self.sizes, **values}):
                raise InputError(f"at {where}: {error.cause}", error.place) from None
            raise


def template_from_document(document: object, settings: Mapping[str, object] | None = None) -> Template:
    values = {name: read_number(value, f"--set {name}") for name, value in (settings or {}).items()}
    if not (isinstance(document, Mapping) and any(key in document for key in _DECLARATIONS)):
        if values:
            raise InputError("the instance declares no sizes or parameters", "--set")
        return Template(document)
    top = mapping_at(document, "top level")
    sizes = read_sizes(top.pop("sizes", {}), values)
    parameters = read_parameters(top.pop("parameters", {}), sizes)
    names = [parameter.name for parameter in parameters]
    for name in values:
        if name not in sizes and name not in names:
            raise InputError(f"unknown name {name!r}; {suggestion(name, [*sizes, *names])}", "--set")
    chosen = {name: values[name] for name in names if name in values}
    if "targets" in top and (free := [name for name in names if name not in values]):
        cause = f"with targets, no parameter can be left free; give it a value with --set {free[0]}=NUMBER"
        raise InputError(cause, f"parameters.{free[0]}")
    return Template(Expansion(names).of(top, sizes), False, sizes, parameters, chosen)
