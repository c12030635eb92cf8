title: "Work a shift"
summary: "A timetable of trains both ways, each with the code for its class."
stations: [A, B]
timetable: {table: send-train, trains: 4, minutes: [7, 10]}
briefs:
  A: "Work the trains to and from %(B)s in this order: %(timetable)s."
  B: "Work the trains to and from %(A)s in this order: %(timetable)s."
