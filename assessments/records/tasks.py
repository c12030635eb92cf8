from celery import shared_task

from assessments.records import batches


@shared_task(ignore_result=True)  # type: ignore[untyped-decorator]
def print_registers(batch_id: int) -> None:
    batches.make(batch_id)
