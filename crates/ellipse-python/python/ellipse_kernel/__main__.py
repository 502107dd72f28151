"""The ``ellipse`` command."""

import signal
import sys

from . import _native


def main() -> int:
    """Run the command on this process's arguments, and give its exit status."""
    # Python's own handler would wait for the command to end.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(sys.argv)


if __name__ == "__main__":
    sys.exit(main())
