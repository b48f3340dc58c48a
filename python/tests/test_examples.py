import runpy
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples" / "python"
PRINTED = {
    "agent.py": "completed",
    "first_run.py": "mean s = 0.800 m",
    "look_ahead.py": "s = 0.50 m",
    "own_law.py": "mean s = 0.80 m",
}


@pytest.mark.parametrize("name", sorted(file.name for file in EXAMPLES.glob("*.py")))
def test_an_example_prints_what_it_should(name, capsys):
    if name == "agent.py":
        pytest.importorskip("gymnasium")
    runpy.run_path(str(EXAMPLES / name))
    assert PRINTED[name] in capsys.readouterr().out
