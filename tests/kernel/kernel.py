#!/usr/bin/python3
"""The Jupyter kernel, through Jupyter's own client, on the loopback address."""

import json
import os
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import zmq
from jupyter_client.manager import KernelManager
from jupyter_client.session import Session

KAN = str(Path(sys.argv.pop(1)).absolute())
TOUR = Path("docs/tour.ipynb").absolute()
WAIT = 60


def setUpModule():
    home = unittest.enterModuleContext(tempfile.TemporaryDirectory())
    os.chdir(home)
    for name in ["JUPYTER_DATA_DIR", "JUPYTER_PATH", "XDG_DATA_HOME"]:
        os.environ.pop(name, None)
    os.environ["HOME"] = home
    Path("first.g").write_text("preloaded := 7;")
    subprocess.run([KAN, "kernel", "--install", "--load", "first.g"], check=True, stdout=subprocess.DEVNULL)


class KernelCase(unittest.TestCase):
    def setUp(self):
        self.manager = KernelManager(kernel_name="kan", ip="127.0.0.1")
        self.manager.start_kernel(stderr=subprocess.DEVNULL)
        self.addCleanup(self.manager.shutdown_kernel)
        self.client = self.manager.client()
        self.client.start_channels()
        self.addCleanup(self.client.stop_channels)
        self.client.wait_for_ready(WAIT)

    def published(self, request):
        """Each message up to the end of the request, as its type and content."""
        while True:
            message = self.client.get_iopub_msg(timeout=WAIT)
            if message["parent_header"].get("msg_id") != request:
                continue
            if message["content"].get("execution_state") == "idle":
                return
            if message["msg_type"] not in ["status", "execute_input"]:
                yield message["msg_type"], message["content"]

    def reply(self, request):
        while (message := self.client.get_shell_msg(timeout=WAIT))["parent_header"]["msg_id"] != request:
            pass
        return message["content"]

    def execute(self, code, **options):
        request = self.client.execute(code, **options)
        return list(self.published(request)), self.reply(request)

    def data(self, code):
        outputs, reply = self.execute(code)
        self.assertEqual([kind for kind, _ in outputs], ["execute_result"], (outputs, reply))
        return outputs[0][1]["data"]

    def text(self, code):
        return self.data(code)["text/plain"]

    def begin(self, code):
        request = self.client.execute('Print( "begun\\n" ); ' + code)
        self.assertEqual(next(self.published(request))[1]["text"], "begun\n")
        return request


class Protocol(KernelCase):
    def test_cells_run_and_their_output_keeps_its_order(self):
        outputs, reply = self.execute('Print( "α" ); x := 6;; x * preloaded; PrintTo( "*errout*", "β" ); last + 1')
        shown = [(content.get("name"), content.get("text") or content["data"]["text/plain"]) for _, content in outputs]
        self.assertEqual(shown, [("stdout", "α"), (None, "42"), ("stderr", "β"), (None, "43")])
        self.assertEqual((reply["status"], reply["execution_count"]), ("ok", 1))
        outputs, reply = self.execute("Print( 1 ); x", silent=True, user_expressions={"a": "x", "b": "1/0"})
        self.assertEqual((outputs, reply["execution_count"]), ([], 1))
        self.assertEqual(reply["user_expressions"]["a"]["data"]["text/plain"], "6")
        self.assertEqual(reply["user_expressions"]["b"]["status"], "error")

    def test_long_and_broken_text_arrives(self):
        outputs, _ = self.execute('for i in [ 1 .. 100000 ] do Print( "aé€" ); od; Print( [ CharInt( 255 ) ] );')
        self.assertEqual("".join(content["text"] for _, content in outputs), "aé€" * 100000 + "\ufffd")

    def test_an_error_stops_the_waiting_cells_and_keeps_the_variables(self):
        os.mkfifo("gate")
        failing = self.begin('x := 1;; Read( "gate" ); Error( "no ", x );')
        waiting = self.client.execute("x := 2;;")
        Path("gate").write_text("")
        self.assertIn("In[1]:1: no 1", self.reply(failing)["evalue"])
        self.assertEqual(self.reply(waiting)["status"], "aborted")
        self.assertEqual(self.text("x"), "1")
        self.assertEqual([kind for kind, _ in self.execute("1 +")[0]], ["error"])

    def test_an_interrupt_stops_the_cell(self):
        def by_message():
            self.client.control_channel.send(self.client.session.msg("interrupt_request", {}))

        self.manager.interrupt_kernel()
        self.assertEqual(self.text("x := 5"), "5")
        for interrupt in [self.manager.interrupt_kernel, by_message]:
            for code in ["while true do od;", "ParList( [ 1, 2 ], function( i ) while true do od; end );"]:
                request = self.begin(code)
                interrupt()
                self.assertEqual(self.reply(request)["ename"], "Interrupted")
                self.assertEqual(self.text("ParList( [ 1, 2 ], i -> i * x )"), "[ 5, 10 ]")

    def test_a_busy_kernel_has_a_heartbeat_and_shuts_down(self):
        self.begin("while true do od;")
        with zmq.Context() as context, context.socket(zmq.REQ) as socket:
            socket.connect(f"tcp://127.0.0.1:{self.manager.hb_port}")
            socket.send(b"ping")
            self.assertTrue(socket.poll(WAIT * 1000) and socket.recv() == b"ping")
        self.client.shutdown()
        self.assertEqual(self.manager.provisioner.process.wait(WAIT), 0)

    def test_the_kernel_outlives_a_crash(self):
        request = self.begin("while true do od;")
        pid = self.manager.provisioner.process.pid
        os.kill(int(Path(f"/proc/{pid}/task/{pid}/children").read_text()), signal.SIGKILL)
        self.assertIn("all variables are lost", self.reply(request)["evalue"])
        self.assertEqual(self.text("preloaded"), "7")

    def test_completion_and_help(self):
        found = self.reply(self.client.complete('"é𝔸"; KernelEmb( f )', 15))
        self.assertEqual((found["matches"][0], found["cursor_start"], found["cursor_end"]), ("KernelEmbedding", 6, 15))
        for code, position in [("KernelLift( f", 3), ("KernelLift( g( f ), ", 20)]:
            self.assertIn("KernelLift( alpha", self.reply(self.client.inspect(code, position))["data"]["text/plain"])
        self.assertFalse(self.reply(self.client.inspect("NoSuchName", 99))["found"])
        for question in ["?KernelLift", "KernelLift?"]:
            self.assertIn("KernelLift( alpha", self.execute(question)[0][0][1]["text"])
        states = [self.reply(self.client.is_complete(code))["status"] for code in ["1;", "if x then", "od;"]]
        self.assertEqual(states, ["complete", "incomplete", "invalid"])

    def test_only_well_signed_messages_count_and_each_once(self):
        self.execute("x := 0;;")
        socket = self.client.shell_channel.socket
        ours = self.client.session

        def frames(session, step):
            return session.serialize(session.msg("execute_request", {"code": f"x := x + {step};;"}))

        good = frames(ours, 1)
        for message in [frames(Session(key=b"other"), 10), frames(Session(key=b""), 100), good, good, good[:-1], [b""],
                        [good[0], ours.sign([b"{"] * 4), *[b"{"] * 4]]:
            zmq.Socket.shadow(socket.underlying).send_multipart(message)
        self.assertEqual(self.text("x"), "1")


