"""A deployment in small: web processes on their own ports, sharing one database and one Redis."""

from contextlib import ExitStack

from tests.browser.run_factory import RunFactory
from tests.crash.seat import Seat
from tests.support.server import Server
from tests.support.services import Postgres, Redis, Worker, reserve_port, wait_for


class Institute(ExitStack):
    def open(self, folder, webs=2, worker=True):
        self.database, self.redis = self._own(Postgres()), self._own(Redis(folder))
        self.database.start()
        self.redis.start()
        self.webs = [self._web(folder / f"web-{number}") for number in range(webs)]
        self.webs[0].start()
        self.run_factory = self._own(RunFactory(self.webs[0]))
        if worker:
            self.worker = self._own(Worker(folder, self.webs[0].env))
        for web in self.webs[1:]:
            web.start()
        return self

    def _own(self, part):
        self.callback(part.close)
        return part

    def _web(self, folder):
        folder.mkdir()
        key = "a key that the tests' web processes share, and that is long enough for Django"
        web = Server(
            folder, DATABASE_URL=self.database.url, REDIS_URL=self.redis.url, BLOCKWORKS_SECRET_KEY=key
        )
        holder, web.port = reserve_port()
        self._own(holder)
        self.callback(web.stop, crash=True)
        return web

    def pair(self, **habits):
        """X and Y of a new run, on different web processes."""
        run = self.run_factory.make("neale-ball/send-train", seated=True, habits=habits, variant="stopping")
        seats = [Seat(web, run, letter) for web, letter in ((self.webs[0], "X"), (self.webs[-1], "Y"))]
        for seat in seats:
            self.callback(seat.hang_up)
        return seats

    def log(self, run_id):
        query = "SELECT seq, key, events::json AS events, time, wall FROM blockworks_logentry WHERE run_id = %s ORDER BY seq"
        return self.database.rows(query, run_id)

    def marks(self, run_id):
        """Nobody has opened a debrief, so only the worker can have given them."""
        query = """SELECT letter, passed, score, procedure, register, (result::json -> 'findings')::text AS findings
            FROM assessments_attempt JOIN blockworks_seat seat ON seat.id = seat_id WHERE run_id = %s ORDER BY letter"""
        wait_for(lambda: len(self.database.rows(query, run_id)) == 2, "the worker's marks")
        return [tuple(row) for row in self.database.rows(query, run_id)]
