"""The parser's tables are a pickle, so they are read only where nobody else can write."""

import os
import pickle
from pathlib import Path

import pytest

from gtp.language.parsers import parser

pytestmark = pytest.mark.skipif(not hasattr(os, "geteuid"), reason="files have no owner here")


@pytest.fixture
def reads_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    parser.__wrapped__("cayley")

    def reads():
        loads, real = [], pickle.load
        monkeypatch.setattr(pickle, "load", lambda file: loads.append(file) or real(file))
        assert parser.__wrapped__("cayley").parse("a")
        return bool(loads)

    return reads


def test_our_own_cache_is_read(reads_cache):
    assert reads_cache()


@pytest.mark.parametrize("pattern", ["gtp", "gtp/*"])
def test_one_that_others_can_write_is_not(reads_cache, tmp_path, pattern):
    next(Path(tmp_path).glob(pattern)).chmod(0o770)
    assert not reads_cache()


def test_one_of_another_user_is_not(reads_cache, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: os.getuid() + 1)
    assert not reads_cache()
