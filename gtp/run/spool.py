"""A copy, in shared memory, of the results that a worker has not yet sent.

A worker answers once for a whole parcel. From the copy the parent gets what was finished ahead
of a slow goal, a death or Ctrl-C.
"""

import pickle
import struct
from io import BytesIO
from typing import Any

from gtp.report.entry import Entry

_END = struct.Struct("q")  # comes first, and moves only after a whole record is written


class Spool:
    SIZE = 2**18

    def __init__(self, shared_buffer: Any) -> None:
        self._buffer = shared_buffer
        self.clear()

    def clear(self) -> None:
        self._set_end(_END.size)

    def _set_end(self, end: int) -> None:
        self._bytes()[: _END.size].cast("q")[0] = end  # one store, unlike `pack_into`

    def _bytes(self) -> memoryview:
        return memoryview(self._buffer).cast("B")

    def add(self, position: int, entry: Entry) -> bool:
        """Whether there was room. `position` is that of its task in the parcel."""
        record = pickle.dumps((position, entry))
        (start,) = _END.unpack_from(self._buffer)
        if start + len(record) > self.SIZE:
            return False
        self._bytes()[start : start + len(record)] = record
        self._set_end(start + len(record))
        return True

    def read(self) -> list[tuple[int, Entry]]:
        (end,) = _END.unpack_from(self._buffer)
        stream, records = BytesIO(self._bytes()[_END.size : end]), []
        while stream.tell() < end - _END.size:
            records.append(pickle.load(stream))
        return records
