import json
import pickle
from pathlib import Path

import numpy as np
import pytest
import stefan

SHORT = {"run.duration": 2}

# Held at 10 K above its melting point from the start, this bar has Neumann's solution.
NEUMANN = {
    "material": {"conductivity": 1, "density": 1, "heat_capacity": 1, "latent_heat": 10,
                 "melting_temperature": 0},
    "plant": {"length": 2, "initial_interface": 0, "wall_temperature": 10},
    "run.duration": 1,
}
LAMBDA = 0.620062633313595  # the root of λ exp(λ²) erf λ = 1/√π, by bisection


def test_a_dict_gives_neumanns_front_and_field():
    from math import erf
    run = stefan.run(NEUMANN, points=9)
    np.testing.assert_allclose(run["s"][1:], 2 * LAMBDA * np.sqrt(run["t"][1:]), atol=1e-5)
    exact = [10 * (1 - erf(x / 2) / erf(LAMBDA)) for x in run.positions[-1]]
    np.testing.assert_allclose(run.temperature[-1], exact, atol=1e-4)
    assert run.temperature.shape == (len(run["t"]), 9)
    assert "y" not in run and run.summary["mean_output"] is None


def test_the_temperature_beyond_the_front_arrives():
    cold = {"far_phase": {"conductivity": 1, "heat_capacity": 1, "initial_temperature": 90,
                          "initial_profile": "linear"}, "run.duration": 0.1}
    run = stefan.run(None, cold, check=False)
    beyond = run["x"] > 0.12
    exact = 100 - 10 * (run["x"][beyond] - 0.12) / 0.88
    np.testing.assert_allclose(run["bar_temperature"][0, beyond], exact, atol=1e-6)
    assert stefan.start(None, cold).now.temperature(0.56) == pytest.approx(95)


def test_a_run_has_the_bits_of_the_command_line(tmp_path, command_line):
    delay = np.float64(0.1) + 0.2
    run = stefan.run(None, {**SHORT, "plant.delay": delay})
    command_line("run", "--set", "run.duration=2", "--set", "plant.delay=0.30000000000000004",
                 "--out", tmp_path)
    table = np.genfromtxt(tmp_path / "trajectory.csv", delimiter=",", names=True)
    assert run.columns == list(table.dtype.names)
    for name in run.columns:
        assert np.array_equal(run[name], table[name]), name
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert {**run.summary, "solve_seconds": 0} == {**summary, "solve_seconds": 0}


def test_one_exception_lists_every_problem():
    with pytest.raises(stefan.InputError) as raised:
        stefan.run(None, {"plant.delay": -1, "map.optimiser": 3, "run.duration": float("nan"),
                          "probe.amplitude": len})
    problems = pickle.loads(pickle.dumps(raised.value)).problems
    assert len(problems) == 4
    assert problems[0].startswith("changes: plant.delay = -1: must be")
    assert "did you mean map.optimizer?" in str(raised.value)


@pytest.mark.parametrize("arguments, words", [
    ({"scenario": "missing.yaml"}, "missing.yaml: there is no such file"),
    ({"scenario": {"plant.delay": 0.3}}, "give changes="),
    ({"changes": {"plant": {"length": None}}}, "plant.length: is missing"),
    ({"scenario": 3}, "a path or a dict"),
    ({"changes": ["plant.delay=1"]}, "changes must be a dict"),
    ({"changes": {"plant.dealy": None}}, "no such key to remove"),
    ({"changes": {"run.output_every": 1e-6}}, "lower points"),
    ({"changes": {"controller.type": "python", "controller.period": 1}}, "controller="),
    ({"points": 1.5}, "points must be a whole number"),
    ({"period": 0.1}, "belong to a law"),
    ({"controller": "predictor"}, "controller.type"),
    ({"controller": max}, "controller.period: is missing"),
    ({"controller": max, "period": 1, "changes": {"controller.type": "plain"}}, "not both"),
    ({"controller": max, "period": 1, "scenario": NEUMANN}, "takes no law"),
    ({"plugins": "Missing.java"}, "no such file"),
    ({"task": "hard-1"}, "the tiers are"),
    ({"scenario": "a\0b"}, "zero byte"),
])
def test_bad_arguments_are_named(arguments, words):
    with pytest.raises(stefan.InputError, match=words):
        stefan.run(**arguments)


