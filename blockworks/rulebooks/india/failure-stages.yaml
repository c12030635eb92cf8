# The moments at which a failure can show. `to` is the last step of send-train that is worked, by its mark, or `tries` the
# step that is refused. `when` is the event that shows it. `gone` means that the train has left, and `in` that it has
# arrived. `shunt_key` lists the ends whose instrument will then give that key up.
tested: {shunt_key: [X, Y]}
calling: {to: calling, when: "X:Y bell", shunt_key: [X, Y]}
asked: {to: asked, when: "X:Y say ask", shunt_key: [X, Y]}
granted: {to: granted, when: "Y:X say grant"}
offered: {tries: accepting, when: "Y:X refused handle tcf|X:Y refused press tgt", by_lock: true, shunt_key: [X, Y]}
cleared: {to: cleared, when: "X:Y handle tgt|X:Y indication tgt"}
lever: {tries: signal, when: "X:Y refused signal lss off", by_lock: true}
signal: {to: signal, when: "X:Y signal lss off", lever: true}
entered: {to: enters, when: "X:Y movement section", gone: true, lever: true, shunt_key: [X]}
arrived: {to: arrives, when: "X:Y movement arrived", gone: true, in: home, shunt_key: [X]}
taking: {tries: taking, when: "Y:X refused token take", by_lock: true, gone: true, in: checked}
reading: {to: reading, when: "Y:X token check", gone: true, in: checked}
inserting: {tries: inserting, when: "Y:X refused token insert", by_lock: true, gone: true, in: checked}
cancel-pressed: {to: cleared, cancel: {to: agreed}, when: "X:Y press cancel"}
cancelling: {to: cleared, cancel: {tries: closing}, when: "Y:X refused handle closed|X:Y refused press line-closed", by_lock: true}
