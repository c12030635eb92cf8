# docs/extending.md explains the keys.
scenery: palms
editions: {bwm: Block Working Manual, scr: South Central Railway}
