rule: BWM 5.11
book: bwm
resuming: {self: BWM 5.12, technician: BWM 5.12, officer: BWM 5.13}
items:
  i: {like: bwm-4.29-1}
  ii: {like: bwm-4.29-2}
  iii: {title: The last stop signal does not go back behind a train, cause: signal, stage: entered, t369: true, arm: [fault name=no-replace],
        symptom: "The last stop signal still shows OFF behind the train."}
  iv: {title: The arrival buzzer does not sound, cause: buzzer, at: Y, stage: arrived, delay: 3, arm: [fault name=no-arrival],
       symptom: "The whole train is inside the home signal, and the office is quiet."}
  v: {like: bwm-4.29-9}
  vi: {like: bwm-4.29-10}
  vii: {title: The Train On Line buzzer does not sound, cause: buzzer, at: Y, stage: entered, delay: 3, resume: self, arm: [fault name=no-tol-buzzer],
        resuming: BWM 5.11(vii), symptom: Train On Line has appeared without a sound.,
        cleared: "The following train, on its ticket, has set off the arrival buzzer."}
  viii: {like: bwm-4.29-24}
  ix: {like: bwm-4.29-25}
  x: {like: bwm-4.29-26}
  xi: {like: bwm-4.29-3}
  xii: {title: Train On Line does not appear, cause: indication, stage: entered, delay: 3, arm: [fault name=no-tol],
        symptom: "The train is in the section, and Train On Line has not appeared."}
  xiii: {like: bwm-4.29-21, resume: officer, symptom: "The last stop signal's lever is loose: it will clear the signal with the line closed."}
  xiv: {title: A train arrives with no line clear, cause: irregular, stage: tested, stray: true, accident: true, strike: [bolt train=stray held=yes],
        symptom: A train is whistling at your home signal. You have given no line clear.}
  xv: {like: bwm-4.29-18}
  xvi: {title: The line can be closed before the train has arrived, cause: locks, at: Y, stage: entered, delay: 5, resume: officer,
        strike: [show-block, 'fault name="free handle closed"'], shunt_key: [],
        symptom: "Train On Line has gone out with the train still in the section, and the handle is slack."}
  xvi-b: {like: bwm-4.29-19, item: xvi, resume: officer, shunt_key: [Y]}
  xvii: {like: bwm-4.29-23}
  xviii: {title: Train On Line appears before the train has moved, cause: indication, stage: signal, t369: true, strike: [show-block block=on-line],
          shunt_key: [X], symptom: "The last stop signal has flown back and Train On Line shows, yet the train has not left the platform."}
  xix: {title: A trolley or lorry must enter the section, cause: trolley, stage: tested, trolley: true, on_ticket: trolley, resume: self,
        who: Trolley official, symptom: "I have to take motor trolley %(trolley)s through to %(Y)s, ahead of the train.",
        cleared: The motor trolley has cleared the section.}
