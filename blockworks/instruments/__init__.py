"""One folder for each family of instruments, found by its manifest.yaml. docs/extending.md says what a folder holds."""

from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path

from blockworks import datafiles
from blockworks.railway.instruments.base import Machine

from .manifest import Manifest, Model

FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Family:
    id: str
    folder: Path
    manifest: Manifest

    def template(self, name: str) -> str:
        return f"{self.folder.name}/templates/{name}"

    def static(self, name: str) -> str:
        return f"instruments/{self.folder.name}/{name}"


@dataclass(frozen=True)
class Instrument:
    id: str
    family: Family
    model: Model

    @property
    def manifest(self) -> Manifest:
        return self.family.manifest

    @property
    def drawing(self) -> str:
        return self.family.template(self.model.drawing)


def family_id(folder: Path) -> str:
    return folder.name.replace("_", "-")


@cache
def families() -> dict[str, Family]:
    found = [
        Family(family_id(path.parent), path.parent, datafiles.load(path, Manifest))
        for path in FOLDER.glob("*/manifest.yaml")
    ]
    return {each.id: each for each in sorted(found, key=lambda each: (each.manifest.order, each.id))}


@cache
def by_id() -> dict[str, Instrument]:
    found = {}
    for family in families().values():
        models = {f"{family.id}-{name}": model for name, model in family.manifest.models.items()}
        for id, model in (models or {family.id: family.manifest}).items():
            found[id] = Instrument(id, family, model)
    return found


def machine(id: str) -> Machine:
    family = by_id()[id].family
    kind: type[Machine] = getattr(
        import_module(f"{__name__}.{family.folder.name}.machine"), family.manifest.machine
    )
    return kind(family.manifest.controls)
