"""A real Mosquitto on loopback, with a login, and a client that plays Home Assistant's part."""

import getpass
import os
import shutil
import socket
import subprocess
import time

import paho.mqtt.client as paho

HOST, USER, SECRET = "127.0.0.1", "lights", "pässword"
MOSQUITTO = shutil.which("mosquitto", path=os.environ["PATH"] + os.pathsep + "/usr/sbin")


def free_port():
    with socket.create_server((HOST, 0)) as probe:
        return probe.getsockname()[1]


def soon(condition, meanwhile=lambda: None):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        meanwhile()
        time.sleep(0.002)


def until(rig, condition):
    soon(condition, lambda: rig.frames(1))


class Broker:
    """It has a plain ``port``, and a ``tls_port`` whose ``certificate`` is for 127.0.0.1."""

    def __init__(self, folder):
        self.port, self.tls_port = free_port(), free_port()
        self.certificate, key, users = folder / "cert.pem", folder / "key.pem", folder / "users"
        make_key = "openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -days 2"
        names = ["-subj", "/CN=test", "-addext", f"subjectAltName=IP:{HOST}"]
        for command in (
            [*make_key.split(), *names, "-keyout", key, "-out", self.certificate],
            ["mosquitto_passwd", "-c", "-b", users, USER, SECRET],
        ):
            subprocess.run(command, check=True, capture_output=True)
        self._config = folder / "mosquitto.conf"
        self._config.write_text(
            f"user {getpass.getuser()}\npassword_file {users}\nlog_dest none\n"
            f"set_tcp_nodelay true\nmax_queued_messages 0\n"
            f"listener {self.tls_port} {HOST}\ncertfile {self.certificate}\nkeyfile {key}\n"
            f"listener {self.port} {HOST}\n"
        )
        self.start()

    def start(self):
        self.process = subprocess.Popen([MOSQUITTO, "-c", self._config])
        while True:
            try:
                return socket.create_connection((HOST, self.port)).close()
            except OSError:
                assert self.process.poll() is None, "Mosquitto did not start"
                time.sleep(0.02)

    def stop(self):
        self.process.kill()
        self.process.wait()

    def client(self, topic="#"):
        """Its ``seen`` has the last message on each topic."""
        client = paho.Client(paho.CallbackAPIVersion.VERSION2)
        client.seen = {}
        client.on_message = lambda _, __, got: client.seen.update(
            {got.topic: got.payload.decode(errors="replace")}
        )
        client.username_pw_set(USER, SECRET)
        client.connect(HOST, self.port)
        client.socket().setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        client.subscribe(topic)
        client.loop_start()
        return client
