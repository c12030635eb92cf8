from celery import shared_task

from assessments.instructor.records import batches


@shared_task(name="assessments.records.tasks.print_registers", ignore_result=True)  # type: ignore[untyped-decorator]
def print_registers(batch_id: int) -> None:
    batches.make(batch_id)
