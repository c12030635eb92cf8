# The paragraphs' numbers are the manual's. The titles are our own.
title: "South Central Railway, chapter VIII: failure of token instruments"
items:
  - {rule: SCR 8.1, title: "When the instrument counts as failed"}
  - {rule: SCR 8.2, title: "When a token is lost"}
  - {rule: SCR 8.3, title: "The record of failures"}
  - {rule: SCR 8.4, title: "Who is told of a failure"}
