"""GeoGebra files for tests, from lines such as `point M = Midpoint(A, B) @ 1 2.5`."""

import re
import zipfile
from io import BytesIO
from itertools import groupby
from xml.sax.saxutils import quoteattr

_LINE = re.compile(r"(\w+) (\S+)(?: = (.*?))?(?: @ (.*?))?( <\w+ .*/>)?$")
_COMMAND = re.compile(r"([A-Z]\w+)\((.*)\)")


def objects(listing):
    """Type, label, definition, numbers and further XML of each."""
    lines = (line.strip() for line in re.split(r"[;\n]", listing))
    return [_LINE.match(line).groups("") for line in lines if line and line[0] != "#"]


def xml(listing, title=""):
    parts = []
    for definition, outputs in groupby(objects(listing), lambda each: each[2]):
        outputs = list(outputs)
        command = _COMMAND.fullmatch(definition)
        if command and (inputs := _arguments(command[2])):
            tags = _numbered("input", inputs) + _numbered("output", [each[1] for each in outputs])
            parts.append(f'<command name="{command[1]}">{tags}</command>')
        elif definition:
            label = quoteattr(outputs[0][1])
            parts.append(f"<expression label={label} exp={quoteattr(definition)}/>")
        parts += [_element(*each) for each in outputs]
    body = "\n".join(parts)
    start = '<?xml version="1.0" encoding="utf-8"?>\n<geogebra format="5.0">'
    return f"{start}\n<construction title={quoteattr(title)}>\n{body}\n</construction></geogebra>\n"


def archive(text, method=zipfile.ZIP_DEFLATED, **others):
    data = BytesIO()
    with zipfile.ZipFile(data, "w", method) as file:
        for name, content in {"geogebra.xml": text, **others}.items():
            file.writestr(name, content)
    return data.getvalue()


def _arguments(text):
    """None if the text is more than one call, as in `F(a) + G(b)`."""
    found, depth = [""], 0
    for c in text:
        depth += (c in "([") - (c in ")]")
        if depth < 0:
            return None
        if c == "," and not depth:
            found.append("")
        else:
            found[-1] += c
    return [argument.strip() for argument in found]


def _numbered(tag, values, letter="a"):
    return f"<{tag} {' '.join(f'{letter}{i}={quoteattr(v)}' for i, v in enumerate(values))}/>"


def _element(kind, label, _, numbers, more):
    numbers = numbers.split()
    if len(numbers) == 1:
        more += f'<value val="{numbers[0]}"/>'
    elif len(numbers) == 6:
        more += _numbered("matrix", numbers, "A")
    elif numbers:
        more += '<coords x="{}" y="{}" z="{}"/>'.format(*numbers, 1)
    return f'<element type="{kind}" label={quoteattr(label)}>{more}</element>'
