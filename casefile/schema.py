"""The JSON Schema of case files."""

from __future__ import annotations

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from .case import Case


class _ForEditors(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        """An id or a designation may be typed as a number."""
        return {**super().str_schema(schema), "type": ["string", "number"]}

    def tuple_schema(self, schema: core_schema.TupleSchema) -> JsonSchemaValue:
        """One value may stand for a list of one."""
        listed = super().tuple_schema(schema)
        return {"anyOf": [listed, listed["items"]]} if "type" in listed.get("items", {}) else listed


def case_schema() -> dict[str, Any]:
    """The schema, in the spelling that the manual uses; the loader also takes other letter cases."""
    schema = Case.model_json_schema(schema_generator=_ForEditors)
    return {"$schema": _ForEditors.schema_dialect, **schema, "title": "shaftwise case file"}
