#!/usr/bin/env python3
"""What the program does to files, standard streams and terminals, and on Ctrl-C."""

import os
import pty
import select
import signal
import socket
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

KAN = str(Path(sys.argv.pop(1)).absolute())


def saving(path, value="7"):
    return f's := StartSave( "{path}" );; Save( s, {value}, "x" ); EndSave( s );'


def run(code, **streams):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    return subprocess.run([KAN, "run", "-e", code], text=True, check=False, timeout=60, **streams)


def saved_in(path):
    return run(f'Print( ReadSaved( "{path}" ).x );').stdout


def read_until(descriptor, wanted):
    seen = b""
    while wanted not in seen and select.select([descriptor], [], [], 60)[0]:
        seen += os.read(descriptor, 4096)
    return seen


class Files(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)

    def test_a_path_is_followed_through_links(self):
        os.makedirs("far/away")
        os.symlink("far/away", "link")
        Path("out.kan").write_text("mine")
        run(saving("link/../out.kan"))
        self.assertEqual((Path("out.kan").read_text(), saved_in("far/out.kan")), ("mine", "7"))

    def test_a_link_to_nothing_stays_a_link(self):
        os.symlink("second", "first")
        os.symlink("new.kan", "second")
        run(saving("first"))
        self.assertEqual((os.readlink("first"), saved_in("new.kan")), ("second", "7"))

    def test_a_circle_of_links_is_refused(self):
        os.symlink("loop", "loop")
        self.assertIn("cannot save to loop", run(saving("loop")).stderr)

    def test_a_log_is_appended_to(self):
        for name in ["/dev/stdout", "/dev/fd/1", "*stdout*"]:
            Path("log").write_text("earlier\n")
            with open("log", "a") as log:
                run(f'Print( "a" ); PrintTo( "{name}", "b" );' + saving(name), stdout=log)
            self.assertRegex(Path("log").read_text(), "^earlier\nab.+")

    def test_the_mode_stays(self):
        for mode in [0o666, 0o600, 0o754]:
            Path("out.kan").touch()
            os.chmod("out.kan", mode)
            run(saving("out.kan"), umask=0o077)
            self.assertEqual((os.stat("out.kan").st_mode & 0o777, saved_in("out.kan")), (mode, "7"))

    def test_a_failed_write_fails_the_run(self):
        stream = 'f := OutputTextFile( "/dev/full", false );; AppendTo( f, "a" );'
        for code in [stream, stream + "Unbind( f );", stream + "CloseStream( f );", saving("/dev/full")]:
            outcome = run(code)
            self.assertEqual(outcome.returncode, 1, code)
            self.assertIn("No space left", outcome.stderr)

    def test_a_failed_method_leaves_the_file_whole(self):
        Path("out").write_text("mine")
        run('DeclareCategory( "IsShy", IsObject ); InstallMethod( PrintObj, [ IsShy ], Error );'
            'PrintTo( "out", Objectify( NewType( NewFamily( "f" ), IsShy and IsComponentObjectRep ), rec( ) ) );')
        self.assertEqual(Path("out").read_text(), "mine")

    def test_an_unended_save_warns(self):
        self.assertIn("nothing was saved", run('s := StartSave( "out.kan" );; Save( s, 1, "x" );').stderr)
        self.assertEqual(os.listdir(), [])

    def test_changed_line_ends_do_no_harm(self):
        run(saving("out.kan", '[ "a\\r\\nb", 1 ]'))
        before = saved_in("out.kan")
        Path("out.kan").write_bytes(Path("out.kan").read_bytes().replace(b"\n", b"\r\n"))
        self.assertEqual(saved_in("out.kan"), before)
        self.assertIn("1 ]", before)

    def test_the_standard_input_is_read_where_it_stands(self):
        Path("in.g").write_text("Print( 1 );\nPrint( 2 );\n")
        ours, theirs = socket.socketpair()
        with open("in.g", "rb", buffering=0) as file, ours, theirs:
            file.seek(len("Print( 1 );\n"))
            ours.sendall(b"Print( 2 );")
            ours.shutdown(socket.SHUT_WR)
            for source in [file, theirs]:
                self.assertEqual(subprocess.check_output([KAN, "run", "-"], stdin=source), b"2")

    def test_ctrl_c_ends_a_call_that_does_not_listen(self):
        code = ('f := OutputTextFile( "out", false );; AppendTo( f, "kept" ); Print( "ready\\c" );'
                "PowerModInt( 3, 2^(10^6) - 1, 2^(10^6) + 1 );")
        with subprocess.Popen([KAN, "run", "-e", code], stdout=subprocess.PIPE) as process:
            read_until(process.stdout.fileno(), b"ready")
            time.sleep(0.2)
            for _ in range(2):
                process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(60), -signal.SIGINT)
        self.assertEqual(Path("out").read_text(), "kept")

    def test_the_prompt_takes_letters_beyond_ascii_without_a_locale(self):
        ours, theirs = pty.openpty()
        with subprocess.Popen([KAN, "repl"], stdin=theirs, stdout=theirs, stderr=theirs,
                              env={"HOME": os.getcwd(), "TERM": "xterm"}) as process:
            read_until(ours, b"kan> ")
            time.sleep(0.2)
            os.write(ours, 'Print( 1000 + Length( "Gröbner" ), "!\\n" );\n'.encode())
            seen = read_until(ours, b"!\r\n")
            process.kill()
        self.assertIn(b"1008!", seen)


unittest.main()
