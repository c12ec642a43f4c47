"""The wheel must carry the data and the translations, and work away from the checkout."""

import os
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

from tests.support.chat import EXAMPLE

ROOT = Path(__file__).parent.parent


def test_the_wheel_selects_and_chats(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
        assert not any(name.startswith("tests") for name in wheel.namelist())

    def gearbot(arguments, typed=""):
        # -S leaves out the editable install's .pth file, so only the wheel can supply the code.
        path = os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("purelib")])
        command = [sys.executable, "-S", "-m", "bot", *arguments.split()]
        environment = os.environ | {"PYTHONPATH": path}
        return subprocess.check_output(command, input=typed, env=environment, encoding="utf-8")

    assert "7МЧ-М-70" in gearbot("select --power-kw 0.75 --ratio 40 --service-factor 1.5")
    assert "запас +14 %" in gearbot("chat --lang ru", "\n".join(EXAMPLE))
