"""Groups in which one piece of text gives several fields, as `4T12` gives a count and a diameter."""

from abc import abstractmethod
from typing import Any, ClassVar

from pydantic import GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema

from rlbcheck.parsing.fields import Model, normalised
from rlbcheck.parsing.introspection import entries
from rlbcheck.values.blanks import stands_for_blank
from rlbcheck.values.errors import FieldError


class ShorthandModel(Model):
    shorthand_fields: ClassVar[tuple[str, ...]] = ()
    """The fields that shorthand gives. It may be written in any of them that it gives."""
    group_pattern: ClassVar[str] = ""
    """If shorthand may stand for the whole group, the pattern that the JSON schema gives for it."""

    @staticmethod
    @abstractmethod
    def read_shorthand(text: str) -> dict[str, str]:
        """The text of each field that `text` gives; none if it is not shorthand."""

    @classmethod
    def __get_pydantic_json_schema__(cls, core: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        schema = handler(core)
        if cls.group_pattern:
            handler.resolve_ref_schema(schema).update(type=["object", "string"], pattern=cls.group_pattern)
        return schema

    @model_validator(mode="before")
    @classmethod
    def _from_shorthand(cls, content: Any) -> Any:
        return cls.written_out(content)

    @classmethod
    def written_out(cls, content: Any) -> Any:
        """A group's content with its shorthand replaced by the fields that it gives.

        A field that contradicts the shorthand is replaced by its error, which its reader raises.
        """
        if isinstance(content, str) and cls.group_pattern:
            return cls._parts(content) or content
        if not isinstance(content, dict):
            return content
        fields = dict(content)
        for key in cls.shorthand_fields:
            parts = cls._parts(content.get(key))
            if key in parts:
                for other, text in parts.items():
                    given = content.get(other)
                    if other == key or given is None or stands_for_blank(given):
                        fields[other] = text
                    elif cls._contradicts(other, given, text):
                        message = f"`{key}: {content[key]}` gives {text}, but `{other}` is {given}."
                        return {**fields, **parts, other: FieldError(message, "Correct one of the two.")}
        return fields

    @classmethod
    def _parts(cls, value: object) -> dict[str, str]:
        """Empty also if the group has no field for one of the parts, which would then be lost."""
        parts = cls.read_shorthand(normalised(value)) if isinstance(value, str) else {}
        return parts if all(key in cls.shorthand_fields and key in entries(cls) for key in parts) else {}

    @classmethod
    def _contradicts(cls, key: str, given: object, text: str) -> bool:
        """A given value that cannot be read contradicts nothing: its own field reports it."""
        value = cls._value(key, cls._parts(given).get(key, given))
        return value is not None and value != cls._value(key, text)

    @classmethod
    def _value(cls, key: str, written: object) -> Any:
        reader = entries(cls)[key].reader
        try:
            return reader and reader.validate(written)
        except FieldError:
            return None
