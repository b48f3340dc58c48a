import dataclasses
import traceback

import numpy as np
import pytest
import stefan

SHORT = {"run.duration": 2}
FAULTS = {"conditions": {"output_noise": 1e-3, "interface_noise": 1e-4, "sample_period": 0.04,
                         "min_flux": -3, "assumed_delay": 0.45, "assumed_latent_heat": 1.1}}
RIG = {"plant.front_flux": -0.05, "probe": {"amplitude": 0.02, "frequency": 2},
       "observer": {"type": "kalman", "initial_interface": 0.15},
       "safety": {"max_interface": 0.95, "rate": 5}}
GAIN = -0.1


def scaffold(now, estimate):
    heat = now.excess_heat + now.heat_in_flight
    return -GAIN * (estimate.gradient + estimate.hessian * heat)


@pytest.fixture(scope="module")
def plug_in(tmp_path_factory, command_line):
    """The scenario and the Java file that `stefan new-controller` writes."""
    folder = tmp_path_factory.mktemp("scaffold")
    command_line("new-controller", "MyLaw", "--out", folder)
    return folder / "scenario.yaml", folder / "MyLaw.java"


@pytest.mark.parametrize(
    "changes", [{}, {"run.duration": 10, **FAULTS}, {"run.duration": 3, **RIG}])
def test_the_scaffolds_law_gives_the_plug_ins_bits(plug_in, changes):
    scenario, source = plug_in
    java = stefan.run(scenario, changes, plugins=source, check=False)
    python = stefan.run(scenario, changes, controller=scaffold)
    assert np.ptp(java["U"]) > 0.01 and list(python) == list(java)
    for name in java:
        assert python[name].tobytes() == java[name].tobytes(), name


def test_the_safety_filter_holds_a_law_that_would_melt_through():
    safe = {"plant.initial_temperature": 100, "probe": None, "estimator": None, "run.duration": 10,
            "safety": {"max_interface": 0.5, "rate": 2}}
    run = stefan.run(None, safe, controller=lambda now, estimate: 5, period=0.5)
    assert 0.49 < run["s"].max() <= 0.5 + 1e-7


def test_it_scores_as_the_plug_in_does(plug_in):
    scenario, source = plug_in
    few = {"tiers": ["far-start", "noise"], "tasks": 1}
    java = stefan.score(scenario, plugins=[source], **few)
    python = stefan.score(scenario, controller=scaffold, **few)
    assert python["error"].tobytes() == java["error"].tobytes()
    assert python.share == np.mean(python["found"])


def test_a_changed_plug_in_is_compiled_again_and_may_print(plug_in, tmp_path, capsys):
    scenario, source = plug_in
    copy = tmp_path / source.name
    copy.write_text(source.read_text())
    assert stefan.run(scenario, SHORT, plugins=copy)["U"].any()
    copy.write_text(source.read_text().replace(
        "return -gain *", 'System.out.println("N"); return 0 *'))
    assert not stefan.run(scenario, SHORT, plugins=copy)["U"].any()
    assert capsys.readouterr().err.startswith("N\nN\n")


class Counter:
    """Sends more at each sample, so that a state that leaks between runs would show."""

    period = 0.5
    signals = {"count": ""}

    def __init__(self):
        self.count = 0

    def start(self, setup):
        self.setup = setup

    def sample(self, now, estimate):
        assert now.time == pytest.approx(self.count * self.period)
        self.count += 1
        now.log(count=self.count)
        return np.array([1e-5 * self.count], dtype=np.float32)


def test_an_object_is_told_the_assumed_facts_and_logs_signals():
    law = Counter()
    changes = {"conditions.assumed_delay": 0.4, "conditions.assumed_conductivity": 1.25}
    run = stefan.run(None, {**SHORT, "run.output_every": 0.5, **changes}, controller=law)
    assert list(run["controller.count"]) == [1, 2, 3, 4, 5]
    assert "controller.count" in run.columns
    assert dataclasses.astuple(law.setup)[:7] == (0.5, 2, 1, 0.12, 0.4, 10, 0.1)
    assert law.setup.diffusivity == 1.25


@pytest.mark.parametrize("law", [Counter, Counter()])
def test_each_of_many_runs_gets_a_fresh_law(law):
    table = stefan.compare(None, SHORT, vary={"run.max_steps": range(9000, 9006)}, controller=law)
    assert list(table["outcome"]) == ["completed"] * 6
    assert len(set(table["final_interface"])) == 1


def test_many_runs_reach_a_function_one_after_another():
    times = []

    def idle(now, estimate):
        times.append(now.time)
        return 0

    score = stefan.score(None, {"probe": None, "estimator": None}, controller=idle, period=25,
                         tiers="far-start", tasks=4)
    assert times == [0, 25, 50, 75, 100] * 4
    assert score.share == 0


def test_it_can_be_compared_with_a_built_in_law():
    table = stefan.compare(None, SHORT, vary={"controller.type": ["predictor", "python"]},
                           controller=scaffold, period=0.02)
    alone = [stefan.run(None, SHORT), stefan.run(None, SHORT, controller=scaffold, period=0.02)]
    assert list(table["final_interface"]) == [run.summary["final_interface"] for run in alone]


@pytest.mark.parametrize("job", [stefan.run, stefan.score])
def test_its_exception_reaches_the_caller_with_its_traceback(job, tmp_path):
    def broken(now, estimate):
        return 1 / (now.time < 1) - 1

    with pytest.raises(ZeroDivisionError) as raised:
        job(controller=broken, period=0.5, out=tmp_path)
    assert traceback.extract_tb(raised.tb)[-1].name == "broken"
    assert not list(tmp_path.iterdir())
    assert stefan.run(None, SHORT).summary["outcome"] == "completed"


@pytest.mark.parametrize("law, error, words", [
    (lambda now, estimate: None, TypeError, "must return one number"),
    (lambda now, estimate: np.zeros(2), TypeError, "must return one number"),
    (lambda now, estimate: "1", TypeError, "must return one number"),
    (lambda now, estimate: now.output, stefan.StefanError, "has no map"),
    (lambda now, estimate: estimate.gradient, stefan.StefanError, "no estimator"),
    (lambda now, estimate: now.position, AttributeError, "interface_position"),
    (lambda now, estimate: now.log(heat=1), stefan.StefanError, "not declared"),
    (lambda now, estimate: now.temperature(np.nan), stefan.InputError, "finite"),
])
def test_a_mistake_in_a_law_is_named(law, error, words):
    with pytest.raises(error, match=words):
        stefan.run(None, {"map": None, "estimator": None}, controller=law, period=1)


def test_a_command_that_is_not_finite_ends_the_run():
    with pytest.warns(stefan.StefanWarning, match="controller 'python' gave a value"):
        stefan.run(controller=lambda now, estimate: np.nan if now.time else 0, period=0.1)


def test_it_reads_the_profile_only_during_its_sample():
    kept = []

    def law(now, estimate):
        kept.append((now, now.temperature([0, 0.06, 0.5])))
        return 0

    stefan.run(None, SHORT, controller=law, period=1)
    first, profile = kept[0]
    np.testing.assert_allclose(profile, [110, 105, 100])
    assert first.interface_position == pytest.approx(0.12)
    with pytest.raises(stefan.StefanError, match="moved on"):
        first.temperature(0)
