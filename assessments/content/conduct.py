"""The rules that hold outside any one table, gathered from a family's files and its rule book's."""

from collections.abc import Mapping
from functools import cache

from msgspec.structs import replace

from blockworks import instruments, rulebooks
from blockworks.datafiles import BadFile, Format, combined, given, load

from . import folders, tables
from .formats.conduct import AuthoritiesFile, Authority, Conduct, ConductFile, DetoursFile, FamilyConduct
from .formats.tables import Table


def paragraphs(authority: Authority, book: str) -> str | dict[str, str]:
    """Its one paragraph, or that of each family on which it holds."""
    if authority.rule is not None:
        return authority.rule
    return {
        id: each.manifest.authorities[authority.id]
        for id, each in instruments.families().items()
        if each.manifest.book == book and authority.id in each.manifest.authorities
    }


def authorities(book: str) -> tuple[Authority, ...]:
    return load(rulebooks.by_id()[book].folder / "authorities.yaml", AuthoritiesFile).authorities


def _authorities_of(family: str, book: str) -> tuple[Authority, ...]:
    """Those that hold on this family, each with its paragraph for it."""
    cited = ((each, paragraphs(each, book)) for each in authorities(book))
    return tuple(
        replace(each, rule=rule if isinstance(rule, str) else rule[family])
        for each, rule in cited
        if isinstance(rule, str) or family in rule
    )


def _detour_tables(family: str, detours: DetoursFile) -> dict[str, Table]:
    found = {}
    for key, each in detours.tables.items():
        try:
            found[key] = tables.part(replace(each, table=tables.qualified(each.table, family)))
        except tables.BadReference as error:
            raise BadFile(folders.of_book(family) / "detours.yaml", f"table {key}, {error}") from error
    return found


def of_book(book: str) -> ConductFile:
    return load(rulebooks.by_id()[book].folder / "conduct.yaml", ConductFile)


def laid_over(book: ConductFile, own: Format) -> ConductFile:
    """A family adds to its book's mappings, and replaces anything else."""
    new = given(own)
    for key, value in new.items():
        if isinstance(old := getattr(book, key), dict):
            new[key] = old | value
        elif isinstance(old, Format):
            new[key] = combined(type(old), old, value)
    return replace(book, **new)


@cache
def of_family(family: str) -> Conduct:
    found, folder = instruments.families()[family], folders.of_book(family)
    book, detours = found.manifest.book, load(folder / "detours.yaml", DetoursFile)
    conduct = of_book(book)
    if (own := found.folder / "conduct.yaml").exists():
        conduct = laid_over(conduct, load(own, FamilyConduct))
    listed = _authorities_of(family, book)
    return combined(
        Conduct, conduct, detours, book=book, authorities=listed, tables=_detour_tables(family, detours)
    )


def of_line(family: str, fitted: Mapping[str, str]) -> Conduct:
    """A family's conduct, with that of each section that has another family's. `fitted` has each one's instrument."""
    families = {section: instruments.by_id()[id].family.id for section, id in fitted.items()}
    elsewhere = {section: of_family(other) for section, other in families.items() if other != family}
    return replace(of_family(family), elsewhere=elsewhere)
