"""From a `.ggb` file to the list of its objects. The file may come from anyone."""

import zipfile
import zlib
from dataclasses import dataclass, field
from io import BytesIO
from math import isfinite
from xml.parsers import expat

from gtp.errors import Diagnostic, InputError
from gtp.formats.source import decode_verbatim

UNPACKED_BYTES = 16 * 2**20
XML_DEPTH = 32
OBJECTS = 10_000

_CONSTRUCTION = "geogebra.xml"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError)
_SAVE_AGAIN = "open it in GeoGebra and save it again"
_KEPT = (
    "coords",
    "matrix",
    "value",
    "slider",
    "angleStyle",
    "allowReflexAngle",
    "outlyingIntersections",
)

_Attributes = dict[str, str]


@dataclass(eq=False)
class Item:
    """An object as the file has it."""

    label: str = ""
    type: str = ""
    definition: str = ""  # a command with its arguments, or an expression; none for a free object
    commanded: bool = False
    outputs: list["Item"] = field(default_factory=list)  # of its command, itself among them
    details: dict[str, _Attributes] = field(default_factory=dict)

    def numbers(self, tag: str, *names: str) -> tuple[float, ...] | None:
        """None where the object is undefined in the drawing."""
        try:
            found = tuple(float(self.details[tag][name]) for name in names)
        except (KeyError, ValueError):
            return None
        return found if all(map(isfinite, found)) else None

    def setting(self, tag: str) -> str | None:
        return self.details.get(tag, {}).get("val")


@dataclass
class Drawing:
    title: str = ""
    items: dict[str, Item] = field(default_factory=dict)  # by label, in the order of construction


def unpacked(data: bytes) -> str:
    """The XML of the construction."""
    try:
        with zipfile.ZipFile(BytesIO(data)) as archive:
            if _CONSTRUCTION not in archive.namelist():
                cause = "the file is a Word document or a zip archive, and not GeoGebra's"
                raise InputError(Diagnostic(cause, suggestion="save it as plain text in UTF-8"))
            # Other methods unpack without regard to the size that is asked for.
            method = archive.getinfo(_CONSTRUCTION).compress_type
            if method not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise _refusal("the archive is packed in a way that GeoGebra does not use")
            with archive.open(_CONSTRUCTION) as member:
                xml = member.read(UNPACKED_BYTES + 1)
    except _DAMAGE:
        raise _refusal("the file is a zip archive that is damaged or encrypted") from None
    _check_size(len(xml))
    return decode_verbatim(xml)


def read_drawing(xml: str) -> Drawing:
    _check_size(len(xml))
    return _Walk().through(xml)


def _check_size(size: int) -> None:
    if size > UNPACKED_BYTES:
        cause = f"the construction is larger than {UNPACKED_BYTES // 2**20} MB when unpacked"
        raise InputError(Diagnostic(cause))


def _refusal(cause: str) -> InputError:
    return InputError(Diagnostic(cause, suggestion=_SAVE_AGAIN))


def _in_order(attributes: _Attributes) -> list[str]:
    return [attributes.get(f"a{place}", "") for place in range(len(attributes))]


class _Walk:
    """Keeps what it needs of each tag as the tag goes by, so that no tree is built."""

    def __init__(self) -> None:
        self.drawing = Drawing()
        self.path: list[str] = []
        self.command = ""
        self.item = Item()

    def through(self, xml: str) -> Drawing:
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = self._doctype
        parser.StartElementHandler = self._start
        parser.EndElementHandler = lambda _: self.path.pop()
        try:
            parser.Parse(xml.lstrip(), True)
        except (expat.ExpatError, ValueError) as error:
            raise _refusal(f"the construction is not well-formed XML: {error}") from None
        return self.drawing

    def _doctype(self, *_: object) -> None:
        raise _refusal("the construction declares a document type, and entities are refused")

    def _start(self, tag: str, attributes: _Attributes) -> None:
        self.path.append(tag)
        if len(self.path) > XML_DEPTH:
            raise InputError(Diagnostic(f"the XML nests more than {XML_DEPTH} deep"))
        if self.path[0] != "geogebra":
            raise InputError(Diagnostic("the file is not a GeoGebra construction"))
        match self.path[1:]:
            case ["construction"]:
                self.drawing.title = attributes.get("title", "")
            case ["construction", "command"]:
                self.command = attributes.get("name", "")
            case ["construction", "command", "input"]:
                self.command += f"({', '.join(_in_order(attributes))})"
            case ["construction", "command", "output"]:
                outputs = [self._item(label) for label in _in_order(attributes)]
                for item in outputs:
                    item.definition, item.commanded, item.outputs = self.command, True, outputs
            case ["construction", "expression"]:
                self._item(attributes.get("label", "")).definition = attributes.get("exp", "")
            case ["construction", "element"]:
                self.item = self._item(attributes.get("label", ""))
                self.item.type = attributes.get("type", "")
            case ["construction", "element", _] if tag in _KEPT:
                self.item.details[tag] = attributes

    def _item(self, label: str) -> Item:
        items = self.drawing.items
        if not label:
            return Item()
        if label not in items and len(items) >= OBJECTS:
            raise InputError(Diagnostic(f"the drawing has more than {OBJECTS:,} objects"))
        return items.setdefault(label, Item(label))
