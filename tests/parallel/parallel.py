#!/usr/bin/env python3
"""ParList on processes and on ranks, all on this machine."""

import os
import pty
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

KAN = str(Path(sys.argv.pop(1)).absolute())
VALUES = [str(Path(name).absolute()) for name in ["tests/support/expect.g", "tests/parallel/values.g"]]
# Open MPI leaks, so only the runs on processes look for leaks.
MPIRUN = """env LSAN_OPTIONS=detect_leaks=0
    mpirun --allow-run-as-root --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo""".split()
PROCESSES = [KAN, "run", "--jobs", "3"]
RANKS = [*MPIRUN, "-n", "3", KAN, "run", "--mpi"]
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
FOREVER = 'function( x ) if x = 2 then PrintTo( "*stdout*", "begun\\n\\c" ); while true do od; fi; return x; end'


def run(command, code, **more):
    return subprocess.run([*command, "-e", code], check=False, timeout=120, **PIPES, **more)


def can_start_ranks():
    """Open MPI 5 will not use the loopback interface on a machine that has another, and the tests use no other."""
    with tempfile.TemporaryDirectory() as home:
        probe = subprocess.run([*MPIRUN, "-n", "1", "true"], check=False, env={"HOME": home, **os.environ}, **PIPES)
    refused = "No network interfaces were found" in probe.stdout + probe.stderr
    if refused:
        print("Nothing is tested on ranks: mpirun refuses the loopback interface.", file=sys.stderr)
    return not refused


MEANS = [PROCESSES, RANKS] if can_start_ranks() else [PROCESSES]
on_ranks = unittest.skipUnless(RANKS in MEANS, "mpirun refuses the loopback interface")


def children(pid):
    found = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
    return [int(word) for word in found.split()]


class Parallel(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)
        os.environ.setdefault("HOME", folder.name)

    def prints(self, command, code, wanted, **more):
        done = run(command, code, **more)
        self.assertEqual((done.stdout, done.stderr, done.returncode), (wanted, "", 0))

    def start(self, command, code):
        process = self.enterContext(subprocess.Popen([*command, "-e", code], **PIPES))
        self.addCleanup(process.terminate)
        self.assertEqual(process.stdout.readline(), "begun\n")
        return process

    def test_values(self):
        for command in MEANS:
            self.prints([*command, *VALUES], "expectations > 15", "true\n")

    def test_output_and_random_draws_do_not_depend_on_the_schedule(self):
        code = """Print( ParList( [ 1 .. 300 ], function( x ) Print( x, " " ); return Random( [ 1 .. 999 ] ); end ),
            Random( [ 1 .. 999 ] ) );"""
        alone = run([KAN, "run", "--jobs", "1"], code).stdout
        self.assertTrue(alone.startswith(" ".join(map(str, range(1, 301)))))
        for command in MEANS:
            self.prints(command, code, alone)

    def test_work_goes_to_whoever_is_free(self):
        # The first item ends only after the last.
        code = """Length( ParList( [ 1 .. 40 ], function( x )
            if x = 40 then PrintTo( "last", "" ); fi;
            while x = 1 and not CALL_WITH_CATCH( Read, [ "last" ] )[1] do od;
            return x; end ) )"""
        for command in MEANS:
            self.prints(command, code, "40\n")
            os.remove("last")

    @on_ranks
    def test_ranks_touch_files_once_and_agree_on_the_time(self):
        Path("first.g").write_text('Print( "loaded " );')
        code = """AppendTo( "log", "once" ); now := NanosecondsSinceEpoch( );;
            s := StartSave( "x.kan" );; Save( s, now, "x" ); EndSave( s ); LoadSaved( "x.kan" );
            Print( CALL_WITH_CATCH( Read, [ "absent" ] )[1], Set( ParList( [ 1 .. 999 ], i -> [ x - now, n ] ) ),
                ParList( [ now ], t -> t ) = [ now ] );"""
        self.prints([*RANKS, "--load", "first.g", "-"], code, "loaded false[ [ 0, 6 ] ]true", input="n := 6;")
        self.assertEqual(Path("log").read_text(), "once")

    @on_ranks
    def test_an_error_is_told_once(self):
        done = run(RANKS, "ParList( [ 3, 0, 1 ], x -> 1 / x )")
        self.assertEqual((done.returncode, done.stderr.count("item 2")), (1, 1))

    @on_ranks
    def test_ranks_that_differ_are_refused(self):
        done = run([*MPIRUN, "-n", "1", KAN, "run", "--mpi", "-e", "ParList( [ 1, 2 ], x -> x )", ":", "-n", "1", KAN,
                    "run", "--mpi"], "ParList( [ 1, 3 ], x -> x )")
        self.assertEqual(done.returncode, 1)
        self.assertIn("rank 1 is out of step", done.stderr)

    def test_a_worker_that_dies_is_an_error(self):
        for command in MEANS:
            process = self.start(command, f"ParList( [ , 2 ], {FOREVER} )")
            callers = children(process.pid) if command is RANKS else [process.pid]
            for worker in [pid for caller in callers for pid in children(caller)]:
                os.kill(worker, signal.SIGKILL)
            self.assertRegex(process.communicate(timeout=60)[1], r"item [12]: its worker died: .* signal 9")
            self.assertEqual(process.returncode, 1)

    @on_ranks
    def test_a_rank_that_dies_ends_the_job(self):
        process = self.start(RANKS, f"ParList( [ 1, 2 ], {FOREVER} )")
        os.kill(children(process.pid)[-1], signal.SIGKILL)
        self.assertNotEqual(process.wait(60), 0)

    def test_an_interrupt_leaves_no_worker(self):
        process = self.start(PROCESSES, f"ParList( [ 1, 2 ], {FOREVER} )")
        process.send_signal(signal.SIGINT)
        process.communicate(timeout=60)  # a worker would hold the pipes open
        self.assertEqual(process.returncode, -signal.SIGINT)

    def test_a_terminal_shows_progress(self):
        for command in MEANS:
            ours, theirs = pty.openpty()
            with subprocess.Popen([*command, "-e", f"ParList( [ 1, 2, 3 ], {FOREVER} )"], stderr=theirs,
                                  stdout=subprocess.DEVNULL, env={**os.environ, "TERM": "xterm"}) as process:
                os.close(theirs)
                seen = b""
                while b"ParList: 2 of 3" not in seen:
                    seen += os.read(ours, 4096)
                process.terminate()
            os.close(ours)

    def test_it_brings_no_plugins_to_a_later_package(self):
        def plugins(script):
            done = subprocess.run([KAN, "run", "-e", script], capture_output=True, text=True, check=True,
                                  env={**os.environ, "LD_DEBUG": "files"})
            return {name for name in ["groups.so", "presheaves.so", "finite_sets.so"] if name in done.stderr}

        self.assertEqual(plugins('ParList( [ 1 ], IdFunc );; LoadPackage( "CAP" );; FinSet( 1 );;'), {"finite_sets.so"})

    def test_wrong_calls(self):
        for options in [["--jobs", "0"], ["--jobs", "many"], ["--jobs", "2", "--mpi"]]:
            done = run([KAN, "run", *options], "1")
            self.assertEqual((done.returncode, "--jobs" in done.stderr), (2, True))


if __name__ == "__main__":
    unittest.main()
