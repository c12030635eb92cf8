title: Work a shift
summary: A timetable of trains both ways, one after another, marked throughout.
stations: [X, Y]
timetable: {table: send-train, trains: 4, minutes: [7, 10]}
briefs:
  X: "Work the trains to and from %(Y)s in this order: %(timetable)s."
  Y: "Work the trains to and from %(X)s in this order: %(timetable)s."
