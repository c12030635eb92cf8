"""Keeps the import paths of earlier releases working. Nothing in the project imports by these names."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from pkgutil import resolve_name
from types import ModuleType

# A package's modules move with it, unless they have lines of their own.
MODULES = {
    "assessments.access": "assessments.common.access",
    "assessments.classroom": "assessments.instructor.classroom",
    "assessments.classroom.faults": "assessments.instructor.classroom.fault_injection",
    "assessments.classroom.following": "assessments.instructor.classroom.log_followers",
    "assessments.classroom.orders": "assessments.instructor.classroom.run_controls",
    "assessments.classroom.work": "assessments.practice.views.my_work",
    "assessments.company": "assessments.practice.live_robots",
    "assessments.company.crew": "assessments.practice.live_robots.seats",
    "assessments.course": "assessments.practice.course",
    "assessments.course.reference": "assessments.reference.step_tables",
    "assessments.coverage": "assessments.content.coverage",
    "assessments.debrief": "assessments.attempts.debrief",
    "assessments.drills": "assessments.content.drills",
    "assessments.drills.own": "assessments.content.drills.custom_options",
    "assessments.drills.shelves": "assessments.content.drills.library",
    "assessments.exams": "assessments.instructor.exams",
    "assessments.exams.candidate": "assessments.instructor.exams.views.candidate",
    "assessments.exams.conducting": "assessments.instructor.exams.views.mark_sheet",
    "assessments.exams.lookup": "assessments.instructor.exams.views.lookup",
    "assessments.exams.mine": "assessments.instructor.exams.trainee_exams",
    "assessments.exams.release": "assessments.instructor.exams.withholding",
    "assessments.exams.rubrics": "assessments.attempts.rubrics",
    "assessments.exams.setting": "assessments.instructor.exams.views.editing",
    "assessments.exams.sitting": "assessments.instructor.exams.starting",
    "assessments.exams.standing": "assessments.instructor.exams.gradebook",
    "assessments.failures": "assessments.common.failures",
    "assessments.figures": "assessments.common.number_field",
    "assessments.forms": "assessments.practice.forms",
    "assessments.marking": "assessments.attempts.marking",
    "assessments.own": "assessments.instructor.custom_drills",
    "assessments.posts": "assessments.common.seat_labels",
    "assessments.procedures": "assessments.content.procedures",
    "assessments.records": "assessments.instructor.records",
    "assessments.records.batches": "assessments.instructor.records.register_batches",
    "assessments.records.missed": "assessments.instructor.records.missed_steps",
    "assessments.records.record": "assessments.instructor.records.record_pdf",
    "assessments.records.sheets": "assessments.instructor.records.spreadsheets",
    "assessments.review": "assessments.instructor.review",
    "assessments.review.recording": "assessments.instructor.review.replay_frames",
    "assessments.review.rights": "assessments.instructor.review.permissions",
    "assessments.review.standing": "assessments.attempts.current_marks",
    "assessments.rulebook": "assessments.common.rulebook",
    "assessments.school": "assessments.practice.lessons",
    "assessments.scoring.block": "assessments.scoring.safety.record",
    "assessments.scoring.dangers": "assessments.scoring.safety.conditions",
    "assessments.scoring.exceptions": "assessments.scoring.safety.authorities",
    "assessments.throttle": "assessments.common.throttle",
    "assessments.urls": "assessments.practice.urls",
    "assessments.views": "assessments.practice.views",
    "assessments.views.seating": "assessments.common.seating",
    "blockworks.live.cabin": "blockworks.desk.context",
    "blockworks.live.company": "blockworks.live.robots",
    "blockworks.live.desk": "blockworks.desk.views",
    "blockworks.live.door": "blockworks.live.log_writer",
    "blockworks.live.lanes": "blockworks.live.db_threads",
    "blockworks.live.mirror": "blockworks.live.equipment_rows",
    "blockworks.live.shortcuts": "blockworks.desk.shortcuts",
    "blockworks.live.stamps": "blockworks.live.timestamps",
    "blockworks.live.stationery": "blockworks.desk.rulebook_text",
    "blockworks.live.urls": "blockworks.desk.urls",
    "blockworks.live.wording": "blockworks.wording",
    "blockworks.railway.instruments.daido": "blockworks.instruments.daido.machine",
    "blockworks.railway.instruments.diagrams": "blockworks.instruments.diagrams",
    "blockworks.railway.instruments.key_token": "blockworks.instruments.key_token.machine",
    "blockworks.railway.instruments.neale": "blockworks.instruments.neale.machine",
    "blockworks.railway.instruments.push_button": "blockworks.instruments.push_button.machine",
    "blockworks.register.ruling": "blockworks.register.row_layout",
    "blockworks.site.backups": "blockworks.ops.backups",
    "blockworks.site.health": "blockworks.ops.health",
    "blockworks.site.housekeeping": "blockworks.ops.housekeeping",
    "blockworks.site.management.commands.backup": "blockworks.ops.management.commands.backup",
    "blockworks.site.management.commands.restore": "blockworks.ops.management.commands.restore",
    "blockworks.site.management.commands.serve": "blockworks.ops.management.commands.serve",
    "blockworks.site.management.commands.worker": "blockworks.ops.management.commands.worker",
    "blockworks.site.network": "blockworks.ops.network",
    "blockworks.site.policy": "blockworks.site.csp",
    "blockworks.site.readiness": "blockworks.ops.readiness",
    "blockworks.site.strings": "devtools.strings",
    "trainees.rosters.faults": "trainees.rosters.errors",
}
# By today's module: each released name in it, and what that is called now, or "module:name" if it has left.
RENAMED = {
    "assessments.attempts.newer_format": {"ExplainsNewerFormats": "NewerFormatMiddleware"},
    "assessments.attempts.rubrics": {"rubric_for": "default_for"},
    "assessments.common.number_field": {"FigureField": "DigitsField", "FigureInput": "DigitsInput"},
    "assessments.common.seat_labels": {
        "Post": "SeatLabel",
        "posts": "seat_labels",
        "said": "assessments.common.stored_text:said",
    },
    "assessments.common.throttle": {"too_many": "blockworks_utils.http:too_many_requests"},
    "assessments.content.drills.library": {"book": "assessments.content.drills.catalogue:book"},
    "assessments.content.drills.snapshot": {"FORMAT": "assessments.content.formats.snapshot:FORMAT"},
    "assessments.content.procedures": {
        "ACKNOWLEDGE": "assessments.content.tables:ACKNOWLEDGE",
        "ANSWER": "assessments.content.tables:ANSWER",
        "CALL": "assessments.content.tables:CALL",
        "read": "blockworks.datafiles:read",
    },
    "assessments.instructor.classroom.assigning": {"CannotAssign": "assessments.common.errors:ActionError"},
    "assessments.instructor.classroom.run_controls": {"NotDone": "assessments.common.errors:ActionError"},
    "assessments.instructor.custom_drills.apps": {"OwnConfig": "CustomDrillsConfig"},
    "assessments.instructor.custom_drills.forms": {
        "Words": "OneLineField",
        "Typed": "TextOptionField",
        "Picked": "ChoiceOptionField",
    },
    "assessments.instructor.exams.forms": {"drill_of": "assessments.instructor.custom_drills.drills:base"},
    "assessments.instructor.exams.gradebook": {"Ledger": "Gradebook", "Held": "HeldSeat"},
    "assessments.instructor.exams.starting": {"Refused": "assessments.common.errors:ActionError"},
    "assessments.instructor.exams.trainee_exams": {"Entry": "TraineeExam"},
    "assessments.instructor.exams.views.candidate": {
        "closed_while_sitting": "assessments.instructor.exams.decorators:closed_while_sitting",
        "View": "assessments.instructor.exams.decorators:View",
    },
    "assessments.instructor.exams.views.lookup": {"user_of": "trainees.roles:signed_in"},
    "assessments.instructor.records.forms": {"Selection": "SelectionForm"},
    "assessments.instructor.records.models": {"PATIENCE": "STALLED_AFTER"},
    "assessments.instructor.records.register_batches": {
        "begin": "assessments.instructor.records.tasks:print_soon",
        "Refused": "assessments.common.errors:ActionError",
    },
    "assessments.instructor.review.amending": {"Refused": "assessments.common.errors:ActionError"},
    "assessments.instructor.review.rubrics": {
        "for_run": "assessments.attempts.rubrics:for_run",
        "in_force": "assessments.attempts.rubrics:in_force",
    },
    "assessments.practice.live_robots.seats": {"Crew": "LiveRobots"},
    "assessments.practice.views.my_work": {"my_work": "page"},
    "bench.live": {"RUNGS": "PAIR_COUNTS"},
    "bench.load": {"PATIENCE": "LOST_AFTER"},
    "bench.pairs": {"Sitting": "PreparedRun", "sitting": "prepare_run"},
    "blockworks.desk.context": {"cabin": "desk_context"},
    "blockworks.live.consumer": {"nobody_home": "reject_socket", "NEWS": "MOST_PENDING"},
    "blockworks.live.db_threads": {"aside": "run_slow"},
    "blockworks.live.limits": {"Refused": "RequestRejected", "refusal": "rejection"},
    "blockworks.live.messages": {"Reader": "MessageBuilder"},
    "blockworks.live.robots": {"Company": "Robots", "company": "provider"},
    "blockworks.ops.backups": {"Refused": "BackupError"},
    "blockworks.ops.health": {"answers_first": "health_middleware"},
    "blockworks.ops.readiness": {"alone": "startup_lock", "whereabouts": "database_location"},
    "blockworks.railway.instruments": {"TYPES": "blockworks.instruments.diagrams:MACHINES"},
    "blockworks.railway.instruments.base": {"Instrument": "Machine"},
    "trainees.first_password": {"comes_first": "first_password_middleware"},
    "trainees.forms": {"one_line": "checked_name"},
    "trainees.language": {"follows_the_user": "language_middleware"},
    "trainees.roles": {"own_class": "taught_class"},
    "trainees.sign_ups": {
        "count": "trainees.sign_ups:LIMIT.count",
        "exhausted": "trainees.sign_ups:LIMIT.exhausted",
    },
}


def today(name: str) -> str:
    parts = name.split(".")
    for length in range(len(parts), 1, -1):
        if moved := MODULES.get(".".join(parts[:length])):
            return ".".join([moved, *parts[length:]])
    return name


class _OldModule(Loader):
    """Gives the module itself and not a copy, so that a change made under one name shows under both."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(today(module.__name__))