class Display(KernelCase):
    def test_the_tour_runs(self):
        shown = []
        for cell in json.loads(TOUR.read_text("utf-8"))["cells"]:
            outputs, reply = self.execute("".join(cell["source"]) if cell["cell_type"] == "code" else "")
            self.assertEqual(reply["status"], "ok", reply)
            self.assertNotIn("warning:", "".join(content.get("text", "") for _, content in outputs))
            shown += [min(set(content["data"]) - {"text/plain"}, default=content["data"]["text/plain"])
                      for kind, content in outputs if kind == "execute_result"]
        self.assertEqual(shown, ["text/html", *["text/latex"] * 4, *["image/svg+xml"] * 3,
                                 "[ 1, 2, 4, 11, 19, 56 ]", "text/html"])

    def test_a_users_text_stays_text(self):
        name = r'<b>&amp;"$x$\N{'
        self.execute(f"name := {json.dumps(name)};; C := CreateCapCategory( name );;")
        self.assertIn(name, "".join(ElementTree.fromstring(self.data("C")["text/html"]).itertext()))
        svg = self.data("r := rec( );; r.( name ) := FinSet( 1 );; DiagramOfCells( r )")["image/svg+xml"]
        self.assertIn(name, "".join(ElementTree.fromstring(svg).itertext()))
        latex = self.data("IdentityFunctor( C )")["text/latex"]
        self.assertIn(r'{<}\text{b}{>}\&\text{amp;"}\$\text{x}\$\backslash{}\text{N}\{', latex)
        self.assertEqual(list(self.data("name")), ["text/plain"])

    def test_what_is_too_large_or_fails_is_shown_as_text(self):
        for code in ["HomalgIdentityMatrix( 40, Integers )", "6 / Divisibility", "SymmetricGroup( 3 )"]:
            self.assertEqual(list(self.data(code)), ["text/plain"])
        self.assertIn("class 1", self.data("LatticeSubgroups( SymmetricGroup( 6 ) )")["image/svg+xml"])
        outputs, reply = self.execute('InstallOtherMethod( LaTeXOutput, [ IsPerm ], p -> Error( "mine" ) ); (1,2)')
        self.assertIn("mine", outputs[0][1]["text"])
        self.assertEqual((outputs[1][1]["data"], reply["status"]), ({"text/plain": "(1,2)"}, "ok"))


class Starting(unittest.TestCase):
    def test_a_wrong_connection_file_is_named(self):
        ports = {f"{name}_port": 1 for name in ["shell", "control", "stdin", "hb", "iopub"]}
        good = {"ip": "absent/socket", "transport": "ipc", "key": "k", **ports}
        for text, fault in [("{", "no JSON"), ("[]", '"key"'), (json.dumps({**good, "hb_port": "1"}), "hb_port"),
                            (json.dumps({**good, "signature_scheme": "rot13"}), "rot13"),
                            (json.dumps(good), "cannot listen at ipc://absent/socket-1")]:
            Path("wrong.json").write_text(text)
            done = subprocess.run([KAN, "kernel", "wrong.json"], capture_output=True, text=True, timeout=WAIT)
            self.assertEqual(done.returncode, 2)
            self.assertRegex(done.stderr, f"wrong.json: .*{fault}")


if __name__ == "__main__":
    unittest.main()