def test_an_early_end_warns_at_the_callers_line():
    with pytest.warns(stefan.StefanWarning, match="melted-through") as caught:
        run = stefan.run(NEUMANN, {"plant.length": 0.5})
    assert caught[0].filename == __file__
    assert run.summary["end_time"] == pytest.approx((0.25 / LAMBDA) ** 2, rel=1e-4)


def test_files_are_kept_on_request_and_never_replaced_unasked(tmp_path):
    out = tmp_path / "é ω"
    run = stefan.run(None, SHORT, out=out)
    with pytest.raises(stefan.InputError, match="overwrite=True"):
        stefan.run(None, SHORT, out=out)
    again = stefan.run(out / "scenario.yaml", out=out, overwrite=True)
    assert np.array_equal(again["s"], run["s"])


def test_paths_follow_the_working_directory(tmp_path, monkeypatch):
    stefan.run(None, SHORT)
    monkeypatch.chdir(tmp_path)
    Path("flux.csv").write_text("t,q\n0,0.25\n9,0.25\n")
    heated = {"probe": None, "estimator": None, "plant.delay": 0, "controller": {
        "type": "open-loop", "flux": {"file": Path("flux.csv"), "time": "t", "value": "q"}}}
    energy = stefan.run(None, {**SHORT, **heated, "plant.initial_temperature": 100})["energy"]
    assert energy[-1] - energy[0] == pytest.approx(0.5, rel=1e-9)


def test_a_run_shows_itself_and_survives_pickling():
    run = pickle.loads(pickle.dumps(stefan.run(None, SHORT)))
    assert repr(run).startswith("Completed 2 s")
    assert "echarts" in run.report
    assert run._repr_html_().startswith("<iframe") and "&lt;script" in run._repr_html_()
    with pytest.raises(KeyError, match="only t, s"):
        run["position"]


def test_frame_and_plot(tmp_path):
    pytest.importorskip("pandas")
    pytest.importorskip("matplotlib").use("agg")
    run = stefan.run(None, SHORT)
    assert list(run.frame()) == run.columns
    assert np.array_equal(run.frame()["y"], run["y"])
    figure = run.plot()
    figure.savefig(tmp_path / "run.png", dpi=30)
    assert np.array_equal(figure.axes[1].lines[0].get_ydata(), run["s"])


def test_sweep_and_compare_agree_with_single_runs(tmp_path):
    delays = np.array([0.1, 0.3])
    ends = [stefan.run(None, {**SHORT, "plant.delay": delay}).summary["final_interface"]
            for delay in delays]
    swept = stefan.sweep(None, SHORT, grid={"plant.delay": delays}, out=tmp_path)
    resumed = stefan.sweep(None, SHORT, grid={"plant.delay": delays}, out=tmp_path)
    compared = stefan.compare(None, SHORT, vary={"plant.delay": delays})
    for table in (swept, resumed, compared):
        assert list(table["plant.delay"]) == list(delays)
        assert list(table["final_interface"]) == ends
        assert list(table["outcome"]) == ["completed"] * 2
    assert np.array_equal(resumed["solve_seconds"], swept["solve_seconds"])
    second = stefan.run(None, {**SHORT, "sweep.grid.plant.delay": delays}, row=1, check=False)
    assert second.summary["final_interface"] == ends[1]
    assert second.summary["interface_error"] is None
    assert len(stefan.compare([NEUMANN, NEUMANN])["scenario"]) == 2
