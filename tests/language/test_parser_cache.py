"""A cached parser is a pickle, so it is read only where nobody else can write."""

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


@pytest.mark.parametrize("kept", [0, 0.5, 0.99])
def test_a_damaged_one_is_replaced(reads_cache, tmp_path, kept):
    [path] = Path(tmp_path).glob("gtp/*")
    whole = path.read_bytes()
    path.write_bytes(cut := whole[: int(kept * len(whole))])
    assert reads_cache()
    assert list(path.parent.iterdir()) == [path] and path.read_bytes() != cut


def test_one_of_another_version_is_replaced(reads_cache, tmp_path, monkeypatch):
    monkeypatch.setattr("gtp.language.parsers.__version__", "a later Lark")
    assert reads_cache()
    assert b"a later Lark" in next(Path(tmp_path).glob("gtp/*")).read_bytes()
