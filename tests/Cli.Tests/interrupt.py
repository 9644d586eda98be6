"""Runs a command on a pseudo-terminal, presses Ctrl-C, and prints how it ended and what the terminal received.

    interrupt.py progress|writing FOLDER COMMAND...

The key is pressed once a progress line has appeared, or while a temporary file lies in FOLDER.
"""

import json
import os
import pty
import select
import signal
import sys

WIPE = b"\r\x1b[K"
moment, folder, *command = sys.argv[1:]
child, terminal = pty.fork()
if child == 0:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.execve(command[0], command, {**os.environ, "TERM": "xterm"})

screen, pressed = b"", False
while True:
    if select.select([terminal], [], [], 0.005)[0]:
        try:
            chunk = os.read(terminal, 4096)
        except OSError:
            chunk = b""
        if not chunk:
            break
        screen += chunk
    due = WIPE in screen if moment == "progress" else any(name.endswith(".tmp") for name in os.listdir(folder))
    if due and not pressed:
        os.write(terminal, b"\x03")
        pressed = True

code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
print(json.dumps({"code": 128 - code if code < 0 else code, "screen": screen.decode()}))
