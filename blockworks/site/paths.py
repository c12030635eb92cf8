"""Where the product's own files are, and where it keeps its data."""

import os
import secrets
import tempfile
from pathlib import Path

_HERE = Path(__file__).resolve().parent
# A wheel carries templates/ and static/ inside this package; a checkout has them at its top.
_ASSETS = _HERE / "shipped" if (_HERE / "shipped").is_dir() else _HERE.parent.parent
TEMPLATES = _ASSETS / "templates"
STATIC = _ASSETS / "static"
LOCALE = _HERE / "locale"
INSTRUMENTS = _HERE.parent / "instruments"


def data_folder() -> Path:
    if chosen := os.environ.get("BLOCKWORKS_DATA"):
        return Path(chosen).expanduser().resolve()
    return Path(os.environ.get("XDG_DATA_HOME") or "~/.local/share").expanduser() / "blockworks"


def stored_secret_key() -> str:
    """The key in the data folder, or nothing if there is none to read."""
    try:
        return (data_folder() / "secret-key").read_text().strip()
    except OSError:
        return ""


def prepare_data_folder() -> None:
    """Make the folder and its secret key, both for their owner's eyes only."""
    folder = data_folder()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    (folder / "static").mkdir(exist_ok=True)
    key = folder / "secret-key"
    if key.exists() and key.read_text().strip():
        return
    # Written aside and moved, so that a crash cannot leave half a key.
    with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
        draft.write(secrets.token_urlsafe(50))
    os.replace(draft.name, key)