class _OldPackage(Loader):
    """A package keeps its old name, because `from package import module` looks for the module under that."""

    def exec_module(self, module: ModuleType) -> None:
        moved = vars(import_module(today(module.__name__)))
        public = {name: each for name, each in moved.items() if not name.startswith("_")}
        vars(module).update({name: each for name, each in public.items() if not isinstance(each, ModuleType)})


class _WithOldNames(SourceFileLoader):
    """An old name is looked up only when it is asked for, as its new module may import this one."""

    def exec_module(self, module: ModuleType) -> None:
        def old_name(name: str) -> object:
            if (new := RENAMED[module.__name__].get(name)) is None:
                raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
            return resolve_name(new) if ":" in new else getattr(module, new)

        super().exec_module(module)
        vars(module)["__getattr__"] = old_name


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if name in RENAMED and (spec := PathFinder.find_spec(name, path)) and spec.origin:
            spec.loader = _WithOldNames(name, spec.origin)
            return spec
        if today(name) == name or (spec := find_spec(today(name))) is None:
            return None
        is_package = spec.submodule_search_locations is not None
        return ModuleSpec(name, _OldPackage() if is_package else _OldModule(), is_package=is_package)


def install() -> None:
    if not any(isinstance(each, _Finder) for each in sys.meta_path):
        sys.meta_path.insert(0, _Finder())
