from assessments.instructor.exams.models import Sitting
from assessments.models import Attempt
from blockworks.live import runs


def press_start(client, paper, number=1):
    return client.post(f"/exams/sit/{paper.pk}/", {"number": number}, follow=True)


def begin(client, paper, number=1):
    client.post(f"/exams/sit/{paper.pk}/", {"number": number})
    return Sitting.objects.get(paper=paper, user=client.user, number=number).run


def hand_in(client, paper, number=1, **marks):
    run = begin(client, paper, number)
    runs.end(run)
    if marks:
        Attempt.objects.filter(seat__run=run).update(
            **{"finished": True, "began": True, "void": False} | marks
        )
    return run


def decide(hall, what):
    return hall.instructor.post(hall.url + "decide/", {"do": what}, follow=True)
